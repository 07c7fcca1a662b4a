package org.drrim.model;

import java.util.List;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.network.Linearised;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.jspecify.annotations.Nullable;

/** Moves the points about which a model's programs are linear, and writes the programs anew. */
public record OperatingPoints(SystemModel model, Linearised network) {

  /**
   * Makes a day-ahead program linear about a schedule. Its decisions keep their places.
   *
   * @param reducedCosts weigh the curvature; without them it keeps its weights
   * @param damping multiplies the curvature, which then acts as a trust region
   * @param mayGrow whether the program may gain decisions, at its end
   */
  public void move(
      int period,
      double[] schedule,
      double @Nullable [] reducedCosts,
      double damping,
      boolean mayGrow) {
    network.move(
        period,
        Dispatch.of(model.dayAhead(period), schedule),
        reducedCosts == null ? new double[0] : powerPrices(period, reducedCosts),
        damping,
        mayGrow);
    model.rewriteDayAhead(period);
  }

  /** Makes real time linear about the day-ahead points. No earlier cut holds after that. */
  public void anchorRealTime() {
    network.anchorRealTime();
    model.rewriteRealTime();
  }

  /** The point about which a period's real time is linear, as numbers that can be stored. */
  public double[][] realTimePoint(int period) {
    return network.realTimePoint(period);
  }

  /** Makes real time linear about stored points, one for each period. */
  public void restoreRealTime(List<double[][]> points) {
    IntStream.range(0, points.size())
        .forEach(period -> network.restoreRealTime(period, points.get(period)));
    model.rewriteRealTime();
  }

  /** Whether real time's points are too far from a schedule that meets the true equations. */
  public boolean hasDrifted(double[][] schedule) {
    return IntStream.range(0, schedule.length)
        .anyMatch(
            period ->
                network.hasDrifted(period, Dispatch.of(model.dayAhead(period), schedule[period])));
  }

  /** What one more MWh costs at each bus. */
  private double[] powerPrices(int period, double[] reducedCosts) {
    double unit =
        model.scales().money() / (model.scales().power() * model.settings().periodHours());
    return Vectors.of(
        model.system().buses().size(),
        bus -> unit * reducedCosts[model.dayAhead(period).slotOf(Quantity.EXTRA_DEMAND, bus)]);
  }
}
