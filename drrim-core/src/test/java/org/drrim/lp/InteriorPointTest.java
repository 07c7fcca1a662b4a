package org.drrim.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
  /** Each hour buys up to 3 at its price, and an empty store carries up to 5 to later hours. */
  private static Optional<LpSolution> solve(double[] prices, double[] demands, LinearProgram lp) {
    for (int hour = 0; hour < prices.length; hour++) {
      Terms balance = lp.addVariable(0, 3, prices[hour]);
      int level = lp.addColumn(0, 5, 0);
      balance.add(level, -1);
      if (hour > 0) {
        balance.add(level - 2, 1);
      }
      lp.addRow(balance, demands[hour], hour % 2 == 0 ? demands[hour] : Double.POSITIVE_INFINITY);
    }
    return InteriorPoint.solve(lp, Double.POSITIVE_INFINITY, () -> {}).optimum();
  }

  @Test
  void findsTheValuesAndPricesWorkedOnPaper() {
    LpSolution solution =
        solve(new double[] {10, 20, 40}, new double[] {1, 0.5, 4}, new LinearProgram())
            .orElseThrow();
    assertThat(solution.values()).containsExactly(new double[] {3, 2, 2.5, 4, 0, 0}, within(1e-7));
    assertThat(solution.prices()).containsExactly(new double[] {20, 20, 20}, within(1e-7));
    assertThat(solution.bound()).isBetween(80 - 1e-7, 80 + 1e-12);
  }

  @Test
  void givesNothingWhereTheProgramIsInfeasible() {
    assertThat(solve(new double[] {10, 20}, new double[] {2, 5}, new LinearProgram())).isEmpty();
  }

  @Test
  void agreesWithTheSimplexMethod() {
    Random random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      LinearProgram lp = new LinearProgram();
      LpSolution solution =
          solve(random.doubles(48, -5, 50).toArray(), random.doubles(48, 0, 3).toArray(), lp)
              .orElseThrow();
      double optimum = LpSolver.forSmallPrograms().solve(lp).optimum().orElseThrow().objective();
      assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(1e-7));
      assertThat(solution.bound()).isCloseTo(optimum, withinPercentage(1e-7));
    }
  }
}
