/**
 * Reads, solves and reports DR-RIM studies. The two exported packages are the whole Java API; every
 * other package may change in any release.
 */
module org.drrim {
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.cbor;
  requires com.fasterxml.jackson.dataformat.csv;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires com.fasterxml.jackson.jr.ob;
  requires com.github.albfernandez.juniversalchardet;
  requires com.sun.jna;
  requires commons.math3;
  requires ejml.core;
  requires ejml.dsparse;
  requires gg.jte.runtime;
  requires java.xml;
  requires ojalgo;
  requires org.apache.commons.codec;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.apache.poi.ooxml;
  requires org.apache.poi.poi;
  requires us.hebi.matlab.mat.mfl.core;
  requires static org.jspecify;
  requires static ortools.java;

  exports org.drrim;
  exports org.drrim.result;

  opens org.drrim.analysis to com.fasterxml.jackson.jr.ob;
  opens org.drrim.powerflow to com.fasterxml.jackson.jr.ob;
  opens org.drrim.program to com.fasterxml.jackson.jr.ob;
  opens org.drrim.draft to com.fasterxml.jackson.jr.ob;
  opens org.drrim.disk to com.fasterxml.jackson.jr.ob;
  opens org.drrim.lp to com.sun.jna;
}
