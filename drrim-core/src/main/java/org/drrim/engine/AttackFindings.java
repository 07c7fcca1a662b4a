package org.drrim.engine;

import java.util.List;
import java.util.Optional;
import org.drrim.analysis.AcFlow;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.AttackedPeriod;
import org.drrim.attack.Detection;
import org.drrim.attack.MeterRanking;
import org.drrim.attack.Meters;
import org.drrim.attack.Thresholds;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Uncertainty;

/** All that is known of a case's costliest attack, and of the meters to secure. */
record AttackFindings(
    Uncertainty uncertainty,
    AttackSettings settings,
    Thresholds thresholds,
    List<Period> periods,
    MeterRanking.Result ranking) {

  /** One period's findings. An AC flow is empty where the voltages collapse. */
  record Period(
      int index,
      AttackedPeriod attack,
      List<Detection> detections,
      Optional<AcFlow> believed,
      Optional<AcFlow> actual) {}

  EnergySystem system() {
    return uncertainty.system();
  }

  Meters meters() {
    return new Meters(system());
  }

  int busNumber(int load) {
    return system().buses().get(uncertainty.busOf(load)).number();
  }
}
