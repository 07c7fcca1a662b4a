package org.drrim.solve.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.program.Decision;
import org.drrim.solve.recourse.WorkingSet;

/**
 * One column that stands for many dear decisions that are usually 0, such as shedding at each bus.
 *
 * <p>The column is the money that is spent on them all. In each row it acts as the decision that
 * helps that row most for its price. So this is a relaxation, and its bound is valid.
 */
final class MergedColumns {
  private final List<Decision> decisions;
  private final int[] members;
  private final int column;

  /** Merges those of a period's decisions that can be merged and are allowed to be. */
  MergedColumns(List<Decision> decisions, IntPredicate allowed, LinearProgram lp) {
    this.decisions = decisions;
    members =
        IntStream.range(0, decisions.size())
            .filter(index -> allowed.test(index) && canMerge(decisions.get(index)))
            .toArray();
    column = isEmpty() ? -1 : lp.addColumn(0, Double.POSITIVE_INFINITY, 1);
  }

  private static boolean canMerge(Decision decision) {
    return decision.role() == Decision.Role.SELDOM
        && decision.lower() == 0
        && decision.upper().offset() > 0
        && decision.price() > 0
        && decision.curve() == null;
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  boolean contains(int decision) {
    return Arrays.binarySearch(members, decision) >= 0;
  }

  /** Adds the least that the members can add to slope·x, for a row that bounds it from above. */
  void addLeast(Terms terms, double[] slope) {
    if (isEmpty()) {
      return;
    }
    Arrays.stream(members)
        .mapToDouble(
            index -> index < slope.length ? slope[index] / decisions.get(index).price() : 0)
        .min()
        .ifPresent(least -> terms.add(column, least));
  }

  /** Whether a solution spends anything on the members, and so may not be a true schedule. */
  boolean isUsed(double[] values) {
    return !isEmpty() && values[column] > WorkingSet.BROKEN;
  }
}
