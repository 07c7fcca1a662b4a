package org.drrim.format.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drrim.format.matlab.MatlabValue;
import org.drrim.format.matlab.Matrix;
import org.drrim.table.Column;
import org.drrim.table.CostParameters;
import org.drrim.table.Dimension;
import org.drrim.table.Heading;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.table.TableKind;
import org.drrim.table.Values;
import org.drrim.text.Names;

/**
 * The fields of a MATPOWER case as tables, whichever file they came from.
 *
 * @param prefix what comes before a field's name in a message
 * @param inLines whether rows are found by the lines of a text
 */
record MatpowerCase(String prefix, boolean inLines, Problems problems) {
  private static final List<TableKind> MATRICES =
      List.of(TableKind.INFO, TableKind.BUS, TableKind.BRANCH, TableKind.GEN, TableKind.GENCOST);

  /** A solved case of format 1 has its results where format 2 has these matrices' further data. */
  private static final Map<String, Integer> VERSION_1_COLUMNS = Map.of("branch", 11, "gen", 10);

  /** A sheet for each table among the fields, and a warning for each other field. */
  List<Sheet> sheets(Map<String, MatlabValue> given) {
    Map<String, MatlabValue> fields = new LinkedHashMap<>(given);
    List<Sheet> sheets = new ArrayList<>();
    for (TableKind kind : MATRICES) {
      MatlabValue value = fields.remove(field(kind));
      if (value != null) {
        sheets.add(sheet(kind, MatlabValue.known(value), prefix + field(kind)));
      }
    }
    if (!sheets.isEmpty()) {
      fields.forEach(this::warnOfUnread);
    }
    return sheets;
  }

  /** Drops the results of a solved case of format 1, whose branch matrix has 15 or 17 columns. */
  static void trimVersionOne(Map<String, MatlabValue> fields) {
    if (fields.get("gen") instanceof Matrix gen
        && gen.columns() <= 14
        && fields.get("branch") instanceof Matrix branch
        && branch.columns() >= 15) {
      VERSION_1_COLUMNS.forEach(
          (name, columns) ->
              fields.computeIfPresent(
                  name, (unused, value) -> ((Matrix) value).firstColumns(columns)));
    }
  }

  private static String field(TableKind kind) {
    return kind == TableKind.INFO ? "baseMVA" : kind.tableName();
  }

  private void warnOfUnread(String name, MatlabValue value) {
    if (value instanceof MatlabValue.Words
        || (value instanceof Matrix matrix && matrix.size() == 0)
        || name.matches("version|areas|f|et|success|iterations|order|internal")) {
      return;
    }
    String reason =
        switch (name) {
          case "dcline", "dclinecost" -> "DC lines are not modelled, so this is left out";
          case "reserves" -> "MATPOWER's zonal reserves are left out; use gen's reserve columns";
          case "if" -> "interface flow limits are not modelled, so they are left out";
          case "A", "l", "u", "N", "fparm", "H", "Cw" ->
              "user-defined constraints and costs are not modelled, so this is left out";
          default ->
              "is not read"
                  + Names.nearest(name, MATRICES.stream().map(MatpowerCase::field).toList())
                      .map(Names::didYouMean)
                      .orElse("");
        };
    problems.warn(prefix + Names.oneLine(name), reason);
  }

  private Sheet sheet(TableKind kind, MatlabValue value, String place) {
    Sheet sheet = new Sheet(kind, place);
    if (inLines) {
      sheet.mark(Sheet.Trait.IN_LINES);
    }
    int required = MatpowerColumns.required(kind);
    if (!(value instanceof Matrix matrix) || (kind == TableKind.INFO && matrix.size() != 1)) {
      problems.error(place, kind == TableKind.INFO ? "must be one number" : "must be a matrix");
      sheet.markBroken();
    } else if (matrix.size() > 0 && matrix.columns() < required) {
      problems.error(
          place + (inLines ? ", line " : ", row ") + matrix.line(0),
          "has "
              + matrix.columns()
              + " columns, but needs "
              + required
              + ": "
              + String.join(", ", MatpowerColumns.of(kind).subList(0, required)));
      sheet.markBroken();
    } else if (matrix.size() > 0) {
      fill(sheet, matrix);
    }
    return sheet;
  }

  private static void fill(Sheet sheet, Matrix matrix) {
    List<String> names = MatpowerColumns.of(sheet.kind());
    boolean costs = sheet.kind() == TableKind.GENCOST;
    int width = Math.min(matrix.columns(), costs ? SizeLimits.COLUMNS : names.size());
    for (int row = 0; row < matrix.rows(); row++) {
      sheet.addRow(matrix.line(row));
    }
    for (int position = 0; position < width; position++) {
      boolean named = position < names.size();
      Column column =
          named
              ? Objects.requireNonNull(sheet.kind().columns().find(names.get(position)))
              : new Column(
                  Dimension.COST_PARAMETER,
                  List.of(CostParameters.column(position - names.size())));
      String header = named ? column.name() : Integer.toString(position + 1);
      Values values = sheet.addColumn(column, new Heading(header, ""));
      values.resize(matrix.rows());
      for (int row = 0; row < matrix.rows(); row++) {
        values.setNumber(row, matrix.get(row, position) + 0.0);
        if (Double.isNaN(matrix.get(row, position))) {
          values.setText(row, "NaN");
        }
      }
    }
  }
}
