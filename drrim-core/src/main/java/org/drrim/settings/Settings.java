package org.drrim.settings;

import java.util.OptionalDouble;
import org.drrim.lp.Solver;
import org.drrim.system.Bus;

/**
 * The settings in force for one case, checked, with defaults filled in.
 *
 * @param preventHidden whether {@code hiddenOverloads} is {@code prevent}
 * @param affine whether {@code recourse} is {@code affine}
 * @param sharedErrors whether {@code renewableErrors} is {@code shared}
 * @param testFrom how many of a table's samples come before the test days
 * @param freeSupply whether {@code supplyVoltage} is {@code free}
 * @param settle whether no {@code gap} was given, so that the solve goes on past the default one
 * @param fullAnalysis whether {@code analysis} is {@code full}
 * @param anyOptimum whether the schedule is only summed up, so that it need not be a vertex
 */
public record Settings(
    Method method,
    Network network,
    boolean preventHidden,
    boolean affine,
    double attackLevel,
    double renewableDeviation,
    boolean sharedErrors,
    double demandDeviation,
    double radius,
    int sampleCount,
    long seed,
    int testSamples,
    int testFrom,
    double loadScale,
    double periodHours,
    OptionalDouble voltageMin,
    OptionalDouble voltageMax,
    boolean freeSupply,
    double shedCost,
    CarbonPolicy carbon,
    Operation operation,
    double heatingValue,
    int gasSegments,
    double gap,
    boolean settle,
    int maxRounds,
    Solver solver,
    boolean certify,
    boolean fullAnalysis,
    boolean anyOptimum) {
  /** The forecast of a bus's load, in MW. */
  public double load(Bus bus, int period) {
    return bus.pd() * bus.profile().at(period) * loadScale;
  }

  public double reactiveLoad(Bus bus, int period) {
    return bus.qd() * bus.reactiveProfile().at(period) * loadScale;
  }

  /** A bus's least voltage. */
  public double vMin(Bus bus) {
    return bus.traits().internal() ? bus.vMin() : voltageMin.orElse(bus.vMin());
  }

  public double vMax(Bus bus) {
    return bus.traits().internal() ? bus.vMax() : voltageMax.orElse(bus.vMax());
  }

  /** Whether those limits apply: not where Vg is held, within an element, or under DC. */
  public boolean limitsVoltage(Bus bus) {
    return network.hasVoltages()
        && !bus.traits().internal()
        && (freesVoltage(bus) || !bus.reference());
  }

  /** Whether a reference bus chooses its voltage. */
  public boolean freesVoltage(Bus bus) {
    return bus.feed() == Bus.Feed.ISLAND || (freeSupply && !bus.isDead());
  }

  /** Whether the schedule is made for outages. */
  public boolean guardsOutages() {
    return operation.outages().prevent();
  }

  public Settings withRadius(double newRadius) {
    return with(newRadius, preventHidden, affine, certify, testFrom, false);
  }

  public Settings withTestFrom(int samples) {
    return with(radius, preventHidden, affine, certify, samples, false);
  }

  /** These settings with {@code hiddenOverloads: report}. */
  public Settings withoutMargins() {
    return with(radius, false, affine, certify, testFrom, false);
  }

  /** For a plan that only tries a radius out, and so needs no rules and no proof. */
  public Settings forTrial(double newRadius) {
    return with(newRadius, preventHidden, false, false, testFrom, false);
  }

  /**
   * For real time on what happens: each plant and each series of demands has an error of its own.
   */
  public Settings withEveryError() {
    return with(radius, preventHidden, affine, certify, testFrom, true);
  }

  private Settings with(
      double newRadius,
      boolean newPrevent,
      boolean newAffine,
      boolean newCertify,
      int newTestFrom,
      boolean everyError) {
    return new Settings(
        method,
        network,
        newPrevent,
        newAffine,
        attackLevel,
        renewableDeviation,
        sharedErrors && !everyError,
        everyError ? 1 : demandDeviation,
        newRadius,
        sampleCount,
        seed,
        testSamples,
        newTestFrom,
        loadScale,
        periodHours,
        voltageMin,
        voltageMax,
        freeSupply,
        shedCost,
        carbon,
        operation,
        heatingValue,
        gasSegments,
        gap,
        settle,
        maxRounds,
        solver,
        newCertify,
        fullAnalysis,
        anyOptimum);
  }
}
