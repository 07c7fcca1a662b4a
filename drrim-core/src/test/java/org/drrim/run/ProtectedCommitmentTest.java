package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two units on a random feeder that is short of supply, so that they compete with shedding. Each of
 * their commitments over two periods is solved by {@link BruteForce}.
 */
class ProtectedCommitmentTest {
  private static final List<String> METHODS =
      List.of("dr-rim", "robust", "wasserstein", "stochastic", "deterministic");
  private static final String COLUMNS = "id,bus,Pmin,Pmax,Qmin,Qmax,c1,reserve_up_cost,c0";
  private static final String UNITS = " / dg,2,%s,0,0,70,3,%s / other,4,%s,0,0,90,2,%s";

  @TempDir Path root;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("drrim.test.seeds", 5));
  }

  private StudyFolder feeder(int seed, String name, String more) {
    return RandomStudy.powerAlone(root.resolve(name), seed, 3)
        .overlay("bus", "bus_i,shed_cost,shed_max / 2,%s,0.3".formatted(40 + 30 * (seed % 4)))
        .file("short/gen.csv", StudyFolder.lines("id,Pmax / grid,1.8"))
        .source("short")
        .settings(
            "attackLevel: 0.2 / radius: 0.15 / sampleCount: 2 / testSamples: 0 / gap: 1e-5 / method: "
                + METHODS.get(seed % METHODS.size())
                + more);
  }

  /** Bit 2 × period + unit of the states says whether that unit is on. */
  private double costWith(int seed, int states, int[] standing) {
    double fixed = 0;
    StringBuilder profile = new StringBuilder("period,min0,max0,min1,max1");
    for (int period = 0; period < 2; period++) {
      profile.append(" / " + (period + 1));
      for (int unit = 0; unit < 2; unit++) {
        boolean on = (states >> (2 * period + unit) & 1) == 1;
        profile.append(on ? ",0.4,0.9" : ",0,0");
        fixed += on ? standing[unit] : 0;
      }
    }
    LoadedStudy held =
        feeder(seed, "held-" + states, "")
            .overlay("profile", profile.toString())
            .overlay("gen", COLUMNS + UNITS.formatted("min0,max0", 0, "min1,max1", 0))
            .load();
    return fixed
        + new BruteForce(held.system(), held.cases().get(0).settings())
            .optimum()
            .orElse(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePlanIsTheBestOfAllCommitments(int seed) {
    int[] standing = new Random(7919L * seed).ints(2, 5, 250).toArray();
    double best =
        IntStream.range(0, 16)
            .mapToDouble(states -> costWith(seed, states, standing))
            .min()
            .orElseThrow();

    CaseResult result =
        feeder(seed, "free", " / commitment: true")
            .overlay(
                "gen", COLUMNS + UNITS.formatted("0.4,0.9", standing[0], "0.4,0.9", standing[1]))
            .solve();

    assertThat(result.status())
        .isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (Double.isFinite(best)) {
      assertThat(result.metrics().get("totalCost")).isCloseTo(best, withinPercentage(0.002));
      assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(best + 1e-7 * best);
    }
  }
}
