package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded studies that each switch on a random half of all features. Set drrim.test.seeds for more.
 */
class MixedFeaturesTest {
  private static final double GAP = 1e-3;

  @TempDir Path root;

  private Random random;

  static LongStream seeds() {
    long first = Long.getLong("drrim.test.firstSeed", 1);
    return LongStream.range(first, first + Long.getLong("drrim.test.seeds", 8));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private LoadedStudy study(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    String network = any("distflow", "distflow", "dc", "ac");
    StudyFolder folder = RandomStudy.over(2 + random.nextInt(3), root, seed, 3 + random.nextInt(4));
    if (random.nextBoolean()) {
      folder.overlay(
          "gen",
          "id,ramp_up,ramp_down,gas_node,efficiency,c2 / dg,"
              + any(",", "0.2,0.3", "0.05,0.05")
              + ","
              + any(",", "b,0.45")
              + ","
              + any("0", "20"));
    }
    if (random.nextBoolean()) {
      folder.overlay("power_to_gas", "id,bus,gas_node,max,efficiency / p,3,c,0.4,0.6");
    }
    if (!network.equals("distflow") && random.nextBoolean()) {
      folder.overlay("branch", "fbus,tbus,r,x,rateA / 1,4,0.1,0.12," + any("0", "0.8"));
    }
    if (random.nextBoolean()) {
      folder.overlay("renewable", "id,deviation_cost / wind," + any("1e-4", "1e4", "1e7"));
    }
    if (random.nextInt(4) == 0) {
      folder.overlay("bus", "bus_i,shed_cost / 2," + any("1", "1e5", "1e8"));
    }
    if (random.nextInt(3) == 0) {
      // One large unit, whose reserves have no limit and no price.
      folder
          .file(
              "wide/gen.csv",
              StudyFolder.lines(
                  "id,bus,Pmax,c1 / large,2," + any("100", "9999", "1e5", "Inf") + ",95"))
          .source("wide");
    }
    return folder
        .settings(
            "gasSegments: 4 / testSamples: 5 / network: "
                + network
                + " / method: "
                + any(
                    "deterministic",
                    "stochastic",
                    "dr-rim",
                    "dr-rim",
                    "wasserstein",
                    "moment",
                    "robust")
                + " / attackLevel: "
                + any("0", "0.1", "0.3")
                + " / radius: "
                + any("0.01", "0.15", "0.6")
                + " / sampleCount: "
                + any("1", "4", "12")
                + " / loadScale: "
                + any("0.3", "0.8", "1.1")
                + " / demandDeviation: "
                + any("0", "0.05")
                + " / hiddenOverloads: "
                + any("report", "prevent")
                + (network.equals("dc") ? "" : " / supplyVoltage: " + any("held", "free")))
        .load();
  }

  private static double bound(CaseResult result, String side) {
    return result
        .metrics()
        .getOrDefault(
            "linear" + side + "Bound",
            result.metrics().get(side.toLowerCase(Locale.ROOT) + "Bound"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothSolversProveTheSameCostOrExplainWhyThereIsNone(long seed) {
    LoadedStudy study = study(seed);
    Settings settings = study.cases().get(0).settings();
    CaseResult result = Cases.solve(study, "base");
    CaseResult other = Cases.solve(study.with("solver", "glop"), "base");

    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE).isEqualTo(other.status());
    if (result.status() == Status.INFEASIBLE) {
      assertThat(result.explanation()).hasSizeGreaterThan(2);
      return;
    }
    double cost = result.metrics().get("totalCost");
    double room = GAP * Math.abs(cost);
    assertThat(bound(result, "Lower")).isGreaterThanOrEqualTo(cost - room);
    assertThat(other.metrics().get("totalCost")).isCloseTo(cost, within(room));
    if (result.metrics().containsKey("lowerBound")) {
      // Each solve's bounds are held against the other's, which it knows nothing of.
      assertThat(bound(other, "Lower")).isLessThanOrEqualTo(bound(result, "Upper") + room * GAP);
      assertThat(bound(result, "Lower")).isLessThanOrEqualTo(bound(other, "Upper") + room * GAP);
      if (settings.method() != Method.MOMENT) {
        CaseResult affine =
            Cases.solve(study.with("recourse", "affine").with("solver", "glop"), "base");
        assertThat(affine.metrics().getOrDefault("totalCost", Double.POSITIVE_INFINITY))
            .isGreaterThanOrEqualTo(bound(result, "Lower") - room * GAP);
      }
    }
  }
}
