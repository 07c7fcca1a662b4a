package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Tie;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.recourse.WorkingSet;
import org.drrim.uncertainty.adversary.Adversaries;

/**
 * The whole day as one LP: a block for each period, the ties between them, and the distance price
 * ψΔ.
 */
public final class DayProgram {
  /** A tie gives way only where no other limit can, so its slack costs this many times theirs. */
  private static final double WEIGHT_OF_A_TIE = 1e3;

  private final LinearProgram lp = new LinearProgram();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Terms> distancePrices = new ArrayList<>();
  private final SystemModel model;
  private final TieRows ties;
  private final Map<Integer, Tie> tieByRow = new TreeMap<>();

  DayProgram(
      SystemModel model,
      List<PeriodMaster> periods,
      TieRows ties,
      Aim aim,
      double leeway,
      Form form) {
    this.model = model;
    this.ties = ties;
    boolean hasBall =
        aim == Aim.COST && Adversaries.hasBall(Adversaries.methodOf(model.settings()));
    for (PeriodMaster period : periods) {
      Block block = new Block(period, lp, aim, form, null);
      block.addLimits(leeway);
      block.label("distance price");
      distancePrices.add(hasBall ? addDistancePrice() : new Terms());
      if (aim == Aim.COST && form != Form.DAY_AHEAD_ONLY) {
        block.addCuts(distancePrices.get(period.period()));
      }
      blocks.add(block);
    }
    (form == Form.INTEGER ? model.ties() : ties.withRows()).forEach(tie -> addTie(tie, aim));
  }

  /**
   * Each period has its own copy, so that it touches only its neighbours and the LP stays sparse.
   */
  private Terms addDistancePrice() {
    Terms own = lp.addVariable(0, Double.POSITIVE_INFINITY, model.ballRadius() / model.periods());
    if (!distancePrices.isEmpty()) {
      Terms difference = new Terms();
      difference.add(own, 1);
      difference.add(distancePrices.get(distancePrices.size() - 1), -1);
      lp.addRow(difference, 0, 0);
    }
    return own;
  }

  private void addTie(Tie tie, Aim aim) {
    lp.label(tie);
    Terms sum = new Terms();
    for (int period : tie.parts().keySet()) {
      sum.add(blocks.get(period).linear(ties.partIn(period, tie)), 1);
    }
    for (int sign = -1;
        aim == Aim.DAY_AHEAD_SLACK && sign <= (tie.isEquation() ? 1 : -1);
        sign += 2) {
      sum.add(lp.addColumn(0, Double.POSITIVE_INFINITY, WEIGHT_OF_A_TIE), sign);
    }
    int row = ties.addRow(lp, tie, sum);
    for (int period : tie.parts().keySet()) {
      blocks.get(period).count(row, ties.partIn(period, tie));
    }
    tieByRow.put(row, tie);
  }

  public LinearProgram lp() {
    return lp;
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public Terms distancePrice() {
    return distancePrices.get(0);
  }

  double[][] schedule(LpSolution solution) {
    return blocks.stream().map(block -> block.schedule(solution)).toArray(double[][]::new);
  }

  Plan.Duals duals(LpSolution solution) {
    return new Plan.Duals(
        blocks.stream().map(block -> block.reducedCosts(solution)).toArray(double[][]::new),
        bindings(solution));
  }

  /** Lets every working set learn from a solution. */
  List<Block.Growth> learn(LpSolution solution) {
    return blocks.stream().map(block -> block.learn(solution)).toList();
  }

  /** Gives rows to the ties that a solution breaks, and says whether there were any. */
  public boolean learnTies(LpSolution solution) {
    return ties.addBroken(schedule(solution));
  }

  /** The limits with a multiplier, period by period. */
  public List<Binding> bindings(LpSolution solution) {
    List<Binding> bindings = new ArrayList<>();
    blocks.forEach(block -> bindings.addAll(block.bindings(solution)));
    double[][] schedule = schedule(solution);
    tieByRow.forEach(
        (row, tie) -> {
          double price = Math.abs(solution.prices()[row]);
          double excess = -tie.room(schedule);
          boolean broken =
              (tie.isEquation() ? Math.abs(excess) : excess) > WorkingSet.BROKEN * ties.unit(tie);
          if (price > Binding.SMALLEST_PRICE
              && (broken || tie.limit().kind() != OperatingLimit.Kind.NATURE)) {
            bindings.add(
                new Binding(
                    tie.lastPeriod(),
                    tie.limit(),
                    price * model.scales().money() / ties.unit(tie),
                    broken ? excess : 0));
          }
        });
    bindings.sort(Comparator.comparingInt(Binding::period));
    return bindings;
  }

  /** A proven lower bound, which also counts the decisions that have no column yet. */
  double bound(LpSolution solution) {
    double bound = solution.bound();
    for (Block block : blocks) {
      bound += block.idleSaving(solution);
    }
    return bound;
  }
}
