package org.drrim.report;

import static org.drrim.result.Metric.AC_LOSSES;
import static org.drrim.result.Metric.AC_MAX_LOADING;
import static org.drrim.result.Metric.AC_MAX_VOLTAGE;
import static org.drrim.result.Metric.AC_MIN_VOLTAGE;
import static org.drrim.result.Metric.DAY_AHEAD_COST;
import static org.drrim.result.Metric.INSECURE_SHARE;
import static org.drrim.result.Metric.LOWER_BOUND;
import static org.drrim.result.Metric.MAX_LOADING;
import static org.drrim.result.Metric.MIN_VOLTAGE;
import static org.drrim.result.Metric.PLANNED_GAS_SHED;
import static org.drrim.result.Metric.PLANNED_POWER_SHED;
import static org.drrim.result.Metric.REAL_TIME_COST;
import static org.drrim.result.Metric.RESERVE_COST;
import static org.drrim.result.Metric.TEST_COST;
import static org.drrim.result.Metric.TEST_COST_CVAR95;
import static org.drrim.result.Metric.TEST_GAS_SHED;
import static org.drrim.result.Metric.TEST_POWER_SHED;
import static org.drrim.result.Metric.TOTAL_COST;
import static org.drrim.result.Metric.UPPER_BOUND;
import static org.drrim.result.Metric.WORST_COST;
import static org.drrim.result.Metric.WORST_GAS_SHED;
import static org.drrim.result.Metric.WORST_MAX_LOADING;
import static org.drrim.result.Metric.WORST_POWER_SHED;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.text.Decimals;

/** The pages' tables that set a study's cases side by side. */
final class StudyTables {
  private StudyTables() {}

  static List<ResultTable> of(List<CaseFacts> facts) {
    List<CaseResult> cases = facts.stream().map(CaseFacts::result).toList();
    List<CaseResult> planned = cases.stream().filter(Protection::hasSchedule).toList();
    TableBuilder<CaseResult> costliest = named(planned);

    TableBuilder<CaseResult> truth = named(planned);
    add(truth, Metric.TRUE_MAX_LOADING, Metric.TRUE_MIN_VOLTAGE, Metric.TRUE_MAX_VOLTAGE);
    add(
        costliest,
        WORST_COST,
        Metric.WORST_COST_BOUND,
        WORST_POWER_SHED,
        WORST_GAS_SHED,
        Metric.WORST_NODE_SHED,
        Metric.WORST_EMISSIONS,
        WORST_MAX_LOADING);
    TableBuilder<CaseResult> limits = named(planned);
    add(
        limits,
        PLANNED_POWER_SHED,
        PLANNED_GAS_SHED,
        Metric.PLANNED_NODE_SHED,
        Metric.EMISSIONS,
        MIN_VOLTAGE,
        AC_MIN_VOLTAGE,
        AC_MAX_VOLTAGE);
    add(limits, MAX_LOADING, AC_MAX_LOADING, AC_LOSSES);
    return List.of(
        costs(cases),
        protection(cases),
        testDays(facts),
        costliest.table("costliest"),
        truth.table("truth"),
        Safeguard.prevention(planned),
        Safeguard.security(planned),
        limits.table("limits"),
        convergence(facts),
        commonSettings(cases),
        variedSettings(cases));
  }

  static TextTable overview(List<CaseResult> cases) {
    TableBuilder<CaseResult> table = described(cases);
    add(
        table,
        TOTAL_COST,
        LOWER_BOUND,
        UPPER_BOUND,
        TEST_COST,
        WORST_COST,
        Metric.REALISED_COST,
        Metric.ANNUAL_COST);
    return TextTable.of(StudyUnits.ofAll(cases).label(table.table("overview")));
  }

  private static ResultTable costs(List<CaseResult> cases) {
    TableBuilder<CaseResult> table = described(cases);
    add(table, TOTAL_COST, DAY_AHEAD_COST);
    table.figure("of which reserves", "$", each -> each.metric(RESERVE_COST));
    table.figure("of which carbon", "$", each -> each.metric(Metric.CARBON_COST));
    add(
        table,
        REAL_TIME_COST,
        Metric.OUTAGE_COST,
        LOWER_BOUND,
        UPPER_BOUND,
        Metric.LINEAR_LOWER_BOUND,
        Metric.LINEAR_UPPER_BOUND);
    return table.table("costs");
  }

