package org.drrim.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.drrim.lp.LpResult.Status;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver must give. Several tests each hold one of ojAlgo's traps at bay. */
class LpSolverTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static Stream<Named<LpSolver>> solvers() {
    return Stream.of(Solver.values()).map(solver -> Named.of(solver.name(), on(solver)));
  }

  private static LpSolver on(Solver solver) {
    return new LpSolver(solver, LpSolver.Workload.MANY_CHAINS, () -> {});
  }

  private static Terms row(double... factors) {
    Terms terms = new Terms();
    for (int column = 0; column < factors.length; column++) {
      terms.add(column, factors[column]);
    }
    return terms;
  }

  /**
   * Three units at 10, 20 and 40 meet a demand of 6; the third must give 1, the first two 3 + 2.
   */
  private static LinearProgram dispatch() {
    LinearProgram lp = new LinearProgram();
    lp.addColumn(0, NONE, 10);
    lp.addColumn(0, 5, 20);
    lp.addColumn(-NONE, NONE, 40);
    lp.addRow(row(1, 1, 1), 6, 6);
    lp.addRow(row(1), -NONE, 3);
    lp.addRow(row(0, 0, 1), 1, NONE);
    lp.addFixedCost(7);
    return lp;
  }

  /** ojAlgo negates duals and orders them its own way, and its presolve drops those of bounds. */
  @ParameterizedTest
  @MethodSource("solvers")
  void pricesAreShadowPricesInTheOrderOfTheRows(LpSolver solver) {
    LpSolution solution = solver.solve(dispatch()).optimum().orElseThrow();
    assertThat(solution.values()).containsExactly(new double[] {3, 2, 1}, within(1e-9));
    assertThat(solution.prices()).containsExactly(new double[] {20, -10, 20}, within(1e-9));
    assertThat(solution.objective()).isCloseTo(117, within(1e-9));
    assertThat(solution.bound()).isCloseTo(117, within(1e-9));
  }

  /** ojAlgo's primal simplex ignores bounds, and its model misprices a fixed column. */
  @ParameterizedTest
  @MethodSource("solvers")
  void boundsHoldAndHaveReducedCosts(LpSolver solver) {
    LinearProgram lp = dispatch();
    lp.setColumnRange(0, -2, 2);
    lp.setColumnRange(2, 1.5, 1.5);
    LpSolution solution = solver.solve(lp).optimum().orElseThrow();
    assertThat(solution.values()).containsExactly(new double[] {2, 2.5, 1.5}, within(1e-9));
    assertThat(solution.reducedCosts()).containsExactly(new double[] {-10, 0, 20}, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anInfeasibleProgramIsToldFromAnUnboundedOne(LpSolver solver) {
    LinearProgram infeasible = dispatch();
    infeasible.setColumnRange(2, 0, 0.5);
    LinearProgram unbounded = dispatch();
    unbounded.addColumn(0, NONE, -1);
    assertThat(solver.solve(infeasible).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solver.solve(unbounded).status()).isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aProgramNeedsNoRows(LpSolver solver) {
    LinearProgram lp = new LinearProgram();
    lp.addColumn(-1, 2, -3);
    assertThat(solver.solve(lp).optimum().orElseThrow().objective()).isEqualTo(-6);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aProgramIsSolvedAgainAfterEachKindOfChange(LpSolver solver) {
    LinearProgram lp = dispatch();
    assertThat(solver.solve(lp).bound()).isCloseTo(117, within(1e-9));
    // The second unit is held to 1, so the third gives 2.
    lp.addRow(row(0, 1), -NONE, 1);
    assertThat(solver.solve(lp).bound()).isCloseTo(137, within(1e-9));
    lp.setRowRange(1, -NONE, 4);
    assertThat(solver.solve(lp).bound()).isCloseTo(107, within(1e-9));
    lp.addColumn(0, 2, -1);
    assertThat(solver.solve(lp).bound()).isCloseTo(105, within(1e-9));
    // The first unit now costs 110, so the third gives 5.
    lp.addCost(row(1), 100);
    assertThat(solver.solve(lp).bound()).isCloseTo(225, within(1e-9));
    lp.setColumnRange(2, 0, 0.5);
    assertThat(solver.solve(lp).status()).isEqualTo(Status.INFEASIBLE);
    lp.setColumnRange(2, 0, 9);
    assertThat(solver.solve(lp).bound()).isCloseTo(225, within(1e-9));
  }

  /** Each period needs 1 more than the one before, and none may pass a cap. */
  @ParameterizedTest
  @MethodSource("solvers")
  void aLongChainIsSolvedOrFoundInfeasible(LpSolver solver) {
    LinearProgram lp = new LinearProgram();
    lp.addColumn(0, NONE, 1);
    for (int period = 1; period <= 400; period++) {
      Terms rise = lp.addVariable(0, 400, 1);
      rise.add(period - 1, -1);
      lp.addRow(rise, 1, NONE);
    }
    assertThat(solver.solve(lp).bound()).isCloseTo(400 * 401 / 2.0, within(1e-4));
    lp.setColumnRange(400, 0, 399.9);
    assertThat(solver.solve(lp).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** The relaxation takes half of the second unit, for 30 + 25; the whole unit costs 20 + 50. */
  @ParameterizedTest
  @MethodSource("solvers")
  void integersAreWholeUnderEverySetting(LpSolver solver) {
    LinearProgram lp = new LinearProgram();
    lp.addColumn(0, 3, 10);
    lp.markInteger(lp.addColumn(0, 1, 50));
    lp.addRow(row(1, 2), 4, 4);
    LpSolution solution = solver.solve(lp).optimum().orElseThrow();
    assertThat(solution.values()).containsExactly(new double[] {2, 1}, within(1e-9));
    assertThat(solution.prices()).containsExactly(new double[] {10}, within(1e-9));
    assertThat(solution.bound()).isCloseTo(70, within(1e-6));
    lp.setColumnRange(0, 2.5, 3);
    assertThat(solver.solve(lp).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aWrongAnswerIsNotVerified() {
    double[] prices = {20, -10, 20};
    assertThat(LpSolution.of(dispatch(), new double[] {3, 2, 1}, prices).isVerified(1)).isTrue();
    assertThat(LpSolution.of(dispatch(), new double[] {4, 1, 1}, prices).isVerified(1)).isFalse();
    assertThat(LpSolution.of(dispatch(), new double[] {2, 3, 1}, prices).isVerified(1)).isFalse();
  }

  /** Whatever multipliers a solver hands back, their bound is not above the optimum of 117. */
  @Test
  void wrongMultipliersCanOnlyLoosenTheBound() {
    LinearProgram lp = dispatch();
    lp.setColumnRange(2, -9, 9);
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      assertThat(
              LpSolution.of(lp, new double[] {3, 2, 1}, random.doubles(3, -60, 60).toArray())
                  .bound())
          .isFinite()
          .isLessThanOrEqualTo(117);
    }
  }

  /** ojAlgo reads its duals lazily, from the solver as it stands then. */
  @Test
  void aSolutionOutlivesTheNextSolve() {
    LinearProgram lp = dispatch();
    LpSolver warm = LpSolver.forSmallPrograms();
    LpSolution first = warm.solve(lp).optimum().orElseThrow();
    lp.setRowRange(0, 2, 2);
    assertThat(warm.solve(lp).optimum().orElseThrow().prices()[0]).isCloseTo(10, within(1e-9));
    assertThat(first.prices()[0]).isCloseTo(20, within(1e-9));
  }

  /** After some hundreds of warm solves ojAlgo calls infeasible points optimal. */
  @Test
  void thousandsOfWarmSolvesStayRight() {
    Random random = new Random(1);
    LinearProgram lp = new LinearProgram();
    for (int column = 0; column < 60; column++) {
      lp.addColumn(0, 1, 1 + 99 * random.nextDouble());
    }
    for (int row = 0; row < 15; row++) {
      lp.addRow(row(random.doubles(60).map(draw -> Math.max(0, 2 * draw - 1)).toArray()), 0, NONE);
    }
    LpSolver warm = LpSolver.forSmallPrograms();
    for (int solve = 0; solve < 2000; solve++) {
      for (int row = 0; row < lp.rows(); row++) {
        lp.setRowRange(row, 6 * random.nextDouble(), NONE);
      }
      LpSolution solution = warm.solve(lp).optimum().orElseThrow();
      assertThat(solution.violation()).isLessThan(1e-7);
      if (solve % 10 == 0) {
        assertThat(solution.objective())
            .isCloseTo(on(Solver.GLOP).solve(lp).optimum().orElseThrow().objective(), within(1e-5));
      }
    }
  }
}
