package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.drrim.attack.AttackFindings;
import org.drrim.attack.AttackedPeriod;
import org.drrim.attack.Detection;
import org.drrim.attack.Meters;
import org.drrim.attack.Objective;
import org.drrim.attack.Readings;
import org.drrim.attack.Thresholds;
import org.drrim.attack.budget.BudgetFindings.Shown;
import org.drrim.draft.TableDraft;
import org.drrim.lp.Solver;
import org.drrim.math.Indices;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Workers;
import org.drrim.text.Prose;
import org.drrim.uncertainty.Uncertainty;

/** The attacks within a budget as tables and sentences, after the estimator has seen them. */
public final class BudgetResults {
  private record Tested(Shown shown, AttackedPeriod period, List<Detection> detections) {}

  private final BudgetFindings findings;
  private final SystemModel model;
  private final Meters meters;
  private final Thresholds thresholds;
  private final List<Tested> tested;

  public BudgetResults(BudgetFindings findings, AttackFindings estimator, Workers workers) {
    this.findings = findings;
    model = findings.model();
    meters = estimator.meters();
    thresholds = estimator.thresholds();
    List<Shown> shown = findings.shown();
    tested =
        workers.map(
            shown.size(),
            at -> {
              Attack attack = shown.get(at).attack();
              AttackedPeriod period =
                  new AttackedPeriod(
                      meters, model.uncertainty().shiftsByBus(attack.outcome()), attack.believed());
              double noise = estimator.settings().meterNoise();
              return new Tested(
                  shown.get(at),
                  period,
                  Detection.of(period, noise, thresholds, model.settings().seed()));
            });
  }

  public List<TableDraft> tables() {
    return List.of(costs(), loadings(), changes(), detections());
  }

  private TableDraft costs() {
    TableDraft table = new TableDraft("attack-budget");
    for (int period = 0; period < model.periods(); period++) {
      Threat threat = findings.costs().periods().get(period);
      for (int budget : findings.budgets()) {
        Attacker attacker = new Attacker(budget);
        Attack attack = threat.worst(attacker);
        table
            .rowIn(period)
            .put("meters", budget)
            .put("cost ($)", attack.harm())
            .put("bound ($)", threat.bound(attacker))
            .put("shed (MWh)", attack.shed())
            .put("meters used", attack.shifts().weight())
            .put("secure", threat.isMet(attacker) ? "yes" : "no")
            .put("cost with no attack ($)", threat.worst(new Attacker(0)).harm())
            .put(
                "cost when secured ($)",
                findings.whenSecured(budget, own -> threat.worst(own).harm()))
            .put("bound when secured ($)", findings.whenSecured(budget, threat::bound))
            .put(
                "shed when secured (MWh)",
                findings.whenSecured(budget, own -> threat.worst(own).shed()));
      }
    }
    return table;
  }

  private TableDraft loadings() {
    TableDraft table = new TableDraft("attack-budget-hiding");
    for (DayThreat day : findings.loadings().stream().toList()) {
      for (int budget : findings.budgets()) {
        Attacker attacker = new Attacker(budget);
        Attack attack = day.worstAttacks(attacker).get(0);
        table
            .row()
            .put("meters", budget)
            .put("period", day.worstPeriod(attacker) + 1)
            .put("element", branchOf(attack))
            .put("seen loading (share)", attack.loading().orElseThrow().seen())
            .put("true loading (share)", attack.harm())
            .put("bound (share)", day.bound(attacker))
            .put("meters used", attack.shifts().weight())
            .put("true loading with no attack (share)", day.value(new Attacker(0)))
            .put("true loading when secured (share)", findings.whenSecured(budget, day::value))
            .put("bound when secured (share)", findings.whenSecured(budget, day::bound));
      }
    }
    return table;
  }

  private String branchOf(Attack attack) {
    return meters.place(model.system().buses().size() + attack.loading().orElseThrow().branch());
  }

  private static TableDraft rowOf(TableDraft table, Shown shown) {
    return table
        .row()
        .put("attack", shown.aim())
        .put("meters", shown.budget())
        .put("period", shown.period() + 1);
  }

