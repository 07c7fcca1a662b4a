package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.program.Curve;
import org.drrim.program.Decision;

/** Tangents below a convex cost curve. Each is a column for its stretch of output, and no row. */
final class CostTangents {
  /** So many even steps leave a curve and its tangents all but equal. */
  static final int FINE = 64;

  private final Curve curve;
  private final double lower;
  private final double upper;
  private final TreeMap<Double, Double> interceptBySlope = new TreeMap<>();

  /** For a day-ahead decision that has a curve. */
  CostTangents(Decision decision) {
    curve = Objects.requireNonNull(decision.curve());

    lower = decision.lower();
    upper = decision.upper().offset();
    Arrays.stream(curve.stretches()).forEach(this::touch);
    if (interceptBySlope.isEmpty()) {
      touch(Math.max(lower, Math.min(upper, 0)));
      touch((lower + upper) / 2);
    }
  }

  /** Adds tangents over the whole range, for an LP that is too dear to solve again for them. */
  void spreadEvenly(int steps, double tolerance) {
    for (int step = 0; step <= steps; step++) {
      refine(lower + (upper - lower) * step / steps, tolerance);
    }
  }

  private void touch(double output) {
    double slope = curve.slope(output);
    interceptBySlope.put(slope, curve.cost(output) - slope * output);
  }

  /** Adds a tangent at an output where they fall short by more than a tolerance, and says so. */
  boolean refine(double output, double tolerance) {
    double cost = curve.cost(output);
    double below =
        interceptBySlope.entrySet().stream()
            .mapToDouble(line -> line.getValue() + line.getKey() * output)
            .max()
            .orElseThrow();
    boolean coarse = cost - below > tolerance + 1e-12 * Math.abs(cost);
    if (coarse) {
      touch(output);
    }
    return coarse;
  }

  /** Adds consecutive columns by rising cost, and returns their sum: the output. */
  Terms addTo(LinearProgram lp) {
    List<Double> slopes = new ArrayList<>(interceptBySlope.keySet());
    List<Double> intercepts = new ArrayList<>(interceptBySlope.values());
    Terms output = new Terms();
    // Every column counts from the output nearest 0, so that far limits cost no digits.
    double anchor = Math.max(lower, Math.min(upper, 0));
    double costAtAnchor = Double.NEGATIVE_INFINITY;
    double start = lower;
    for (int k = 0; k < slopes.size(); k++) {
      double end =
          k + 1 == slopes.size()
              ? upper
              : (intercepts.get(k) - intercepts.get(k + 1)) / (slopes.get(k + 1) - slopes.get(k));
      end = Math.max(start, Math.min(upper, end));
      if (end > start) {
        double from = Math.max(start, Math.min(end, anchor));
        lp.label(List.of(this, slopes.get(k)));
        output.add(lp.addColumn(start - from, end - from, slopes.get(k)), 1);
      }
      costAtAnchor = Math.max(costAtAnchor, intercepts.get(k) + slopes.get(k) * anchor);
      start = end;
    }
    output.addConstant(anchor);
    lp.addFixedCost(costAtAnchor);
    return output;
  }
}
