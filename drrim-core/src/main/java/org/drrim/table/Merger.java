package org.drrim.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Merges each source's sheets into those before it, by key. */
public final class Merger {
  private final Tables tables;
  private final Map<TableKind, Map<String, List<Row>>> rowsByKey = new HashMap<>();
  private final Problems problems;

  /** The merged rows that the latest gen sheet's rows went to, in that sheet's order. */
  private List<Row> latestGenerators = List.of();

  /** Each gencost sheet that has too few rows, with the generators that it should have priced. */
  private final Map<Sheet, List<Row>> shortCosts = new LinkedHashMap<>();

  public Merger(Schema schema, Problems problems) {
    tables = new Tables(schema);
    this.problems = problems;
  }

  public Tables tables() {
    return tables;
  }

  public void addSource(List<Sheet> sheets) {
    boolean hasGenerators = false;
    for (Sheet sheet :
        sheets.stream()
            .sorted(Comparator.comparing(each -> tables.schema().kinds().indexOf(each.kind())))
            .toList()) {
      Table table = tables.get(sheet.kind());
      if (!sheet.whyPassedOver().isEmpty()) {
        table.passedOver().addAll(sheet.whyPassedOver());
        continue;
      } else if (sheet.isBroken() || !hasKeyColumns(sheet, table)) {
        table.markBroken();
        continue;
      }
      table.sheets().add(sheet);
      if (sheet.kind() == TableKind.GENCOST) {
        addCosts(sheet, table, hasGenerators);
        continue;
      }
      List<Row> merged = sheet.isStamped() ? List.of() : addRows(sheet, table);
      if (sheet.kind() == TableKind.GEN && !merged.isEmpty()) {
        latestGenerators = merged;
        hasGenerators = true;
      }
    }
  }

  /** Call after the last source, since any gen table may give the costs that gencost lacks. */
  public void finish() {
    shortCosts.forEach(
        (sheet, owners) -> {
          List<String> unpriced =
              owners.stream()
                  .filter(row -> matches(TableKind.GENCOST, row.key()).isEmpty())
                  .filter(
                      row -> Stream.of("c2", "c1", "c0").allMatch(cost -> row.cell(cost) == null))
                  .map(Row::key)
                  .toList();
          if (!unpriced.isEmpty()) {
            problems.error(
                sheet.place(),
                "gencost has %s rows for %s generators; give it one row for each row of gen, or set c2, c1 and c0 in a gen table, for the id %s"
                    .formatted(sheet.rows(), owners.size(), Names.list(unpriced)));
          }
        });
  }

  private boolean hasKeyColumns(Sheet sheet, Table table) {
    boolean complete = true;
    for (String column : sheet.kind().keyColumns()) {
      if (sheet.rows() == 0 || sheet.isStamped() || sheet.column(column) != null) {
        continue;
      }
      if (sheet.kind() != TableKind.GEN) {
        problems.error(
            sheet.headerPlace(),
            "the key column " + column + " is missing; add it" + offerAsKey(sheet, column));
        complete = false;
      } else if (!table.rows().isEmpty()) {
        problems.error(
            sheet.headerPlace(),
            "a later gen table needs an id column, or it would overwrite the first rows of "
                + table.place()
                + "; give new generators new ids, and earlier ones their ids or row numbers ("
                + Names.list(table.rows().stream().map(Row::key).toList())
                + ")");
        complete = false;
      }
    }
    return complete;
  }

  private static String offerAsKey(Sheet sheet, String key) {
    return sheet.header().stream()
        .filter(column -> column.name().isEmpty() && !column.header().isEmpty())
        .findFirst()
        .map(
            column ->
                sheet
                    .entryNaming(Map.of(column.key(), key))
                    .offer("If " + Names.quote(column.header()) + " is that column"))
        .orElse("");
  }

