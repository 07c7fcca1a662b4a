package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.drrim.math.Indices;
import org.drrim.math.Vectors;
import org.drrim.solve.proof.Cover;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.text.Lists;
import org.drrim.uncertainty.Support;

/**
 * The attacks that cost most. Real time's cost is convex, so a search climbs from piece to piece.
 * Under a {@link Cover} the costliest attack is the best for one of its planes, which gives the
 * bound.
 */
final class CostlyAttacks implements Threat.Kind {
  /** The limits nearest to breaking, from each of which a search starts. */
  private static final int LIMITS = 16;

  private static final int MOST_STEPS = 8;

  /** The planes whose best attack is searched for before any integer program is solved. */
  private static final int SEARCHED_PLANES = 24;

  /** An LP of real time takes as long as trying so many sets of meters. */
  static final int SETS_AN_LP = 10;

  /** A slope on the shifts beside some errors, and the highest value that it has led to. */
  private record Start(double[] slope, double[] errors, double height) {}

  private final HeldPeriod period;
  private final MeterLaws laws;
  private final ShiftSearch shifts;
  private final RealTime realTime;
  private List<Start> starts = List.of();
  private boolean searched;

  CostlyAttacks(HeldPeriod period, MeterLaws laws, ShiftSearch shifts) {
    this.period = period;
    this.laws = laws;
    this.shifts = shifts;
    realTime = period.realTime();
  }

  @Override
  public double tolerance() {
    return period.model.scales().money() * period.tolerance;
  }

  @Override
  public long work() {
    return shifts.work() + SETS_AN_LP * period.solves();
  }

  @Override
  public double begin(Threat threat) {
    starts = starts(threat);
    return period.wholeCost(starts.get(0).height() - period.tolerance);
  }

  /** The first search shows how high each start can lead. */
  @Override
  public void search(Attacker attacker, Threat threat) {
    List<Start> climbed = new ArrayList<>();
    for (Start start : starts) {
      boolean promising = start.height() > level(attacker, threat);
      double height = promising ? climb(start, attacker, threat) : start.height();
      climbed.add(new Start(start.slope(), start.errors(), height));
    }
    starts = searched ? starts : byHeight(climbed);
    searched = true;
  }

  /** What real time must cost for an attack to be news. */
  private double level(Attacker attacker, Threat threat) {
    return period.realTimeCost(threat.worst(attacker).harm()) + period.tolerance / 2;
  }

  private static List<Start> byHeight(List<Start> starts) {
    return starts.stream().sorted(Comparator.comparingDouble(each -> -each.height())).toList();
  }

  /**
   * The slopes of the nearest limits, and the pieces that an unlimited attacker finds from them.
   */
  private List<Start> starts(Threat threat) {
    Support support = period.support;
    Attacker none = new Attacker(0);
    Map<List<Object>, Start> found = new LinkedHashMap<>();
    List<double[]> errors = new ArrayList<>(period.errors());
    if (errors.size() > 1) {
      errors.add(Shifts.none(laws.loads).beside(period.costliest()));
    }
    for (double[] error : errors) {
      climb(new Start(new double[support.size()], error, 0), none, threat);
      period.solve(error);
      List<double[]> slopes = NearLimits.slopes(realTime.dispatch(), support, shifts, LIMITS);
      for (double[] slope : Lists.concat(List.of(realTime.piece().outcomeSlope()), slopes)) {
        period.solve(laws.of(support.steepest(slope)).beside(error));
        double[] piece = realTime.piece().outcomeSlope();
        double[] errorsNext = support.extreme(piece, error);
        double height = realTime.value();
        period.solve(errorsNext);
        height = Math.max(height, realTime.value());
        for (Start start :
            List.of(new Start(slope, error, height), new Start(piece, errorsNext, height))) {
          found.putIfAbsent(
              List.of(
                  shifts.keyOf(start.slope()),
                  Arrays.stream(start.errors(), laws.loads, error.length).boxed().toList()),
              start);
        }
      }
    }
    return byHeight(List.copyOf(found.values()));
  }

