package org.drrim.solve.master;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.program.Expression;
import org.drrim.program.Scales;
import org.drrim.program.Tie;
import org.drrim.solve.recourse.WorkingSet;

/**
 * The ties between periods, as rows in the solver's units. An equation always has a row. Like a
 * network's limit, any other tie gets one only once it has been broken.
 */
final class TieRows {
  /** An LP that is stopped by a tie in one period would make the same step in the next. */
  private static final int NEIGHBOURS = 2;

  private final List<Tie> all;
  private final Scales scales;
  private final BitSet withRows = new BitSet();

  TieRows(List<Tie> all, Scales scales) {
    this.all = all;
    this.scales = scales;
    IntStream.range(0, all.size())
        .filter(index -> all.get(index).isEquation())
        .forEach(withRows::set);
  }

  List<Tie> withRows() {
    return withRows.stream().mapToObj(all::get).toList();
  }

  double unit(Tie tie) {
    return scales.of(tie.limit().unit());
  }

  /** A period's part of a tie's row. */
  Expression partIn(int period, Tie tie) {
    return tie.partIn(period).times(1 / unit(tie));
  }

  /** Adds the row that holds some terms, which are the sum of a tie's parts, to its bound. */
  int addRow(LinearProgram lp, Tie tie, Terms sum) {
    double bound = tie.bound() / unit(tie);
    return lp.addRow(sum, tie.isEquation() ? bound : Double.NEGATIVE_INFINITY, bound);
  }

  /**
   * The decisions of a period that are in an equation. The period cannot change them on its own.
   */
  BitSet heldIn(int period) {
    BitSet held = new BitSet();
    for (Tie tie : all) {
      if (tie.isEquation() && tie.parts().containsKey(period)) {
        Expression part = tie.partIn(period);
        IntStream.range(0, part.size()).forEach(term -> held.set(part.slot(term, 0)));
      }
    }
    return held;
  }

  /** Gives rows to the ties that a schedule breaks, and says whether there were any. */
  boolean addBroken(double[][] schedule) {
    List<Tie> broken =
        IntStream.range(0, all.size())
            .filter(index -> !withRows.get(index))
            .mapToObj(all::get)
            .filter(tie -> tie.room(schedule) < -WorkingSet.TOLERANCE * unit(tie))
            .toList();
    for (Tie tie : broken) {
      IntStream.range(0, all.size())
          .filter(
              index ->
                  Math.abs(all.get(index).lastPeriod() - tie.lastPeriod()) <= NEIGHBOURS
                      && all.get(index).limit().equals(tie.limit()))
          .forEach(withRows::set);
    }
    return !broken.isEmpty();
  }

  /**
   * Lets one period use its share of the room that a schedule leaves in each inequality. The other
   * periods of that tie may use their shares at the same time.
   */
  void share(Block block, double[][] schedule) {
    int period = block.period();
    for (Tie tie : all) {
      if (!tie.isEquation() && tie.parts().containsKey(period)) {
        Expression part = partIn(period, tie);
        double share = Math.max(0, tie.room(schedule)) / (tie.parts().size() * unit(tie));
        double most = part.valueAt(schedule[period]) + share;
        if (most < block.program().ceiling(part)) {
          block.addAtMost(part, most);
        }
      }
    }
  }
}
