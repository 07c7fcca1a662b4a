package org.drrim.study;

import java.util.Optional;
import java.util.stream.Collectors;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** A setting's checked value, and the place that gave it. */
record Given(Object value, String place) {
  /** Checks a node against a setting's domain, and reports it if it does not fit. */
  static Optional<Given> read(Setting setting, Node node, Problems problems) {
    if (node instanceof Node.Entries names && setting.domain() instanceof Domain.SeriesNames) {
      try {
        return read(
            setting, new Node.Scalar(node.place(), Domain.SeriesNames.textOf(names)), problems);
      } catch (InputException unfit) {
        problems.error(node.place(), setting.key() + " " + unfit.getMessage());
        return Optional.empty();
      }
    }
    if (node instanceof Node.Items list && setting.domain() instanceof DayList) {
      String dates =
          list.items().stream()
              .map(item -> item instanceof Node.Scalar date ? date.text() : "")
              .collect(Collectors.joining(", "));
      return read(setting, new Node.Scalar(node.place(), dates), problems);
    }
    if (!(node instanceof Node.Scalar scalar)) {
      problems.error(
          node.place(),
          setting.key()
              + " takes one value; to try several, give a case \"sweep: {"
              + setting.key()
              + ": [...]}\"");
      return Optional.empty();
    }
    String text = Names.trim(scalar.text());
    if (text.isEmpty()) {
      problems.error(node.place(), setting.key() + " has no value; give one, or remove it");
      return Optional.empty();
    }
    try {
      return Optional.of(new Given(setting.domain().parse(text), node.place()));
    } catch (InputException unfit) {
      problems.error(node.place(), setting.key() + " " + unfit.getMessage());
      return Optional.empty();
    }
  }

  /** A value as a study file would have it. */
  static String text(Object value) {
    return value instanceof Double number ? Numbers.format(number) : value.toString();
  }
}
