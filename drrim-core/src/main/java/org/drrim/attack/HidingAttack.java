package org.drrim.attack;

import java.util.List;
import org.drrim.analysis.Schedule;
import org.drrim.analysis.TrueExtreme;

/**
 * The attack behind one of the metrics of the true state.
 *
 * @param seen the metric's figure as the operator sees it, in the case's own network model
 */
public record HidingAttack(
    TrueExtreme extreme, int period, AttackedPeriod attack, double seen, double truth) {
  /** Figures that differ by less are the same but for their rounding. */
  private static final double ROUND_OFF = 1e-7;

  /** Those that make their figure look better than it is. */
  public static List<HidingAttack> all(Meters meters, Schedule schedule) {
    return schedule.hidden().stream()
        .filter(each -> each.extreme().sign() * (each.truth() - each.seen()) > ROUND_OFF)
        .map(
            each ->
                new HidingAttack(
                    each.extreme(),
                    each.period(),
                    new AttackedPeriod(meters, each.state()),
                    each.seen(),
                    each.truth()))
        .toList();
  }

  /** The number of meters that the attacker must control. */
  int controlled() {
    return attack.meters().controlled(attack.changes());
  }
}
