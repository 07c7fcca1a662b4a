package org.drrim.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.system.CostCurve.PiecewiseLinear;
import org.drrim.system.CostCurve.Point;
import org.drrim.system.CostCurve.Polynomial;
import org.drrim.table.Cell;
import org.drrim.table.Names;
import org.drrim.table.Numbers;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;

/** Reads a generator's cost from its own c2, c1 and c0, and else from its row of gencost. */
final class CostBuilder {
  private static final int PIECEWISE_LINEAR = 1;
  private static final int POLYNOMIAL = 2;
  private static final Polynomial FREE = new Polynomial(Series.ZERO, Series.ZERO, Series.ZERO);

  /** Published curves are rounded, so that equal slopes may seem to fall by this share. */
  private static final double SLOPE_TOLERANCE = 1e-6;

  private final Map<String, Fields> costRows = new HashMap<>();
  private final int width;

  CostBuilder(Reading reading) {
    reading.rows(TableKind.GENCOST).forEach(row -> costRows.put(row.id(), row));
    width = reading.tables().get(TableKind.GENCOST).freeColumns().size();
  }

  CostCurve curve(Fields generator) {
    Fields row = costRows.get(generator.id());
    CostCurve given = row == null ? FREE : read(row, generator);
    if (given instanceof PiecewiseLinear) {
      if (!generator.has("c1") && !generator.has("c2")) {
        if (generator.has("c0")) {
          generator.error("c0", "cannot join the piecewise-linear gencost; add it to the points");
        }
        return given;
      }
      generator.warn(generator.has("c1") ? "c1" : "c2", "replaces the piecewise-linear gencost");
    }
    Polynomial base = given instanceof Polynomial polynomial ? polynomial : FREE;
    return new Polynomial(
        quadratic(generator, "c2", base.c2()),
        generator.price("c1", Range.ANY, base.c1()),
        generator.price("c0", Range.ANY, base.c0()));
  }

  private static Series quadratic(Fields row, String column, Series fallback) {
    Cell cell = row.row().cell(column);
    if (cell != null && cell.number() < 0) {
      row.error(column, "makes the cost non-convex; the quadratic coefficient must be 0 or more");
      return Series.ZERO;
    }
    return row.price(column, Range.NOT_NEGATIVE, fallback);
  }

  private CostCurve read(Fields row, Fields generator) {
    double model = row.required("model", Range.ANY);
    double count = row.required("ncost", Range.NOT_NEGATIVE);
    for (String column : List.of("startup", "shutdown")) {
      if (Math.abs(row.number(column, Range.ANY, 0)) > 0) {
        row.warn(column, "is not charged: every generator in service is on all day");
      }
    }
    if (Double.isNaN(model) || Double.isNaN(count)) {
      return FREE;
    } else if (model != PIECEWISE_LINEAR && model != POLYNOMIAL) {
      row.error("model", "is no cost model; use 1 (piecewise-linear) or 2 (polynomial)");
      return FREE;
    }
    List<String> given = new ArrayList<>();
    for (int position = 0; position < width; position++) {
      if (row.has(Tables.costParameter(position))) {
        given.add(Tables.costParameter(position));
      }
    }
    double needed = model == POLYNOMIAL ? count : 2 * count;
    if (count != Math.rint(count) || needed > given.size()) {
      row.error(
          "ncost",
          "asks for " + Numbers.format(needed) + " values after it, but there are " + given.size());
      return FREE;
    }
    if (model == POLYNOMIAL) {
      return polynomial(row, coefficients(row, given, (int) needed), generator);
    }
    return piecewiseLinear(row, given.subList(0, (int) needed), generator);
  }

  /**
   * MATPOWER pads a short polynomial with zeros on the right, and exports keep that even under the
   * headers c2, c1 and c0. A person who fills in those headers pads on the left.
   */
  private static List<String> coefficients(Fields row, List<String> given, int count) {
    int spare = given.size() - count;
    List<String> first = given.subList(0, count);
    Cell last = spare == 0 ? null : row.row().cell(given.get(given.size() - 1));
    if (last == null
        || !Names.normal(last.header()).matches("c(ost)?0")
        || !allZero(row, given.subList(0, spare))
        || allZero(row, given)) {
      return first;
    }
    if (allZero(row, given.subList(count, given.size()))) {
      row.error(
          "ncost",
          "is ambiguous, since either the first or the last of the "
              + given.size()
              + " coefficients could be padding; set it to "
              + given.size()
              + ", with each coefficient under its own header");
    }
    return given.subList(spare, given.size());
  }

  private static boolean allZero(Fields row, List<String> columns) {
    return columns.stream()
        .map(row.row()::cell)
        .allMatch(cell -> cell == null || cell.number() == 0);
  }

  /** The columns run from the highest power down. */
  private static Polynomial polynomial(Fields row, List<String> columns, Fields generator) {
    int count = columns.size();
    for (int position = 0; position < count - 3; position++) {
      if (Math.abs(row.number(columns.get(position), Range.ANY, 0)) > 0) {
        row.error(
            columns.get(position),
            "makes the cost a polynomial of degree "
                + (count - 1 - position)
                + "; use one of degree 2 at most, or a piecewise-linear curve");
      }
    }
    return new Polynomial(
        count < 3 || generator.has("c2")
            ? Series.ZERO
            : quadratic(row, columns.get(count - 3), Series.ZERO),
        count < 2 ? Series.ZERO : row.price(columns.get(count - 2), Range.ANY, Series.ZERO),
        count < 1 ? Series.ZERO : row.price(columns.get(count - 1), Range.ANY, Series.ZERO));
  }

  private static CostCurve piecewiseLinear(Fields row, List<String> columns, Fields generator) {
    if (columns.size() < 4) {
      row.error("ncost", "is too few: a piecewise-linear cost needs two points or more");
      return FREE;
    }
    boolean replaced = generator.has("c1") || generator.has("c2");
    List<Point> points = new ArrayList<>();
    double slopeBefore = Double.NaN;
    for (int at = 0; at < columns.size(); at += 2) {
      Point point =
          new Point(
              row.required(columns.get(at), Range.ANY),
              row.required(columns.get(at + 1), Range.ANY));
      if (!points.isEmpty() && !replaced) {
        Point before = points.get(points.size() - 1);
        double slope = (point.cost() - before.cost()) / (point.output() - before.output());
        if (point.output() <= before.output()) {
          row.error(
              columns.get(at),
              "is not above the output before it; list the points by rising output");
          return FREE;
        } else if (slope < slopeBefore - SLOPE_TOLERANCE * Math.abs(slopeBefore)) {
          row.error(
              columns.get(at + 1),
              "makes the cost non-convex: its slope falls from "
                  + Numbers.rounded(slopeBefore)
                  + " to "
                  + Numbers.rounded(slope)
                  + "; each segment must be at least as steep as the one before");
        }
        slopeBefore = slope;
      }
      points.add(point);
    }
    return new PiecewiseLinear(List.copyOf(points));
  }
}
