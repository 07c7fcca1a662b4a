package org.drrim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.drrim.draft.StudyUnits;
import org.drrim.result.ResultTable;

/**
 * A table as compact JSON for the charts, which {@code data.js} unpacks.
 *
 * <p>A column is its name, scale, stride, cells and words. In a column of texts, each cell is the
 * place of its text among the words. Numbers are scaled to whole ones of four or five digits, and
 * money to more. Each cell is given against the one a stride above it, which is the same element's
 * in the period before: a number is the difference, a string is the cell itself, and {@code [n]}
 * stands for n cells that repeat.
 */
final class PackedTable {
  private static final int STEPS = 2000;
  private static final int MONEY_STEPS = 1_000_000;

  /** The buses of one village differ only in the fifth decimal of a degree. */
  private static final int MAP_STEPS = 100_000_000;

  /** Small units stand beside large ones in these tables, and the page writes their figures out. */
  private static final Pattern FINE =
      Pattern.compile(
          "schedule|reserves|stores|loads|nodes|hubs|converters|binding-limits|hidden-buses|worst-(redispatch|renewables|shedding)");

  private static final long FINE_SCALE = 1_000_000;

  private PackedTable() {}

  static List<Object> of(ResultTable table, Predicate<String> drawn) {
    int elements = rowsOfFirstPeriod(table.rows());
    List<Object> columns = new ArrayList<>();
    for (int index = 0; index < table.columns().size(); index++) {
      ResultTable.Column column = table.columns().get(index);
      if (drawn.test(column.name())) {
        Extent extent = Extent.of(table.rows(), index);
        long scale =
            extent.hasFractions()
                    && FINE.matcher(table.name()).matches()
                    && extent.largest() < FINE_SCALE
                    && !StudyUnits.isMoney(column.unit())
                ? FINE_SCALE
                : scale(extent, column.unit());
        int stride = index == 0 ? 1 : elements;
        int at = index;
        List<Object> cells = table.rows().stream().map(row -> row.get(at)).toList();
        Map<Object, Integer> words = new LinkedHashMap<>();
        if (!extent.hasNumbers()) {
          cells.forEach(cell -> words.putIfAbsent(cell, words.size()));
          cells = cells.stream().<Object>map(words::get).toList();
        }
        columns.add(
            List.of(column.name(), scale, stride, pack(cells, scale, stride), words.keySet()));
      }
    }
    return columns;
  }

  private static int rowsOfFirstPeriod(List<List<Object>> rows) {
    int count = 1;
    while (count < rows.size() && rows.get(count).get(0).equals(rows.get(0).get(0))) {
      count++;
    }
    return count;
  }

  private static long scale(Extent extent, String unit) {
    if (!extent.hasFractions()) {
      return 1;
    }
    int decimals =
        Extent.decimalsFor(
            extent.largest(),
            unit.equals("map")
                ? MAP_STEPS
                : StudyUnits.isMoney(unit) && !unit.contains("/") ? MONEY_STEPS : STEPS);
    // One period's spike in a price must not cost the others their cents.
    return (long) StrictMath.pow(10, Math.max(decimals, StudyUnits.isMoney(unit) ? 2 : 0));
  }

  private static List<Object> pack(List<Object> cells, long scale, int stride) {
    List<Object> packed = new ArrayList<>();
    Object[] above = new Object[stride];
    int repeats = 0;
    for (int row = 0; row < cells.size(); row++) {
      Object cell = cells.get(row);
      Object now = cell instanceof Number number ? Math.round(number.doubleValue() * scale) : cell;
      Object before = above[row % stride];
      above[row % stride] = now;
      if (Objects.equals(now, before)) {
        repeats++;
        continue;
      }
      if (repeats > 0) {
        packed.add(List.of(repeats));
        repeats = 0;
      }
      packed.add(now instanceof Long whole && before instanceof Long base ? whole - base : now);
    }
    if (repeats > 0) {
      packed.add(List.of(repeats));
    }
    return packed;
  }
}