  private Attack answer(Shifts chosen, double[] outcome) {
    boolean met = period.solve(outcome);
    return period.attack(
        chosen, realTime.dispatch(), period.wholeCost(realTime.cost()), met, Optional.empty());
  }

  /** Returns the last value, in which limits that are broken count at a penalty. */
  private double climb(Start start, Attacker attacker, Threat threat) {
    Shifts next = shifts.best(start.slope(), attacker);
    double[] outcome = next.beside(start.errors());
    for (int step = 0; ; step++) {
      threat.add(answer(next, outcome));
      Piece piece = realTime.piece();
      next = shifts.best(piece.outcomeSlope(), attacker);
      outcome = next.beside(period.support.extreme(piece.outcomeSlope(), outcome));
      if (step == MOST_STEPS || piece.at(outcome) <= realTime.value() + period.tolerance / 10) {
        return realTime.value();
      }
    }
  }

  @Override
  public double prove(Attacker attacker, Threat threat, double floor, IntegerWork work) {
    double bound =
        period
            .cover()
            .map(cover -> under(cover, attacker, threat, work))
            .orElse(Double.POSITIVE_INFINITY);
    if (bound > level(attacker, threat) + period.tolerance / 2
        && threat.isMet(attacker)
        && period.cover().filter(Cover::isExact).isEmpty()) {
      bound = Math.min(bound, period.unlimitedBound());
    }
    return period.wholeCost(bound);
  }

  private double under(Cover cover, Attacker attacker, Threat threat, IntegerWork work) {
    if (highest(cover.breaches(), () -> 0, attacker, threat, work) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    return highest(cover.planes(), () -> level(attacker, threat), attacker, threat, work);
  }

  /** A bound on the highest of some planes. It need not be close where it is below a level. */
  private double highest(
      List<Cover.Top> planes,
      DoubleSupplier level,
      Attacker attacker,
      Threat threat,
      IntegerWork work) {
    AttackProgram rough = new AttackProgram(laws, period.support, attacker);
    double[] tops =
        planes.stream()
            .mapToDouble(plane -> plane.unshifted() + rough.reach(plane.piece().outcomeSlope()))
            .toArray();
    List<Integer> falling =
        Indices.sorted(tops.length, Comparator.comparingDouble(at -> -tops[at]));
    double reached = Double.NEGATIVE_INFINITY;
    for (int at : falling.subList(0, Math.min(SEARCHED_PLANES, tops.length))) {
      if (tops[at] > Math.max(reached, level.getAsDouble())) {
        Cover.Top plane = planes.get(at);
        Shifts found = shifts.best(plane.piece().outcomeSlope(), attacker);
        reached = Math.max(reached, tryOut(plane, found, level, attacker, threat));
      }
    }
    double bound = Double.NEGATIVE_INFINITY;
    for (int next = 0; next < tops.length; ) {
      double floor = Math.max(bound, Math.max(reached, level.getAsDouble()));
      List<Integer> asked =
          falling.stream().skip(next).limit(work.atOnce()).filter(at -> tops[at] > floor).toList();
      if (asked.isEmpty() || !work.isLeft() || !threat.isMet(attacker)) {
        return Math.max(bound, tops[falling.get(next)]);
      }
      List<IntegerWork.Question> questions = new ArrayList<>();
      for (int at : asked) {
        Cover.Top plane = planes.get(at);
        questions.add(
            new AttackProgram(laws, period.support, attacker)
                .heightOf(
                    plane, values -> tryOut(plane, laws.of(values), level, attacker, threat)));
      }
      for (double exact : work.highest(questions, floor)) {
        bound = Math.max(bound, Math.min(tops[falling.get(next++)], exact));
      }
    }
    return bound;
  }

  /** Returns a plane's height at some shifts, and lets the operator answer them if that is news. */
  private double tryOut(
      Cover.Top plane, Shifts found, DoubleSupplier level, Attacker attacker, Threat threat) {
    double[] slope = plane.piece().outcomeSlope();
    double height = plane.unshifted() + Vectors.dot(found.ofLoads(), slope);
    if (height > level.getAsDouble() && attacker.allows(found)) {
      threat.add(answer(found, found.beside(plane.errors())));
    }
    return height;
  }
}
