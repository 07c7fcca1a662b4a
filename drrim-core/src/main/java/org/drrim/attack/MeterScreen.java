package org.drrim.attack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.analysis.CostliestOutcome;
import org.drrim.analysis.CostliestSearch;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.HiddenState;
import org.drrim.analysis.TrueExtreme;
import org.drrim.math.Vectors;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.Restriction;
import org.drrim.solve.search.LocalSearch;
import org.drrim.text.Lists;
import org.drrim.uncertainty.Support;

/**
 * Estimates what securing each meter alone takes off the costliest day, with the schedule held. It
 * needs a few small LPs for each meter and period, where a solve needs thousands.
 */
record MeterScreen(RealTime realTime, List<Piece> pieces) {
  /** Relative to a cost in the solver's money, and to 1. */
  private static final double SAME_COST = 1e-7;

  private record Peak(double[] outcome, double value) {}

  /**
   * For each load, in the order of the uncertain coordinates.
   *
   * @param direct by the shifts that can no longer be made
   * @param inMargins by narrower margins against hidden overloads
   * @param promise their sum before it is held to what real time costs. It orders the meters, since
   *     an outcome that costs little may still need dear reserves
   */
  record Savings(double[] direct, double[] inMargins, double[] promise) {}

  static Savings savings(Trial trial, Workers workers, Monitor monitor) {
    int loads = trial.model().uncertainty().loads();
    Savings sum = new Savings(new double[loads], new double[loads], new double[loads]);
    for (Savings period :
        workers.map(trial.model().periods(), period -> savingsIn(trial, period, monitor))) {
      Vectors.addTo(sum.direct, trial.model().scales().money(), period.direct);
      Vectors.addTo(sum.promise, trial.model().scales().money(), period.promise);
      Vectors.addTo(sum.inMargins, trial.model().scales().money(), period.inMargins);
    }
    return sum;
  }

  /** For each load, how much less the shifts can hide on the branch that is truly loaded most. */
  static double[] unhidden(Trial trial) {
    SystemModel model = trial.model();
    HiddenState worst = trial.findings().hidden().extremes().get(TrueExtreme.MAX_LOADING);
    if (worst == null) {
      return new double[model.uncertainty().loads()];
    }
    Program program = model.realTime(worst.period());
    int branch = TrueExtreme.MAX_LOADING.worstAmong(worst.truth().loading());
    return new HiddenMargins(program, model.uncertainty().support(worst.period()))
        .reliefs(program.reading(Quantity.FLOW, branch));
  }

  /** Real time's margins against hidden overloads, as they are with one meter secured. */
  private static final class NarrowerMargins implements Restriction {
    private final Program program;
    private final HiddenMargins margins;
    private final Map<Integer, double[]> reliefs = new HashMap<>();
    private int secured;

    NarrowerMargins(Program program, Support support) {
      this.program = program;
      margins = new HiddenMargins(program, support);
    }

    @Override
    public double margin(int constraint) {
      return program.limit(constraint).hasMargin()
          ? -reliefs
              .computeIfAbsent(
                  constraint, at -> margins.reliefs(program.constraints().get(at).excess()))[
              secured]
          : 0;
    }

    @Override
    public double span(int decision) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean countsFixedCosts() {
      return true;
    }
  }

  /**
   * What narrower margins take off an outcome's cost. A shadow price holds only for a small step.
   */
  private double[] inMargins(double[] outcome, double cost, Support support) {
    NarrowerMargins margins = new NarrowerMargins(realTime.program(), support);
    RealTime narrower = realTime.restricted(margins);
    double[] savings = new double[support.loads()];
    for (int load = 0; load < savings.length; load++) {
      margins.secured = load;
      narrower.refresh();
      narrower.solve(outcome);
      savings[load] = Math.max(0, cost - narrower.cost());
    }
    return savings;
  }

  private static Savings savingsIn(Trial trial, int period, Monitor monitor) {
    RealTime realTime =
        HeldPlan.realTime(
            trial.model(), period, trial.findings().plan().schedule()[period], monitor);
    List<double[]> hard = Arrays.asList(trial.findings().plan().hardOutcomes().get(period));
    CostliestOutcome costliest = CostliestSearch.of(trial.model(), realTime, hard);

    MeterScreen screen = new MeterScreen(realTime, new ArrayList<>());
    Support whole = trial.model().uncertainty().support(period);
    for (double[] outcome : Lists.concat(List.of(costliest.outcome()), hard)) {
      realTime.solve(outcome);
      screen.pieces.add(realTime.piece());
    }
    IntStream.range(0, whole.loads()).forEach(load -> screen.searchWithin(whole.without(load)));
    double money = trial.model().scales().money();
    double tie =
        trial.model().gap()
            * Math.abs(trial.harm().by(Objective.TOTAL_COST.whenPlanning(trial.model().settings())))
            / money;
    double cost = costliest.cost() / money;
    double[] direct = screen.directSavings(whole, tie);
    double[] inMargins =
        trial.model().settings().preventHidden()
            ? screen.inMargins(costliest.outcome(), cost, whole)
            : new double[direct.length];
    double[] promise = Vectors.plus(direct, 1, inMargins);
    // A piece may hold a penalty, but no meter saves more than real time costs.
    double[] unshifted = costliest.outcome().clone();
    Arrays.fill(unshifted, 0, whole.loads(), 0);
    realTime.solve(unshifted);
    double ofRealTime = Math.max(0, cost - Math.min(0, realTime.cost()));
    Arrays.setAll(inMargins, load -> Math.min(inMargins[load], ofRealTime));
    Arrays.setAll(direct, load -> Math.min(direct[load], ofRealTime - inMargins[load]));
    return new Savings(direct, inMargins, promise);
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
      Support narrower = whole.without(load);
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
