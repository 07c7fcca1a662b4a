package org.drrim.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drrim.math.Cholesky;
import org.drrim.math.NearestPoint;
import org.drrim.math.Vectors;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Tangent;
import org.drrim.system.EnergySystem;

/**
 * Of the dispatches that cost the same, the one with the least Σ r (P² + Q²). The linear models
 * have no losses, so an LP leaves what is free of charge at any corner, and reactive power may
 * circulate. This is one quadratic program in all the decisions that can move.
 */
public final class LeastLosses {
  /** In the solver's units, as are the two below. */
  private static final double NO_REDUCED_COST = 1e-7;

  private static final double ROUND_OFF = 1e-9;

  /** A pull that settles what losses do not, as a share of the largest curvature. */
  private static final double PULL = 1e-8;

  /** The program is dense, and would take minutes on more. */
  private static final int MOST_DECISIONS = 1000;

  private static final int STEPS_A_DECISION = 30;

  /** slope·move ≤ room. */
  private record HalfSpace(double[] slope, double room) {}

  /** A limit's tangent, which may rise by the room. A balance may not fall either. */
  private record Limit(double[] slope, double room, double scale, boolean isBalance) {
    /** As a share of the scale. */
    double breach(double[] move) {
      double rise = Vectors.dot(slope, move) - room;
      return (isBalance ? Math.abs(rise) : rise) / scale;
    }

    HalfSpace against(double[] move) {
      return Vectors.dot(slope, move) > room
          ? new HalfSpace(slope, room)
          : new HalfSpace(Vectors.times(-1, slope), -room);
    }
  }

  private final Program program;
  private final double[] start;
  private final int[] slots;
  private final double[] prices;

  /** The decisions' bounds, which depend on the inputs alone; wider where the start breaks them. */
  private final double[] least;

  private final double[] most;

  private LeastLosses(Dispatch dispatch, int[] slots) {
    program = dispatch.program();
    start = dispatch.values();
    this.slots = slots;
    prices = new double[slots.length];
    least = new double[slots.length];
    most = new double[slots.length];
    for (int k = 0; k < slots.length; k++) {
      Decision decision = decision(program, slots[k]);
      prices[k] = decision.slopeAt(start[slots[k]]);
      least[k] = Math.min(start[slots[k]], decision.lower());
      most[k] = Math.max(start[slots[k]], decision.upperAt(start));
    }
  }

  private static Decision decision(Program program, int slot) {
    return program.decisions().get(slot - program.inputs());
  }

  /** Moves only what real time sets anew: reactive power, and a free supply voltage. */
  public static Dispatch byReactivePower(EnergySystem system, Dispatch dispatch) {
    return of(system, new LossTerms(system, dispatch.program()), dispatch, index -> false);
  }

  /** Also moves the decisions with a straight cost and no reduced cost. */
  public static Dispatch atSameCost(EnergySystem system, Dispatch dispatch, double[] reducedCosts) {
    return atSameCost(system, new LossTerms(system, dispatch.program()), dispatch, reducedCosts);
  }

  static Dispatch atSameCost(
      EnergySystem system, LossTerms terms, Dispatch dispatch, double[] reducedCosts) {
    return of(
        system,
        terms,
        dispatch,
        index -> {
          Decision decision = dispatch.program().decisions().get(index);
          return Math.abs(reducedCosts[index]) <= NO_REDUCED_COST
              && decision.slopeAt(decision.lower())
                  == decision.slopeAt(decision.upperAt(dispatch.values()));
        });
  }

  /** About how many decisions could move at the same cost. The work grows with their square. */
  static int tied(Dispatch dispatch, double[] reducedCosts) {
    List<Decision> decisions = dispatch.program().decisions();
    return (int)
        IntStream.range(0, decisions.size())
            .filter(
                index ->
                    Math.abs(reducedCosts[index]) <= NO_REDUCED_COST
                        && decisions.get(index).upperAt(dispatch.values())
                            > decisions.get(index).lower())
            .count();
  }

  private static Dispatch of(
      EnergySystem system, LossTerms terms, Dispatch dispatch, IntPredicate alsoMoves) {
    Program program = dispatch.program();
    if (program.isLinearised()) {
      // The AC model has priced its losses.
      return dispatch;
    }
    Map<Integer, Double> targets = new HashMap<>();
    for (int unit = 0; unit < system.generators().size(); unit++) {
      targets.put(program.slotOf(Quantity.GENERATION_REACTIVE, unit), 0.0);
    }
    for (int bus = 0; bus < system.buses().size(); bus++) {
      int slot = program.slotOf(Quantity.VOLTAGE_SQUARED, bus);
      if (slot >= program.inputs() && slot < program.leaves()) {
        // The real losses fall as the voltage rises.
        targets.put(slot, decision(program, slot).upperAt(dispatch.values()));
      }
    }
    int[] slots =
        IntStream.range(program.inputs(), program.leaves())
            .filter(
                slot ->
                    decision(program, slot).upperAt(dispatch.values())
                        > decision(program, slot).lower())
            // A fixed reactive output is a multiple of its unit's state, and so has that slot.
            .filter(slot -> decision(program, slot).role() != Decision.Role.INTEGER)
            .filter(slot -> targets.containsKey(slot) || alsoMoves.test(slot - program.inputs()))
            .toArray();
    return (slots.length < 2 || slots.length > MOST_DECISIONS)
        ? dispatch
        : new LeastLosses(dispatch, slots).minimise(terms, targets).orElse(dispatch);
  }

