package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.TrueExtreme;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.Harm;
import org.drrim.attack.MeterRanking;
import org.drrim.attack.Meters;
import org.drrim.attack.Objective;
import org.drrim.attack.SecuringCurve;
import org.drrim.attack.SecuringCurve.Point;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.text.Prose;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/** Examines one plan against an attacker's budgets, and chooses the meters to secure. */
public final class BudgetStudy {
  private final HeldPlan plan;
  private final AttackSettings settings;
  private final MeterLaws laws;
  private final List<Integer> exposed;
  private final Attacker strongest;
  private final SharedSearches shared;
  private final Workers workers;
  private final Monitor monitor;
  private final Map<Objective, DayThreat> days = new EnumMap<>(Objective.class);

  private BudgetStudy(
      HeldPlan plan, Meters meters, AttackSettings settings, Workers workers, Monitor monitor) {
    this.plan = plan;
    this.settings = settings;
    this.workers = workers;
    this.monitor = monitor;
    Uncertainty uncertainty = plan.model().uncertainty();
    laws = new MeterLaws(uncertainty, meters);
    exposed = MeterRanking.exposed(uncertainty);
    strongest = new Attacker(Collections.max(settings.attackedMeters()));
    shared = new SharedSearches(laws, exposed, strongest.budget());
  }

  public static BudgetFindings of(
      HeldPlan plan, Meters meters, AttackSettings settings, Workers workers, Monitor monitor) {
    monitor.phase("searching for attacks within the budget");
    return new BudgetStudy(plan, meters, settings, workers, monitor).run();
  }

  private BudgetFindings run() {
    findThreats();
    List<DayThreat> tabled =
        Stream.of(Objective.TOTAL_COST, Objective.TRUE_MAX_LOADING)
            .filter(days::containsKey)
            .map(this::day)
            .toList();
    examine(tabled, new BitSet());
    List<SetSearch.Best> sets = new ArrayList<>();
    Optional<SetSearch.Best> needed = Optional.empty();
    if (exposed.size() >= 2 && days.containsKey(settings.objective())) {
      needed = chooseSets(sets);
    }
    BitSet secured = sets.isEmpty() ? new BitSet() : sets.get(sets.size() - 1).attacker().secured();
    examine(tabled, secured);
    return new BudgetFindings(
        plan.model(),
        settings.attackedMeters(),
        day(Objective.TOTAL_COST),
        Optional.ofNullable(days.get(Objective.TRUE_MAX_LOADING)),
        secured,
        sets.isEmpty() ? SecuringCurve.none(settings.objective()) : curve(sets, needed));
  }

  private DayThreat day(Objective objective) {
    return Objects.requireNonNull(days.get(objective));
  }

  private void findThreats() {
    Uncertainty uncertainty = plan.model().uncertainty();
    List<HeldPeriod> whole = held(support -> support);
    List<ShiftSearch> searches =
        whole.stream().map(each -> new ShiftSearch(laws, shared, each.support, monitor)).toList();
    IntFunction<Threat.Kind> costly =
        at -> new CostlyAttacks(whole.get(at), laws, searches.get(at));
    DayThreat worst = dayOf(Objective.WORST_COST, costly);
    days.put(Objective.WORST_COST, worst);
    days.put(Objective.WORST_POWER_SHED, worst.shedding());
    days.put(Objective.TOTAL_COST, worst);
    if (whole.stream().anyMatch(period -> period.errors().size() > 1)) {
      List<HeldPeriod> calm = held(support -> support.without(at -> at >= uncertainty.loads()));
      days.put(
          Objective.TOTAL_COST,
          dayOf(
              Objective.TOTAL_COST, at -> new CostlyAttacks(calm.get(at), laws, searches.get(at))));
    }
    if (isRated()) {
      days.put(
          Objective.TRUE_MAX_LOADING,
          dayOf(
              Objective.TRUE_MAX_LOADING,
              at ->
                  new HidingAttacks(
                      whole.get(at), laws, searches.get(at), worst.periods().get(at))));
    }
  }

  private boolean isRated() {
    Program program = plan.model().realTime(0);
    NetworkState idle =
        NetworkState.of(plan.model(), Dispatch.of(program, new double[program.leaves()]));
    return !Double.isNaN(TrueExtreme.MAX_LOADING.of(idle));
  }

  private List<HeldPeriod> held(UnaryOperator<Support> part) {
    Uncertainty uncertainty = plan.model().uncertainty();
    return workers.map(
        plan.model().periods(),
        at -> new HeldPeriod(plan, at, part.apply(uncertainty.support(at)), monitor));
  }

