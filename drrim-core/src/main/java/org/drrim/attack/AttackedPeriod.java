package org.drrim.attack;

import java.util.Arrays;
import org.drrim.analysis.Schedule;
import org.drrim.math.Vectors;
import org.drrim.powerflow.Injections;
import org.drrim.system.Forest;

/**
 * One period in which the operator has dispatched for false loads.
 *
 * @param shifts by how much each bus's load is overstated, in MW
 * @param believed the injections as the operator sees them
 */
public record AttackedPeriod(Meters meters, double[] shifts, Injections believed) {
  /** A change below this share of the largest injection is the round-off of a stored schedule. */
  private static final double ROUND_OFF = 1e-7;

  public AttackedPeriod(Meters meters, Schedule.Seen state) {
    this(meters, state.shifts(), state.injections());
  }

  private double roundOff() {
    return ROUND_OFF * Vectors.largestSize(believed.power());
  }

  /** The load that the attack moves from some buses to others, in MW. */
  public double moved() {
    return Arrays.stream(shifts).map(Math::abs).sum() / 2;
  }

  public boolean isAttacked() {
    return moved() > roundOff();
  }

  /** Whether load seems to move between islands, so that a substation's meter must lie too. */
  public boolean crossesFeeders() {
    int[] roots = Forest.ofPower(meters.system()).roots();
    double[] sums = new double[roots.length];
    for (int bus = 0; bus < roots.length; bus++) {
      sums[roots[bus]] += shifts[bus];
    }
    return Vectors.largestSize(sums) > roundOff();
  }

  /** The devices do as they were told, and the loads draw what they really need (12). */
  public Injections actual() {
    return believed.plus(shifts);
  }

  /** A set of readings, without noise. */
  public double[] readings(Readings set) {
    double[] readings =
        meters.readings((set == Readings.COORDINATED ? believed : actual()).power());
    if (set == Readings.LOADS_ALONE) {
      Vectors.addTo(readings, -1, shifts);
    }
    return readings;
  }

  /** What the coordinated attack adds to each reading; 0 at a meter that it need not control. */
  public double[] changes() {
    double[] changes = readings(Readings.COORDINATED);
    Vectors.addTo(changes, -1, readings(Readings.HONEST));
    double least = roundOff();
    return Arrays.stream(changes).map(each -> Math.abs(each) > least ? each : 0).toArray();
  }
}
