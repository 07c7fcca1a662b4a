package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drrim.analysis.LeastLosses;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.TrueExtreme;
import org.drrim.draft.Figures;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Terms;
import org.drrim.math.Indices;
import org.drrim.math.Vectors;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;

/**
 * The attacks under which some branch is truly loaded most. A shift changes no true flow by itself.
 * It hides what the operator does about forecast errors, about prices, or about other limits.
 */
final class HidingAttacks implements Threat.Kind {
  /** Of a branch's limit. */
  private static final double ACCURACY = 1e-4;

  private static final int BRANCHES = 6;
  private static final int OTHER_LIMITS = 3;

  /** The weights of another limit's slope, against the slope that hides a branch. */
  private static final double[] WEIGHTS = {1, 4, -0.3, -1, -3};

  /** A large network gets fewer starts. */
  private static final int STARTS_TIMES_METERS = 2_500;

  private static final int FEWEST_STARTS = 12;
  private static final double LEEWAY = 1.5;

  /** How many of a search's best attacks are improved by LPs, and under how many pieces each. */
  private static final int POLISHED = 8;

  private static final int PIECES = 12;

  /** The most that a day's LPs for that come to in one search, times their size. */
  private static final int POLISHING_WORK = 400_000;

  /** Beside the cost's excess, where a usual price is 50. It must not pay to leave the optimum. */
  private static final double WEIGHT_OF_FLOW = 0.01;

  /** An answer of least losses takes as long as so many LPs of real time. */
  private static final int LPS_AN_ANSWER = 4;

  /** A slope on the shifts, beside some errors. */
  private record Start(double[] slope, double[] errors) {}

  private record Tried(Start start, Attack attack) {}

  private final HeldPeriod period;
  private final SystemModel model;
  private final MeterLaws laws;
  private final ShiftSearch shifts;
  private final Threat costly;
  private final Program program;
  private final HiddenMargins margins;
  private final Map<List<Double>, Attack> answers = new HashMap<>();
  private final Map<Attacker, Map<Integer, Double>> sideBounds = new HashMap<>();
  private final LpSolver solver = LpSolver.forSmallPrograms();
  private final List<Piece> pieces = new ArrayList<>();
  private long polishings;
  private List<Tried> promising = List.of();

  /** The costliest attacks make the operator act, so their meters are tried too. */
  HidingAttacks(HeldPeriod period, MeterLaws laws, ShiftSearch shifts, Threat costly) {
    this.costly = costly;
    this.period = period;
    this.laws = laws;
    this.shifts = shifts;
    model = period.model;
    program = period.realTime().program();
    margins = new HiddenMargins(program, period.support);
  }

  @Override
  public double tolerance() {
    return ACCURACY;
  }

  @Override
  public long work() {
    return shifts.work()
        + CostlyAttacks.SETS_AN_LP * LPS_AN_ANSWER * (period.solves() + polishings);
  }

  /** Keeps the starts from which an unlimited attacker does harm. */
  @Override
  public double begin(Threat threat) {
    List<Start> all = starts(threat);
    double unharmed = threat.worst(new Attacker(0)).harm();
    Attacker unlimited = new Attacker(Integer.MAX_VALUE);
    Set<List<Object>> seen = new HashSet<>();
    promising =
        all.stream()
            .filter(start -> seen.add(List.of(shifts.keyOf(start.slope()), key(start.errors()))))
            .map(start -> tryOut(start, unlimited, threat))
            .sorted(Comparator.comparingDouble(each -> -each.attack().harm()))
            .limit(Math.max(FEWEST_STARTS, STARTS_TIMES_METERS / laws.count()))
            .toList();
    return ceiling(threat.worst(unlimited), unharmed);
  }

  /** A weaker attacker may do more from the same start, since to hide too much can be in vain. */
  private static double ceiling(Attack unlimited, double unharmed) {
    return unharmed + LEEWAY * (unlimited.harm() - unharmed);
  }

