package org.drrim.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.table.Cell;
import org.drrim.table.Column;
import org.drrim.table.Heading;
import org.drrim.table.Row;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.text.Csv;
import org.jspecify.annotations.Nullable;

/**
 * How a merged table differs from an earlier export of it. Rows are matched by their keys, and
 * values are in the model's units, so a file that is only saved in another way has no change.
 *
 * @param first the first few differences
 * @param count all of them; 0 where the earlier table is known only to differ
 * @param columns those with a changed cell
 */
public record TableChange(String table, List<Difference> first, long count, List<String> columns) {
  private static final int KEPT = 100;

  /**
   * A changed cell, or a row that is new or gone, which has no column.
   *
   * @param place where the study now gives it, if that is known
   */
  public record Difference(String row, String column, String before, String now, String place) {}

  /** Takes the two tables as {@link TableExport#csv} writes them. An absent one is empty. */
  public static TableChange of(TableKind kind, String before, String now, Tables tables) {
    Keyed old = Keyed.of(kind, before);
    Keyed current = Keyed.of(kind, now);
    Set<String> headers = new LinkedHashSet<>(current.header());
    headers.addAll(old.header());
    List<Difference> first = new ArrayList<>();
    Set<String> columns = new LinkedHashSet<>();
    long count = 0;
    int index = 0;
    for (String key : current.rows().keySet()) {
      int at = index++;
      if (!old.rows().containsKey(key)) {
        if (count++ < KEPT) {
          first.add(new Difference(key, "", "absent", "new", place(tables.get(kind), at, "")));
        }
        continue;
      }
      for (String header : headers) {
        if (!old.cell(key, header).equals(current.cell(key, header))) {
          columns.add(header);
          if (count++ < KEPT) {
            first.add(
                new Difference(
                    key,
                    header,
                    old.cell(key, header),
                    current.cell(key, header),
                    place(tables.get(kind), at, header)));
          }
        }
      }
    }
    for (String key : old.rows().keySet()) {
      if (!current.rows().containsKey(key) && count++ < KEPT) {
        first.add(new Difference(key, "", "there", "removed", ""));
      }
    }
    return new TableChange(kind.tableName(), first, count, List.copyOf(columns));
  }

  /** An export keeps the order of the rows, but for costs and for a table with stamps. */
  private static String place(Table table, int index, String header) {
    if (table.kind() == TableKind.GENCOST || index >= table.rows().size()) {
      return table.sheets().size() == 1 ? table.place() : "";
    }
    Row row = table.rows().get(index);
    if (header.isEmpty()) {
      return row.place();
    }
    Column known = table.kind().columns().find(Heading.splitFreeName(header).name());
    Cell cell = row.cell(known == null ? Table.freeKey(header) : known.name());
    return cell == null ? "" : cell.place();
  }

  /** Rows by words such as "id dg1", which tell them apart. */
  private record Keyed(
      List<String> header, Map<String, Integer> places, Map<String, List<String>> rows) {
    static Keyed of(TableKind kind, String csv) {
      List<List<String>> lines = Csv.rows(csv);
      List<String> header = lines.isEmpty() ? List.of() : lines.get(0);
      Map<String, Integer> places = new HashMap<>();
      header.forEach(name -> places.put(name, places.size()));
      List<String> keys =
          header.containsAll(kind.keyColumns()) ? kind.keyColumns() : List.of("time");
      Map<String, List<String>> rows = new LinkedHashMap<>();
      Map<String, Integer> seen = new HashMap<>();
      for (List<String> line : lines.subList(Math.min(1, lines.size()), lines.size())) {
        String key =
            keys.isEmpty()
                ? "row " + (rows.size() + 1)
                : keys.stream()
                    .map(name -> name + " " + cell(line, places.get(name)))
                    .collect(Collectors.joining(", "));
        int repeats = seen.merge(key, 1, Integer::sum);
        rows.put(repeats == 1 ? key : key + " #" + repeats, line);
      }
      return new Keyed(header, places, rows);
    }

    String cell(String key, String column) {
      return cell(Objects.requireNonNull(rows.get(key)), places.get(column));
    }

    private static String cell(List<String> line, @Nullable Integer place) {
      return place == null || place >= line.size() || line.get(place).isEmpty()
          ? "empty"
          : line.get(place);
    }
  }
}
