package org.drrim.operate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.Schedule;
import org.drrim.draft.Figures;
import org.drrim.draft.StudyUnits;
import org.drrim.model.SystemModel;
import org.drrim.outage.Emergency;
import org.drrim.outage.Outage;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.SetPoints;
import org.drrim.result.Status;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.OutageRealTime;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.system.EnergySystem;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.text.Words;
import org.drrim.uncertainty.Uncertainty;

/**
 * Holds a solved case's schedule, and answers readings. No answer depends on an earlier one, and
 * threads may share it.
 */
public final class ControlRoom {
  private final CaseResult result;
  private final HeldPlan plan;
  private final Uncertainty planned;
  private final MeterNames meters;
  private final NamedOutages outages;

  /** Of the whole network, by the first period that has them. */
  private final Map<Integer, ShiftSlopes> slopes = new ConcurrentHashMap<>();

  private final OperationTables tables;

  /** For a case that has a schedule. */
  public ControlRoom(EnergySystem system, Settings settings, CaseResult result, Schedule schedule) {
    this.result = result;
    plan =
        HeldPlan.in(
            SystemModel.unshared(system, settings.withEveryError(), schedule.scales()), schedule);
    planned = new Uncertainty(plan.model().system(), settings, plan.model().scales().power());
    meters = new MeterNames(plan.model());
    outages = new NamedOutages(plan.model());
    tables = new OperationTables(plan, StudyUnits.of(result.settings()));
  }

  /** The result of the solve. */
  public CaseResult result() {
    return result;
  }

  /** Reads a table of readings, and reports what is wrong in it. */
  public List<Metered> read(Table table, Problems problems) {
    return new ReadingsTable(plan.model().system(), meters, outages, problems).read(table);
  }

  /** Checks the readings of a period, counted from 1, that a program gives. NaN is no reading. */
  public Metered check(int period, Map<String, Double> values, String outage, Problems problems) {
    String place = "the readings of period " + period;
    if (period < 1 || period > plan.model().periods()) {
      problems.error(
          place, "the plan has the periods 1 to " + plan.model().periods() + "; give one of them");
    }
    Map<Meter, Double> checked = new HashMap<>();
    new TreeMap<>(values)
        .forEach(
            (name, value) -> {
              Meter meter = meters.find(name).orElse(null);
              if (meter == null) {
                problems.error(place, Names.quote(name) + " " + meters.whyUnknown(name));
              } else if (!value.isNaN()) {
                meters
                    .whyWrong(meter, value)
                    .ifPresent(
                        why ->
                            problems.error(place, name + " " + Numbers.format(value) + " " + why));
                if (checked.put(meter, value) != null) {
                  problems.error(place, meter.name() + " is given twice; keep one");
                }
              }
            });
    return new Metered(period - 1, checked, outages.find(outage, place, problems));
  }

  /**
   * Solves real time in some periods, which are all different. The warnings are those of reading
   * them.
   */
  public SetPoints answer(List<Metered> readings, List<String> warnings) {
    List<Metered> sorted =
        readings.stream().sorted(Comparator.comparingInt(Metered::period)).toList();
    List<Operated> periods;
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      periods = workers.map(sorted.size(), index -> operate(sorted.get(index)));
    }
    OperationNotes notes = new OperationNotes(plan.model().system().horizon(), periods);
    List<String> said = new ArrayList<>(warnings);
    if (result.status() != Status.OPTIMAL) {
      said.add(
          "The plan did not reach its gap ("
              + result.status().label()
              + "), and is used as it is.");
    }
    said.addAll(notes.warnings());
    List<ResultTable> written = tables.of(periods, said);
    return new SetPoints(
        Figures.rounded(periods.stream().mapToDouble(Operated::cost).sum()),
        notes.breaches(),
        List.copyOf(said),
        written);
  }

  private Operated operate(Metered readings) {
    int period = readings.period();
    double[] decisions = plan.decisions(period);
    Dispatch schedule = Dispatch.of(plan.model().dayAhead(period), decisions);
    MeteredDemand demand =
        new MeteredDemand(readings, plan.model().uncertainty(), planned, schedule);
    Optional<Outage> outage = readings.outage().map(outages::withTies);
    SystemModel model =
        outage
            .map(out -> plan.model().during(out, out.shedding()))
            .orElse(plan.model())
            .withInRealTime(demand);
    LeastBreach answer = solve(model, outage.isPresent(), period, decisions, demand.outcome());
    if (outage.isPresent() && !outage.get().isPriced() && !answer.breaches().isEmpty()) {
      // The outage has happened, so shedding is better than a broken limit.
      model =
          plan.model().during(outage.get(), Contingency.Shedding.IN_FULL).withInRealTime(demand);
      answer = solve(model, true, period, decisions, demand.outcome());
    }
    Dispatch dispatch = answer.dispatch();
    List<String> breaches = new ArrayList<>(answer.breaches());
    Emergency.missed(dispatch)
        .forEach(
            (balance, amount) ->
                breaches.add(
                    balance + " " + Words.number(amount) + " " + Emergency.unitOf(balance)));
    NetworkState seen = NetworkState.of(model, dispatch);
    ShiftSlopes moves =
        outage.isPresent() ? ShiftSlopes.of(model, dispatch.program()) : slopesIn(period);
    return new Operated(
        model,
        outage,
        schedule,
        dispatch,
        model.scales().money() * answer.cost(),
        breaches,
        SupportCheck.whyOutside(readings, planned, plan.model().uncertainty()),
        seen,
        TrueRange.of(model, dispatch, seen, moves));
  }

  private ShiftSlopes slopesIn(int period) {
    SystemModel model = plan.model();
    int first = ShiftSlopes.firstAlike(model, period);
    return slopes.computeIfAbsent(
        first, unused -> ShiftSlopes.of(model, model.writeRealTime(first)));
  }

  /**
   * Without an outage it starts with the plan's own real time, so that it agrees with the plan's
   * figures. Under AC that model may not reach readings far from the forecast, so it then follows
   * its answers, as in an outage.
   */
  private static LeastBreach solve(
      SystemModel model, boolean inOutage, int period, double[] decisions, double[] outcome) {
    if (!inOutage) {
      RealTime linear = new RealTime(model, period, Monitor.SILENT);
      linear.setSchedule(decisions);
      TrueRealTime realTime = new TrueRealTime(linear);
      TrueRealTime.Answer answer = realTime.answer(outcome);
      if (answer.met() || !model.isLinearised() || model.settings().preventHidden()) {
        return LeastBreach.of(model.system(), realTime, answer, outcome);
      }
    }
    OutageRealTime following = new OutageRealTime(model, period, Monitor.SILENT);
    TrueRealTime.Answer answer = following.answer(decisions, outcome);
    return LeastBreach.of(model.system(), following.truly(), answer, outcome);
  }
}
