package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drrim.math.Vectors;
import org.drrim.model.HiddenMargins;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.uncertainty.Support;

/** The limits of the power network that false shifts can make a dispatch seem to break. */
final class NearLimits {
  private record Near(double[] slope, double excess) {}

  private NearLimits() {}

  /** The shifts' slopes on those that can be broken by most, each slope once. */
  static List<double[]> slopes(Dispatch dispatch, Support support, ShiftSearch search, int most) {
    Program program = dispatch.program();
    HiddenMargins margins = new HiddenMargins(program, support);
    double[] swings = new double[program.slots()];
    System.arraycopy(
        support.upper(), 0, swings, program.inputs() - support.size(), support.loads());
    double[] rough = program.swings(swings);
    List<Near> near = new ArrayList<>();
    for (int index = 0; index < rough.length; index++) {
      double excess = program.excess(index, dispatch.values());
      if (excess + rough[index] > 0
          && rough[index] > 0
          && program.limit(index).isOnPowerNetwork()) {
        double[] slope = margins.slopes(program.constraints().get(index).excess());
        double reach = excess + margins.most(slope);
        if (reach > 0) {
          near.add(
              new Near(slope, reach / Math.max(Double.MIN_NORMAL, Vectors.largestSize(slope))));
        }
      }
    }
    Set<List<Long>> seen = new HashSet<>();
    return near.stream()
        .sorted(Comparator.comparingDouble(each -> -each.excess()))
        .map(Near::slope)
        .filter(slope -> seen.add(search.keyOf(slope)))
        .limit(most)
        .toList();
  }
}
