package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.TwoBusProject.STUDY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.task.CaseLanes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseLanesTest {
  private static final long AMPLE_HEAP = 1L << 30;

  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
    project.addCase("{name: low, sweep: {loadScale: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}}");
  }

  private Study study() {
    return Study.load(project.source(STUDY));
  }

  private int lanes(Study study, SolveOptions options, long heapBytes) {
    try (CaseLanes lanes =
        new CaseLanes(study.selected.loaded(), study.selected.cases(), options.run, heapBytes)) {
      return lanes.lanes();
    }
  }

  @Test
  void threadsHeapAndUnsolvedCasesEachLimitTheLanes() {
    SolveOptions options = project.options();

    assertThat(lanes(study(), options.threads(3), AMPLE_HEAP)).isEqualTo(3);
    assertThat(lanes(study(), options.threads(20), AMPLE_HEAP)).isEqualTo(8);
    assertThat(lanes(study(), options.threads(3), 1000)).isEqualTo(1);
    study().select("low*").solve(options);
    assertThat(lanes(study(), options.threads(3), AMPLE_HEAP)).isEqualTo(2);
  }

  @Test
  void resultsAndProgressAreThoseOfCasesSolvedInTurn() {
    Study study = study().with("method", "dr-rim").with("testSamples", 5);
    Notes inTurn = new Notes();
    Notes sideBySide = new Notes();

    study.solve(SolveOptions.defaults().threads(1).listener(inTurn));
    study.solve(SolveOptions.defaults().threads(3).listener(sideBySide));

    assertThat(sideBySide.heard).hasSizeGreaterThan(3 * 8).isEqualTo(inTurn.heard);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCaseThatRunsOutOfMemoryBesideOthersIsSolvedAlone(boolean wrapped) {
    AtomicBoolean crowded = new AtomicBoolean(true);
    ProgressListener failsOnce =
        new ProgressListener() {
          @Override
          public void phase(String description) {
            if (crowded.getAndSet(false)) {
              throw wrapped ? new InternalError(new OutOfMemoryError()) : new OutOfMemoryError();
            }
          }
        };

    List<CaseResult> cases =
        study()
            .with("testSamples", 2)
            .solve(project.options().threads(2).listener(failsOnce))
            .cases();

    assertThat(crowded).isFalse();
    assertThat(
            cases.stream()
                .mapToDouble(each -> each.metric(Metric.TOTAL_COST).orElseThrow())
                .toArray())
        .containsExactly(new double[] {50, 60, 5, 10, 15, 20, 25, 30}, within(1e-9));
  }

  @Test
  void aCancelledSolveCachesNoCaseThatWasOnlyBegunAhead() {
    SolveOptions options = project.options().threads(4);

    assertThatThrownBy(() -> study().solve(options.cancelWhen(() -> project.solved.size() == 2)))
        .isInstanceOf(CancellationException.class);

    project.solve();
    assertThat(project.solved).hasSize(6).allMatch(name -> name.startsWith("low"));
  }

  private static final class Notes implements ProgressListener {
    final List<Object> heard = new ArrayList<>();

    @Override
    public void caseStarted(String study, String caseName) {
      heard.add(List.of(caseName, Thread.currentThread()));
    }

    @Override
    public void round(int round, double lowerBound, double bestCost) {
      heard.add(List.of(round, lowerBound, bestCost));
    }

    @Override
    public void phase(String description) {
      heard.add(description);
    }

    @Override
    public void caseFinished(CaseResult result, boolean cached) {
      heard.add(result);
    }
  }
}
