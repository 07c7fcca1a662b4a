package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.drrim.result.CaseResult;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;

/**
 * Checks written injections by the Z-bus fixed-point method, which shares no code with the solve.
 */
final class OutsidePowerFlow {
  private final EnergySystem system;
  private final Settings settings;
  private final Complex[][] admittance;
  private final FieldDecompositionSolver<Complex> solver;

  OutsidePowerFlow(EnergySystem system, Settings settings) {
    this.system = system;
    this.settings = settings;
    int size = system.buses().size();
    admittance = new Complex[size][size];
    for (int bus = 0; bus < size; bus++) {
      Arrays.fill(admittance[bus], Complex.ZERO);
      admittance[bus][bus] =
          new Complex(system.buses().get(bus).gs(), system.buses().get(bus).bs())
              .divide(system.baseMva());
    }
    for (Branch branch : system.branches()) {
      int[] ends = {branch.from(), branch.to()};
      for (int k = 0; k < 4; k++) {
        admittance[ends[k / 2]][ends[k % 2]] =
            admittance[ends[k / 2]][ends[k % 2]].add(entry(branch, k / 2, k % 2));
      }
    }
    Complex[][] held = new Complex[size][];
    Arrays.setAll(
        held,
        bus ->
            !system.buses().get(bus).reference()
                ? admittance[bus]
                : IntStream.range(0, size)
                    .mapToObj(other -> new Complex(other == bus ? 1 : 0))
                    .toArray(Complex[]::new));
    solver = new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(held)).getSolver();
  }

  private static Complex entry(Branch branch, int near, int far) {
    Complex series = new Complex(branch.r(), branch.x()).reciprocal();
    return near != far
        ? series.negate().divide(branch.ratio())
        : series
            .add(new Complex(0, branch.b() / 2))
            .divide(near == 0 ? branch.ratio() * branch.ratio() : 1);
  }

  /** No voltage may be 1e-4 p.u. out, no flow 0.1 %, and no reference bus 0.01 % of the load. */
  void check(CaseResult result, String table) {
    int size = admittance.length;
    List<Cases.Row> rows = Cases.rows(result, table);
    assertThat(rows).hasSize(size * system.periods());
    for (int first = 0; first < rows.size(); first += size) {
      List<Cases.Row> buses = rows.subList(first, first + size);
      Complex[] voltages = solve(buses);
      double load = buses.stream().mapToDouble(row -> Math.max(0, -row.number("P"))).sum();
      for (int index = 0; index < size; index++) {
        Bus bus = system.buses().get(index);
        if (bus.reference()) {
          Complex given =
              voltages[index]
                  .multiply(
                      new ArrayFieldVector<>(admittance[index])
                          .dotProduct(new ArrayFieldVector<>(voltages))
                          .conjugate())
                  .multiply(system.baseMva());
          assertThat(given.subtract(power(buses.get(index))).abs()).isLessThan(1e-4 * load);
        } else {
          assertThat(voltages[index].abs())
              .isBetween(settings.vMin(bus) - 1e-4, settings.vMax(bus) + 1e-4);
        }
      }
      for (Branch branch : system.branches()) {
        Complex[] ends = {voltages[branch.from()], voltages[branch.to()]};
        for (int end = 0; end < 2; end++) {
          assertThat(
                  ends[end].abs()
                      * entry(branch, end, 0)
                          .multiply(ends[0])
                          .add(entry(branch, end, 1).multiply(ends[1]))
                          .abs()
                      * system.baseMva())
              .isLessThanOrEqualTo(1.001 * branch.rating(0));
        }
      }
    }
  }

  private static Complex power(Cases.Row bus) {
    return new Complex(bus.number("P"), bus.number("Q"));
  }

  private Complex[] solve(List<Cases.Row> buses) {
    Complex[] voltages = new Complex[buses.size()];
    Arrays.fill(voltages, Complex.ONE);
    for (int step = 0; step < 12; step++) {
      Complex[] last = voltages;
      voltages =
          solver
              .solve(
                  new ArrayFieldVector<>(
                      IntStream.range(0, last.length)
                          .mapToObj(
                              bus ->
                                  buses.get(bus).has("voltage")
                                      ? new Complex(buses.get(bus).number("voltage"))
                                      : power(buses.get(bus))
                                          .divide(system.baseMva())
                                          .divide(last[bus])
                                          .conjugate())
                          .toArray(Complex[]::new)))
              .toArray();
    }
    return voltages;
  }
}
