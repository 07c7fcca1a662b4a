package org.drrim.format.equipment;

import java.util.List;
import org.drrim.math.Complex;

/**
 * A generator, or a connection to the grid beyond. Until it is given limits, its output is fixed.
 */
public final class PowerUnit {
  final String id;
  final String place;
  final Busbar node;
  final Complex output;
  boolean inService = true;
  boolean slack;
  boolean freeVoltage;
  boolean keepsReactiveLimits;

  /** The voltage that it holds in a power flow, or NaN. */
  double voltage = Double.NaN;

  double angle;
  Complex least;
  Complex most;

  /** From the quadratic one down; none without a price. */
  List<Double> coefficients = List.of();

  /** Outputs and costs in turn. */
  List<Double> points = List.of();

  PowerUnit(String id, String place, Busbar node, Complex output) {
    this.id = id;
    this.place = place;
    this.node = node;
    this.output = output;
    least = output;
    most = output;
  }

  public PowerUnit inService(boolean running) {
    inService = running;
    return this;
  }

  /** Makes it hold a voltage, with any reactive power. */
  public PowerUnit holding(double perUnit) {
    voltage = perUnit;
    return reactiveWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Makes it hold an angle too, with any active power. */
  public PowerUnit balancing(double degrees) {
    slack = true;
    angle = degrees;
    return activeWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Lets an optimisation choose the voltage of this slack. */
  public void freeVoltage(boolean free) {
    freeVoltage = free;
  }

  /** Makes it give up its voltage at a reactive limit, in a power flow too. */
  public void keepReactiveLimits(boolean keep) {
    keepsReactiveLimits = keep;
  }

  /** NaN leaves a limit as it is, but an upper limit alone lets a plant go down to 0. */
  public PowerUnit activeWithin(double min, double max) {
    double low =
        !Double.isNaN(min)
            ? min
            : slack || Double.isNaN(max) ? least.re() : Math.min(0, output.re());
    least = new Complex(low, least.im());
    most = new Complex(Double.isNaN(max) ? Math.max(low, most.re()) : max, most.im());
    return this;
  }

  /** The limits that an element gives in two columns. */
  public PowerUnit reactiveWithin(ForeignRow element, String min, String max) {
    return reactiveWithin(element.limit(min, Double.NaN), element.limit(max, Double.NaN));
  }

  private PowerUnit reactiveWithin(double min, double max) {
    least = new Complex(least.re(), Double.isNaN(min) ? least.im() : min);
    most = new Complex(most.re(), Double.isNaN(max) ? most.im() : max);
    return this;
  }

  public void cost(double quadratic, double linear, double constant) {
    coefficients = List.of(quadratic, linear, constant);
  }

  public void costThrough(List<Double> outputsAndCosts) {
    points = List.copyOf(outputsAndCosts);
  }
}
