package org.drrim.study;

import java.util.List;
import java.util.Map;

/** A value of a study file, with its place, as in "winter.study.yaml:7". */
sealed interface Node {
  String place();

  /** A number, a word or a truth value as it was written; empty for null. */
  record Scalar(String place, String text) implements Node {}

  record Items(String place, List<Node> items) implements Node {}

  /** Entries in the file's order. Each value has the place of its key. */
  record Entries(String place, Map<String, Node> entries) implements Node {}
}
