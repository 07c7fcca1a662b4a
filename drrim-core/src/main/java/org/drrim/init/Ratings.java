package org.drrim.init;

import java.util.Arrays;
import org.drrim.math.Vectors;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.text.Numbers;

/** Proposes a rating for each branch that has none, from the power flow of the case as given. */
public final class Ratings {
  /** MATPOWER's cases write 9900 MVA, or more, for no limit. */
  private static final double NO_LIMIT_MVA = 9900;

  /**
   * No rating is below this share of the largest flow, so that an idle branch can carry something.
   */
  private static final double LEAST_SHARE = 0.05;

  public static final String FILE = "branch.csv";

  private Ratings() {}

  /** Tells whether any were proposed. None are where the power flow has no solution. */
  public static boolean propose(Scaffold scaffold, EnergySystem system, double headroom) {
    AcFlow flow = AcPowerFlow.asGiven(system).orElse(null);
    if (flow == null) {
      return false;
    }
    double[] flows =
        Vectors.of(
            system.branches().size(),
            index ->
                Math.sqrt(
                    flow.power()[index] * flow.power()[index]
                        + flow.reactive()[index] * flow.reactive()[index]));
    double least = LEAST_SHARE * Arrays.stream(flows).max().orElse(0);
    String note =
        "made up: " + Numbers.rounded(100 * headroom) + " % above the flow in the case as given";
    CsvDraft ratings = new CsvDraft("fbus,tbus,circuit,rateA,note");
    for (int index = 0; index < flows.length && least > 0; index++) {
      Branch branch = system.branches().get(index);
      if (branch.ratings().highest() >= NO_LIMIT_MVA) {
        double rating = Math.max(least, (1 + headroom) * flows[index]);
        ratings.add(
            system.busNumber(branch.from()),
            system.busNumber(branch.to()),
            branch.circuitNumber(),
            CsvDraft.roundedUp(rating),
            rating > least ? note : "made up: a twentieth of the largest flow");
      }
    }
    scaffold.assume(
        FILE,
        ratings,
        "the ratings of "
            + ratings.rows()
            + (ratings.rows() == 1 ? " branch" : " branches")
            + " are "
            + note);
    return ratings.rows() > 0;
  }
}
