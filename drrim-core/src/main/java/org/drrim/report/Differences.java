package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.drrim.format.TableChange;
import org.drrim.result.Comparison;
import org.drrim.text.Lists;
import org.drrim.text.Prose;

/**
 * How and why a study's results differ from a baseline, for the log and for the report.
 *
 * @param notes what cannot be said, and why
 */
public record Differences(
    Comparison comparison, List<Cells> tables, List<CostChange> costs, List<String> notes) {
  private static final int METRICS_A_CASE = 3;
  private static final int METRICS_SHOWN = 12;
  private static final int CAUSES_SHOWN = 20;
  private static final int CELLS_SHOWN = 5;
  private static final int CASES_SHOWN = 3;
  private static final int PERIODS_SHOWN = 3;

  /** A changed table, and the cases that have it so; none where all do. */
  public record Cells(TableChange change, List<String> cases) {}

  public boolean isEmpty() {
    return comparison.changes().isEmpty() && tables.isEmpty();
  }

  /** The log's lines. The report has the rest. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(metrics());
    List<String> causes = comparison.causes();
    causes.stream().limit(CAUSES_SHOWN).forEach(cause -> lines.add("  " + cause));
    if (causes.size() > CAUSES_SHOWN) {
      lines.add("  and " + (causes.size() - CAUSES_SHOWN) + " more inputs and settings differ");
    }
    tables.forEach(table -> lines.addAll(cells(table)));
    costs.stream()
        .sorted(
            Comparator.comparing((CostChange cost) -> cost.inputs().isEmpty())
                .thenComparingDouble(cost -> -Math.abs(cost.now() - cost.before())))
        .limit(
            Math.max(CASES_SHOWN, costs.stream().filter(cost -> !cost.inputs().isEmpty()).count()))
        .forEach(cost -> lines.addAll(split(cost)));
    notes.forEach(note -> lines.add("  " + note));
    return lines;
  }

  /** The first drift of each case. The log's table and the report have the others. */
  public List<String> failures(String study) {
    return byCase().stream()
        .map(changes -> changes.get(0))
        .filter(first -> !first.drift().isEmpty())
        .map(first -> "study %s, case %s: %s".formatted(study, first.caseName(), first.drift()))
        .toList();
  }

  /** Each case's changes, with the drift first. */
  private List<List<Comparison.Change>> byCase() {
    return Lists.groupedBy(comparison.changes(), Comparison.Change::caseName).values().stream()
        .map(
            own ->
                own.stream()
                    .sorted(Comparator.comparing(change -> change.drift().isEmpty()))
                    .toList())
        .sorted(Comparator.comparing(own -> own.get(0).drift().isEmpty()))
        .toList();
  }

  private List<String> metrics() {
    List<List<Comparison.Change>> cases = byCase();
    int each = Math.max(1, Math.min(METRICS_A_CASE, METRICS_SHOWN / Math.max(1, cases.size())));
    List<Comparison.Change> shown =
        cases.stream().flatMap(own -> own.stream().limit(each)).limit(METRICS_SHOWN).toList();
    List<String> lines = new ArrayList<>(Comparison.Change.table(shown));
    List<Comparison.Change> rest =
        comparison.changes().stream().filter(change -> !shown.contains(change)).toList();
    List<String> drifted =
        rest.stream()
            .filter(change -> !change.drift().isEmpty())
            .map(change -> change.metric().isEmpty() ? "lost cases" : change.metric())
            .distinct()
            .toList();
    if (!rest.isEmpty()) {
      lines.add(
          "  and "
              + Prose.count(rest.size(), "more change")
              + ", which the report lists"
              + (drifted.isEmpty() ? "" : ", with drift in " + Prose.list(drifted, CELLS_SHOWN)));
    }
    return lines;
  }

  private static List<String> cells(Cells cells) {
    TableChange change = cells.change();
    String table =
        "table "
            + change.table()
            + (cells.cases().isEmpty() ? "" : " of case " + Prose.list(cells.cases(), CASES_SHOWN));
    if (change.count() == 0) {
      return List.of(
          "  " + table + " has changed; it is too large for the baseline to keep its cells");
    }
    List<String> lines = new ArrayList<>();
    for (TableChange.Difference each : Lists.first(change.first(), CELLS_SHOWN)) {
      lines.add(
          "  %s, %s: ".formatted(table, each.row())
              + (each.column().isEmpty()
                  ? "the row is " + each.now()
                  : "%s was %s and is now %s".formatted(each.column(), each.before(), each.now()))
              + (each.place().isEmpty() ? "" : " (" + each.place() + ")"));
    }
    if (change.count() > CELLS_SHOWN) {
      lines.add(
          "  %s has %s in all%s"
              .formatted(
                  table,
                  Prose.count(change.count(), "change"),
                  change.columns().isEmpty()
                      ? ""
                      : ", in the columns " + Prose.list(change.columns(), CELLS_SHOWN)));
    }
    return lines;
  }

  private static List<String> split(CostChange cost) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "  The total cost of case %s changed by %s"
            .formatted(cost.name(), signed(cost.now() - cost.before())));
    lines.add("    by kind: " + list(cost.kinds(), cost.kinds().size()));
    if (!cost.periods().isEmpty()) {
      lines.add(
          "    by period: "
              + list(CostChange.noticeable(cost.periods(), cost.before()), PERIODS_SHOWN));
    }
    if (!cost.inputs().isEmpty()) {
      lines.add(
          "    by input, each changed alone"
              + (cost.accuracy() < 0.005
                  ? ":"
                  : ", to within " + Formats.number(cost.accuracy(), "", 2) + ":"));
      cost.inputs()
          .forEach(
              part ->
                  lines.add(
                      "      "
                          + part.name()
                          + " "
                          + signed(part.change())
                          + (part.remark().isEmpty() ? "" : " (" + part.remark() + ")")));
    }
    return lines;
  }

  /** The largest parts, and the sum of the others. */
  private static String list(List<CostChange.Part> parts, int most) {
    List<CostChange.Part> sorted =
        parts.stream()
            .sorted(Comparator.comparingDouble(part -> -Math.abs(part.change())))
            .toList();
    String largest =
        sorted.stream()
            .limit(most)
            .map(part -> part.name() + " " + signed(part.change()))
            .collect(Collectors.joining("; "));
    return sorted.size() <= most
        ? (sorted.isEmpty() ? "none" : largest)
        : largest
            + "; all others "
            + signed(sorted.stream().skip(most).mapToDouble(CostChange.Part::change).sum());
  }

  private static String signed(double change) {
    return (change > 0 ? "+" : "")
        + (Math.abs(change) < 0.01 ? Formats.roughly(change) : Prose.format("%.2f", change));
  }
}
