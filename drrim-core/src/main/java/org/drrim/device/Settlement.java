package org.drrim.device;

import java.util.stream.IntStream;
import org.drrim.program.Element;
import org.drrim.settings.Settings;
import org.drrim.system.Dispatchable;
import org.drrim.system.EnergySystem;
import org.drrim.system.Reserve;
import org.drrim.table.Problems;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What real time pays for a change of one unit's output.
 *
 * @param unit null for a store, whose energy has no price and no emissions
 */
record Settlement(Reserve.Regulation given, @Nullable Dispatchable unit, Settings settings) {
  /** The defaults of regulation_cost, as shares of the marginal cost at full output. */
  private static final double PENALTY = 1.5;

  private static final double PREMIUM = 0.1;

  /** Relative to the prices. */
  private static final double ROUND_OFF = 1e-12;

  /** The price of a rise. */
  double up(int period) {
    if (given.up() != null) {
      return given.up().at(period);
    }
    return regulation(period) + (paysEnergy() ? marginalAtMost(period) + carbon(period) : 0);
  }

  /** The price of a fall, which is negative for a refund. Exports earn no credit for carbon. */
  double down(int period) {
    if (given.down() != null) {
      return given.down().at(period);
    } else if (!paysEnergy() || unit == null) {
      return regulation(period);
    }
    double least = unit.min().at(period);
    double marginal = Math.min(unit.cost().slopeAbove(period, least), marginalAtMost(period));
    return regulation(period) - marginal - (least < 0 ? 0 : carbon(period));
  }

  private boolean paysEnergy() {
    return settings.operation().paysEnergy();
  }

  private double regulation(int period) {
    return given.cost() != null
        ? given.cost().at(period)
        : (paysEnergy() ? PREMIUM : PENALTY) * Math.abs(marginalAtMost(period));
  }

  private double marginalAtMost(int period) {
    return unit == null ? 0 : unit.cost().marginalCost(period, unit.max().at(period));
  }

  private double carbon(int period) {
    return unit == null ? 0 : settings.carbon().price() * unit.emissions().at(period);
  }

  void check(Element element, EnergySystem system, Problems problems) {
    int periods = system.periods();
    for (int period = 0; period < periods; period++) {
      double up = up(period);
      double down = down(period);
      if (!Double.isFinite(up + down)) {
        refuseInfinitePrice(element, period, problems);
        return;
      } else if (up + down < -ROUND_OFF * Math.abs(up)) {
        problems.errorInColumn(
            element.origin().cell(given.down() == null ? "up_cost" : "down_cost"),
            "up_cost %s and down_cost %s add up to less than 0%s, so %s would earn by rising and falling at once; raise one of them"
                .formatted(
                    Numbers.rounded(up),
                    Numbers.rounded(down),
                    periods > 1 ? " in " + system.horizon().name(period) : "",
                    element.name()));
        return;
      }
    }
    // A store, or a unit with no cost of its own, has no other way to state a price.
    if (paysEnergy() && given.cost() != null && (given.up() == null || given.down() == null)) {
      IntStream.range(0, periods)
          .filter(period -> marginalAtMost(period) != 0)
          .filter(period -> regulation(period) > Math.abs(marginalAtMost(period)))
          .findFirst()
          .ifPresent(period -> warnOfWholePrice(element, period, problems));
    }
  }

  private void refuseInfinitePrice(Element element, int period, Problems problems) {
    problems.errorInColumn(
        element.origin().cell(Double.isFinite(marginalAtMost(period)) ? "Pmin" : "Pmax"),
        Double.isFinite(marginalAtMost(period))
            ? "-Inf with a quadratic cost leaves no marginal cost at the minimum output; give a finite Pmin, or a down_cost"
            : "Inf with a quadratic cost leaves no marginal cost at full output; give a finite Pmax, or "
                + (paysEnergy() ? "an up_cost and a down_cost" : "a regulation_cost"));
  }

  private void warnOfWholePrice(Element element, int period, Problems problems) {
    problems.warn(
        element.origin().cell("regulation_cost"),
        "%s is above the marginal cost of %s, and under \"settlement: energy\" it is paid on top of that; if it is the whole price of a change, write it as up_cost"
            .formatted(
                Numbers.rounded(regulation(period)), Numbers.rounded(marginalAtMost(period))));
  }
}
