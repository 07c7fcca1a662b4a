package org.drrim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.Planner;
import org.drrim.study.StudyCase;
import org.drrim.system.CutOff;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.tabulate.HistoryTables;
import org.drrim.text.Names;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Uncertainty;

/** What is legal in a case but probably unmeant, and can be seen without solving it. */
public final class CaseCheck {
  private static final double HEAVY_CLIPPING = 0.25;

  private CaseCheck() {}

  /** Refuses what a solve would refuse, and returns the warnings. */
  public static List<String> validate(EnergySystem system, StudyCase studyCase) {
    Settings settings = studyCase.settings();
    CutOff.refuseAny(system);
    Planner.checkSolver(settings);
    if (settings.affine()) {
      Planner.check(new SystemModel(system, settings), 1);
    }
    return warnings(system, studyCase);
  }

  static List<String> warnings(EnergySystem system, StudyCase studyCase) {
    List<String> warnings = new ArrayList<>(IgnoredAngles.warnings(system, studyCase.settings()));
    warnings.addAll(clipping(system, studyCase));
    SampleTable samples = system.samples();
    if (studyCase.settings().demandDeviation() == 0
        && samples.bySeries().values().stream()
            .flatMapToDouble(Arrays::stream)
            .anyMatch(share -> share != 0)) {
      warnings.add(
          "The %s table has errors of demand forecasts (%s), which have no effect while demandDeviation is 0. Raise it, or set it to auto."
              .formatted(samples.tableName(), Names.list(samples.bySeries().keySet())));
    }
    return warnings;
  }

  private static List<String> clipping(EnergySystem system, StudyCase studyCase) {
    if (system.samples().isHistory()) {
      return new HistoryTables(system, studyCase.settings()).warnings();
    }
    Method method = studyCase.settings().method();
    if (method == Method.DETERMINISTIC || method == Method.ROBUST) {
      return List.of();
    }
    double clipped = new Samples(new Uncertainty(system, studyCase.settings())).clippedShare();
    return clipped <= HEAVY_CLIPPING
        ? List.of()
        : List.of(
            "The samples were clipped heavily: "
                + Math.round(100 * clipped)
                + " % of their total size lies outside the ranges of the attack and the forecast errors. "
                + "Check that the sample table holds shares (0.05 for 5 %), and not MW. If it does, raise attackLevel or renewableDeviation.");
  }
}
