package org.drrim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.Planner;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.RealTime;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Test;

class HiddenSearchTest {
  /** Eleven loads and a wind farm have too many vertices to be visited in a build. */
  @Test
  void theLocalSearchFindsWhatEnumerationDoesOnFourteenBuses() {
    LoadedStudy study =
        StudyLoader.load(Path.of("../sample-projects/ieee-14/src/main/drrim/grid.study.yaml"))
            .with("method", "deterministic")
            .with("testSamples", 0);
    SystemModel model = new SystemModel(study.system(), study.cases().get(0).settings());
    Findings findings;
    try (Workers workers = new Workers(2)) {
      findings =
          Findings.of(
              model,
              (Plan.Found) Planner.plan(model, workers, Monitor.SILENT),
              workers,
              Monitor.SILENT);
    }
    List<HiddenOverloads> enumerated = new ArrayList<>();
    for (Findings.Period period : findings.periods()) {
      assertThat(HiddenSearch.Effort.USUAL.enumerates(model.uncertainty().support(period.index())))
          .isFalse();
      RealTime realTime = new RealTime(model, period.index(), Monitor.SILENT);
      realTime.setSchedule(
          Arrays.copyOf(period.schedule().values(), period.schedule().program().leaves()));
      enumerated.add(
          new TrueStates(model)
              .search(
                  realTime,
                  new AnswerLog(period.schedule().program()),
                  List.of(),
                  new HiddenSearch.Effort(Integer.MAX_VALUE, 0, 0),
                  HiddenOverloads.NONE));
    }
    double[] expected = stresses(HiddenOverloads.ofDay(enumerated));

    assertThat(expected).isNotEmpty();
    assertThat(stresses(findings.hidden())).containsExactly(expected, within(1e-6));
  }

  private static double[] stresses(HiddenOverloads day) {
    return day.breaches().stream().mapToDouble(HiddenOverloads.Breach::stress).toArray();
  }
}