  private List<Row> addRows(Sheet sheet, Table table) {
    boolean later = !table.modifiableRows().isEmpty();
    List<Row> merged = new ArrayList<>();
    for (int index = 0; index < sheet.rows(); index++) {
      String key = key(sheet, index, later);
      if (key == null) {
        table.markRowLost();
        continue;
      }
      List<Row> matches =
          sheet.kind() == TableKind.GAS_PIPE
              ? pipes(sheet, index, key)
              : matches(sheet.kind(), key);
      if (sheet.kind() == TableKind.BRANCH && sheet.cell(index, "circuit") != null) {
        addCircuit(sheet, index, new Row(key, sheet, index, later), table);
        continue;
      }
      boolean parallel =
          (sheet.kind() == TableKind.BRANCH || sheet.kind() == TableKind.GAS_PIPE)
              && !matches.isEmpty()
              && matches.get(0).firstSheet().equals(sheet);
      if (matches.isEmpty() || parallel) {
        Row row = new Row(key, sheet, index, later);
        row.setCircuit(matches.stream().mapToInt(Row::circuit).max().orElse(0) + 1);
        matches.add(row);
        table.modifiableRows().add(row);
      } else if (mayOverlay(matches, sheet, index)) {
        matches.get(0).overlay(sheet, index);
      } else {
        table.markRowLost();
      }
      merged.add(matches.get(matches.size() - 1));
    }
    return merged;
  }

  /** A row that names its circuit changes the branch with that number, or adds one. */
  private void addCircuit(Sheet sheet, int index, Row row, Table table) {
    Cell cell = Objects.requireNonNull(sheet.cell(index, "circuit"));
    List<Row> parallel = matches(TableKind.BRANCH, row.key());
    List<Row> same = parallel.stream().filter(each -> each.circuit() == cell.number()).toList();
    if (!(cell.number() >= 1 && cell.number() == (short) cell.number())) {
      problems.refuse(cell, "is not a circuit; number parallel branches 1, 2 and so on");
      table.markRowLost();
    } else if (same.isEmpty()) {
      row.setCircuit((int) cell.number());
      parallel.add(row);
      table.modifiableRows().add(row);
    } else if (mayOverlay(same, sheet, index)) {
      same.get(0).overlay(sheet, index);
    } else {
      table.markRowLost();
    }
  }

  private List<Row> matches(TableKind kind, String key) {
    return rowsByKey
        .computeIfAbsent(kind, unused -> new HashMap<>())
        .computeIfAbsent(key, unused -> new ArrayList<>(1));
  }

  /** A later row finds a two-way pipe either way round, unless its own direction matters. */
  private List<Row> pipes(Sheet sheet, int index, String key) {
    List<Row> same = matches(TableKind.GAS_PIPE, key);
    List<Row> opposed = matches(TableKind.GAS_PIPE, key.replaceFirst("(?s)(.*)\n(.*)", "$2\n$1"));
    if (!same.isEmpty()
        || opposed.isEmpty()
        || opposed.get(0).firstSheet().equals(sheet)
        || Stream.of("ratio_max", "fuel", "two_way")
            .anyMatch(column -> sheet.cell(index, column) != null)) {
      return same;
    }
    Cell twoWay = opposed.get(0).cell("two_way");
    return twoWay != null && (twoWay.number() == 1 || twoWay.text().matches("(?i)true|yes"))
        ? opposed
        : same;
  }

  private boolean mayOverlay(List<Row> matches, Sheet sheet, int index) {
    Row earlier = matches.get(0);
    String what = sheet.kind().tableName() + " " + Names.oneLine(earlier.key().replace("\n", ", "));
    if (matches.size() > 1) {
      problems.error(
          sheet.rowPlace(index),
          what
              + " matches "
              + matches.size()
              + (sheet.kind() == TableKind.BRANCH ? " parallel branches" : " parallel pipes")
              + ", the first at "
              + earlier.place()
              + "; make the change in that source, where each has its own row"
              + (sheet.kind() == TableKind.BRANCH ? ", or say which in a column circuit" : ""));
      return false;
    }
    if (earlier.lastSheet().equals(sheet)) {
      problems.error(
          sheet.rowPlace(index),
          what + " is already given at " + earlier.lastPlace() + "; keep one row for each key");
      return false;
    }
    return sheet.kind() != TableKind.BRANCH || keepsDirection(earlier, sheet, index);
  }

