package org.drrim.operate;

import java.util.Arrays;
import org.drrim.device.Device;
import org.drrim.program.Dispatch;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Renewable;
import org.drrim.uncertainty.Uncertainty;

/**
 * A period's readings as real time takes them: an outcome, and what no coordinate of an outcome can
 * say. It is written after the other devices.
 */
final class MeteredDemand implements Device {
  private final Uncertainty uncertainty;
  private final EnergySystem system;
  private final int period;
  private final double[] outcome;

  /** By bus: the MW and MVAr beyond what the outcome gives, and the most that may be shed. */
  private final double[] morePower;

  private final double[] moreReactive;
  private final double[] mostShed;

  /**
   * Turns readings into an outcome.
   *
   * @param uncertainty with a coordinate for every plant and series
   * @param planned the uncertainty that the plan was made for
   */
  MeteredDemand(Metered readings, Uncertainty uncertainty, Uncertainty planned, Dispatch schedule) {
    this.uncertainty = uncertainty;
    system = uncertainty.system();
    period = readings.period();
    outcome = new double[uncertainty.size()];
    morePower = new double[system.buses().size()];
    moreReactive = new double[morePower.length];
    mostShed = new double[morePower.length];
    Arrays.fill(mostShed, Double.POSITIVE_INFINITY);
    // A load's shift is what is left of its reading after the error of its series.
    readings
        .values()
        .forEach(
            (meter, value) -> {
              if (meter.kind() == Meter.Kind.DEMAND) {
                outcome[meter.index()] =
                    (value - uncertainty.seriesDemand(meter.index(), period)) / uncertainty.unit();
              } else if (meter.kind() == Meter.Kind.RENEWABLE) {
                Renewable plant = system.renewables().get(meter.index());
                outcome[uncertainty.ofRenewable(meter.index())] =
                    (Math.max(0, value) - plant.capacity() * plant.profile().at(period))
                        / uncertainty.unit();
              }
            });
    readings
        .values()
        .forEach(
            (meter, value) -> {
              int bus = meter.index();
              if (meter.kind() == Meter.Kind.LOAD) {
                takeLoad(bus, value, planned.settings(), schedule.get(Quantity.SHED, bus));
              } else if (meter.kind() == Meter.Kind.REACTIVE) {
                moreReactive[bus] =
                    value
                        - uncertainty.settings().reactiveLoad(system.buses().get(bus), period)
                            * (1 + errorOfSeries(bus));
              }
            });
  }

  /** As a share of the forecast. */
  private double errorOfSeries(int bus) {
    int series = uncertainty.ofSeries(system.buses().get(bus).profile());
    return uncertainty.settings().load(system.buses().get(bus), period) > 0
        ? outcome[series] * uncertainty.unit() / uncertainty.seriesDemand(series, period)
        : 0;
  }

  /**
   * Limits on shedding refer to the forecast. Below the support that would let shedding act as a
   * generator, so there the reading limits it too.
   */
  private void takeLoad(int bus, double reading, Settings planned, double plannedShed) {
    double forecast = uncertainty.settings().load(system.buses().get(bus), period);
    if (forecast <= 0) {
      morePower[bus] = reading - forecast;
      return;
    }
    outcome[uncertainty.ofBus(bus)] =
        (reading - forecast * (1 + errorOfSeries(bus))) / uncertainty.unit();
    double lowest =
        forecast
            * (1
                - planned.attackLevel() * system.buses().get(bus).attackWeight()
                - planned.demandDeviation());
    if (reading < lowest - SupportCheck.ROUNDING * forecast) {
      mostShed[bus] = Math.max(plannedShed, reading);
      morePower[bus] = Math.max(0, plannedShed - Math.max(0, reading));
    }
  }

  /** In the solver's units. */
  double[] outcome() {
    return outcome.clone();
  }

  @Override
  public void write(Stage stage) {
    for (int index = 0; index < morePower.length; index++) {
      Bus bus = system.buses().get(index);
      if (!stage.contingency().isDead(index)) {
        stage.supply(Terminal.BUS, index, Supply.DEMAND, Expression.constant(-morePower[index]));
        stage.supply(
            Terminal.BUS_REACTIVE, index, Supply.DEMAND, Expression.constant(-moreReactive[index]));
      }
      if (!stage.contingency().isDead(index) && Double.isFinite(mostShed[index])) {
        stage.require(
            stage.reported(Quantity.SHED, index),
            Element.device("bus " + bus.number(), bus.origin())
                .atMost("shedding of the metered load", mostShed[index], Unit.MW, "")
                .as(OperatingLimit.Kind.NATURE));
      }
    }
  }
}
