package org.drrim.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.master.Master;
import org.drrim.solve.master.MasterAnswer;
import org.drrim.solve.master.ScheduleTidying;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.Workers;

/**
 * The day-ahead stage alone, with no subproblems. A round refines the tangents of the cost curves,
 * and the cuts of any outages.
 */
final class Deterministic {
  /** Other cases are measured against this one, and its rounds are cheap. */
  private static final double WIDEST_GAP = 1e-6;

  private static final double SHARE_FOR_CURVES = 0.1;

  /** Relative to the cost. */
  private static final double NO_RISE = 1e-11;

  private Deterministic() {}

  static Plan solve(Master master, Workers workers, Monitor monitor) {
    SystemModel model = master.model();
    double money = model.scales().money();
    List<Plan.Round> rounds = new ArrayList<>();
    while (true) {
      MasterAnswer answer = master.solveWhole(0, true);
      if (!(answer instanceof MasterAnswer.Solved solved)) {
        return new Plan.Infeasible(((MasterAnswer.Infeasible) answer).conflict());
      }
      double size = model.sizeOf(solved.bound());
      double wanted = Math.min(WIDEST_GAP, model.settings().gap()) * size;
      double tolerance = SHARE_FOR_CURVES * wanted / model.periods();
      boolean learnt =
          model.settings().guardsOutages()
              && workers
                  .map(
                      model.periods(),
                      period ->
                          master.outages().tryWatched(period, solved.schedule()[period], tolerance))
                  .contains(true);
      double cost =
          model.dayAheadCost(solved.schedule()) + master.outages().leastCost(solved.schedule());
      double bound =
          Double.isFinite(cost)
              ? RoundOff.of(model, cost).below(cost, solved.bound())
              : solved.bound();
      rounds.add(new Plan.Round(rounds.size() + 1, money * bound, money * cost));
      monitor.round(rounds.size(), money * bound, money * cost);
      if (cost - bound <= wanted
          || rounds.size() >= model.settings().maxRounds()
          || (!refine(master, solved.schedule(), tolerance, workers) && !learnt)) {
        return Double.isFinite(cost)
            ? plan(
                master,
                ScheduleTidying.of(master, solved.schedule(), 0, NO_RISE * size, workers),
                solved,
                rounds)
            : new Plan.Unfinished(money * bound, rounds);
      }
    }
  }

  /** Says whether any period got a tangent. */
  private static boolean refine(
      Master master, double[][] schedule, double tolerance, Workers workers) {
    return workers
        .map(
            schedule.length,
            period -> {
              boolean coarse = master.refineCosts(period, schedule[period], tolerance);
              master.solvePeriod(period, schedule, 0, tolerance);
              return coarse;
            })
        .contains(true);
  }

  /** A schedule with the bound and the duals of the last master. */
  static Plan.Found plan(
      Master master, double[][] schedule, MasterAnswer.Solved last, List<Plan.Round> rounds) {
    SystemModel model = master.model();
    double dayAhead = model.dayAheadCost(schedule);
    double outages = master.outages().leastCost(schedule);
    double cost = dayAhead + outages;
    double bound = RoundOff.of(model, cost).below(cost, last.bound());
    double[] none = new double[schedule.length];
    return new Plan.Found(
        schedule,
        new Plan.Costs(
            dayAhead,
            0,
            outages,
            bound,
            cost,
            cost - bound <= model.settings().gap() * model.sizeOf(cost)),
        new Plan.SecondStage(0, none, none),
        last.duals(),
        rounds,
        Collections.nCopies(schedule.length, new double[0][]),
        List.of(),
        List.of());
  }
}
