package org.drrim.lp;

import java.util.ArrayList;
import java.util.List;

/** The labels of a program's rows, or of its columns. Each covers a run of neighbours. */
final class Labels {
  /** Takes a label with its run, from one index up to another. */
  interface Visitor {
    void visit(Object label, int from, int to);
  }

  private record Run(Object label, int first) {}

  private final List<Run> runs = new ArrayList<>(List.of(new Run("", 0)));

  void start(Object label, int first) {
    if (runs.get(runs.size() - 1).first() == first) {
      runs.remove(runs.size() - 1);
    }
    runs.add(new Run(label, first));
  }

  void forEach(int size, Visitor visitor) {
    for (int index = 0; index < runs.size(); index++) {
      int end = index + 1 < runs.size() ? runs.get(index + 1).first() : size;
      visitor.visit(runs.get(index).label(), runs.get(index).first(), end);
    }
  }
}
