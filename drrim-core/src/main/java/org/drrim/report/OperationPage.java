package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.SetPoints;
import org.drrim.text.Prose;

/**
 * The page of some periods' set points. It has tables alone, so that it is quick to write and to
 * open.
 */
public final class OperationPage {
  private static final int MOST_STRESSED = 10;

  private OperationPage() {}

  public static void write(String title, CaseResult plan, SetPoints answer, OutputStream out)
      throws IOException {
    Map<String, TextTable> tables = new HashMap<>();
    for (ResultTable table : answer.tables()) {
      Stream<NamedRow> rows = NamedRow.allOf(table).stream();
      ResultTable shown =
          switch (table.name()) {
            case "set-points" ->
                keeping(table, rows.filter(row -> row.number("change", Double.NaN) != 0));
            case "flows" -> keeping(table, first(rows, "highest true loading", -1));
            case "voltages" -> keeping(table, first(rows, "lowest true voltage", 1));
            case "injections" -> keeping(table, Stream.empty());
            default -> table;
          };
      tables.put(table.name(), TextTable.of(timeFirst(shown)));
      if (table.name().equals("set-points")) {
        tables.put("every-set-point", TextTable.of(timeFirst(table)));
      }
    }
    String cost = Formats.money(answer.cost(), StudyUnits.of(plan.settings()).currency());
    Templates.write(
        out,
        page -> JteoperateGenerated.render(page, null, title, plan.name(), answer, cost, tables));
  }

  private static Stream<NamedRow> first(Stream<NamedRow> rows, String column, int sign) {
    return rows.filter(row -> !Double.isNaN(row.number(column, Double.NaN)))
        .sorted(Comparator.comparingDouble(row -> sign * row.number(column)))
        .limit(MOST_STRESSED);
  }

  private static ResultTable keeping(ResultTable table, Stream<NamedRow> rows) {
    return new ResultTable(table.name(), table.columns(), rows.map(NamedRow::cells).toList());
  }

  /**
   * An operator goes by the clock, so the time takes the place of the period where there is one.
   */
  private static ResultTable timeFirst(ResultTable table) {
    int time = table.columns().indexOf(new ResultTable.Column("time", ""));
    TableBuilder<List<Object>> shown =
        new TableBuilder<>(table.rows())
            .add(
                time < 0 ? "period" : "time",
                "",
                row -> row.get(Math.max(0, time)).toString().replace('T', ' '));
    IntStream.range(1, table.columns().size())
        .filter(at -> at != time)
        .forEach(
            at ->
                shown.add(
                    table.columns().get(at).name(),
                    table.columns().get(at).unit(),
                    row -> row.get(at)));
    return shown.table(table.name());
  }

  /** The table of costs, for the log. */
  public static List<String> lines(SetPoints answer) {
    ResultTable costs = timeFirst(answer.table("costs").orElseThrow());
    List<String> wanted =
        List.of("period", "time", "cost", "secure", "in support", "outage", "further shedding");
    int[] places =
        IntStream.range(0, costs.columns().size())
            .filter(at -> wanted.contains(costs.columns().get(at).name()))
            .toArray();
    return Prose.table(
        1,
        Stream.concat(
                Stream.of(
                    Arrays.stream(places)
                        .mapToObj(at -> costs.columns().get(at).header())
                        .toList()),
                TextTable.of(costs).rows().stream()
                    .map(row -> Arrays.stream(places).mapToObj(row::get).toList()))
            .toList());
  }
}
