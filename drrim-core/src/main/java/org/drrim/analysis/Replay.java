package org.drrim.analysis;

import java.util.Arrays;
import java.util.List;
import org.drrim.device.CarrierNode;
import org.drrim.device.Emissions;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;

/**
 * What real time does on each of some days, in one period or summed over all.
 *
 * @param costs of real time alone; where limits must be broken, of the dispatch that breaks them
 *     least
 * @param powerShed planned and further, in MWh
 * @param gasShed likewise, in units of gas
 * @param nodeShed likewise at carrier nodes, in MWh
 * @param emissions in tonnes
 * @param breaches the number of periods in which limits must be broken
 */
public record Replay(
    double[] costs,
    double[] powerShed,
    double[] gasShed,
    double[] nodeShed,
    double[] emissions,
    double[] breaches) {

  static final Replay NONE = new Replay(0);

  private Replay(int days) {
    this(
        new double[days],
        new double[days],
        new double[days],
        new double[days],
        new double[days],
        new double[days]);
  }

  /** Replays one period, whose schedule is set. */
  public static Replay of(SystemModel model, RealTime realTime, double[][] outcomes) {
    return of(
        model,
        new Operator(model, realTime, new AnswerLog(model.dayAhead(realTime.period()))),
        outcomes);
  }

  static Replay of(SystemModel model, Operator operator, double[][] outcomes) {
    Replay replay = new Replay(outcomes.length);
    double hours = model.settings().periodHours();
    for (int day = 0; day < outcomes.length; day++) {
      TrueRealTime.Answer answer = operator.answer(outcomes[day]);
      replay.breaches[day] = answer.met() ? 0 : 1;
      replay.costs[day] = model.scales().money() * answer.cost();
      Dispatch dispatch = operator.log().withoutNoise(answer.dispatch());
      replay.powerShed[day] = hours * dispatch.shed(false, model.system().buses().size());
      replay.gasShed[day] = hours * dispatch.shed(true, model.system().gasNodes().size());
      replay.nodeShed[day] = hours * CarrierNode.shed(model.system(), dispatch);
      replay.emissions[day] = hours * Emissions.of(model.system(), dispatch);
    }
    return replay;
  }

  public static Replay sum(List<Replay> periods) {
    Replay sum = new Replay(periods.get(0).costs.length);
    for (Replay period : periods) {
      Vectors.addTo(sum.costs, 1, period.costs);
      Vectors.addTo(sum.powerShed, 1, period.powerShed);
      Vectors.addTo(sum.gasShed, 1, period.gasShed);
      Vectors.addTo(sum.nodeShed, 1, period.nodeShed);
      Vectors.addTo(sum.emissions, 1, period.emissions);
      Vectors.addTo(sum.breaches, 1, period.breaches);
    }
    return sum;
  }

  public int days() {
    return costs.length;
  }

  public long insecureDays() {
    return Arrays.stream(breaches).filter(count -> count > 0).count();
  }

  /** The mean of the costliest share of the days, with a part of the day on the boundary. */
  public double tailCost(double share) {
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    double tail = share * sorted.length;
    double sum = 0;
    for (int rank = 0; rank < tail; rank++) {
      sum += Math.min(1, tail - rank) * sorted[sorted.length - 1 - rank];
    }
    return sum / tail;
  }
}
