package org.drrim.tabulate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.drrim.analysis.CostliestOutcome;
import org.drrim.analysis.Findings;
import org.drrim.analysis.Replay;
import org.drrim.device.CarrierNode;
import org.drrim.device.DeviceRows;
import org.drrim.draft.Figures;
import org.drrim.math.Vectors;
import org.drrim.powerflow.AcFlow;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.system.EnergySystem;

/** The metrics of a case that has a schedule. */
public record CaseMetrics(Findings findings, EnergySystem system, Figures figures) {
  private static final double TAIL = 0.05;

  public static Map<String, Double> of(Findings findings) {
    CaseMetrics metrics = new CaseMetrics(findings, findings.system(), new Figures());
    metrics.putCosts();
    metrics.putSchedule();
    metrics.putAcCheck();
    if (findings.isFull()) {
      metrics.putCostliestDay();
    }
    metrics.putTestDays();
    new CarbonResults(findings).putMetrics(metrics.figures);
    // A state that the power flow cannot find is worse than any that it can.
    if (findings.periods().stream().noneMatch(period -> period.log().diverges())) {
      findings
          .hidden()
          .extremes()
          .forEach(
              (extreme, state) ->
                  metrics.figures.put(extreme.metric().label(), extreme.of(state.truth())));
    }
    return metrics.figures.finish();
  }

  private void putCosts() {
    Plan.Found plan = findings.plan();
    figures.put("totalCost", plan.totalCost());
    figures.put("dayAheadCost", plan.dayAheadCost());
    figures.put("realTimeCost", plan.costs().realTime());
    figures.put("reserveCost", CostTables.costOf(findings, Decision.Account.RESERVES));
    if (CostTables.isUsed(findings, Decision.Account.STARTS)) {
      figures.put("startStopCost", CostTables.costOf(findings, Decision.Account.STARTS));
    }
    boolean linear = findings.model().isLinearised();
    figures.put(linear ? "linearLowerBound" : "lowerBound", plan.lowerBound());
    figures.put(linear ? "linearUpperBound" : "upperBound", plan.costs().upperBound());
  }

  private void putSchedule() {
    List<Dispatch> day = findings.schedule();
    putShedding("planned", DeviceRows.Period::schedule);
    figures.put(
        "minVoltage",
        Vectors.known(day, dispatch -> findings.network(dispatch).voltages())
            .min()
            .orElse(Double.NaN));
    figures.put("maxLoading", maxLoading(day));
  }

  private void putAcCheck() {
    List<AcFlow> flows =
        findings.periods().stream().flatMap(period -> period.ac().stream()).toList();
    if (flows.size() == findings.periods().size()) {
      var voltages = Vectors.known(flows, AcFlow::voltages).summaryStatistics();
      figures.put("acMinVoltage", voltages.getMin());
      figures.put("acMaxVoltage", voltages.getMax());
      figures.put("acMaxLoading", Vectors.known(flows, AcFlow::loading).max().orElse(Double.NaN));
      figures.put("acLosses", findings.hours() * flows.stream().mapToDouble(AcFlow::losses).sum());
    }
  }

  private void putCostliestDay() {
    List<CostliestOutcome> outcomes =
        findings.periods().stream().map(Findings.Period::costliest).toList();
    List<Dispatch> day = outcomes.stream().map(CostliestOutcome::dispatch).toList();
    double dayAhead = findings.plan().dayAheadCost();
    figures.put("worstCost", dayAhead + findings.sum(period -> period.costliest().cost()));
    figures.put("worstCostBound", dayAhead + findings.sum(period -> period.costliest().bound()));
    putShedding("worst", DeviceRows.Period::costliest);
    if (outcomes.stream().noneMatch(outcome -> outcome.ending() == TrueRealTime.Ending.DIVERGES)) {
      figures.put("worstMaxLoading", maxLoading(day));
    }
  }

  private void putTestDays() {
    Replay replay = findings.replay();
    if (replay.days() > 0) {
      figures.put("testCost", findings.plan().dayAheadCost() + mean(replay.costs()));
      figures.put("testCostError", Vectors.standardError(replay.costs()));
      figures.put("testCostCvar95", findings.plan().dayAheadCost() + replay.tailCost(TAIL));
      figures.put("testPowerShed", mean(replay.powerShed()));
      figures.put("testGasShed", system.gasNodes().isEmpty() ? Double.NaN : mean(replay.gasShed()));
      figures.put("testNodeShed", hasNodes() ? mean(replay.nodeShed()) : Double.NaN);
      figures.put("insecureShare", replay.insecureDays() / (double) replay.days());
    }
  }

  private void putShedding(String prefix, Function<DeviceRows.Period, Dispatch> stage) {
    List<Dispatch> day =
        findings.periods().stream().map(Findings.Period::devices).map(stage).toList();
    figures.put(prefix + "PowerShed", shed(day, false, system.buses().size()));
    figures.put(
        prefix + "GasShed",
        system.gasNodes().isEmpty() ? Double.NaN : shed(day, true, system.gasNodes().size()));
    double atNodes = day.stream().mapToDouble(each -> CarrierNode.shed(system, each)).sum();
    figures.put(prefix + "NodeShed", hasNodes() ? findings.hours() * atNodes : Double.NaN);
  }

  private boolean hasNodes() {
    return !system.all(CarrierNode.class).isEmpty();
  }

  private double shed(List<Dispatch> day, boolean gas, int elements) {
    return findings.hours()
        * day.stream().mapToDouble(dispatch -> dispatch.shed(gas, elements)).sum();
  }

  private double maxLoading(List<Dispatch> day) {
    return Vectors.known(day, dispatch -> findings.network(dispatch).loading())
        .max()
        .orElse(Double.NaN);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }
}
