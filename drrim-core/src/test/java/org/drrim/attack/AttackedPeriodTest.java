package org.drrim.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.attack.Feeders.branch;
import static org.drrim.attack.Feeders.bus;

import java.util.List;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;
import org.junit.jupiter.api.Test;

class AttackedPeriodTest {

  /** Loads of 1 and 2 MW seem to be 0.9 and 2.1, so branch 2-3 seems to carry 2.1. */
  @Test
  void theAttackerControlsTheLoadsAndTheFlowsBetweenThem() {
    AttackedPeriod period =
        new AttackedPeriod(
            new Meters(Feeders.threeBuses(), 1),
            new double[] {0, -0.1, 0.1},
            Feeders.injections(3, -0.9, -2.1));

    assertClose(period.readings(Readings.HONEST), 3, -1, -2, 3, 2);
    assertClose(period.readings(Readings.LOADS_ALONE), 3, -0.9, -2.1, 3, 2);
    assertClose(period.readings(Readings.COORDINATED), 3, -0.9, -2.1, 3, 2.1);
    assertClose(period.changes(), 0, 0.1, -0.1, 0, 0.1);
    assertThat(period.moved()).isEqualTo(0.1);
    assertThat(period.crossesFeeders()).isFalse();
    assertClose(period.actual().power(), 3, -1, -2);
  }

  @Test
  void loadMovedBetweenFeedersShowsAtTheirSubstations() {
    EnergySystem system =
        Feeders.of(
            List.of(
                bus(1, true, 0, 0), bus(2, false, 0, 0), bus(3, true, 0, 0), bus(4, false, 0, 0)),
            List.of(branch(0, 1, 0.1, 0), branch(2, 3, 0.1, 0)));
    AttackedPeriod period =
        new AttackedPeriod(
            new Meters(system, 1),
            new double[] {0, 0.1, 0, -0.1},
            Feeders.injections(1.1, -1.1, 0.9, -0.9));

    assertThat(period.crossesFeeders()).isTrue();
    assertClose(period.changes(), 0.1, -0.1, -0.1, 0.1, 0.1, -0.1);
  }

  /**
   * In a ring of equal lines, two thirds of a transfer take the short way, and one third the long.
   */
  @Test
  void aShiftWithinALoopChangesEveryFlowOfIt() {
    EnergySystem ring =
        Feeders.threeBuses()
            .withBranches(
                List.of(branch(0, 1, 0.1, 0), branch(1, 2, 0.1, 0), branch(0, 2, 0.1, 0)));
    AttackedPeriod period =
        new AttackedPeriod(
            new Meters(ring, 1), new double[] {0, -0.3, 0.3}, Feeders.injections(3, -1.2, -1.8));
    assertClose(period.readings(Readings.HONEST), 3, -1.5, -1.5, 1.5, 0, 1.5);
    assertClose(period.changes(), 0, 0.3, -0.3, -0.1, 0.2, 0.1);
  }

  @Test
  void flowsThatAPhaseShifterDrivesFitTheLaws() {
    Branch plain = branch(0, 2, 0.1, 0);
    Branch shifter =
        new Branch(
            0, 2, 0, 0.1, 0, Series.constant(9), false, 1.1, 9, 9, 0.05, -1, 1, 0, plain.origin());
    Meters meters =
        new Meters(
            Feeders.threeBuses()
                .withBranches(List.of(branch(0, 1, 0.1, 0), branch(1, 2, 0.1, 0), shifter)),
            1);
    double[] readings = meters.readings(new double[3]);
    assertThat(readings[5]).isCloseTo(-10 * 0.05 / 0.31, within(1e-12));
    assertClose(meters.laws().mismatches(readings), 0, 0, 0, 0);
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-10));
  }
}
