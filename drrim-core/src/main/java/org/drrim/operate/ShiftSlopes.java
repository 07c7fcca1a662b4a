package org.drrim.operate;

import java.util.stream.IntStream;
import org.drrim.math.BucketSort;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/** How each flow and each squared voltage moves with the shifts. No reading changes that. */
record ShiftSlopes(Slopes[] ofFlows, Slopes[] ofVoltages) {
  /** Those of one quantity, and the loads in their order. */
  record Slopes(double[] values, int[] rising) {
    static Slopes of(double[] values, int loads) {
      double least = 0;
      double most = 0;
      int[] all = new int[loads];
      for (int load = 0; load < loads; load++) {
        all[load] = load;
        least = Math.min(least, values[load]);
        most = Math.max(most, values[load]);
      }
      return new Slopes(values, BucketSort.sorted(all, loads, values, least, most));
    }

    /**
     * The most that shifts can change the quantity. Their bounds are symmetric and they sum to 0,
     * so the loads above the weighted median rise, and those below it fall.
     */
    double margin(Support support) {
      double[] widths = support.upper();
      double total = 0;
      for (int load : rising) {
        total += widths[load];
      }
      double median = 0;
      double below = 0;
      for (int rank = 0; rank < rising.length && 2 * below < total; rank++) {
        median = values[rising[rank]];
        below += widths[rising[rank]];
      }
      double margin = 0;
      for (int load : rising) {
        margin += widths[load] * Math.abs(values[load] - median);
      }
      return margin;
    }
  }

  /** Under a linear model, periods in which the same loads draw power have the same slopes. */
  static int firstAlike(SystemModel model, int period) {
    int first = model.isLinearised() ? period : 0;
    while (!haveSameLoads(model.uncertainty(), first, period)) {
      first++;
    }
    return first;
  }

  private static boolean haveSameLoads(Uncertainty uncertainty, int one, int other) {
    for (int load = 0; load < uncertainty.loads(); load++) {
      if ((uncertainty.demand(load, one) > 0) != (uncertainty.demand(load, other) > 0)) {
        return false;
      }
    }
    return true;
  }

  static ShiftSlopes of(SystemModel model, Program program) {
    HiddenMargins margins =
        new HiddenMargins(program, model.uncertainty().support(program.period()));
    int buses = model.settings().network().hasVoltages() ? model.system().buses().size() : 0;
    return new ShiftSlopes(
        all(margins, Quantity.FLOW, model.system().branches().size()),
        all(margins, Quantity.VOLTAGE_SQUARED, buses));
  }

  private static Slopes[] all(HiddenMargins margins, Quantity quantity, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> margins.slopes(margins.program().reading(quantity, index)))
        .map(slopes -> Slopes.of(slopes, margins.support().loads()))
        .toArray(Slopes[]::new);
  }
}
