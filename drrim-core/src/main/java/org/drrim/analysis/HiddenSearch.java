package org.drrim.analysis;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.math.Indices;
import org.drrim.math.Vectors;
import org.drrim.model.HiddenMargins;
import org.drrim.program.Program;
import org.drrim.solve.search.StartingPoints;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/**
 * Looks for one period's worst true states: at every vertex of the support where they are few, and
 * else by a local search for each limit that might break or that sets a metric.
 *
 * <p>A shift alone changes no true flow. What overloads a line is the operator's answer to forecast
 * errors, or to other lines that seem overloaded, while the shifts hide this one. So each search
 * starts from the outcome that has pressed on its limit most. It turns single errors round, and
 * mixes the shifts that hide this limit with those that strain or ease the others.
 */
final class HiddenSearch {
  /**
   * How hard a search tries.
   *
   * @param vertices up to how many it visits them all
   * @param trials the outcomes that the local searches share
   * @param work the most that the trials times a program's size may come to
   */
  record Effort(int vertices, int trials, int work) {
    private static final int USUAL_PERIODS = 24;
    static final Effort USUAL = new Effort(2000, 96, 300_000);
    static final Effort THOROUGH = new Effort(0, 600, 800_000);

    /** A day of few periods can afford more for each, as can a small network. */
    Effort overDay(int periods) {
      return new Effort(vertices, trials * Math.max(1, USUAL_PERIODS / periods), work);
    }

    int trialsFor(Program program) {
      return Math.min(trials, work / program.slots());
    }

    boolean enumerates(Support support) {
      return new Candidates(support).count() <= vertices;
    }
  }

  /** The limits nearest to breaking, of which the shifts' slopes are worked out. */
  private static final int SCREENED = 32;

  /** The other limits whose shifts a search mixes in. */
  private static final int NEIGHBOURS = 5;

  /**
   * A search for a limit that cannot break gives up after one in so many of the trials are in vain.
   */
  private static final int SAFE_SHARE = 12;

  /** A move to an outcome that has been visited is no trial, but is not free either. */
  private static final int MOVES_A_TRIAL = 8;

  private static final int MOST_TURNS = 3;

  /** One shake in so many is of all coordinates. */
  private static final int WIDE_SHAKE = 3;

  /** The weights of a limit's own hiding shifts, against those of its best outcome so far. */
  private static final double[] OWN_WEIGHTS = {3, 10};

  /** The weights of a neighbour's hiding shifts, against the limit's own. */
  private static final double[] NEIGHBOUR_WEIGHTS = {-1, -4, -0.25, 1};

  /** One limit's search. A move makes a direction out of the limit's best outcome so far. */
  private static final class Aim {
    private final int limit;
    private final double[] hiding;
    private final double margin;
    private final List<UnaryOperator<double[]>> moves = new ArrayList<>();
    private int tried;
    private int idle;

    Aim(int limit, double[] hiding, double margin) {
      this.limit = limit;
      this.hiding = hiding;
      this.margin = margin;
    }
  }

  private final Support support;
  private final List<WatchedLimit> limits;
  private final Program program;
  private final Function<double[], HiddenState> answer;
  private final HiddenRecord record;
  private final Set<LongBuffer> visited = new HashSet<>();
  private final Random random = new Random(1);
  private int work;

  HiddenSearch(
      Program program,
      Support support,
      List<WatchedLimit> limits,
      Function<double[], HiddenState> answer) {
    this.support = support;
    this.limits = limits;
    this.program = program;
    this.answer = answer;
    record = new HiddenRecord(limits);
  }

  /** Searches, also from some outcomes that are known to be hard. */
  HiddenOverloads run(List<double[]> known, Effort effort) {
    StartingPoints starts = new StartingPoints(support, new double[support.size()]);
    visit(starts.neutral());
    starts.withExtremeErrors(starts.neutral()).forEach(this::visit);
    known.forEach(this::visit);
    if (effort.enumerates(support)) {
      starts.vertices(effort.vertices()).forEach(this::visit);
    } else if (record.hasEveryLimit()) {
      tryMoves(aims(), effort);
    }
    return record.overloads();
  }

  private void visit(double[] outcome) {
    if (visited.add(keyOf(outcome))) {
      HiddenState state = answer.apply(outcome.clone());
      record.add(state);
      work += state.work();
    }
  }

  /** Equal for equal outcomes, with 0 and −0 alike. */
  private static LongBuffer keyOf(double[] outcome) {
    long[] bits = new long[outcome.length];
    Arrays.setAll(bits, at -> Double.doubleToLongBits(outcome[at] + 0.0));
    return LongBuffer.wrap(bits);
  }

