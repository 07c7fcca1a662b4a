package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DemandErrorsTest {
  private static final Path FOLDER = Path.of("src/test/resources/extensions/demand");

  @TempDir Path root;

  static Stream<Arguments> optima() {
    return Cases.csv(FOLDER.resolve("expected.csv")).stream()
        .map(row -> Arguments.of(row[0], Double.valueOf(row[1])));
  }

  private static LoadedStudy study() {
    return StudyLoader.load(FOLDER.resolve("demand.study.json"));
  }

  /** The optima are from a separate implementation that enumerates every worst case. */
  @ParameterizedTest
  @MethodSource("optima")
  @Tag("slow")
  void eachCaseHasItsOptimum(String name, double optimum) {
    CaseResult result = Cases.solve(study(), name);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow())
        .isCloseTo(optimum, within(1e-4 * optimum));
  }

  @Test
  void theProofAndTheMomentMethodCoverThem() {
    CaseResult proven = Cases.solve(study().with("certify", true), "dr-rim");

    assertThat(proven.metric(Metric.UPPER_BOUND).orElseThrow()).isBetween(460.585, 460.585 * 1.001);
    assertThat(
            Cases.solve(
                    study().with("recourse", "exact").with("method", "moment").with("gap", 0.001),
                    "dr-rim")
                .metric(Metric.TOTAL_COST)
                .orElseThrow())
        .isBetween(430.4, 566.8);
    assertThat(Cases.rows(proven, "worst-demands"))
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(Math.abs(row.number("error")))
                    .isLessThanOrEqualTo(0.04 * row.number("forecast") + 1e-8))
        .anySatisfy(
            row ->
                assertThat(row.number("error"))
                    .isCloseTo(0.04 * row.number("forecast"), within(1e-8)));
  }

  /** One load of 1 MW behind a lossless line may be 10 % higher, at 1.5 × 50 for each MWh. */
  @ParameterizedTest
  @CsvSource({"distflow, report", "dc, report", "ac, report", "distflow, prevent"})
  void everyNetworkModelMeetsThem(String network, String hidden) {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,1,0.5")
            .table("branch", "fbus,tbus,r,x / 1,2,0,0.02")
            .settings(
                "method: robust / demandDeviation: 10% / testSamples: 5 / network: "
                    + network
                    + " / hiddenOverloads: "
                    + hidden)
            .solve();
    double error = Cases.row(result, "worst-demands", "series", "constant").number("error");

    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow()).isCloseTo(57.5, within(1e-3));
    assertThat(Cases.row(result, "worst-injections", "bus", 2).number("P"))
        .isCloseTo(-1 - error, within(1e-6));
    if (!network.equals("dc")) {
      assertThat(Cases.row(result, "worst-injections", "bus", 2).number("Q"))
          .isCloseTo(-0.5 * (1 + error), within(1e-6));
    }
  }

  @Test
  void drawingThemChangesNoOtherDraw() {
    LoadedStudy study =
        StudyFolder.multiEnergyInFullUse(root)
            .table("sample", "sample,period")
            .settings("sampleCount: 2000")
            .load();
    double[][] before = draws(study);
    double[][] after = draws(study.with("demandDeviation", 0.1));

    assertThat(Stream.of(after).map(day -> Arrays.copyOf(day, 3))).containsExactly(before);
    // The series constant: 1.75 MW at the buses, and 2 units of gas.
    double spread = 0.4 * 0.1 * (1.75 + 2 * 0.293);
    assertThat(
            Math.sqrt(Stream.of(after).mapToDouble(day -> day[3] * day[3]).average().orElseThrow()))
        .isCloseTo(spread, within(0.05 * spread));
  }

  private static double[][] draws(LoadedStudy study) {
    return new Samples(new Uncertainty(study.system(), study.cases().get(0).settings()))
        .training()[1];
  }

  @Test
  void errorsInTheDataAreWarnedOfWhereTheyHaveNoEffect() {
    LoadedStudy study = study().with("demandDeviation", 0);

    assertThat(CaseCheck.validate(study.system(), Cases.named(study, "dr-rim")))
        .anyMatch(line -> line.contains("demandDeviation is 0"));
  }

  @Test
  void aProfileColumnMayNotBeNamedConstant() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("profile", "period,constant / 1,2")
            .settings("loadProfile: constant");

    assertThat(study.system().buses().get(1).profile().at(0)).isEqualTo(2);
    assertThat(study.settings("demandDeviation: 5%").error()).contains("column constant", "rename");
  }
}
