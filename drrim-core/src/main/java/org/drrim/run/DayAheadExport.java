package org.drrim.run;

import java.util.List;
import org.drrim.lp.MpsWriter;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.outage.OutageList;
import org.drrim.program.Program;
import org.drrim.solve.Planner;
import org.drrim.solve.master.ExplicitStage;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.TieChoice;
import org.drrim.study.StudyCase;
import org.drrim.system.EnergySystem;
import org.drrim.table.InputException;

/** The day-ahead stage as a file for any LP solver. */
public final class DayAheadExport {
  private static final long MOST_OUTAGE_ROWS = 2_000_000;

  private DayAheadExport() {}

  /**
   * Free-format MPS, whose optimum is the deterministic cost of the case's settings. Under AC it is
   * the last linear model of a solve.
   */
  public static String mps(EnergySystem system, StudyCase studyCase) {
    ExplicitStage.Labelled program = new ExplicitStage.Labelled();
    SystemModel model = new SystemModel(system, studyCase.settings());
    List<Outage> outages = outagesOf(model);
    if (model.isLinearised()) {
      try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
        Planner.plan(model, workers, Monitor.SILENT);
      }
    }
    ExplicitStage.withOutages(program, model.unscaled(), outages);
    return MpsWriter.write(program.lp(), studyCase.name(), program.columns(), program.rows());
  }

  /** Those that the schedule is made for. Each is one more copy of real time in every period. */
  private static List<Outage> outagesOf(SystemModel model) {
    if (!model.settings().guardsOutages()) {
      return List.of();
    }
    List<Outage> outages = OutageList.of(model.system(), model.settings()).counted();
    Program first = model.dayAhead(0);
    long rows = (long) outages.size() * model.periods() * (first.constraintCount() + first.slots());
    if (model.isLinearised() || rows > MOST_OUTAGE_ROWS) {
      throw new InputException(
          (model.isLinearised()
                  ? "An MPS file cannot hold outages under \"network: ac\""
                  : "With its outages this case would have about %s rows, and an MPS file may have %s"
                      .formatted(rows, MOST_OUTAGE_ROWS))
              + ". Export a case with \"outageSecurity: report\", which leaves them out.");
    }
    try (Workers workers = new Workers(1)) {
      return TieChoice.of(model, outages, workers, Monitor.SILENT);
    }
  }
}
