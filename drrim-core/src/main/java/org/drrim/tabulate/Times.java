package org.drrim.tabulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.result.ResultTable;
import org.drrim.system.Horizon;

/** Shows when each period is. */
public final class Times {
  public static final String COLUMN = "time";

  /**
   * By table: how the name of the first column after the time ends. In any other table the time is
   * last.
   */
  private static final Map<String, String> FIRST_AFTER =
      Map.of(
          "costs",
          "carbon",
          "reserves",
          "called up",
          "gas-flows",
          "direction",
          "gas-pressures",
          "exact pressure",
          "power-balance",
          "called up",
          "gas-balance",
          "called up",
          "heat-balance",
          "called up");

  private Times() {}

  /** Gives a table with periods their times. No column may move from where a release has had it. */
  public static ResultTable addTo(ResultTable table, Horizon horizon) {
    List<String> names = table.columns().stream().map(ResultTable.Column::name).toList();
    int period = names.indexOf("period");
    if (period < 0 || horizon.times().isEmpty()) {
      return table;
    }
    String later = FIRST_AFTER.getOrDefault(table.name(), "");
    int place =
        IntStream.range(0, names.size())
            .filter(at -> !later.isEmpty() && names.get(at).endsWith(later))
            .findFirst()
            .orElse(names.size());
    return withColumn(
        table,
        place,
        COLUMN,
        row -> row.get(period) instanceof Integer number ? horizon.times().get(number - 1) : "");
  }

  static ResultTable withColumn(
      ResultTable table, int place, String name, Function<List<Object>, Object> cell) {
    return new ResultTable(
        table.name(),
        inserted(table.columns(), place, new ResultTable.Column(name, "")),
        table.rows().stream().map(row -> inserted(row, place, cell.apply(row))).toList());
  }

  private static <T> List<T> inserted(List<T> items, int place, T item) {
    List<T> all = new ArrayList<>(items);
    all.add(place, item);
    return List.copyOf(all);
  }
}
