package org.drrim.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitProgramTest {
  private static <T> List<T> inTurn(int tasks, IntFunction<T> task) {
    return IntStream.range(0, tasks).mapToObj(task).toList();
  }

  /** Each hour buys up to 3 at its price, and an empty store carries up to 5 to later hours. */
  private static LinearProgram store(double[] prices, double[] demands) {
    LinearProgram lp = new LinearProgram();
    for (int hour = 0; hour < prices.length; hour++) {
      Terms balance = lp.addVariable(0, 3, prices[hour]);
      int level = lp.addColumn(0, 5, 0);
      balance.add(level, -1);
      if (hour > 0) {
        balance.add(level - 2, 1);
      }
      lp.addRow(balance, demands[hour], demands[hour]);
    }
    return lp;
  }

  private static Optional<LpSolution> split(LinearProgram lp, int hoursAPart, double gap) {
    double[] step = new double[lp.columns()];
    Arrays.fill(step, 0.01);
    int[] partOfRow = IntStream.range(0, lp.rows()).map(hour -> hour / hoursAPart).toArray();
    return new SplitProgram(lp, partOfRow, SplitProgramTest::inTurn)
        .solve(new double[lp.columns()], step, gap);
  }

  /** The last hour needs 4 and can buy 3, so the start, an empty store, is not feasible. */
  @Test
  void findsTheValuesAndPricesWorkedOnPaper() {
    LinearProgram lp = store(new double[] {10, 20, 40}, new double[] {1, 0.5, 4});

    LpSolution solution = split(lp, 1, 1e-9).orElseThrow();

    assertThat(solution.values()).containsExactly(new double[] {3, 2, 2.5, 4, 0, 0}, within(1e-7));
    assertThat(solution.prices()).containsExactly(new double[] {20, 20, 20}, within(1e-7));
    assertThat(solution.bound()).isCloseTo(80, within(1e-7));
  }

  @Test
  void givesNothingWhereThePartsCannotAgree() {
    assertThat(split(store(new double[] {10, 20}, new double[] {2, 5}), 1, 1e-9)).isEmpty();
  }

  @Test
  void givesNothingWhereOnePartIsInfeasible() {
    assertThat(split(store(new double[] {10, 20, 5}, new double[] {4, 0, 0}), 2, 1e-9)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-3, 1e-8})
  void costAndBoundEncloseTheOptimumWithinTheGap(double gap) {
    Random random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      LinearProgram lp =
          store(random.doubles(24, 5, 50).toArray(), random.doubles(24, 0, 3).toArray());
      double optimum = LpSolver.glop().orElseThrow().solve(lp).orElseThrow().objective();

      LpSolution solution = split(lp, 4, gap).orElseThrow();

      assertThat(solution.bound()).isLessThanOrEqualTo(optimum + 1e-7);
      assertThat(solution.objective())
          .isBetween(optimum - 1e-7, solution.bound() + gap * solution.objective());
    }
  }
}
