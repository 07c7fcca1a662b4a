package org.drrim.attack.budget;

import java.util.Optional;
import org.drrim.powerflow.Injections;

/**
 * An attack in one period, with the operator's answer.
 *
 * @param outcome its shifts and the forecast errors beside them, in the solver's units
 * @param harm the period's cost in the user's money, or its highest true loading
 * @param met whether the operator can keep the limits as it sees them
 * @param shed all the power that is shed, in MWh
 * @param believed the injections as the operator sees them
 * @param loading empty unless that is the harm
 */
record Attack(
    Shifts shifts,
    double[] outcome,
    double harm,
    boolean met,
    double shed,
    Injections believed,
    Optional<Loaded> loading) {
  /** The branch that is truly loaded most, its loading as it is seen, and its flow's sign. */
  record Loaded(int branch, double seen, double sign) {}
}