  /** A tap and the angles count from fbus, so a reversed key may only say that there are none. */
  private boolean keepsDirection(Row earlier, Sheet sheet, int index) {
    Cell from = sheet.cell(index, "fbus");
    if (from == null || from.number() == earlier.keyCell("fbus").number()) {
      return true;
    }
    for (String column : List.of("ratio", "angle", "angmin", "angmax")) {
      Cell cell = sheet.cell(index, column);
      if (cell != null && !saysNone(sheet, index, column, cell.number())) {
        problems.refuse(
            cell,
            "is set on a reversed key: "
                + earlier.place()
                + " has this branch the other way round, and "
                + (column.equals("ratio") ? "a tap is at" : "angles count from")
                + " the fbus end; swap fbus and tbus here");
        return false;
      }
    }
    return true;
  }

  private static boolean saysNone(Sheet sheet, int index, String column, double value) {
    Cell opposite = sheet.cell(index, column.equals("angmin") ? "angmax" : "angmin");
    return switch (column) {
      case "ratio" -> value == 0 || value == 1;
      case "angle" -> value == 0;
      default ->
          opposite != null && opposite.number() == -value && (value == 0 || Math.abs(value) >= 360);
    };
  }

  /** A row's key, or null where it is faulty. */
  private @Nullable String key(Sheet sheet, int index, boolean later) {
    List<String> parts = new ArrayList<>(2);
    for (String column : sheet.kind().keyColumns()) {
      Cell cell = sheet.cell(index, column);
      Values values = sheet.column(column);
      if (cell == null && sheet.kind() == TableKind.GEN && !later) {
        parts.add(Integer.toString(index + 1));
      } else if (cell == null || values == null) {
        problems.error(
            sheet.rowPlace(index) + ", column " + column,
            "the key is empty; fill it in, or delete the row if it holds a note or a total");
        return null;
      } else if (values.column().quantity() == Dimension.TEXT) {
        parts.add(cell.id());
      } else if (values.column().quantity() != Dimension.PLAIN) {
        // An amount, which its reader checks.
        parts.add(Double.isNaN(cell.number()) ? cell.id() : Numbers.format(cell.number()));
      } else if (cell.number() >= 0 && cell.number() == (int) cell.number()) {
        parts.add(Integer.toString((int) cell.number()));
      } else {
        problems.refuse(cell, "is not a whole number of 0 or more");
        return null;
      }
    }
    if (sheet.kind() == TableKind.BRANCH) {
      parts.sort(Comparator.comparingInt(Integer::parseInt));
      return String.join("-", parts);
    }
    return String.join("\n", parts);
  }

  /** Gives each gencost row the key of the generator that it stands beside. */
  private void addCosts(Sheet sheet, Table table, boolean sourceHasGenerators) {
    List<Row> all = tables.get(TableKind.GEN).rows();
    int rows = sheet.rows();
    if (all.isEmpty() || rows == 0) {
      return;
    }
    int latest = latestGenerators.size();
    boolean beside = sourceHasGenerators && (rows == latest || rows != all.size());
    List<Row> owners = beside ? latestGenerators : all;
    if (rows == 2 * owners.size()) {
      problems.warn(
          sheet.rowPlace(owners.size()),
          "the second half of gencost prices reactive power, which is free in this model");
    } else if (rows < owners.size()) {
      shortCosts.put(sheet, List.copyOf(owners));
    } else if (rows > owners.size()) {
      problems.error(
          sheet.place(),
          "gencost has %s rows for %s generators; give it one row for each row of gen"
              .formatted(rows, owners.size()));
    }
    for (int index = 0; index < Math.min(rows, owners.size()); index++) {
      String key = owners.get(index).key();
      List<Row> matches = matches(TableKind.GENCOST, key);
      if (!matches.isEmpty() && sheet.cell(index, "ncost") == null) {
        matches.get(0).overlay(sheet, index);
      } else {
        // A new count gives the parameters new meanings, so none of the old ones may stay.
        table.modifiableRows().removeAll(matches);
        matches.clear();
        matches.add(new Row(key, sheet, index, false));
        table.modifiableRows().addAll(matches);
      }
    }
  }
}
