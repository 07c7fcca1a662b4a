package org.drrim.attack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.attack.SecuringCurve.Point;
import org.drrim.draft.Figures;
import org.drrim.math.Indices;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.text.Lists;
import org.drrim.uncertainty.Uncertainty;

/**
 * Secures load meters greedily, against an attacker who holds all the others. Each step screens the
 * exposed meters, solves the case again for the most promising, and keeps the best.
 */
public final class MeterRanking {
  /** Up to this many meters, a step solves again for every one unless told otherwise. */
  private static final int FEW_METERS = 8;

  private static final int USUAL_CANDIDATES = 2;

  /** Of an objective: the least accuracy of a solve. */
  private static final double ROUND_OFF = 1e-6;

  /**
   * An exposed load meter, and what securing it alone saves.
   *
   * @param load its place among the uncertain coordinates
   * @param estimate on the costliest day, with the schedule held
   * @param inMargins the part of the estimate that narrower margins save
   * @param saving of the cost, by solving again; NaN where that was not done
   */
  public record Entry(int load, double estimate, double inMargins, double saving) {}

  /** The meters, with those of the greedy steps first, and the objective as they are secured. */
  public record Result(List<Entry> ranking, SecuringCurve curve) {}

  /** Solves a case again. */
  public interface Solver {
    /** It is told what has changed, and gives nothing where there is no schedule. */
    Optional<Trial> solve(EnergySystem system, Settings settings, String change);
  }

  private record Choice(int load, Trial trial) {}

  private final Solver solver;
  private final Trial start;
  private final Objective objective;
  private final Objective cost;
  private final Workers workers;
  private final Monitor monitor;

  private MeterRanking(
      Solver solver, Trial start, Objective wanted, Workers workers, Monitor monitor) {
    this.solver = solver;
    this.start = start;
    this.workers = workers;
    this.monitor = monitor;
    objective = wanted.whenPlanning(start.model().settings());
    cost =
        objective.isCost()
            ? objective
            : Objective.TOTAL_COST.whenPlanning(start.model().settings());
  }

  /** Ranks the meters of a case, if it has two that can be falsified. */
  public static Result of(
      Uncertainty uncertainty,
      Solver solver,
      AttackSettings attack,
      Workers workers,
      Monitor monitor) {
    return Optional.of(uncertainty.system())
        .filter(system -> exposed(uncertainty).size() >= 2)
        .flatMap(system -> solver.solve(system, uncertainty.settings(), "no further meter secured"))
        .map(
            start ->
                new MeterRanking(solver, start, attack.objective(), workers, monitor).rank(attack))
        .orElse(new Result(List.of(), SecuringCurve.none(Objective.TOTAL_COST)));
  }

  /** The loads whose meters can be falsified in some period. */
  public static List<Integer> exposed(Uncertainty uncertainty) {
    return Indices.where(uncertainty.loads(), load -> range(uncertainty, load) > 0);
  }

  private static double range(Uncertainty uncertainty, int load) {
    return IntStream.range(0, uncertainty.system().periods())
        .mapToDouble(period -> uncertainty.support(period).halfWidth(load))
        .sum();
  }

  private Result rank(AttackSettings settings) {
    if (Double.isNaN(value(start))) {
      return new Result(List.of(), SecuringCurve.none(objective));
    }
    List<Entry> screened = screen(start);
    int candidates =
        settings.candidates().orElse(screened.size() <= FEW_METERS ? FEW_METERS : USUAL_CANDIDATES);
    List<Point> points = new ArrayList<>(List.of(point(List.of(), start, false)));
    List<Integer> order = new ArrayList<>();
    Map<Integer, Double> savings = new HashMap<>();
    Trial current = start;
    while (order.size() < Math.min(settings.securedMeters(), screened.size())) {
      List<Choice> tried =
          solveFor(order.isEmpty() ? screened : screen(current), candidates, current);
      if (tried.isEmpty()) {
        break;
      }
      if (order.isEmpty()) {
        tried.forEach(each -> savings.put(each.load(), saving(each.trial())));
      }
      Choice best = Collections.min(tried, Comparator.comparing(each -> value(each.trial())));
      current = best.trial();
      order.add(best.load());
      points.add(after(points.get(points.size() - 1), order, current));
    }
    List<Entry> ranking =
        screened.stream()
            .map(
                each ->
                    new Entry(
                        each.load(),
                        each.estimate(),
                        each.inMargins(),
                        savings.getOrDefault(each.load(), Double.NaN)))
            .sorted(
                Comparator.comparingInt(
                    each ->
                        order.contains(each.load()) ? order.indexOf(each.load()) : order.size()))
            .toList();
    return new Result(ranking, finish(points, ranking.stream().map(Entry::load).toList()));
  }

  private double value(Trial trial) {
    return trial.harm().by(objective);
  }

  private double saving(Trial trial) {
    return Math.max(0, start.harm().by(cost) - trial.harm().by(cost));
  }

