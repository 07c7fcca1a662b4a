package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded gas networks with loops, against brute force. Set drrim.test.seeds to try more. */
class RandomGasMeshTest {
  @TempDir Path root;

  static LongStream seeds() {
    return RandomSystemsTest.seeds();
  }

  @Test
  void mostNetworksHaveASchedule() {
    assertThat(
            seeds()
                .filter(seed -> Double.isFinite(GasBruteForce.optimum(RandomGasMesh.of(seed))))
                .count())
        .isGreaterThan(seeds().count() / 2);
  }

  /** Spare wind can be curtailed, so the least wind is the worst outcome. */
  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void eachMethodFindsTheBestDirections(long seed) {
    RandomGasMesh mesh = RandomGasMesh.of(seed);
    assertOptimum(mesh, "method: deterministic", GasBruteForce.optimum(mesh));
    assertOptimum(mesh, "method: stochastic", GasBruteForce.optimum(mesh, RandomGasMesh.ERRORS));
    double robust = GasBruteForce.optimum(mesh, -RandomGasMesh.DEVIATION);
    assertOptimum(mesh, "method: robust", robust);
    // A rule that ignores the wind meets the worst outcome, and so all others, at the same cost.
    assertOptimum(mesh, "method: robust / recourse: affine", robust);
  }

  private void assertOptimum(RandomGasMesh mesh, String settings, double optimum) {
    LoadedStudy study = mesh.study(root, settings).load();
    SolvedCase solved = Cases.solved(study, "base");
    CaseResult result = solved.result();
    assertThat(result.status())
        .as(settings)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (Double.isFinite(optimum)) {
      assertThat(result.metrics().get("totalCost"))
          .as(settings)
          .isCloseTo(optimum, withinPercentage(1e-3));
      assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(optimum * (1 + 1e-7));
      new TableAudit(study.system(), study.cases().get(0).settings(), solved).check();
      assertExactFlowsBalance(mesh, Cases.rows(result, "gas-flows"));
    }
  }

  /** The check only moves gas round loops. */
  private static void assertExactFlowsBalance(RandomGasMesh mesh, List<Cases.Row> rows) {
    double[] moved = new double[mesh.nodes().size()];
    for (int at = 0; at < mesh.pipes().size(); at++) {
      double change = rows.get(at).number("exact flow") - rows.get(at).number("flow");
      moved[mesh.pipes().get(at).from()] -= change;
      moved[mesh.pipes().get(at).to()] += change;
    }
    assertThat(moved).containsExactly(new double[moved.length], within(1e-6));
  }
}
