package org.drrim.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.format.sheet.GivenCell;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Spreads a case over its sweep of settings, data and cells. */
record Sweeps(Node.Entries owner, Problems problems) {
  /**
   * One value of an axis.
   *
   * @param text the same for equal values
   * @param label for the case's name
   */
  private record Step(String text, String label, UnaryOperator<CaseDraft> change) {}

  static double combinations(Node.Entries axes) {
    return axes.entries().values().stream()
        .mapToDouble(axis -> Math.max(1, StudyDocument.items(axis).size()))
        .reduce(1, (one, other) -> one * other);
  }

  /** Every entry of data in a sweep. */
  static List<Node> dataIn(Node.Entries axes) {
    return Stream.ofNullable(axes.entries().get(StudyCase.DATA))
        .flatMap(axis -> StudyDocument.items(axis).stream())
        .flatMap(step -> StudyDocument.items(step).stream())
        .toList();
  }

  /** The cells under the key "set" of a study or a case. */
  static List<GivenCell> cellsSetBy(Node.Entries node, Problems problems) {
    Node set = node.entries().get("set");
    List<GivenCell> cells = new ArrayList<>();
    if (set instanceof Node.Entries values) {
      values.entries().forEach((name, value) -> cell(name, value, problems).ifPresent(cells::add));
    } else if (set != null) {
      problems.error(
          set.place(), "set maps cells to values, as in set: {\"storage:battery.energy_max\": 2}");
    }
    return List.copyOf(cells);
  }

  private static Optional<GivenCell> cell(String name, Node node, Problems problems) {
    String text = node instanceof Node.Scalar scalar ? Names.trim(scalar.text()) : "";
    if (Setting.named(name).isPresent()) {
      problems.error(
          node.place(), name + " is a setting and no cell; write it beside set, and not under it");
    } else if (!Double.isNaN(Numbers.parse(name))) {
      problems.error(
          node.place(),
          Names.quote(name)
              + " is not a cell; if this follows a decimal comma, write a decimal point");
    } else if (text.isEmpty()) {
      problems.error(
          node.place(),
          Names.quote(name) + " needs one value; to try several, list them under sweep");
    } else {
      return Optional.of(new GivenCell(name, text, node.place()));
    }
    return Optional.empty();
  }

  /** One case for each combination, with the last axis changing fastest. */
  List<CaseDraft> spread(CaseDraft start, Node.Entries axes) {
    List<CaseDraft> drafts = List.of(start);
    for (Map.Entry<String, Node> axis : axes.entries().entrySet()) {
      String key = axis.getKey();
      if (!key.equals(StudyCase.DATA) && !GivenCell.isMeant(key) && Setting.named(key).isEmpty()) {
        problems.error(axis.getValue().place(), StudyDocument.unknownSetting(key, List.of()));
        continue;
      }
      List<Step> steps = steps(key, axis.getValue());
      drafts =
          drafts.stream()
              .flatMap(
                  draft ->
                      steps.stream()
                          .map(
                              step ->
                                  step.change()
                                      .apply(draft)
                                      .named(CaseNames.swept(draft.name(), key, step.label()))))
              .toList();
    }
    return drafts;
  }

  private List<Step> steps(String key, Node axis) {
    Node holder = GivenCell.isMeant(key) ? owner.entries().get("set") : owner;
    if (!key.equals(StudyCase.DATA)
        && holder instanceof Node.Entries given
        && given.entries().containsKey(key)) {
      problems.error(axis.place(), key + " is both set and swept in this case; keep one");
    }
    if (StudyDocument.items(axis).isEmpty()) {
      problems.error(axis.place(), "the sweep of " + key + " has no values; list some");
    }
    Map<String, Step> steps = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    for (Node item : StudyDocument.items(axis)) {
      Step step = step(key, item).orElse(null);
      if (step != null && steps.containsKey(step.text())) {
        problems.error(
            item.place(), "the sweep of " + key + " has " + step.text() + " twice; keep one");
      } else if (step != null) {
        // Two entries of data may read one file in two ways.
        boolean taken = !labels.add(step.label().toUpperCase(Locale.ROOT));
        steps.put(
            step.text(),
            taken
                ? new Step(step.text(), step.label() + "-" + (steps.size() + 1), step.change())
                : step);
      }
    }
    return List.copyOf(steps.values());
  }

  private Optional<Step> step(String key, Node item) {
    if (key.equals(StudyCase.DATA)) {
      return Optional.of(ofData(StudyDocument.items(item)));
    } else if (GivenCell.isMeant(key)) {
      return cell(key, item, problems)
          .map(
              cell -> plain(Numbers.orText(cell.value()), draft -> draft.withCells(List.of(cell))));
    }
    Setting setting = Setting.named(key).orElseThrow();
    return Given.read(setting, item, problems)
        .map(given -> plain(given.value(), draft -> draft.with(setting, given)));
  }

  private static Step plain(Object value, UnaryOperator<CaseDraft> change) {
    return new Step(Numbers.text(value), Numbers.text(value), change);
  }

  /** It is named by its files, without their folders and endings. */
  private static Step ofData(List<Node> entries) {
    String label =
        entries.stream()
            .map(
                entry ->
                    EntryReader.fileOf(entry)
                        .replaceFirst("/+$", "")
                        .replaceFirst("(?s).*/", "")
                        .replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", ""))
            .collect(Collectors.joining("+"));
    return new Step(
        entries.stream().map(EntryReader::textOf).toList().toString(),
        entries.isEmpty() ? "none" : label,
        draft -> draft.withData(entries));
  }
}
