package org.drrim.attack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.CostliestOutcome;
import org.drrim.analysis.CostliestSearch;
import org.drrim.math.Vectors;
import org.drrim.model.HiddenMargins;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.search.LocalSearch;
import org.drrim.uncertainty.Support;

/**
 * Estimates what securing each meter alone takes off the costliest day, with the schedule held. It
 * needs a few small LPs for each meter and period, where a solve needs thousands.
 */
final class MeterScreen {
  /** Relative to a cost in the solver's money, and to 1. */
  private static final double SAME_COST = 1e-7;

  private record Peak(double[] outcome, double value) {}

  private final RealTime realTime;
  private final List<Piece> pieces = new ArrayList<>();

  private MeterScreen(RealTime realTime) {
    this.realTime = realTime;
  }

  /**
   * For each load, in the order of the uncertain coordinates.
   *
   * @param direct by the shifts that can no longer be made
   * @param inMargins by narrower margins against hidden overloads
   */
  record Savings(double[] direct, double[] inMargins) {}

  static Savings savings(Trial trial, Workers workers, Monitor monitor) {
    int loads = trial.model().uncertainty().loads();
    Savings sum = new Savings(new double[loads], new double[loads]);
    for (Savings period :
        workers.map(trial.model().periods(), period -> savingsIn(trial, period, monitor))) {
      Vectors.addTo(sum.direct, trial.model().scales().money(), period.direct);
      Vectors.addTo(sum.inMargins, 1, period.inMargins);
    }
    return sum;
  }

  /** Each binding margin's shadow price, times what securing the meter takes off it. */
  private static double[] inMargins(CostliestOutcome costliest, Support support) {
    Dispatch dispatch = costliest.dispatch();
    HiddenMargins margins = new HiddenMargins(dispatch.program(), support);
    double[] savings = new double[support.loads()];
    for (Binding binding : costliest.bindings()) {
      if (binding.limit().hasMargin()) {
        dispatch.program().constraints().stream()
            .filter(each -> each.limit().equals(binding.limit()))
            .max(Comparator.comparingDouble(side -> side.excess().valueAt(dispatch.values())))
            .ifPresent(
                side -> Vectors.addTo(savings, Math.abs(binding.price()), margins.reliefs(side)));
      }
    }
    return savings;
  }

  private static Savings savingsIn(Trial trial, int period, Monitor monitor) {
    RealTime realTime = new RealTime(trial.model(), period, monitor);
    realTime.setSchedule(trial.plan().schedule()[period]);
    List<double[]> hard = Arrays.asList(trial.plan().hardOutcomes().get(period));
    CostliestOutcome costliest = CostliestSearch.of(trial.model(), realTime, hard);

    MeterScreen screen = new MeterScreen(realTime);
    Support whole = trial.model().uncertainty().support(period);
    for (double[] outcome : Stream.concat(Stream.of(costliest.outcome()), hard.stream()).toList()) {
      realTime.solve(outcome);
      screen.pieces.add(realTime.piece());
    }
    IntStream.range(0, whole.loads()).forEach(load -> screen.searchWithin(without(whole, load)));
    double tie = trial.model().gap() * Math.abs(trial.cost()) / trial.model().scales().money();
    double[] direct = screen.directSavings(whole, tie);
    return new Savings(direct, inMargins(costliest, whole));
  }

  /**
   * An optimal schedule often makes several outcomes equally costly, and which one is ahead is then
   * an accident of the gap. So each piece within the tie counts as if it alone were the costliest.
   */
  private double[] directSavings(Support whole, double tie) {
    double[] heights = pieces.stream().mapToDouble(piece -> height(piece, whole)).toArray();
    double leastTied = Arrays.stream(heights).max().orElseThrow() - tie;
    List<Piece> lower =
        IntStream.range(0, heights.length)
            .filter(at -> heights[at] < leastTied)
            .mapToObj(pieces::get)
            .toList();
    // All are judged on the same pieces, so no saving is negative and the order does not matter.
    double[] savings = new double[whole.loads()];
    for (int load = 0; load < savings.length; load++) {
      Support narrower = without(whole, load);
      double floor = peak(lower, narrower).value();
      for (int at = 0; at < heights.length; at++) {
        if (heights[at] >= leastTied) {
          double saving = heights[at] - Math.max(floor, height(pieces.get(at), narrower));
          savings[load] = Math.max(savings[load], saving);
        }
      }
    }
    return savings;
  }

  private static double height(Piece piece, Support support) {
    return peak(List.of(piece), support).value();
  }

  private static Support without(Support support, int load) {
    double[] lower = support.lower().clone();
    double[] upper = support.upper().clone();
    lower[load] = 0;
    upper[load] = 0;
    return new Support(support.loads(), lower, upper);
  }

  private void searchWithin(Support support) {
    Peak known = peak(pieces, support);
    LocalSearch.over(support, new double[support.size()], SAME_COST * (1 + Math.abs(known.value())))
        .climb(realTime, known.outcome(), known.value(), this::solve, pieces::add);
  }

  /** An outcome that cannot be met counts with the penalty on its breach. */
  private boolean solve(double[] outcome) {
    realTime.solve(outcome);
    return true;
  }

  private static Peak peak(List<Piece> pieces, Support support) {
    double[] origin = new double[support.size()];
    Peak highest = new Peak(origin, Double.NEGATIVE_INFINITY);
    for (Piece piece : pieces) {
      double[] outcome = support.extreme(piece.outcomeSlope(), origin);
      if (piece.at(outcome) > highest.value()) {
        highest = new Peak(outcome, piece.at(outcome));
      }
    }
    return highest;
  }
}
