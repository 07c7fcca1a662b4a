package org.drrim.format.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.table.Column;
import org.drrim.table.DataEntry;
import org.drrim.table.Dimension;
import org.drrim.table.EntryKey;
import org.drrim.table.Heading;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.table.Units;
import org.drrim.text.Lists;
import org.drrim.text.NamePatterns;
import org.drrim.text.Names;

/**
 * A cell that a study file sets, as in {@code "storage:battery.energy_max": 2}.
 *
 * @param name the table, the row's key and the column
 * @param value as a CSV file with decimal points would have it
 */
public record GivenCell(String name, String value, String place) {
  /** The column follows the last dot, and may end in a unit that has dots of its own. */
  private static final Pattern NAME =
      Pattern.compile("(?s)(?:([^:.]*):)?(.+?)\\.([^.(\\[]+(?:[(\\[].*)?)");

  private static final String FORM =
      "name a cell as table:key.column, such as \"storage:battery.energy_max\" or \"gen:*.reserve_up_cost\"";

  /**
   * Whether a key of a study file is meant as a cell's name. No setting has a dot before a letter.
   */
  public static boolean isMeant(String key) {
    return key.matches("(?s).*\\.\\s*\\p{L}.*");
  }

  /** Lays the value over the merged tables, as a last source would. */
  public void applyTo(Tables tables, Units units, Problems problems) {
    if (tables.anyBroken()) {
      return;
    }
    try {
      Matcher parts = NAME.matcher(name);
      if (!parts.matches()) {
        throw new InputException(FORM);
      }
      String key = Names.trim(parts.group(2));
      String column = Names.trim(parts.group(3));
      Table table =
          parts.group(1) == null
              ? tableWith(key, column, tables)
              : tableNamed(parts.group(1), tables);
      checkColumn(table, column);
      List<Row> rows = rowsOf(table, key, column);
      Sheet sheet = new Sheet(table.kind(), place, DataEntry.NONE.with(EntryKey.DECIMAL, "."));
      new SheetBuilder(sheet, SheetBuilder.Format.COMMA_CSV, units, problems)
          .addLoneCell(column, value);
      rows.forEach(row -> row.overlay(sheet, 0));
    } catch (InputException fault) {
      problems.error(place, "cannot set " + Names.quote(name) + ": " + fault.getMessage());
    }
  }

  private static Table tableNamed(String name, Tables tables) {
    TableKind kind =
        tables
            .schema()
            .named(name)
            .orElseThrow(
                () ->
                    new InputException(
                        Names.quote(name)
                            + " is not a table"
                            + Names.hint(name, tables.schema().tableNames())));
    if (kind == TableKind.GENCOST) {
      throw new InputException("gencost has no keys; set c2, c1 or c0 of gen, as in \"gen:1.c1\"");
    } else if (kind == TableKind.SAMPLE
        || tables.get(kind).sheets().stream().anyMatch(Sheet::isStamped)) {
      throw new InputException(
          "the rows of "
              + kind.tableName()
              + " cannot be named; give the case a file of its own under data");
    }
    return tables.get(kind);
  }

  /** A bare key will do where only one table has it, with that column. */
  private static Table tableWith(String key, String column, Tables tables) {
    List<Table> found =
        tables.schema().kinds().stream()
            .filter(
                kind ->
                    kind != TableKind.GENCOST
                        && kind.columns().find(Heading.split(column).name()) != null)
            .map(tables::get)
            .filter(table -> table.rows().stream().anyMatch(row -> isNamed(table, row, key)))
            .toList();
    if (found.size() != 1) {
      throw new InputException(
          (found.isEmpty() ? "no table has" : "several tables have")
              + " that row and column; "
              + FORM);
    }
    return found.get(0);
  }

  private static void checkColumn(Table table, String header) {
    TableKind kind = table.kind();
    String name = Heading.split(header).name();
    Column column = kind.columns().find(name);
    List<String> series = table.freeColumns().stream().map(Table.FreeColumn::header).toList();
    if (column == null
        && table.freeColumns().stream()
            .noneMatch(free -> free.key().equals(Table.freeKey(header)))) {
      throw new InputException(
          kind.tableName()
              + " has no column "
              + Names.quote(name)
              + Names.hint(name, Lists.concat(series, kind.columns().spellingsInUse())));
    } else if (column != null && kind.keyColumns().contains(column.name())) {
      throw new InputException(
          column.name()
              + " is the table's key; to add a row, give the case a file of its own under data");
    } else if (column != null && column.quantity() == Dimension.UNUSED) {
      throw new InputException(
          "the model does not use the column " + column.name() + "; remove it");
    }
  }

  private static List<Row> rowsOf(Table table, String key, String header) {
    List<Row> rows = table.rows().stream().filter(row -> isNamed(table, row, key)).toList();
    if (rows.isEmpty()) {
      throw new InputException(
          table.kind().tableName()
              + " has no row "
              + Names.quote(key)
              + Names.hint(
                  key, table.rows().stream().map(row -> namesOf(table, row).get(0)).toList()));
    } else if (key.contains("*")) {
      return rows;
    } else if (rows.size() > 1 && table.kind() == TableKind.BRANCH) {
      throw new InputException(
          "there are %s parallel branches; name one as %s#2, or all as %2$s#*"
              .formatted(rows.size(), key));
    }
    Column column = table.kind().columns().find(Heading.split(header).name());
    String own = namesOf(table, rows.get(0)).get(0);
    if (column != null
        && column.name().matches("ratio|angle|angmin|angmax|ratio_max|fuel")
        && !key.replaceFirst("#\\d+$", "").equals(own)) {
      throw new InputException(
          column.name()
              + " depends on the direction, and the table has this row as "
              + own
              + "; write it that way round");
    }
    return rows;
  }

  private static boolean isNamed(Table table, Row row, String key) {
    return namesOf(table, row).stream().anyMatch(new NamePatterns(List.of(key))::matches);
  }

  /**
   * A branch or a pipe is named either way round, its own first, and with or without its circuit.
   */
  private static List<String> namesOf(Table table, Row row) {
    List<String> columns = table.kind().keyColumns();
    if (columns.size() < 2) {
      return List.of(columns.isEmpty() ? table.kind().tableName() : row.key());
    }
    String from = row.keyCell(columns.get(0)).id();
    String to = row.keyCell(columns.get(1)).id();
    String circuit = "#" + row.circuit();
    return List.of(
        from + "-" + to, to + "-" + from, from + "-" + to + circuit, to + "-" + from + circuit);
  }
}
