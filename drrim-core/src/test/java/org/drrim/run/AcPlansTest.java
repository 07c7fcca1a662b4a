package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plans under {@code network: ac}, against MATPOWER, the cone relaxation and an outside power flow.
 */
class AcPlansTest {
  private static final Path FEEDERS = Path.of("src/test/resources/ac-dispatch");
  private static final Path LOSSY = Path.of("src/test/resources/extensions/lossy");
  @TempDir Path root;

  private static LoadedStudy feeder(String name) {
    return StudyLoader.load(FEEDERS.resolve(name).resolve(name + ".study.json"))
        .with("testSamples", 5);
  }

  private static CaseResult solveAndCheck(LoadedStudy study, String name) {
    CaseResult result = Cases.solve(study, name);
    Settings settings = Cases.named(study, name).settings();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics())
        .containsKeys("linearLowerBound", "linearUpperBound")
        .doesNotContainKeys("lowerBound", "upperBound");
    assertThat(result.warnings()).noneMatch(each -> each.startsWith("AC check"));
    OutsidePowerFlow outside = new OutsidePowerFlow(study.system(), settings);
    outside.check(result, "injections");
    if (settings.method() != Method.DETERMINISTIC && settings.method() != Method.STOCHASTIC) {
      outside.check(result, "worst-injections");
    }
    return result;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export-33",
        "free-supply-33",
        "negative-price-33",
        "peak-33",
        "peak-69",
        "peak-123",
        "ties-33"
      })
  void aFeederHasTheOptimumOfRunopf(String name) {
    double[] expected =
        Arrays.stream(Cases.csv(FEEDERS.resolve(name).resolve("expected.csv")).get(0))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    CaseResult result = solveAndCheck(feeder(name), "base");
    assertThat(result.metrics().get("totalCost")).isCloseTo(expected[0], withinPercentage(0.002));
    assertThat(result.metrics().get("acLosses")).isCloseTo(expected[1], withinPercentage(0.1));
    assertThat(result.metrics().get("acMinVoltage")).isCloseTo(expected[2], within(1e-4));
    assertThat(result.metrics().get("acMaxVoltage")).isCloseTo(expected[3], within(1e-4));
    assertThat(
            Cases.rows(result, "prices").stream()
                .mapToDouble(row -> row.number("price"))
                .max()
                .orElseThrow())
        .isCloseTo(expected[4], withinPercentage(0.1));
  }

  @Test
  void aLoadThatOnlyTheLosslessModelCanCarryIsInfeasible() {
    LoadedStudy study = feeder("peak-33").with("loadScale", 1.11);
    assertThat(Cases.solve(study.with("network", "distflow"), "base").status())
        .isEqualTo(Status.OPTIMAL);
    CaseResult result = Cases.solve(study, "base");
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation().get(1)).contains("bus 33", "row 34, column Vmin");
  }

  static Stream<Arguments> lossy() {
    return Cases.csv(LOSSY.resolve("expected.csv")).stream()
        .map(row -> Arguments.of(row[0], Double.parseDouble(row[1])));
  }

  @ParameterizedTest
  @MethodSource("lossy")
  void everyMethodIsNearTheConeRelaxation(String name, double cost) {
    CaseResult result =
        solveAndCheck(
            StudyLoader.load(LOSSY.resolve("lossy.study.json")).with("testSamples", 20), name);
    assertThat(result.metrics().get("totalCost")).isCloseTo(cost, withinPercentage(0.1));
  }

  static Stream<Arguments> benchmarks() {
    return Cases.csv(FEEDERS.resolve("benchmarks.csv")).stream()
        .map(row -> Arguments.of(row[0], Double.parseDouble(row[1])));
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  @Tag("slow")
  void theSampleProjectsHoldOnTheirNetworks(String name, double bound) {
    LoadedStudy study =
        StudyLoader.load(
                Path.of("../sample-projects", name, "src/main/drrim", name + ".study.yaml"))
            .with("network", "ac")
            .with("testSamples", 10)
            .with("gap", 1e-3);
    assertThat(
            solveAndCheck(study.with("method", "deterministic"), "dr-rim")
                .metrics()
                .get("totalCost"))
        .isCloseTo(bound, withinPercentage(0.03));
    assertThat(solveAndCheck(study, "dr-rim").metrics()).containsEntry("insecureShare", 0.0);
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("drrim.test.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomSystemsHoldInAnyUnitsAndOnEitherSolver(int seed) {
    double power = Math.pow(10, (seed - 1) % 6 - 3);
    String method =
        List.of("deterministic", "stochastic", "dr-rim", "wasserstein", "moment", "robust")
            .get((seed - 1) % 6);
    String settings =
        "network: ac / attackLevel: 0.15 / sampleCount: 3 / testSamples: 5 / loadScale: 0.8 / method: "
            + method;
    double plain =
        solveAndCheck(RandomStudy.of(root, seed, 4).settings(settings).load(), "base")
            .metrics()
            .get("totalCost");
    LoadedStudy scaled =
        RandomStudy.in(new RandomStudy.Units(1e3, power, power), root, seed, 4)
            .settings(settings + " / solver: glop")
            .load();
    assertThat(Cases.solve(scaled, "base").metrics().get("totalCost") / (1e3 * power))
        .isCloseTo(plain, withinPercentage(0.02));
  }

  /** Two equal lines share 1 MW best at 0.5 each. Each then loses 0.1 × 0.5² and delivers 0.475. */
  @Test
  void aShortSupplyIsShedWhereThatSavesMostLosses() {
    CaseResult result =
        solveAndCheck(
            StudyFolder.feeder(root)
                .table("info", "baseMVA / 1")
                .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,0.9 / 3,1,0.8")
                .table("branch", "fbus,tbus,r,x / 1,2,0.1,0 / 1,3,0.1,0")
                .table("gen", "id,bus,Pmax,c1 / grid,1,1,50")
                .settings("network: ac / method: deterministic / testSamples: 0")
                .load(),
            "base");
    assertThat(result.metrics().get("plannedPowerShed")).isCloseTo(1.7 - 0.95, within(1e-5));
  }

  @Test
  void theExportIsTheLastLinearModel() {
    LoadedStudy study = feeder("ties-33");
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("glop");
    model.importFromMpsString(DayAheadExport.mps(study.system(), study.cases().get(0)));
    solver.solve(model);
    assertThat(solver.getObjectiveValue()).isCloseTo(427.51302, withinPercentage(0.002));
  }

  @Test
  void affineRulesAreRefusedByName() {
    assertThat(StudyFolder.feeder(root).settings("network: ac / recourse: affine").error())
        .contains("recourse affine does not go with network ac");
  }
}
