package org.drrim.attack;

import java.util.List;
import java.util.Optional;
import org.drrim.powerflow.AcFlow;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Uncertainty;

/**
 * All that is known of a case's costliest attack, of those that hide an overload, and of the meters
 * to secure.
 */
public record AttackFindings(
    Uncertainty uncertainty,
    Meters meters,
    AttackSettings settings,
    Thresholds thresholds,
    List<Period> periods,
    List<Hiding> hiding,
    MeterRanking.Result ranking) {

  /** One period's findings. An AC flow is empty where the voltages collapse. */
  public record Period(
      int index,
      AttackedPeriod attack,
      List<Detection> detections,
      Optional<AcFlow> believed,
      Optional<AcFlow> actual) {}

  /** An attack that hides an overload, with what the tests make of each set of readings. */
  public record Hiding(HidingAttack attack, List<Detection> detections) {
    Detection of(Readings set) {
      return Detection.among(detections, set);
    }
  }

  EnergySystem system() {
    return uncertainty.system();
  }

  int busNumber(int load) {
    return system().busNumber(uncertainty.busOf(load));
  }
}