  private SecuringCurve finish(List<Point> points, List<Integer> ranked) {
    Point last = points.get(points.size() - 1);
    Optional<Point> all =
        last.size() == ranked.size()
            ? Optional.empty()
            : solveSecuring(start, ranked, "every meter").map(trial -> after(last, ranked, trial));
    boolean inVain = last.size() > 0 && points.stream().noneMatch(Point::helps);
    return new SecuringCurve(
        objective,
        cost,
        points,
        all,
        all.filter(every -> inVain && every.helps()).map(every -> needed(last, every)));
  }

  /** Halves the ranking until its shortest beginning that helps is found. */
  private SecuringCurve.Needed needed(Point tooFew, Point all) {
    int enough = all.size();
    double value = all.harm().by(objective);
    for (int few = tooFew.size(); enough - few > 1; ) {
      int count = (few + enough) / 2;
      Optional<Trial> helping =
          solveSecuring(start, all.loads().subList(0, count), count + " meters")
              .filter(trial -> helps(tooFew, trial));
      few = helping.isPresent() ? few : count;
      enough = helping.isPresent() ? count : enough;
      value = helping.map(this::value).orElse(value);
    }
    return new SecuringCurve.Needed(all.loads().subList(0, enough), value, false);
  }

  /**
   * A new plan may be worse, since its samples are scaled anew and it minimises only its cost. The
   * plan before it still holds with more meters secured, and is then kept.
   */
  private Point after(Point before, List<Integer> secured, Trial trial) {
    return value(trial) < before.harm().by(objective)
        ? point(secured, trial, helps(before, trial))
        : new Point(
            secured.size(),
            List.copyOf(secured),
            before.harm(),
            before.lowerBound(),
            before.marginCost(),
            false,
            false);
  }

  private boolean helps(Point before, Trial trial) {
    double known = before.harm().by(objective);
    boolean bounded = objective == cost && !Double.isNaN(before.lowerBound());
    double accuracy = bounded ? known - before.lowerBound() : trial.model().gap() * Math.abs(known);
    return value(trial) < known - Math.max(accuracy, ROUND_OFF * Math.abs(known));
  }

  private Point point(List<Integer> secured, Trial trial, boolean helps) {
    double marginCost =
        Optional.of(trial.model().settings())
            .filter(Settings::preventHidden)
            .flatMap(
                own -> solver.solve(trial.model().system(), own.withoutMargins(), "no margins"))
            .map(free -> trial.harm().by(cost) - free.harm().by(cost))
            .orElse(Double.NaN);
    return new Point(
        secured.size(),
        List.copyOf(secured),
        trial.harm(),
        trial.lowerBound(cost),
        marginCost,
        helps,
        false);
  }

  /** The exposed meters by their promise; of equals, the one that can be falsified most. */
  private List<Entry> screen(Trial trial) {
    monitor.phase("screening the meters");
    Uncertainty uncertainty = trial.model().uncertainty();
    MeterScreen.Savings estimates = MeterScreen.savings(trial, workers, monitor);
    double[] unhidden =
        objective == Objective.TRUE_MAX_LOADING
            ? MeterScreen.unhidden(trial)
            : new double[uncertainty.loads()];
    return exposed(uncertainty).stream()
        .map(
            load ->
                new Entry(
                    load,
                    Math.rint(1e6 * (estimates.direct()[load] + estimates.inMargins()[load])) / 1e6,
                    estimates.inMargins()[load],
                    Double.NaN))
        .sorted(
            Comparator.comparingDouble((Entry each) -> Figures.rounded(unhidden[each.load()]))
                .thenComparingDouble(each -> Math.rint(1e6 * estimates.promise()[each.load()]))
                .thenComparingDouble(each -> range(uncertainty, each.load()))
                .reversed())
        .toList();
  }

  private List<Choice> solveFor(List<Entry> screened, int candidates, Trial current) {
    List<Choice> tried = new ArrayList<>();
    for (Entry entry : Lists.first(screened, candidates)) {
      int bus = current.model().uncertainty().busOf(entry.load());
      String name = "bus " + current.model().system().busNumber(bus);
      solveSecuring(current, List.of(entry.load()), name)
          .ifPresent(trial -> tried.add(new Choice(entry.load(), trial)));
    }
    return tried;
  }

  private Optional<Trial> solveSecuring(Trial trial, List<Integer> loads, String name) {
    EnergySystem system = trial.model().system();
    List<Bus> buses = new ArrayList<>(system.buses());
    for (int load : loads) {
      int bus = trial.model().uncertainty().busOf(load);
      buses.set(bus, buses.get(bus).secured());
    }
    EnergySystem secured = system.withBuses(List.copyOf(buses));
    return solver.solve(secured, withSameBall(secured), name + " secured");
  }

  /**
   * The radius is a share of the support, which securing a meter narrows. The ball must not shrink
   * with it.
   */
  private Settings withSameBall(EnergySystem secured) {
    Settings settings = start.model().settings();
    double exposed = new Uncertainty(start.model().system(), settings).radius();
    double narrowed = new Uncertainty(secured, settings).radius();
    return narrowed > 0 ? settings.withRadius(settings.radius() * (exposed / narrowed)) : settings;
  }
}