  /** By falling promise: the stress so far, and what shifts can hide. */
  private List<Aim> aims() {
    HiddenMargins margins = new HiddenMargins(program, support);
    List<Integer> all = IntStream.range(0, limits.size()).boxed().toList();
    Set<Integer> screened = new TreeSet<>(best(all, record::stress).limit(SCREENED).toList());
    for (TrueExtreme metric : TrueExtreme.values()) {
      best(all, limit -> metric.severity(limits.get(limit), record.stress(limit)))
          .limit(NEIGHBOURS)
          .forEach(screened::add);
    }
    List<Aim> aims =
        best(
                screened.stream()
                    .map(
                        limit -> {
                          double[] slopes =
                              margins.slopes(
                                  limits
                                      .get(limit)
                                      .stress(program, record.worstFor(limit).truth()));
                          double size = Math.max(Double.MIN_NORMAL, Vectors.largestSize(slopes));
                          return new Aim(
                              limit, Vectors.times(-1 / size, slopes), margins.most(slopes));
                        })
                    .toList(),
                this::promise)
            .toList();
    // Limits along one feeder are often hidden by the very same shifts.
    Set<List<Double>> shifts = new HashSet<>();
    List<Aim> neighbours =
        aims.stream()
            .filter(
                aim ->
                    aim.margin > 0
                        && shifts.add(Arrays.stream(support.steepest(aim.hiding)).boxed().toList()))
            .limit(NEIGHBOURS)
            .toList();
    aims.forEach(aim -> addMoves(aim, neighbours));
    return aims;
  }

  private double promise(Aim aim) {
    return record.stress(aim.limit) + aim.margin;
  }

  private void addMoves(Aim aim, List<Aim> neighbours) {
    aim.moves.add(from -> withShifts(from, 0, aim.hiding, 1));
    for (double weight : OWN_WEIGHTS) {
      aim.moves.add(from -> withShifts(from, 1, aim.hiding, weight));
    }
    for (int error :
        Indices.where(support.size(), at -> at >= support.loads() && support.halfWidth(at) > 0)) {
      aim.moves.add(
          from -> {
            double[] turned = from.clone();
            turned[error] = from[error] > 0 ? -1 : 1;
            return turned;
          });
    }
    List<Aim> others = neighbours.stream().filter(other -> other.limit != aim.limit).toList();
    for (double weight : NEIGHBOUR_WEIGHTS) {
      for (Aim other : others) {
        aim.moves.add(
            from -> withShifts(withShifts(from, 0, aim.hiding, 1), 1, other.hiding, weight));
      }
    }
    for (Aim other : others) {
      aim.moves.add(from -> withShifts(from, 1, other.hiding, -OWN_WEIGHTS[0]));
    }
  }

  private double[] withShifts(double[] direction, double kept, double[] added, double weight) {
    double[] mixed = direction.clone();
    for (int load = 0; load < support.loads(); load++) {
      mixed[load] = kept * direction[load] + weight * added[load];
    }
    return mixed;
  }

  /**
   * The searches take turns. One that has just gained goes on, and one that leads a metric goes
   * oftener.
   */
  private void tryMoves(List<Aim> aims, Effort effort) {
    int trials = effort.trialsFor(program);
    int mostWork = work + trials;
    Set<Aim> leaders = new HashSet<>();
    int ledAt = -1;
    for (int move = 0; move < MOVES_A_TRIAL * trials && work < mostWork; move++) {
      if (ledAt != record.gains()) {
        ledAt = record.gains();
        leaders.clear();
        leaders.addAll(leaders(aims));
      }
      Aim next =
          aims.stream()
              .filter(
                  aim ->
                      aim.idle < aim.moves.size() + trials
                          && (promise(aim) > 0
                              || (leaders.contains(aim) && aim.idle < trials / SAFE_SHARE)))
              .min(
                  Comparator.comparingDouble(
                      aim -> (1 + aim.idle) * (leaders.contains(aim) ? 0.25 : 1)))
              .orElse(null);
      if (next == null) {
        return;
      }
      double before = record.stress(next.limit);
      double[] from = directionOf(record.worstFor(next.limit).outcome());
      visit(
          support.steepest(
              next.idle < next.moves.size()
                  ? next.moves.get(next.tried++ % next.moves.size()).apply(from)
                  : shaken(from)));
      next.idle = record.stress(next.limit) > before ? 0 : next.idle + 1;
    }
  }

  /** For each metric, the first of the aims whose limit is worst by it. */
  private Set<Aim> leaders(List<Aim> aims) {
    Set<Aim> leaders = new HashSet<>();
    for (TrueExtreme metric : TrueExtreme.values()) {
      best(aims, aim -> metric.severity(limits.get(aim.limit), record.stress(aim.limit)))
          .limit(1)
          .forEach(leaders::add);
    }
    return leaders;
  }

  /** Where no move gains, a few coordinates drawn at random turn round. Now and then many do. */
  private double[] shaken(double[] direction) {
    double[] shaken = direction.clone();
    Arrays.setAll(shaken, at -> shaken[at] + (random.nextDouble() - 0.5));
    int turns = random.nextInt(WIDE_SHAKE) == 0 ? shaken.length : 1 + random.nextInt(MOST_TURNS);
    for (int turn = 0; turn < turns; turn++) {
      int at = random.nextInt(shaken.length);
      shaken[at] = -Math.copySign(2, shaken[at]);
    }
    return shaken;
  }

  /** Each coordinate as a share of its bound. */
  private double[] directionOf(double[] outcome) {
    return Vectors.of(
        outcome.length,
        at ->
            outcome[at]
                / Math.max(
                    Double.MIN_NORMAL,
                    Math.max(
                        Math.abs(outcome[at]),
                        outcome[at] > 0 ? support.upper()[at] : -support.lower()[at])));
  }

  private static <T> Stream<T> best(List<T> items, ToDoubleFunction<T> score) {
    return items.stream()
        .filter(item -> !Double.isNaN(score.applyAsDouble(item)))
        .sorted(Comparator.comparingDouble(item -> -score.applyAsDouble(item)));
  }
}
