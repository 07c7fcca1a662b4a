package org.drrim.system;

import java.util.List;

/** A convex cost per hour of an output. */
public sealed interface CostCurve {
  /** The cost per hour of an output in a period. */
  double cost(int period, double output);

  /** The slope just below an output. */
  double marginalCost(int period, double output);

  /** The slope just above an output. */
  default double slopeAbove(int period, double output) {
    return marginalCost(period, output);
  }

  /** What it costs more, in one period, to give some amount beyond an output. */
  CostCurve beyond(int period, double output);

  static CostCurve of(Series price) {
    return new Polynomial(Series.ZERO, price, Series.ZERO);
  }

  /** c2 p² + c1 p + c0, with c2 ≥ 0. */
  record Polynomial(Series c2, Series c1, Series c0) implements CostCurve {
    @Override
    public double cost(int period, double output) {
      return (c2.at(period) * output + c1.at(period)) * output + c0.at(period);
    }

    @Override
    public double marginalCost(int period, double output) {
      return c2.at(period) == 0 ? c1.at(period) : 2 * c2.at(period) * output + c1.at(period);
    }

    @Override
    public CostCurve beyond(int period, double output) {
      return new Polynomial(c2, Series.constant(marginalCost(period, output)), Series.ZERO);
    }
  }

  /** A corner of a piecewise-linear curve. */
  record Point(double output, double cost) {}

  /** Two or more points by rising output. As in MATPOWER, the end segments go on past the ends. */
  record PiecewiseLinear(List<Point> points) implements CostCurve {
    @Override
    public double cost(int period, double output) {
      Point start = points.get(segment(output));
      return start.cost() + marginalCost(period, output) * (output - start.output());
    }

    @Override
    public double marginalCost(int period, double output) {
      int segment = segment(output);
      Point start = points.get(segment);
      Point end = points.get(segment + 1);
      return (end.cost() - start.cost()) / (end.output() - start.output());
    }

    @Override
    public double slopeAbove(int period, double output) {
      return marginalCost(period, Math.nextUp(output));
    }

    @Override
    public CostCurve beyond(int period, double output) {
      double base = cost(period, output);
      return new PiecewiseLinear(
          points.stream()
              .map(point -> new Point(point.output() - output, point.cost() - base))
              .toList());
    }

    private int segment(double output) {
      int segment = 0;
      while (segment + 2 < points.size() && output > points.get(segment + 1).output()) {
        segment++;
      }
      return segment;
    }
  }
}
