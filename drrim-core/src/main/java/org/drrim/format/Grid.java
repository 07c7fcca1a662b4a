package org.drrim.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.drrim.format.matpower.MatpowerColumns;
import org.drrim.table.Cell;
import org.drrim.table.Column;
import org.drrim.table.CostParameters;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.table.UnitNames;
import org.drrim.table.Units;
import org.drrim.text.Numbers;
import org.drrim.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A merged table laid out for writing. Its rows are made on demand, the header first.
 *
 * @param row gives a row's cells, each a Double or a String
 */
record Grid(String name, int rows, IntFunction<List<Object>> row) {

  static List<Grid> allOf(Tables tables) {
    List<Grid> grids = new ArrayList<>();
    for (Table table : tables.all()) {
      TableKind kind = table.kind();
      if (kind == TableKind.GENCOST && !table.rows().isEmpty()) {
        grids.add(ofCosts(table, tables.get(TableKind.GEN)));
      } else if (table.sheets().stream().anyMatch(sheet -> sheet.isStamped() && sheet.rows() > 0)) {
        grids.add(ofStamped(table));
      } else if (!table.rows().isEmpty() || kind == TableKind.BRANCH) {
        grids.add(of(table, tables.units()));
      }
    }
    return grids;
  }

  private static Grid of(Table table, Units units) {
    List<String> keys = table.kind().keyColumns();
    List<String> columns = new ArrayList<>();
    for (Column column : table.kind().columns().all()) {
      String name = column.name();
      if (keys.contains(name) || table.rows().stream().anyMatch(row -> row.cell(name) != null)) {
        columns.add(name);
      }
    }
    List<Object> header = new ArrayList<>();
    columns.forEach(
        name ->
            header.add(
                name
                    + units.ofExport(
                        Objects.requireNonNull(table.kind().columns().find(name)).quantity())));
    for (Table.FreeColumn column : table.freeColumns()) {
      columns.add(column.key());
      header.add(headerOf(table, column));
    }
    return new Grid(
        table.kind().tableName(),
        table.rows().size() + 1,
        index -> index == 0 ? header : cells(table.rows().get(index - 1), columns, keys));
  }

  /** A power, or a price of energy, means something else without its unit. */
  private static String headerOf(Table table, Table.FreeColumn column) {
    return column.header()
        + (table.isPower(column.key())
            ? " (MW)"
            : table
                .unitsOf(column.key())
                .filter(UnitNames::isEnergyPrice)
                .findFirst()
                .map(unit -> " (" + UnitNames.perMwh(unit) + ")")
                .orElse(""));
  }

  /** Sources of different steps merge at the shortest. A row that has its own length is a range. */
  private static Grid ofStamped(Table table) {
    Timeline timeline = Timeline.read(table, new Problems()).orElseThrow();
    List<Table.FreeColumn> columns = table.freeColumns();
    List<Object> header = new ArrayList<>(List.of("time"));
    columns.forEach(column -> header.add(headerOf(table, column)));
    List<Long> starts = new ArrayList<>();
    for (long at = timeline.first(); timeline.nextChange(at) > at; at = timeline.nextChange(at)) {
      if (timeline.reach(at, timeline.nextChange(at)) > at) {
        starts.add(at);
      }
    }
    boolean even =
        starts.stream().mapToLong(at -> timeline.nextChange(at) - at).distinct().count() == 1;
    return new Grid(
        table.kind().tableName(),
        starts.size() + 1,
        index -> {
          if (index == 0) {
            return header;
          }
          long from = starts.get(index - 1);
          long to = timeline.nextChange(from);
          List<Object> cells =
              new ArrayList<>(
                  List.of(timeline.label(from) + (even ? "" : " - " + timeline.label(to))));
          for (Table.FreeColumn column : columns) {
            double mean = timeline.mean(column.key(), from, to);
            cells.add(Double.isFinite(mean) ? (Object) mean : "");
          }
          return cells;
        });
  }

  private static List<Object> cells(Row row, List<String> columns, List<String> keys) {
    List<Object> cells = new ArrayList<>();
    for (String column : columns) {
      if (!keys.contains(column)) {
        cells.add(content(row.cell(column)));
      } else {
        cells.add(column.equals("id") ? row.key() : content(row.keyCell(column)));
      }
    }
    return cells;
  }

  private static Object content(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!Double.isNaN(cell.number())) {
      return cell.number();
    }
    double plain = Numbers.parse(cell.text());
    boolean readsBack = !Double.isNaN(plain) && Numbers.format(plain).equals(cell.text());
    return readsBack ? (Object) plain : cell.text();
  }

  /** One row beside each generator, since gencost has no key; a cost of 0 where it had none. */
  private static Grid ofCosts(Table costs, Table generators) {
    Map<String, Row> byGenerator = new HashMap<>();
    costs.rows().forEach(row -> byGenerator.put(row.key(), row));
    List<Object> header = new ArrayList<>(MatpowerColumns.of(TableKind.GENCOST));
    int fixed = header.size();
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Row generator : generators.rows()) {
      Row row = byGenerator.get(generator.key());
      List<Object> cells = row == null ? List.of(2.0, 0.0, 0.0, 1.0, 0.0) : costCells(costs, row);
      while (header.size() < cells.size()) {
        header.add(CostParameters.column(header.size() - fixed));
      }
      rows.add(cells);
    }
    return new Grid(TableKind.GENCOST.tableName(), rows.size(), rows::get);
  }

  private static List<Object> costCells(Table costs, Row row) {
    List<String> columns = new ArrayList<>(MatpowerColumns.of(TableKind.GENCOST));
    Cell model = row.cell("model");
    Cell count = row.cell("ncost");
    if (model != null && count != null) {
      double needed = Math.max(0, count.number()) * (model.number() == 1 ? 2 : 1);
      columns.addAll(CostParameters.of(costs, row, (int) needed, new Problems()));
    }
    return cells(row, columns, List.of());
  }
}
