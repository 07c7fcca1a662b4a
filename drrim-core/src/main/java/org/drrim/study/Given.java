package org.drrim.study;

import java.util.Optional;
import java.util.stream.Collectors;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/** A setting's checked value, and the place that gave it. */
record Given(Object value, String place) {
  /** Checks a node against a setting's domain, and reports it if it does not fit. */
  static Optional<Given> read(Setting setting, Node node, Problems problems) {
    try {
      return Optional.of(new Given(setting.domain().parse(textOf(setting, node)), node.place()));
    } catch (InputException unfit) {
      problems.error(node.place(), setting.key() + " " + unfit.getMessage());
      return Optional.empty();
    }
  }

  private static String textOf(Setting setting, Node node) {
    String text;
    if (node instanceof Node.Scalar scalar) {
      text = scalar.text();
    } else if (node instanceof Node.Entries names
        && setting.domain() instanceof Domain.SeriesNames) {
      text = Domain.SeriesNames.textOf(names);
    } else if (node instanceof Node.Items list && setting.domain() instanceof DayList) {
      text =
          list.items().stream()
              .map(item -> item instanceof Node.Scalar date ? date.text() : "")
              .collect(Collectors.joining(", "));
    } else {
      throw new InputException(
          "takes one value; to try several, give a case \"sweep: {" + setting.key() + ": [...]}\"");
    }
    if (Names.trim(text).isEmpty()) {
      throw new InputException("has no value; give one, or remove it");
    }
    return Names.trim(text);
  }
}