  @Override
  public void search(Attacker attacker, Threat threat) {
    double unharmed = threat.worst(new Attacker(0)).harm();
    List<Tried> tried = new ArrayList<>();
    for (Tried known : promising) {
      if (tried.isEmpty()
          || ceiling(known.attack(), unharmed) > threat.worst(attacker).harm() + ACCURACY) {
        tried.add(tryOut(known.start(), attacker, threat));
      }
    }
    if (!tried.isEmpty() && attacker.budget() <= BeamSearch.MOST_METERS) {
      // The attack that hides most may not be one that also lets the operator use the room.
      Attack leader = promising.get(0).attack();
      Attack.Loaded aim = leader.loading().orElseThrow();
      Start start = new Start(hiding(aim.branch(), aim.sign()), leader.outcome());
      for (Shifts other : shifts.several(start.slope(), attacker)) {
        tried.add(new Tried(start, answer(other, start.errors(), threat)));
      }
    }
    tried.sort(Comparator.comparingDouble(each -> -each.attack().harm()));
    Set<BitSet> footprints = new HashSet<>();
    int lps = Math.max(2, POLISHING_WORK / program.slots() / model.periods());
    List<Attack> attacks = new ArrayList<>(tried.stream().map(Tried::attack).toList());
    Attack costliest = costly.worst(attacker);
    attacks.add(
        Math.min(1, attacks.size()), answer(costliest.shifts(), costliest.outcome(), threat));
    for (Attack attack : attacks) {
      if (attack.met()
          && lps > 0
          && footprints.size() < POLISHED
          && footprints.add(attack.shifts().meters())) {
        lps -= polish(attack, threat.worst(attacker), attacker, threat, lps);
      }
    }
  }

  private Tried tryOut(Start start, Attacker attacker, Threat threat) {
    return new Tried(start, answer(shifts.best(start.slope(), attacker), start.errors(), threat));
  }

  private List<Start> starts(Threat threat) {
    Shifts none = Shifts.none(laws.loads);
    List<double[]> errors = new ArrayList<>(period.errors());
    period.mostHiding().map(none::beside).ifPresent(errors::add);
    List<Start> starts = new ArrayList<>();
    Set<List<Double>> seen = new HashSet<>();
    errors.removeIf(error -> !seen.add(key(error)));
    for (double[] error : errors) {
      answer(none, error, threat);
      period.solve(error);
      Dispatch dispatch = period.realTime().dispatch();
      List<double[]> others = NearLimits.slopes(dispatch, period.support, shifts, OTHER_LIMITS);
      NetworkState state = NetworkState.of(model, dispatch);
      for (int branch : nearest(state)) {
        double[] hiding = hiding(branch, Math.copySign(1, state.power()[branch]));
        starts.add(new Start(hiding, error));
        for (double[] other : others) {
          for (double weight : WEIGHTS) {
            double[] mixed = Vectors.plus(hiding, weight / Vectors.largestSize(other), other);
            starts.add(new Start(mixed, error));
          }
        }
      }
      others.forEach(other -> starts.add(new Start(other, error)));
    }
    for (double[] worst : period.mostHiding().stream().toList()) {
      double[] shares = worst.clone();
      Arrays.setAll(
          shares, at -> worst[at] / Math.max(Double.MIN_NORMAL, period.support.halfWidth(at)));
      starts.add(new Start(shares, worst));
    }
    return starts;
  }

  private static List<Double> key(double[] outcome) {
    return Arrays.stream(outcome).map(Figures::rounded).boxed().toList();
  }

  /** The branches that would be loaded most if they carried all that shifts can hide. */
  private List<Integer> nearest(NetworkState state) {
    double[] promises = state.loading().clone();
    for (int branch = 0; branch < promises.length; branch++) {
      if (promises[branch] > 0) {
        double limit = state.ratedFlows()[branch] / promises[branch];
        promises[branch] += margins.most(margins.slopes(flow(branch))) / limit;
      }
    }
    return Indices.falling(promises, Double.NEGATIVE_INFINITY).stream().limit(BRANCHES).toList();
  }

  private Expression flow(int branch) {
    return program.reading(Quantity.FLOW, branch);
  }

  /** The slope that makes a branch's flow look smaller. Its largest entry is 1. */
  private double[] hiding(int branch, double sign) {
    double[] slope = margins.slopes(flow(branch));
    double size = Math.max(Double.MIN_NORMAL, Vectors.largestSize(slope));
    return Vectors.times(-sign / size, slope);
  }

