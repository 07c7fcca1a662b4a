package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Rule;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One hour with a plant of 1 MW, forecast at half of that. Its only real-time cost is 100 for each
 * MWh by which its output differs from its schedule, so the search can be followed on paper.
 */
class AutoTest {
  /** No error in three folds, and 0.2 each way in the last. */
  private static final double[] CALM_THEN_GUSTY = {0, 0, 0, 0, 0, 0, 0.2, -0.2};

  @TempDir Path root;

  private StudyFolder study(double[] training, double... test) {
    double[] errors = DoubleStream.concat(Arrays.stream(training), Arrays.stream(test)).toArray();
    return StudyFolder.feeder(root)
        .table("gen", "id,bus,Pmax,c1,regulation_cost / grid,1,10,0.001,0")
        .table("profile", "period,wind / 1,0.5")
        .table("renewable", "id,bus,capacity,profile,deviation_cost / w,3,1,wind,100")
        .table(
            "history",
            "time,w_forecast,w_actual,constant_forecast,constant_actual / "
                + IntStream.range(0, 24 * errors.length)
                    .mapToObj(
                        hour ->
                            LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(hour)
                                + ",0.5,"
                                + (0.5 + errors[hour / 24])
                                + ",100,"
                                + (100 + 10 * errors[hour / 24]))
                    .collect(Collectors.joining(" / ")))
        .settings(
            "attackLevel: 0 / gap: 1e-6 / renewableDeviation: auto / demandDeviation: auto / radius: auto / sampleCount: "
                + training.length);
  }

  private static double setting(CaseResult result, String name) {
    return (Double) result.settings().get(name);
  }

  /**
   * Without the last fold the plan expects no cost, and the fold costs 20. The half widths are 0.2
   * + 0.035 MW, so a radius r foresees 100 × 0.235 r, up to 20: a half is too little, and 1 is
   * enough.
   */
  @Test
  void theRadiusIsTheLeastThatCoversEveryFold() {
    CaseResult result = study(CALM_THEN_GUSTY).solve();

    assertThat(setting(result, "renewableDeviation")).isCloseTo(0.2, within(1e-12));
    assertThat(setting(result, "demandDeviation")).isCloseTo(0.02, within(1e-12));
    assertThat(setting(result, "radius")).isEqualTo(1);
    assertThat(result.warnings()).noneMatch(line -> line.contains("No radius"));
    assertThat(result.table("radius-search").orElseThrow().rows())
        .filteredOn(row -> row.get(0).equals(0.5))
        .singleElement()
        .satisfies(row -> assertThat((Double) row.get(4)).isCloseTo(11.75 - 20, within(1e-3)));
  }

  /** The calm folds cost 10 and the last 11, so 100 × (0.11 + 0.01925) r must reach 1. */
  @Test
  void theTestDaysHaveNoPartInTheChoice() {
    double[] training = {0.1, -0.1, 0.1, -0.1, 0.1, -0.1, 0.11, -0.11};
    CaseResult calm = study(training, 0, 0).solve();
    CaseResult stormy = study(training, 0.5, -0.5).solve();

    assertThat(setting(calm, "radius")).isEqualTo(0.1);
    assertThat(stormy.settings()).isEqualTo(calm.settings());
    assertThat(stormy.table("radius-search")).isEqualTo(calm.table("radius-search"));
    assertThat(stormy.metric(Metric.TOTAL_COST)).isEqualTo(calm.metric(Metric.TOTAL_COST));
    assertThat(stormy.metric(Metric.TEST_COST).orElseThrow())
        .isGreaterThan(calm.metric(Metric.TEST_COST).orElseThrow() + 10);
  }

  /** Without its last fold, a trial is the case that has only the first 45 samples. */
  @Test
  void aTrialThatStartsFromTheOthersEndsWhereAFreshSolveDoes() {
    Study study =
        Study.load(Path.of("../sample-projects/from-history/src/main/drrim/tomorrow.study.yaml"))
            .select("dr-rim")
            .with("start", "2025-04-08 18:00")
            .with("periods", 3)
            .with("renewableDeviation", 0.3)
            .with("demandDeviation", 0.07)
            .with("sampleCount", 60)
            .with("testSamples", 0)
            .with("method", "wasserstein")
            .with("gap", 1e-5);
    List<List<Object>> trials =
        study.solve().cases().get(0).table("radius-search").orElseThrow().rows().stream()
            .filter(row -> row.get(1).equals(4))
            .toList();

    assertThat(trials)
        .anyMatch(row -> (Double) row.get(0) > 0)
        .allSatisfy(
            row -> {
              double fresh =
                  study
                      .with("radius", row.get(0))
                      .with("sampleCount", 45)
                      .solve()
                      .cases()
                      .get(0)
                      .metric(Metric.TOTAL_COST)
                      .orElseThrow();
              assertThat((Double) row.get(2)).isCloseTo(fresh, within(1e-5 * fresh));
            });
  }

  /** DR-RIM keeps the samples' mean, which here is at the support's edge and so cannot spread. */
  @Test
  void whereNoRadiusWillDoTheLargestIsTakenWithAWarning() {
    CaseResult result = study(new double[] {-0.2, -0.2, -0.2, -0.2, -0.2, -0.2, 0.2, 0.2}).solve();

    assertThat(setting(result, "radius")).isEqualTo(1);
    assertThat(result.warnings())
        .anyMatch(line -> line.startsWith("No radius passed the cross-validation"));
  }

  @Test
  void anImpossibleErrorDoesNotWidenTheDeviation() {
    StudyFolder study =
        study(new double[] {-0.4, 0.05, 0, 0, 0, 0, 0, 0}).table("profile", "period,wind / 1,0.1");

    assertThat(study.load().cases().get(0).settings().renewableDeviation()).isEqualTo(0.1);
  }

  /**
   * Losses are bought at no extra cost in real time here, so the search is that of the first test.
   */
  @ParameterizedTest
  @ValueSource(strings = {"ac", "dc"})
  void theSearchRunsUnderEachNetworkModel(String network) {
    LoadedStudy study = study(CALM_THEN_GUSTY).load().with("network", network);

    assertThat(
            setting(
                CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT)
                    .result(),
                "radius"))
        .isEqualTo(1);
  }

  @Test
  void itNeedsATableAndEightSamples() {
    assertThat(study(new double[7]).error())
        .contains("radius auto needs at least 8 training samples, and this case has 7");
    assertThat(StudyFolder.feeder(root.resolve("bare")).settings("demandDeviation: auto").error())
        .contains("the data have neither");
  }

  @Test
  void theChosenValuesSurviveTheCacheAndPassTheGate() throws IOException {
    study(CALM_THEN_GUSTY, 0.1).load();
    StudyProject project = StudyProject.of(root, root.resolve("target"));
    SolveOptions options = SolveOptions.defaults().cache(root.resolve("target/.cache"));
    Path result = root.resolve("target/s/result.json");

    project.solve(options);
    String first = Files.readString(result);

    assertThat(project.solve(options).summary()).anyMatch(line -> line.contains("cached"));
    assertThat(result).hasContent(first).content().doesNotContain("\"auto\"");
    assertThat(project.check(List.of(Rule.on("insecureShare").maximum("0"))).failures()).isEmpty();
    assertThat(root.resolve("target/s/report.html")).content().contains("What auto chose");
  }
}