  private static ResultTable protection(List<CaseResult> cases) {
    return new TableBuilder<>(
            cases.stream().flatMap(each -> Protection.of(each, cases).stream()).toList())
        .add("Case", "", each -> each.plan().name())
        .add("Compared with", "", each -> each.baseline().name())
        .add("Extra day-ahead cost", "$", each -> each.shown(OptionalDouble.of(each.premium())))
        .figure("Extra day-ahead cost", Formats.SHARE, Protection::premiumShare)
        .add("Net saving on the mean test day", "$", each -> each.shown(each.onTestDays(TEST_COST)))
        .figure("Its standard error", "$", Protection::errorOnTestDays)
        .add(
            "Net saving on the costliest 5\u00a0%",
            "$", each -> each.shown(each.onTestDays(TEST_COST_CVAR95)))
        .add("Net saving on the costliest day", "$", each -> each.shown(each.onCostliestDay()))
        .table("protection");
  }

  private static ResultTable testDays(List<CaseFacts> facts) {
    TableBuilder<CaseFacts> table =
        new TableBuilder<>(facts.stream().filter(days -> days.testCosts().length > 0).toList())
            .add("Case", "", days -> days.result().name())
            .add("Tested on", "days", days -> days.testCosts().length)
            .figure("Cheapest", "$", days -> days.quantile(0))
            .figure("Median", "$", days -> days.quantile(0.5))
            .figure("Mean", "$", days -> days.result().metric(TEST_COST))
            .figure("Its standard error", "$", days -> days.result().metric(Metric.TEST_COST_ERROR))
            .figure(
                "Mean of the costliest 5\u00a0%",
                "$", days -> days.result().metric(TEST_COST_CVAR95))
            .figure("Costliest", "$", days -> days.quantile(1));
    table.metrics(
        CaseFacts::result,
        TEST_POWER_SHED,
        TEST_GAS_SHED,
        Metric.TEST_NODE_SHED,
        Metric.TEST_EMISSIONS,
        INSECURE_SHARE);
    return table.table("testDays");
  }

  private static ResultTable convergence(List<CaseFacts> facts) {
    TableBuilder<CaseFacts> table =
        new TableBuilder<>(
                facts.stream()
                    .filter(each -> CaseFigures.lowerBound(each.result()).isPresent())
                    .toList())
            .add("Case", "", each -> each.result().name())
            .add("Took", "rounds", each -> each.rounds() == 0 ? "" : each.rounds());
    table.metrics(
        CaseFacts::result,
        LOWER_BOUND,
        Metric.LINEAR_LOWER_BOUND,
        TOTAL_COST,
        UPPER_BOUND,
        Metric.LINEAR_UPPER_BOUND);
    return table.figure("Gap", Formats.SHARE, each -> gap(each.result())).table("convergence");
  }

  private static OptionalDouble gap(CaseResult result) {
    double lower = CaseFigures.lowerBound(result).orElseThrow();
    return result.metric(TOTAL_COST).stream()
        .map(total -> (total - lower) / Math.max(1, Math.abs(total)))
        .findFirst();
  }

  private static ResultTable commonSettings(List<CaseResult> cases) {
    return new TableBuilder<>(
            settings(cases).stream().filter(name -> !Sweep.varies(name, cases)).toList())
        .add("Setting", "", name -> name)
        .add("Value", "", name -> setting(cases.get(0), name))
        .add("Unit", "", name -> Labels.setting(name).unit())
        .add("Meaning", "", name -> Labels.setting(name).meaning())
        .table("commonSettings");
  }

  private static ResultTable variedSettings(List<CaseResult> cases) {
    TableBuilder<CaseResult> table = named(cases);
    for (String name : settings(cases)) {
      if (Sweep.varies(name, cases)) {
        table.add(name, Labels.setting(name).unit(), each -> setting(each, name));
      }
    }
    return table.table("variedSettings");
  }

  static List<String> settings(List<CaseResult> cases) {
    return cases.stream().flatMap(each -> each.settings().keySet().stream()).distinct().toList();
  }

  private static String setting(CaseResult result, String name) {
    return Decimals.plain(result.settings().getOrDefault(name, ""));
  }

  private static TableBuilder<CaseResult> named(List<CaseResult> cases) {
    return new TableBuilder<>(cases).add("Case", "", CaseResult::name);
  }

  private static TableBuilder<CaseResult> described(List<CaseResult> cases) {
    return named(cases)
        .add("Method", "", each -> setting(each, "method"))
        .add("Status", "", each -> Labels.of(each.status()));
  }

  private static void add(TableBuilder<CaseResult> table, Metric... metrics) {
    table.metrics(Function.identity(), metrics);
  }
}