  /** What each attack adds to each reading, and the forecast errors beside it. */
  private TableDraft changes() {
    TableDraft table = new TableDraft("attack-budget-meters");
    Uncertainty uncertainty = model.uncertainty();
    int loads = uncertainty.loads();
    for (Tested each : tested) {
      Attack attack = each.shown().attack();
      double[] changes = each.period().changes();
      for (int own : attack.shifts().meters().stream().toArray()) {
        int meter =
            own < loads ? uncertainty.busOf(own) : model.system().buses().size() + own - loads;
        rowOf(table, each.shown())
            .put("meter", meters.place(meter))
            .put("kind", own < loads ? "load" : "flow")
            .put(
                "change (MW)",
                own < loads ? uncertainty.unit() * attack.outcome()[own] : changes[meter]);
      }
      for (int error = loads; error < uncertainty.size(); error++) {
        if (attack.outcome()[error] != 0) {
          rowOf(table, each.shown())
              .put("meter", uncertainty.nameOf(error))
              .put("kind", "forecast error")
              .put("change (MW)", uncertainty.unit() * attack.outcome()[error]);
        }
      }
    }
    return table;
  }

  private TableDraft detections() {
    TableDraft table = new TableDraft("attack-budget-detection");
    for (Tested each : tested) {
      for (Detection found : each.detections()) {
        found.putTests(rowOf(table, each.shown()).put("readings", found.set().label()), thresholds);
      }
    }
    return table;
  }

  public List<String> findings() {
    List<String> lines = new ArrayList<>();
    findings.budgets().forEach(budget -> lines.add(describeCost(new Attacker(budget))));
    findings.loadings().ifPresent(day -> lines.add(describeLoading(day)));
    if (!tested.isEmpty()) {
      lines.add(
          Prose.format(
              "The chi-square test flags these attacks in %.1f %% of draws, and honest readings in %.1f %%.",
              alarms(Readings.COORDINATED), alarms(Readings.HONEST)));
    }
    if (model.isLinearised()) {
      lines.add("The figures for a budget hold for the AC equations as linearised at the plan.");
    }
    return lines;
  }

  private double alarms(Readings set) {
    return Detection.percent(
        tested.stream().map(Tested::detections).toList(), set, Detection::chiSquareAlarms);
  }

  private String describeCost(Attacker attacker) {
    DayThreat day = findings.costs();
    String start = "With " + Prose.count(attacker.budget(), "meter") + ", ";
    double unharmed = day.value(new Attacker(0));
    double shed = day.shedding().value(attacker);
    return start
        + (day.worstAttacks(attacker).stream().allMatch(each -> each.shifts().weight() == 0)
            ? Prose.format("no attack was found that raises the day's cost of %.2f.", unharmed)
            : Prose.format(
                "the costliest attack raises the day's cost from %.2f to %.2f%s.",
                unharmed,
                day.value(attacker),
                shed > 0 ? ", and " + Objective.WORST_POWER_SHED.text(shed) + " is shed" : ""))
        + describeBound(day, attacker, Objective.TOTAL_COST);
  }

  private static String describeBound(DayThreat day, Attacker attacker, Objective objective) {
    if (day.isProven(attacker)) {
      return " It is proven that no attack does more.";
    }
    return Double.isFinite(day.bound(attacker))
        ? " No attack can take it above " + objective.text(day.bound(attacker)) + "."
        : " No bound is proven.";
  }

  private String describeLoading(DayThreat day) {
    Attacker attacker = new Attacker(Collections.max(findings.budgets()));
    Attack attack = day.worstAttacks(attacker).get(0);
    Objective loading = Objective.TRUE_MAX_LOADING;
    return "With "
        + Prose.count(attacker.budget(), "meter")
        + (attack.shifts().weight() == 0
            ? ", no attack was found that raises the highest true loading of %s."
                .formatted(loading.text(attack.harm()))
            : ", an attack in %s takes the true loading of %s to %s, while the operator sees %s."
                .formatted(
                    model.system().horizon().name(day.worstPeriod(attacker)),
                    branchOf(attack),
                    loading.text(attack.harm()),
                    loading.text(attack.loading().orElseThrow().seen())))
        + describeBound(day, attacker, loading);
  }

  public List<String> warnings() {
    DayThreat day = findings.costs();
    for (int budget : findings.budgets()) {
      List<Integer> unmet =
          Indices.where(
              model.periods(), period -> !day.periods().get(period).isMet(new Attacker(budget)));
      if (!unmet.isEmpty()) {
        return List.of(
            "In %s an attack with %s leaves no dispatch that keeps the limits as the operator sees them. The costs put no price on the broken limits, and no upper bound is proven. A plan by dr-rim or robust can meet every attack."
                .formatted(model.system().horizon().names(unmet), Prose.count(budget, "meter")));
      }
    }
    return Solver.HIGHS
        .whyUnavailable()
        .map(why -> "The bounds on attacks within a budget may be loose. " + why)
        .stream()
        .toList();
  }
}
