package org.drrim.model;

/** A part of the system that writes its own equations, for either stage. */
interface Component {
  void write(Stage stage);
}
