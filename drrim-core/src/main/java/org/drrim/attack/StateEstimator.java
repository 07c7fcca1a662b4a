package org.drrim.attack;

import java.util.Arrays;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;

/**
 * Weighted least squares on the linear measurement model (2-4).
 *
 * <p>On a forest the angles and the flows determine each other, so readings fit a state exactly
 * when each bus balances. With Cz the buses' mismatches and R the meters' variances, the residual
 * is RC'S⁻¹Cz, where S = CRC'. S has the shape of the network, so two sweeps solve it.
 */
final class StateEstimator {
  /**
   * What the bad-data tests look at.
   *
   * @param residuals each reading less its estimate, in MW
   * @param chiSquare the weighted sum of the squared residuals
   * @param largestResidual the largest residual, in units of its own standard deviation
   * @param suspect the meter that has it
   */
  record Fit(double[] residuals, double chiSquare, double largestResidual, int suspect) {}

  private final EnergySystem system;
  private final Forest forest;
  private final int buses;
  private final double[] variances;

  /** S is factored from the leaves up: each bus has a pivot, and a pull on its parent. */
  private final double[] pivots;

  private final double[] pulls;

  /** The standard deviation of each entry of C'S⁻¹Cz under honest readings. */
  private final double[] spreads;

  StateEstimator(EnergySystem system, double[] deviations) {
    this.system = system;
    forest = Forest.ofPower(system);
    buses = forest.size();
    variances = Arrays.stream(deviations).map(deviation -> deviation * deviation).toArray();
    pivots = Arrays.copyOf(variances, buses);
    pulls = new double[buses];
    spreads = new double[variances.length];
    factor();
    findSpreads();
  }

  private void factor() {
    for (int rank = buses - 1; rank >= 0; rank--) {
      int bus = forest.node(rank);
      if (forest.parent(bus) >= 0) {
        double link = variances[buses + forest.parentEdge(bus)];
        double below = pivots[bus];
        pivots[bus] += link;
        pulls[bus] = link / pivots[bus];
        pivots[forest.parent(bus)] += pulls[bus] * below;
      }
    }
  }

  /** Takahashi's recurrence gives the entries of S⁻¹ that lie on the network. */
  private void findSpreads() {
    double[] inverse = new double[buses];
    for (int rank = 0; rank < buses; rank++) {
      int bus = forest.node(rank);
      inverse[bus] = 1 / pivots[bus];
      if (forest.parent(bus) >= 0) {
        double above = inverse[forest.parent(bus)];
        spreads[buses + forest.parentEdge(bus)] =
            Math.sqrt(inverse[bus] + (1 - pulls[bus]) * (1 - pulls[bus]) * above);
        inverse[bus] += pulls[bus] * pulls[bus] * above;
      }
      spreads[bus] = Math.sqrt(inverse[bus]);
    }
  }

  Fit fit(double[] readings) {
    double[] weighted = weightedResiduals(readings);
    double[] residuals = new double[readings.length];
    double chiSquare = 0;
    double largest = 0;
    int suspect = 0;
    for (int meter = 0; meter < readings.length; meter++) {
      residuals[meter] = variances[meter] * weighted[meter];
      chiSquare += residuals[meter] * weighted[meter];
      double normalised = Math.abs(weighted[meter]) / spreads[meter];
      if (normalised > largest) {
        largest = normalised;
        suspect = meter;
      }
    }
    return new Fit(residuals, chiSquare, largest, suspect);
  }

  /** C'S⁻¹Cz. */
  private double[] weightedResiduals(double[] readings) {
    double[] values = readings.clone();
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      values[branch.from()] -= readings[buses + index];
      values[branch.to()] += readings[buses + index];
    }
    for (int rank = buses - 1; rank >= 0; rank--) {
      int bus = forest.node(rank);
      if (forest.parent(bus) >= 0) {
        values[forest.parent(bus)] += pulls[bus] * values[bus];
      }
    }
    for (int rank = 0; rank < buses; rank++) {
      int bus = forest.node(rank);
      values[bus] /= pivots[bus];
      if (forest.parent(bus) >= 0) {
        values[bus] += pulls[bus] * values[forest.parent(bus)];
      }
    }
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      values[buses + index] = values[branch.to()] - values[branch.from()];
    }
    return values;
  }
}
