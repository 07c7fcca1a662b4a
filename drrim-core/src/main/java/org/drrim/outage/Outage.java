package org.drrim.outage;

import java.util.List;
import org.drrim.program.Contingency;
import org.drrim.system.Asset;
import org.drrim.system.Origin;

/**
 * Elements that fail together.
 *
 * @param out their names, such as "branch:2-3", sorted
 * @param closes the open branches that the operator then closes
 * @param choosesTie whether one is still to be chosen
 * @param probability in any one period; 0 for none, and NaN where a row leaves it to the setting
 */
public record Outage(
    String id,
    List<String> out,
    List<String> closes,
    boolean choosesTie,
    double probability,
    Origin origin)
    implements Asset {
  public boolean isPriced() {
    return probability > 0;
  }

  public Contingency.Shedding shedding() {
    return isPriced() ? Contingency.Shedding.IN_FULL : Contingency.Shedding.NOTHING;
  }

  /** This outage once the ties are chosen. */
  public Outage closing(List<String> ties) {
    return new Outage(id, out, ties, false, probability, origin);
  }

  Outage orProbability(double ofCase) {
    return Double.isNaN(probability)
        ? new Outage(id, out, closes, choosesTie, ofCase, origin)
        : this;
  }

  /** Such as "outage storm (branch:2-3 + gen:dg1)". */
  public String describe() {
    String elements = String.join(" + ", out);
    return id.equals(elements) ? "the outage of " + id : "outage " + id + " (" + elements + ")";
  }
}
