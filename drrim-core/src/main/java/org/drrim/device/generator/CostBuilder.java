package org.drrim.device.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.device.UnitColumns;
import org.drrim.system.CostCurve;
import org.drrim.system.CostCurve.PiecewiseLinear;
import org.drrim.system.CostCurve.Point;
import org.drrim.system.CostCurve.Polynomial;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.Switching;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.CostParameters;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Numbers;

/** Reads a generator's cost from its own c2, c1 and c0, and else from its row of gencost. */
final class CostBuilder {
  private static final int PIECEWISE_LINEAR = 1;
  private static final int POLYNOMIAL = 2;
  private static final Polynomial FREE = new Polynomial(Series.ZERO, Series.ZERO, Series.ZERO);

  /** Published curves are rounded, so that equal slopes may seem to fall by this share. */
  private static final double SLOPE_TOLERANCE = 1e-6;

  /**
   * A curve counts as rounded if making it convex adds at most this share of its range of costs.
   */
  private static final double SLIGHTLY_CONCAVE = 0.005;

  private final Map<String, Fields> costRows = new HashMap<>();
  private final Table table;
  private final Problems problems;

  CostBuilder(Reading reading) {
    reading.rows(TableKind.GENCOST).forEach(row -> costRows.put(row.id(), row));
    table = reading.tables().get(TableKind.GENCOST);
    problems = reading.problems();
  }

  /** The costs of a start and a stop are those of gencost, unless the generator has its own. */
  Switching switching(Fields generator) {
    Fields row = costRows.get(generator.id());
    return UnitColumns.switching(
        generator,
        "",
        row == null ? 0 : row.number("startup", Range.ANY, 0),
        row == null ? 0 : row.number("shutdown", Range.ANY, 0));
  }

  /** Points at gencost for those two costs, where it gives them. */
  Origin origin(Fields generator) {
    Fields row = costRows.get(generator.id());
    Origin own = generator.origin();
    Origin cells =
        column ->
            row != null && column.matches("(startup|shutdown)_cost") && !generator.has(column)
                ? row.origin().cell(column.replace("_cost", ""))
                : own.cell(column);
    return cells.labelled(own.name(), own.position());
  }

  CostCurve curve(Fields generator) {
    Fields row = costRows.get(generator.id());
    CostCurve given = row == null ? FREE : read(row, generator);
    if (given instanceof PiecewiseLinear) {
      if (!generator.has("c1") && !generator.has("c2")) {
        if (generator.has("c0")) {
          generator.error(
              "c0",
              "cannot be combined with the piecewise-linear gencost; add it to the costs of that curve's points");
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
    if (row.row().number(column) < 0) {
      row.error(column, "makes the cost non-convex; the quadratic coefficient must be 0 or more");
      return Series.ZERO;
    }
    return row.price(column, Range.NOT_NEGATIVE, fallback);
  }

  private CostCurve read(Fields row, Fields generator) {
    double model = row.required("model", Range.ANY);
    double count = row.required("ncost", Range.NOT_NEGATIVE);
    if (Double.isNaN(model) || Double.isNaN(count)) {
      return FREE;
    } else if (model != PIECEWISE_LINEAR && model != POLYNOMIAL) {
      row.error("model", "is not a cost model; use 1 (piecewise-linear) or 2 (polynomial)");
      return FREE;
    }
    double needed = model == POLYNOMIAL ? count : 2 * count;
    List<String> given = CostParameters.of(table, row.row(), (int) needed, problems);
    if (count != Math.rint(count) || needed > given.size()) {
      row.error(
          "ncost",
          "asks for " + Numbers.format(needed) + " values after it, but there are " + given.size());
      return FREE;
    }
    return model == POLYNOMIAL
        ? polynomial(row, given, generator)
        : piecewiseLinear(row, given, generator);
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
    double steepestFall = 0;
    String fall = "";
    String fallsAt = "";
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
        } else if (slopeBefore - slope
            > Math.max(steepestFall, SLOPE_TOLERANCE * Math.abs(slopeBefore))) {
          steepestFall = slopeBefore - slope;
          fallsAt = columns.get(at + 1);
          fall =
              "its slope falls from "
                  + Numbers.rounded(slopeBefore)
                  + " to "
                  + Numbers.rounded(slope);
        }
        slopeBefore = slope;
      }
      points.add(point);
    }
    return steepestFall == 0
        ? new PiecewiseLinear(List.copyOf(points))
        : madeConvex(points, row, fallsAt, fall);
  }

  private static CostCurve madeConvex(List<Point> points, Fields row, String column, String fall) {
    if (!points.stream().allMatch(point -> Double.isFinite(point.cost() + point.output()))) {
      return FREE;
    }
    PiecewiseLinear convex = new PiecewiseLinear(ConvexCurve.of(points));
    double rise =
        points.stream()
            .mapToDouble(point -> convex.cost(0, point.output()) - point.cost())
            .max()
            .orElseThrow();
    var costs = points.stream().mapToDouble(Point::cost).summaryStatistics();
    if (rise > SLIGHTLY_CONCAVE * (costs.getMax() - costs.getMin())) {
      row.error(
          column,
          "makes the cost non-convex: "
              + fall
              + "; each segment must be at least as steep as the one before");
    } else {
      row.warn(
          column,
          "makes the cost slightly non-convex: "
              + fall
              + "; as in MATPOWER, the largest of its lines counts, which adds at most "
              + Numbers.rounded(rise)
              + " an hour");
    }
    return convex;
  }
}