  /** The periods in which an attack does harm share the work of the proofs. */
  private DayThreat dayOf(Objective objective, IntFunction<Threat.Kind> kind) {
    List<Threat> periods =
        workers.map(plan.model().periods(), at -> new Threat(kind.apply(at), strongest));
    long harmed =
        periods.stream()
            .filter(each -> each.promise(strongest) > each.worst(new Attacker(0)).harm())
            .count();
    double unit = objective.isCost() ? plan.model().scales().money() : 1;
    boolean inPassing = !objective.isCost() && objective != settings.objective();
    List<IntegerWork> work =
        periods.stream()
            .map(
                each ->
                    new IntegerWork(
                        laws,
                        plan.model(),
                        inPassing,
                        (int) Math.max(1, harmed),
                        each.tolerance() / unit,
                        workers,
                        monitor))
            .toList();
    return new DayThreat(objective, periods, work, workers);
  }

  /** The larger budgets come first, since their attacks and bounds often serve the smaller. */
  private void examine(List<DayThreat> tabled, BitSet secured) {
    for (int at = settings.attackedMeters().size() - 1; at >= 0; at--) {
      Attacker attacker = new Attacker(settings.attackedMeters().get(at), secured);
      monitor.phase("bounding the attacks with " + Prose.count(attacker.budget(), "meter"));
      tabled.forEach(day -> day.prove(attacker));
    }
  }

  /** Adds the best set of each size. Where none helps, it returns a larger one that does. */
  private Optional<SetSearch.Best> chooseSets(List<SetSearch.Best> sets) {
    DayThreat day = day(settings.objective());
    SetSearch search = new SetSearch(day, strongest, plan.model().settings().certify());
    day.prove(strongest);
    sets.add(new SetSearch.Best(strongest, true, List.of()));
    int sizes = Math.min(settings.securedMeters(), exposed.size());
    Optional<Attacker> helping = sizes == 0 ? Optional.empty() : search.anyThatHelps();
    for (int size = 1; size <= sizes; size++) {
      monitor.phase("choosing " + Prose.count(size, "meter") + " to secure");
      int allowed = size;
      List<Attacker> known = new ArrayList<>(List.of(sets.get(size - 1).attacker()));
      helping.filter(set -> set.secured().cardinality() <= allowed).ifPresent(known::add);
      sets.add(search.best(size, known));
    }
    if (!sets.get(sizes).attacker().equals(strongest)) {
      return Optional.empty();
    }
    return helping.map(set -> search.fewestThatHelp(set, sizes, sets.get(sizes).complete()));
  }

  private SecuringCurve curve(List<SetSearch.Best> sets, Optional<SetSearch.Best> needed) {
    Objective objective = settings.objective();
    DayThreat day = day(objective);
    BitSet every = new BitSet();
    exposed.forEach(every::set);
    Attacker none = new Attacker(strongest.budget(), every);
    for (DayThreat each : days.values()) {
      sets.forEach(set -> each.search(set.attacker()));
      each.search(none);
    }
    Objective cost = objective.isCost() ? objective : Objective.TOTAL_COST;
    List<Point> points = new ArrayList<>();
    Attacker before = strongest;
    for (SetSearch.Best set : sets) {
      // An attack that was found later may have undone what a set seemed to gain.
      Attacker attacker = day.value(set.attacker()) <= day.value(before) ? set.attacker() : before;
      boolean proven =
          set.complete()
              && attacker.equals(set.attacker())
              && set.restsOn().stream().allMatch(day::isProven);
      Attacker least = proven && objective.isCost() ? attacker : none;
      points.add(point(points.size(), attacker, before, day(cost).value(least), proven));
      before = attacker;
    }
    return new SecuringCurve(
        objective,
        cost,
        points,
        points.size() > exposed.size()
            ? Optional.empty()
            : Optional.of(point(exposed.size(), none, before, day(cost).value(none), true)),
        needed.map(
            set ->
                new SecuringCurve.Needed(
                    set.attacker().secured().stream().boxed().toList(),
                    day.value(set.attacker()),
                    set.complete())));
  }

  private Point point(
      int size, Attacker attacker, Attacker before, double lowerBound, boolean proven) {
    DayThreat day = day(settings.objective());
    return new Point(
        size,
        attacker.secured().stream().boxed().toList(),
        Harm.of(each -> days.containsKey(each) ? day(each).value(attacker) : Double.NaN),
        lowerBound,
        Double.NaN,
        day.value(attacker) < day.value(before) - day.tolerance(),
        proven);
  }
}
