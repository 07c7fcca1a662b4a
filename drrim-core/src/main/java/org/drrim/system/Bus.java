package org.drrim.system;

import org.drrim.math.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A bus with its load, in MATPOWER's units.
 *
 * @param shedCost null where the study's {@code shedCost} applies
 * @param regulated whether it is of type 2, where a generator holds the voltage in a power flow
 * @param vm the table's solved voltage, which with {@code va}, in radians, only starts a power flow
 * @param noLoadLoss the part of {@code gs} that counts as losses of the network
 * @param reactiveProfile multiplies {@code qd}, and is mostly the same as {@code profile}
 */
public record Bus(
    int number,
    boolean reference,
    double pd,
    double qd,
    double gs,
    double bs,
    double baseKv,
    double vMin,
    double vMax,
    Series profile,
    @Nullable Series shedCost,
    double shedMax,
    double attackWeight,
    boolean regulated,
    double vm,
    double va,
    double noLoadLoss,
    Series reactiveProfile,
    Traits traits,
    Feed feed,
    Origin origin) {
  /** What an outage has made of a bus. */
  public enum Feed {
    AS_GIVEN,
    /** The reference of an island: it holds the angle, and its voltage is free. */
    ISLAND,
    /** It is joined to nothing, and has no balance. */
    DEAD
  }

  /**
   * What pandapower and SimBench know of a bus, and MATPOWER does not.
   *
   * @param internal whether it is a point within an element, whose voltage nobody can measure
   * @param freeVoltage whether the data let a reference bus choose its voltage
   * @param enforcesQ whether the power flow of the tables keeps its generators' reactive limits
   * @param constantCurrent with {@code constantImpedance}, shares of Pd and Qd in that power flow
   */
  public record Traits(
      boolean internal,
      boolean freeVoltage,
      boolean enforcesQ,
      Complex constantCurrent,
      Complex constantImpedance) {
    public static final Traits PLAIN = new Traits(false, false, false, Complex.ZERO, Complex.ZERO);
  }

  /** This bus as a reference bus, or as an ordinary one. */
  public Bus asReference(boolean is) {
    return with(is, attackWeight, feed);
  }

  /** This bus with a load meter that cannot be falsified. */
  public Bus secured() {
    return with(reference, 0, feed);
  }

  /** This bus as the reference of an island, or dead. No meter of a dead bus can be falsified. */
  public Bus fed(Feed how) {
    return with(true, how == Feed.DEAD ? 0 : attackWeight, how);
  }

  public boolean isDead() {
    return feed == Feed.DEAD;
  }

  private Bus with(boolean isReference, double weight, Feed how) {
    boolean dead = how == Feed.DEAD;
    return new Bus(
        number,
        isReference,
        pd,
        qd,
        dead ? 0 : gs,
        dead ? 0 : bs,
        baseKv,
        vMin,
        vMax,
        profile,
        shedCost,
        shedMax,
        weight,
        regulated,
        vm,
        va,
        dead ? 0 : noLoadLoss,
        reactiveProfile,
        traits,
        how,
        origin);
  }
}
