package org.drrim.format.matgas;

import org.drrim.format.equipment.ForeignRow;
import org.drrim.table.Problems;
import org.drrim.table.SheetWriter;

/**
 * Writes a matgas file's pipes, valves, regulators and compressors as the table gas_pipe.
 *
 * @param ample the most capacity that a link without resistance gets, since it needs one
 */
record GasLinks(GasScales scales, double ample, Problems problems, SheetWriter writer) {
  /** Values of a compressor's directionality. With 2, gas may pass back uncompressed. */
  private static final int COMPRESSES_BOTH_WAYS = 0;

  private static final int ONE_WAY = 1;

  void add(ForeignRow link, String table) {
    if (link.number("reduction_factor_max", 1) < 1) {
      throw link.fault(
          "reduction_factor_max",
          "makes this matgas regulator lower the pressure by a share, which is not modelled; set it to 1");
    }
    double weymouth = table.equals("pipe") ? scales.weymouth(link) : Double.POSITIVE_INFINITY;
    double ratio = link.number("c_ratio_max", 1);
    double directionality = link.number("directionality", COMPRESSES_BOTH_WAYS);
    double backRatio = directionality == COMPRESSES_BOTH_WAYS ? ratio : 1;
    double direction = link.number("flow_direction", 0);
    boolean reversible = link.flag("is_bidirectional", true) && directionality != ONE_WAY;
    double backward =
        reversible && direction <= 0 ? -link.limit("flow_min", Double.NEGATIVE_INFINITY) : 0;
    double forward = link.limit("flow_max", Double.POSITIVE_INFINITY);
    if (backward <= 0) {
      write(link, false, weymouth, forward, ratio);
    } else if (direction < 0 || forward <= 0) {
      write(link, true, weymouth, backward, backRatio);
    } else if (backRatio > 1) {
      write(link, false, weymouth, forward, ratio);
      write(link, true, weymouth, backward, backRatio);
    } else {
      write(link, false, weymouth, Math.min(forward, backward), ratio).set("two_way", true);
      if (forward != backward) {
        problems.warn(
            link.place(),
            "flow_min and flow_max differ in size, and the smaller is taken for both directions; to change that, give the link's capacity in a gas_pipe table");
      }
    }
  }

  private SheetWriter write(
      ForeignRow link, boolean backwards, double weymouth, double mostFlow, double ratio) {
    double capacity = scales.kcfPerHour(mostFlow);
    double limited = Double.isInfinite(weymouth) ? Math.min(capacity, ample) : capacity;
    return writer
        .row(link.place())
        .set("from", link.text(backwards ? "to_junction" : "fr_junction"))
        .set("to", link.text(backwards ? "fr_junction" : "to_junction"))
        .set("weymouth", weymouth)
        .set("capacity", Double.isInfinite(limited) ? Double.NaN : limited)
        .set("ratio_max", ratio == 1 ? Double.NaN : ratio);
  }
}
