package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.drrim.draft.Figures;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Monitor;
import org.drrim.system.Bus;

/**
 * One outage, tried on a schedule in every period.
 *
 * @param counted false for one that is left out of the plan and the metrics, and only shown
 * @param deadBuses by their numbers, rising
 */
public record OutageTrial(
    Outage outage, boolean counted, List<Integer> deadBuses, List<Period> periods) {
  /**
   * The worse comes first: an outage that is not met, then the costlier, then the more stressed.
   */
  private static final Comparator<Period> WORST_FIRST =
      Comparator.comparing(Period::isMet)
          .thenComparingDouble(period -> -coarse(period.cost()))
          .thenComparingDouble(period -> -coarse(period.stress().loading()))
          .thenComparingDouble(period -> coarse(period.stress().voltage()));

  static final Comparator<OutageTrial> RANK =
      Comparator.comparing((OutageTrial trial) -> !trial.counted)
          .thenComparing(OutageTrial::worst, WORST_FIRST);

  /**
   * Where the outage must be survived and is not, the figures are those with shedding allowed.
   *
   * @param cost of real time, in the user's money
   * @param missed the balances that are missed, in words; empty for none
   * @param breach why the outage is not met, in words; empty where it is
   */
  public record Period(
      int index, double cost, LostLoad lost, NetworkStress stress, String missed, String breach) {
    public boolean isMet() {
      return breach.isEmpty();
    }
  }

  /** Seven digits, so that round-off decides no rank. */
  private static double coarse(double value) {
    return Double.isNaN(value) ? 0 : (float) Figures.rounded(value);
  }

  static OutageTrial of(
      SystemModel model, Outage outage, boolean counted, List<Dispatch> schedule, Monitor monitor) {
    SystemModel asked = model.during(outage, outage.shedding());
    SystemModel relieved =
        outage.isPriced() ? asked : model.during(outage, Contingency.Shedding.IN_FULL);
    List<Period> periods = new ArrayList<>();
    for (Dispatch planned : schedule) {
      OutageState state = OutageState.of(asked, planned, monitor);
      String breach = state.breach();
      if (!outage.isPriced() && breach.isEmpty() && state.lost().total() > 0) {
        breach = "load is cut off from every supply";
      }
      if (!breach.isEmpty() && !outage.isPriced()) {
        state = OutageState.of(relieved, planned, monitor);
      }
      periods.add(
          new Period(
              planned.program().period(),
              state.cost(),
              state.lost(),
              NetworkStress.of(asked.system(), state.network()),
              state.missed(),
              breach));
    }
    return new OutageTrial(
        outage,
        counted,
        asked.system().buses().stream().filter(Bus::isDead).map(Bus::number).sorted().toList(),
        periods);
  }

  public Period worst() {
    return Collections.min(periods, WORST_FIRST);
  }

  public boolean isMet() {
    return periods.stream().allMatch(Period::isMet);
  }

  /** Over the whole day. */
  public NetworkStress stress() {
    return periods.stream().map(Period::stress).reduce(worst().stress(), NetworkStress::or);
  }

  /** The sum over the periods of probability × some figure. */
  public double expected(ToDoubleFunction<Period> figure) {
    return outage.probability() * periods.stream().mapToDouble(figure).sum();
  }
}