  /** Of the operator's cheapest answers, the one that results would write. */
  private Attack answer(Shifts chosen, double[] errors, Threat threat) {
    double[] outcome = chosen.beside(errors);
    return answers.computeIfAbsent(
        key(outcome),
        absent -> {
          boolean met = period.solve(outcome);
          keepPiece();
          RealTime realTime = period.realTime();
          Dispatch seen =
              LeastLosses.atSameCost(model.system(), realTime.dispatch(), realTime.reducedCosts());
          NetworkState truth = NetworkState.of(model, margins.truth(seen));
          int branch = TrueExtreme.MAX_LOADING.worstAmong(truth.loading());
          Attack.Loaded loaded =
              new Attack.Loaded(
                  branch,
                  NetworkState.of(model, seen).loading()[branch],
                  Math.copySign(1, truth.power()[branch]));
          Attack attack =
              period.attack(chosen, seen, truth.loading()[branch], met, Optional.of(loaded));
          threat.add(attack);
          return attack;
        });
  }

  /**
   * Finds the best shifts within an attack's meters, for its own piece of real time and then for
   * others. Returns how many LPs that took.
   *
   * @param leader the worst attack so far, whose branch the other pieces aim at
   */
  private int polish(Attack attack, Attack leader, Attacker attacker, Threat threat, int most) {
    period.solve(attack.outcome());
    polish(attack, pieceOfDecisions(), attack, attacker, threat);
    int count = attack.shifts().weight() == 0 ? 1 : most;
    int done = 1;
    for (; done < count && done <= pieces.size(); done++) {
      polish(attack, pieces.get(done - 1), leader, attacker, threat);
    }
    return done;
  }

  private void polish(Attack attack, Piece piece, Attack aim, Attacker attacker, Threat threat) {
    AttackProgram own = new AttackProgram(laws, period.support, attacker);
    LinearProgram lp = own.withMeters(attack.shifts().meters());
    AnswerProgram answer = new AnswerProgram(period, own, lp);
    // The piece may hold nowhere within these meters. The LP then comes as near to it as it can.
    Terms excess = answer.costBeyond(piece);
    excess.add(lp.addColumn(0, Double.POSITIVE_INFINITY, Scales.USUAL_PRICE), -1);
    lp.addAtMostZero(excess);
    Attack.Loaded loaded = aim.loading().orElseThrow();
    lp.addCost(
        answer.truly(flow(loaded.branch())),
        -WEIGHT_OF_FLOW * loaded.sign() / model.scales().power());
    polishings++;
    solver.solve(lp).optimum().ifPresent(best -> tryOut(best.values(), answer, attacker, threat));
  }

  private void keepPiece() {
    Piece piece = pieceOfDecisions();
    if (pieces.size() < PIECES
        && pieces.stream()
            .noneMatch(known -> key(known.outcomeSlope()).equals(key(piece.outcomeSlope())))) {
      pieces.add(piece);
    }
  }

  /** The last piece of real time, without the costs that the outcome alone settles. */
  private Piece pieceOfDecisions() {
    Piece piece = period.realTime().piece();
    double[] values = period.realTime().dispatch().values();
    double[] slope = new double[program.slots()];
    double fixed = 0;
    for (List<Expression> terms : program.fixedCosts()) {
      Expression largest =
          Collections.max(terms, Comparator.comparingDouble(term -> term.valueAt(values)));
      largest.addSlopes(1, slope);
      fixed += largest.valueAt(values);
    }
    int firstOfOutcome = period.realTime().schedule().length;
    double[] rest = piece.outcomeSlope().clone();
    Vectors.addPart(rest, -1, slope, firstOfOutcome);
    return new Piece(
        rest, period.realTime().value() - fixed - Vectors.dot(rest, values, firstOfOutcome));
  }

  private void tryOut(double[] values, AnswerProgram answer, Attacker attacker, Threat threat) {
    Shifts found = laws.of(values);
    if (attacker.allows(found)) {
      answer(found, answer.errors(values), threat);
    }
  }

  @Override
  public double prove(Attacker attacker, Threat threat, double floor, IntegerWork work) {
    Map<Integer, Double> proven = new HashMap<>();
    sideBounds.forEach(
        (other, bounds) -> {
          if (other.outdoes(attacker)) {
            bounds.forEach((limit, bound) -> proven.merge(limit, bound, Math::min));
          }
        });
    sideBounds.put(attacker, proven);
    return new HidingBound(period, laws, attacker, work, proven)
        .above(
            () -> Math.max(floor, threat.worst(attacker).harm()) + ACCURACY / 2,
            (values, answer) -> tryOut(values, answer, attacker, threat));
  }
}
