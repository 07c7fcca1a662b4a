package org.drrim.system.read;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TimeColumns;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** Which columns of the profile table are series, and which one an unknown name may mean. */
final class SeriesNames {
  private SeriesNames() {}

  /** A download seldom has the name that the study uses. The likeliest of its series is offered. */
  static String offerColumn(Table table, String name, List<String> followed) {
    String encoding =
        table.sheets().stream().map(Sheet::encodingAdvice).collect(Collectors.joining());
    if (!encoding.isEmpty()) {
      return encoding;
    }
    Map<Values, Sheet> free = new LinkedHashMap<>();
    table
        .sheets()
        .forEach(
            sheet ->
                sheet.columns().stream()
                    .filter(
                        values ->
                            values.isSeries()
                                && hasNumber(sheet, values)
                                && !followed.contains(values.column().name()))
                    .forEach(values -> free.put(values, sheet)));
    return Names.nearest(name, table.freeColumns().stream().map(Table.FreeColumn::header).toList())
            .isPresent()
        ? ""
        : free.entrySet().stream()
            .min(
                Comparator.comparing(
                    each ->
                        !Names.normal(each.getKey().label() + each.getValue().place())
                            .contains(Names.normal(name))))
            .map(
                each ->
                    each.getValue()
                        .entryNaming(Map.of(each.getKey().origin().key(), name))
                        .offer("If " + Names.quote(each.getKey().label()) + " is meant"))
            .orElse("");
  }

  /** Other columns only label the periods. */
  static boolean isSeries(Table table, String key) {
    return !key.matches("hours?|index|unnamed:\\d+")
        && !TimeColumns.isName(key)
        && table.sheets().stream().anyMatch(sheet -> hasNumber(sheet, sheet.column(key)));
  }

  private static boolean hasNumber(Sheet sheet, @Nullable Values column) {
    return column != null
        && IntStream.range(0, sheet.rows()).anyMatch(row -> !Double.isNaN(column.number(row)));
  }

  /** A series is seldom written for nothing: its load or price has stayed constant. */
  static void warnIfUnused(
      Table table, Map<String, String> headers, int periods, Set<String> used, Problems problems) {
    List<String> unused =
        headers.entrySet().stream()
            .filter(series -> !used.contains(series.getKey()) && isSeries(table, series.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    String mend =
        "in the profile column of a bus or a renewable, as a price, or in the setting loadProfile";
    if (used.isEmpty() && periods > 1 && !headers.isEmpty()) {
      problems.warn(
          table.place(),
          "no cell names any of its series (%s), so all %s periods are alike; name one %s"
              .formatted(Names.list(headers.values()), periods, mend));
    } else if (!unused.isEmpty()) {
      boolean one = unused.size() == 1;
      problems.warn(
          table.place(),
          "nothing in service follows the series %s, so %s no effect; name %s %s"
              .formatted(
                  Names.list(unused), one ? "it has" : "they have", one ? "it" : "each", mend));
    }
  }
}
