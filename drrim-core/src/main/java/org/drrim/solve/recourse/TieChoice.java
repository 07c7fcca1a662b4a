package org.drrim.solve.recourse;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drrim.math.Complex;
import org.drrim.model.SystemModel;
import org.drrim.outage.Emergency;
import org.drrim.outage.Outage;
import org.drrim.outage.Remains;
import org.drrim.powerflow.Loading;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.system.Branch;
import org.drrim.system.NameOrder;
import org.drrim.uncertainty.Uncertainty;

/**
 * Chooses the open branch that an outage closes. The choice comes before any plan, so that a
 * protected plan and an unprotected one are judged with the same ties.
 *
 * <p>Each tie is tried in the period of the highest load, with every unit free to move. The one
 * that loses the least load wins. Of equals, the one that loads the rated branches least, and then
 * the one with the least losses.
 */
public final class TieChoice {
  /** Of a score, and of its usual size. */
  private static final double SAME = 1e-4;

  /**
   * How a tie does.
   *
   * @param lost in the solver's units; a balance that is missed counts as load
   * @param strain the sum of the squared loadings
   */
  private record Score(String tie, double lost, double strain, double losses) {}

  private TieChoice() {}

  /** The same outages, each with its ties chosen. */
  public static List<Outage> of(
      SystemModel model, List<Outage> outages, Workers workers, Monitor monitor) {
    Uncertainty loads = model.uncertainty();
    int peak =
        IntStream.range(0, model.periods())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    period ->
                        IntStream.range(0, loads.loads())
                            .mapToDouble(load -> loads.demand(load, period))
                            .sum()))
            .orElseThrow();
    return workers.map(
        outages.size(),
        index ->
            outages.get(index).choosesTie()
                ? choose(model, outages.get(index), peak, monitor)
                : outages.get(index));
  }

  private static Outage choose(SystemModel model, Outage outage, int period, Monitor monitor) {
    List<String> ties = new Remains(model.system(), outage).ties(model.settings().network());
    if (ties.size() <= 1) {
      return outage.closing(ties);
    }
    List<Score> scores =
        ties.stream()
            .map(
                tie ->
                    score(
                        tie,
                        model.during(outage.closing(List.of(tie)), Contingency.Shedding.IN_FULL),
                        period,
                        monitor))
            .toList();
    return outage.closing(
        List.of(
            least(least(least(scores, Score::lost, 1), Score::strain, 1), Score::losses, 0)
                .get(0)
                .tie()));
  }

  private static List<Score> least(
      List<Score> scores, ToDoubleFunction<Score> figure, double usual) {
    double least = scores.stream().mapToDouble(figure).min().orElseThrow();
    return scores.stream()
        .filter(score -> figure.applyAsDouble(score) <= least + SAME * (least + usual))
        .toList();
  }

  private static Score score(String tie, SystemModel during, int period, Monitor monitor) {
    TrueRealTime.Answer answer = OutageRealTime.unscheduled(during, period, monitor);
    if (!answer.met()) {
      return new Score(tie, Double.POSITIVE_INFINITY, 0, 0);
    }
    Dispatch dispatch = answer.dispatch();
    double lost =
        dispatch.total(Quantity.SHED, during.system().buses().size())
            + Emergency.missed(dispatch).values().stream().mapToDouble(each -> each).sum();
    double strain = 0;
    double losses = 0;
    for (int index : NameOrder.of(during.system()).branches()) {
      Branch branch = during.system().branches().get(index);
      Complex flow =
          new Complex(
              dispatch.get(Quantity.FLOW, index), dispatch.get(Quantity.FLOW_REACTIVE, index));
      double loading = Loading.of(branch, period, flow.re(), flow.im(), 1);
      strain += Double.isNaN(loading) ? 0 : loading * loading;
      losses += Math.abs(branch.r()) * flow.squaredSize();
    }
    return new Score(tie, Math.max(0, lost) / during.scales().power(), strain, losses);
  }
}
