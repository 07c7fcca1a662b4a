package org.drrim.device.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drrim.system.CostCurve.Point;

/**
 * The largest of a piecewise-linear cost's lines, which is how MATPOWER's OPF reads any such cost.
 */
final class ConvexCurve {
  /** A shorter share of the range is no segment: its slope would be round-off. */
  private static final double SHORTEST = 1e-6;

  private record Line(Point start, double slope) {
    double at(double output) {
      return start.cost() + slope * (output - start.output());
    }

    /** Where a steeper line overtakes this one. */
    double crossing(Line steeper) {
      return steeper.start.output()
          + (at(steeper.start.output()) - steeper.start.cost()) / (steeper.slope - slope);
    }
  }

  private ConvexCurve() {}

  /** Its corners, over the outputs that the points span. */
  static List<Point> of(List<Point> points) {
    List<Line> lines = new ArrayList<>();
    for (int at = 1; at < points.size(); at++) {
      Point start = points.get(at - 1);
      lines.add(
          new Line(
              start,
              (points.get(at).cost() - start.cost()) / (points.get(at).output() - start.output())));
    }
    double first = points.get(0).output();
    double last = points.get(points.size() - 1).output();
    Line top = Collections.max(lines, Comparator.comparingDouble(line -> line.at(first)));
    List<Point> corners = new ArrayList<>(List.of(new Point(first, top.at(first))));
    while (true) {
      Line now = top;
      Optional<Line> next =
          lines.stream()
              .filter(line -> line.slope() > now.slope() && now.crossing(line) < last)
              .min(Comparator.comparingDouble(now::crossing));
      if (next.isEmpty()) {
        corners.add(new Point(last, top.at(last)));
        return List.copyOf(corners);
      }
      top = next.get();
      double output = now.crossing(top);
      if (Math.min(output - corners.get(corners.size() - 1).output(), last - output)
          > SHORTEST * (last - first)) {
        corners.add(new Point(output, top.at(output)));
      }
    }
  }
}