  private Optional<Dispatch> minimise(LossTerms terms, Map<Integer, Double> targets) {
    double[][] curvature = terms.curvature(slots);
    double largest = normalise(curvature);
    // With z = Lᵀ move − free, the losses are |z|² and a constant.
    Cholesky factor = new Cholesky(curvature);
    return withinLimits(terms, factor, factor.forward(descent(terms, targets, largest)));
  }

  /** Divides by the largest curvature, which it returns, and adds the pull. */
  private static double normalise(double[][] curvature) {
    double largest = Double.MIN_NORMAL / PULL;
    for (int k = 0; k < curvature.length; k++) {
      largest = Math.max(largest, curvature[k][k]);
    }
    for (int k = 0; k < curvature.length; k++) {
      Vectors.divide(curvature[k], largest);
      curvature[k][k] += PULL;
    }
    return largest;
  }

  private double[] descent(LossTerms terms, Map<Integer, Double> targets, double largest) {
    double[] descent = new double[slots.length];
    double[] flows = terms.at(start);
    for (int k = 0; k < slots.length; k++) {
      descent[k] =
          -Vectors.dot(terms.change(slots[k]), flows) / largest
              + PULL * (targets.getOrDefault(slots[k], start[slots[k]]) - start[slots[k]]);
    }
    return descent;
  }

  private Optional<Dispatch> withinLimits(LossTerms terms, Cholesky factor, double[] free) {
    // Those of earlier dispatches spare most sweeps through the whole program.
    List<Limit> known = new ArrayList<>();
    terms.obstacles().forEach(obstacle -> known.add(limit(obstacle)));
    NearestPoint nearest = new NearestPoint(slots.length);
    for (int step = 0; step < STEPS_A_DECISION * slots.length; step++) {
      double[] point = nearest.point();
      Vectors.addTo(point, 1, free);
      double[] move = factor.backward(point);
      // A bound, else a limit, else the cost. None may be broken by more than at the start.
      Optional<HalfSpace> broken = brokenBound(move);
      if (broken.isEmpty()) {
        broken = mostBroken(known, move).or(() -> dearer(move));
      }
      if (broken.isEmpty()) {
        double[] values = moved(move);
        int constraint = brokenConstraint(values);
        if (constraint >= 0) {
          known.add(limit(terms.meet(constraint, values)));
          broken = Optional.of(known.get(known.size() - 1).against(move));
        } else {
          return Optional.of(withinBounds(values));
        }
      }
      double[] normal = factor.forward(broken.get().slope());
      if (!nearest.enforce(normal, broken.get().room() - Vectors.dot(normal, free))) {
        break;
      }
    }
    return Optional.empty();
  }

  private Dispatch withinBounds(double[] values) {
    for (int slot : slots) {
      Decision decision = decision(program, slot);
      double kept =
          Math.abs(values[slot] - start[slot]) <= 2 * ROUND_OFF ? start[slot] : values[slot];
      values[slot] = Math.max(decision.lower(), Math.min(decision.upperAt(values), kept));
    }
    return Dispatch.of(program, values);
  }

  private double[] moved(double[] move) {
    double[] values = start.clone();
    for (int k = 0; k < slots.length; k++) {
      values[slots[k]] += move[k];
    }
    program.evaluate(values);
    return values;
  }

  private Optional<HalfSpace> brokenBound(double[] move) {
    int worst = -1;
    double breach = ROUND_OFF;
    for (int k = 0; k < slots.length; k++) {
      double value = start[slots[k]] + move[k];
      double beyond = Math.max(value - most[k], least[k] - value);
      if (beyond > breach) {
        breach = beyond;
        worst = k;
      }
    }
    if (worst < 0) {
      return Optional.empty();
    }
    double[] slope = new double[slots.length];
    slope[worst] = start[slots[worst]] + move[worst] > most[worst] ? 1 : -1;
    return Optional.of(new HalfSpace(slope, slope[worst] * move[worst] - breach));
  }

  private Optional<HalfSpace> dearer(double[] move) {
    return Vectors.dot(prices, move) > ROUND_OFF * Vectors.largestSize(prices)
        ? Optional.of(new HalfSpace(prices, 0))
        : Optional.empty();
  }

  private static Optional<HalfSpace> mostBroken(List<Limit> limits, double[] move) {
    Limit worst = null;
    double share = ROUND_OFF;
    for (Limit limit : limits) {
      double breach = limit.breach(move);
      if (breach > share) {
        worst = limit;
        share = breach;
      }
    }
    return worst == null ? Optional.empty() : Optional.of(worst.against(move));
  }

  /** The one that evaluated values break most, or -1. */
  private int brokenConstraint(double[] values) {
    int worst = -1;
    double share = ROUND_OFF;
    for (int index = 0; index < program.constraintCount(); index++) {
      double now = program.excess(index, values);
      if (now <= 0 && !program.isBalance(index)) {
        continue;
      }
      double rise = now - allowed(index);
      double size = (program.isBalance(index) ? Math.abs(rise) : rise) / scale(index);
      if (size > share) {
        worst = index;
        share = size;
      }
    }
    return worst;
  }

  private double allowed(int constraint) {
    double before = program.excess(constraint, start);
    return program.isBalance(constraint) ? before : Math.max(0, before);
  }

  private double scale(int constraint) {
    return program.rowScale(program.limit(constraint), 0);
  }

  private Limit limit(LossTerms.Obstacle obstacle) {
    Tangent tangent = obstacle.tangent();
    double[] slope = new double[slots.length];
    for (int k = 0; k < slope.length; k++) {
      slope[k] = tangent.slope()[slots[k]];
    }
    int constraint = obstacle.constraint();
    double atStart = tangent.offset() + Vectors.dot(tangent.slope(), start);
    return new Limit(
        slope, allowed(constraint) - atStart, scale(constraint), program.isBalance(constraint));
  }
}
