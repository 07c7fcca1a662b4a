package org.drrim.analysis;

import java.util.ArrayList;
import java.util.List;
import org.drrim.network.BranchLimits;
import org.drrim.network.Voltages;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.settings.Network;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * A limit of the power network, as it holds physically: a rating is a circle.
 *
 * @param tolerance the stress up to which it counts as kept
 */
public record WatchedLimit(OperatingLimit limit, Measure measure, int index, double tolerance) {
  /** A linear model's round-off, as a share of a limit. */
  private static final double LINEAR = 1e-6;

  /** Under AC a dispatch is held to these shares of a voltage limit, and of any other. */
  private static final double AC_VOLTAGE = 1e-4;

  private static final double AC_FLOW = 1e-3;

  /** What is limited. The index is a bus's for a voltage, and else a branch's. */
  public enum Measure {
    APPARENT,
    ACTIVE,
    REACTIVE,
    ANGLE,
    VOLTAGE
  }

  /** Those that apply under a case's model. */
  static List<WatchedLimit> all(EnergySystem system, Settings settings, int period) {
    boolean ac = settings.network() == Network.AC;
    double tolerance = ac ? AC_FLOW : LINEAR;
    List<WatchedLimit> all = new ArrayList<>();
    NameOrder names = NameOrder.of(system);
    for (int index : names.branches()) {
      BranchLimits limits = new BranchLimits(system, system.branches().get(index), period);
      all.add(new WatchedLimit(limits.active(), Measure.ACTIVE, index, tolerance));
      if (settings.network().hasVoltages()) {
        all.add(new WatchedLimit(limits.rating(), Measure.APPARENT, index, tolerance));
        all.add(new WatchedLimit(limits.reactive(), Measure.REACTIVE, index, tolerance));
      } else {
        all.add(new WatchedLimit(limits.activeRating(), Measure.ACTIVE, index, tolerance));
      }
      if (settings.network() != Network.DISTFLOW) {
        all.add(new WatchedLimit(limits.leastAngle(), Measure.ANGLE, index, tolerance));
        all.add(new WatchedLimit(limits.mostAngle(), Measure.ANGLE, index, tolerance));
      }
    }
    for (int index : names.buses()) {
      Bus bus = system.buses().get(index);
      if (settings.limitsVoltage(bus)) {
        all.add(
            new WatchedLimit(
                Voltages.least(settings, bus), Measure.VOLTAGE, index, ac ? AC_VOLTAGE : LINEAR));
        all.add(
            new WatchedLimit(
                Voltages.most(settings, bus), Measure.VOLTAGE, index, ac ? AC_VOLTAGE : LINEAR));
      }
    }
    return all.stream().filter(each -> Double.isFinite(each.limit.bound())).toList();
  }

  /** In the limit's unit, at a branch's more loaded end. */
  double valueIn(NetworkState state) {
    return switch (measure) {
      case APPARENT -> state.ratedFlows()[index];
      case ACTIVE -> Math.max(Math.abs(state.power()[index]), Math.abs(state.farPower()[index]));
      case REACTIVE ->
          Math.max(Math.abs(state.reactive()[index]), Math.abs(state.farReactive()[index]));
      case ANGLE -> state.angles()[index];
      case VOLTAGE -> state.voltages()[index];
    };
  }

  /** How far a value is past the limit, as a share of it; below 0 where the limit is kept. */
  public double stress(double value) {
    return limit.sense().sign() * (value - limit.bound()) / size();
  }

  /** The stress to first order about a state, as a formula of a stage, less a constant. */
  Expression stress(Program program, NetworkState state) {
    Expression power = program.reading(Quantity.FLOW, index);
    Expression reactive = program.reading(Quantity.FLOW_REACTIVE, index);
    double value = valueIn(state);
    Expression rise =
        switch (measure) {
          case APPARENT ->
              value == 0
                  ? power
                  : power
                      .times(state.power()[index] / value)
                      .plus(state.reactive()[index] / value, reactive);
          case ACTIVE -> power.times(Math.copySign(1, state.power()[index]));
          case REACTIVE -> reactive.times(Math.copySign(1, state.reactive()[index]));
          case ANGLE -> program.reading(Quantity.ANGLE, index);
          case VOLTAGE -> program.reading(Quantity.VOLTAGE_SQUARED, index).times(0.5);
        };
    return rise.times(limit.sense().sign() / size());
  }

  /** A bound of 0 has no size of its own, and counts in its unit. */
  private double size() {
    return limit.bound() == 0 ? 1 : Math.abs(limit.bound());
  }
}
