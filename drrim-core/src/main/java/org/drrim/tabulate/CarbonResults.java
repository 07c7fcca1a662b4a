package org.drrim.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drrim.analysis.Findings;
import org.drrim.analysis.Replay;
import org.drrim.device.Carbon;
import org.drrim.device.Emissions;
import org.drrim.draft.Figures;
import org.drrim.draft.TableDraft;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Unit;
import org.drrim.settings.CarbonPolicy;
import org.drrim.text.Words;

/** The emissions of the schedule, the costliest day and the test days. */
record CarbonResults(Findings findings) {
  /** Relative to the cap, or to the solver's unit. */
  private static final double NOTICEABLE = 1e-5;

  private boolean anyUnitEmits() {
    return findings.periods().stream()
        .anyMatch(period -> Emissions.exist(findings.system(), period.schedule().program()));
  }

  private double tonnes(Dispatch dispatch) {
    return findings.hours() * Emissions.of(findings.system(), dispatch);
  }

  private double costliest() {
    return findings.sum(this::costliest);
  }

  /** NaN where none was searched for. */
  private double costliest(Findings.Period period) {
    return period.devices().searched().map(this::tonnes).orElse(Double.NaN);
  }

  void putMetrics(Figures figures) {
    if (anyUnitEmits()) {
      figures.put("emissions", findings.sum(period -> tonnes(period.schedule())));
      figures.put("worstEmissions", costliest());
      figures.put("testEmissions", testMean(findings.replay()));
      figures.put("carbonCost", CostTables.costOf(findings, Decision.Account.CARBON));
    }
  }

  private static double testMean(Replay replay) {
    return Arrays.stream(replay.emissions()).average().orElse(Double.NaN);
  }

  TableDraft table() {
    TableDraft table = new TableDraft("emissions");
    if (anyUnitEmits()) {
      for (Findings.Period period : findings.periods()) {
        table
            .rowIn(period.index())
            .put("scheduled (t)", tonnes(period.schedule()))
            .put("costliest day (t)", costliest(period))
            .put("mean test day (t)", testMean(period.replay()))
            .put(
                "most on a test day (t)",
                Arrays.stream(period.replay().emissions()).max().orElse(Double.NaN));
      }
    }
    return table;
  }

  Optional<String> warning() {
    CarbonPolicy policy = findings.settings().carbon();
    if (!anyUnitEmits()) {
      return policy.equals(CarbonPolicy.NONE) && findings.system().all(Carbon.Step.class).isEmpty()
          ? Optional.empty()
          : Optional.of(
              "No unit has emissions, so the price and the cap of carbon have no effect. Give gen, converter or gas_source the column emissions.");
    }
    double allowed =
        policy.cap()
            + NOTICEABLE * Math.max(policy.cap(), findings.model().scales().of(Unit.TONNES));
    double[] over =
        Arrays.stream(findings.replay().emissions()).filter(day -> day > allowed).toArray();
    List<String> breaches = new ArrayList<>();
    if (costliest() > allowed) {
      breaches.add("on the costliest day, with " + Words.number(costliest()) + " t");
    }
    if (over.length > 0) {
      breaches.add(
          "on %s of %s test days, with up to %s t"
              .formatted(
                  over.length,
                  findings.replay().days(),
                  Words.number(Arrays.stream(over).max().orElseThrow())));
    }
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Emissions exceed the carbonCap of %s t %s. The cap applies only to the schedule; lower it to leave room for real time."
                .formatted(Words.number(policy.cap()), String.join(", and ", breaches)));
  }
}
