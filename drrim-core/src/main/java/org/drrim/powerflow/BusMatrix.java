package org.drrim.powerflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.Complex;
import org.drrim.math.SparseLu;
import org.drrim.math.SparsePattern;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * The bus admittance matrix Y, row by row with the diagonal first, and the Jacobian of the bus
 * powers S = V × conj(Y V). Bus i has the Jacobian's rows 2i and 2i + 1 for P and Q, and the same
 * columns for its angle and magnitude. Where one of those is held, its row says just that.
 */
final class BusMatrix {
  private final int[] starts;
  private final int[] columns;
  private final double[] conductance;
  private final double[] susceptance;
  private final double[] rowSizes;
  private final SparsePattern jacobian;

  BusMatrix(EnergySystem system, Admittances admittances, NameOrder names, int[] order) {
    int buses = order.length;
    List<Map<Integer, Complex>> rows = new ArrayList<>();
    for (int bus = 0; bus < buses; bus++) {
      rows.add(new LinkedHashMap<>(Map.of(bus, admittances.shunt(bus))));
    }
    for (int index : names.branches()) {
      Branch branch = system.branches().get(index);
      for (End end : End.values()) {
        rows.get(end.of(branch)).merge(end.of(branch), admittances.own(index, end), Complex::plus);
        rows.get(end.of(branch))
            .merge(end.other().of(branch), admittances.mutual(index, end), Complex::plus);
      }
    }
    columns = rows.stream().flatMap(row -> row.keySet().stream()).mapToInt(bus -> bus).toArray();
    conductance =
        rows.stream().flatMap(row -> row.values().stream()).mapToDouble(Complex::re).toArray();
    susceptance =
        rows.stream().flatMap(row -> row.values().stream()).mapToDouble(Complex::im).toArray();
    starts = new int[buses + 1];
    rowSizes = new double[buses];
    int[] entryRows = new int[4 * columns.length];
    int[] entryColumns = new int[entryRows.length];
    for (int bus = 0; bus < buses; bus++) {
      starts[bus + 1] = starts[bus] + rows.get(bus).size();
      for (int at = starts[bus]; at < starts[bus + 1]; at++) {
        rowSizes[bus] += Math.abs(conductance[at]) + Math.abs(susceptance[at]);
        for (int corner = 0; corner < 4; corner++) {
          entryRows[4 * at + corner] = 2 * bus + corner / 2;
          entryColumns[4 * at + corner] = 2 * columns[at] + corner % 2;
        }
      }
    }
    jacobian =
        new SparsePattern(
            entryRows,
            entryColumns,
            IntStream.range(0, 2 * buses).map(at -> 2 * order[at / 2] + at % 2).toArray());
  }

  /** The sum of the sizes of a bus's admittances, which bounds the rounding of its power. */
  double rowSize(int bus) {
    return rowSizes[bus];
  }

  /** What the row of a held angle or magnitude is multiplied by, so that it is the pivot. */
  double heldWeight(int bus) {
    return 1 + 2 * rowSizes[bus];
  }

  /** P and Q of every bus in turn, in p.u., at voltages given as real and imaginary parts. */
  double[] powers(double[] parts) {
    double[] powers = new double[parts.length];
    for (int bus = 0; bus < rowSizes.length; bus++) {
      double re = 0;
      double im = 0;
      for (int at = starts[bus]; at < starts[bus + 1]; at++) {
        int other = 2 * columns[at];
        re += conductance[at] * parts[other] - susceptance[at] * parts[other + 1];
        im += conductance[at] * parts[other + 1] + susceptance[at] * parts[other];
      }
      powers[2 * bus] = parts[2 * bus] * re + parts[2 * bus + 1] * im;
      powers[2 * bus + 1] = parts[2 * bus + 1] * re - parts[2 * bus] * im;
    }
    return powers;
  }

  /** The factored Jacobian; empty where it is singular. */
  Optional<SparseLu> factor(double[] polar, double[] parts, boolean[] held) {
    double[] entries = new double[4 * columns.length];
    for (int bus = 0; bus < rowSizes.length; bus++) {
      int first = 4 * starts[bus];
      writeRows(bus, polar, parts, entries, first);
      for (int part = 0; part < 2; part++) {
        if (held[2 * bus + part]) {
          for (int at = first + 2 * part; at < 4 * starts[bus + 1]; at += 4) {
            entries[at] = 0;
            entries[at + 1] = 0;
          }
          entries[first + 3 * part] = heldWeight(bus);
        }
      }
    }
    return jacobian.factor(entries);
  }

  /** The derivatives of a bus's power, times a factor. */
  PowerSlopes slopes(int bus, double[] polar, double[] parts, double factor) {
    int[] buses = Arrays.copyOfRange(columns, starts[bus], starts[bus + 1]);
    double[] entries = new double[4 * buses.length];
    writeRows(bus, polar, parts, entries, 0);
    return PowerSlopes.of(buses, entries, factor);
  }

  /**
   * Each term T = V_i conj(Y_ij V_j) of S_i is in proportion to both magnitudes, and turns with θ_i
   * − θ_j. So it adds jT to ∂S/∂θ_i, −jT to ∂S/∂θ_j, and T / |V| to the derivative by either |V|.
   */
  private void writeRows(int bus, double[] polar, double[] parts, double[] entries, int first) {
    double sumP = 0;
    double sumQ = 0;
    for (int at = starts[bus], to = first; at < starts[bus + 1]; at++, to += 4) {
      int other = 2 * columns[at];
      double re = conductance[at] * parts[other] - susceptance[at] * parts[other + 1];
      double im = conductance[at] * parts[other + 1] + susceptance[at] * parts[other];
      double p = parts[2 * bus] * re + parts[2 * bus + 1] * im;
      double q = parts[2 * bus + 1] * re - parts[2 * bus] * im;
      entries[to] = q;
      entries[to + 1] = p / polar[other + 1];
      entries[to + 2] = -p;
      entries[to + 3] = q / polar[other + 1];
      sumP += p;
      sumQ += q;
    }
    entries[first] -= sumQ;
    entries[first + 1] += sumP / polar[2 * bus + 1];
    entries[first + 2] += sumP;
    entries[first + 3] += sumQ / polar[2 * bus + 1];
  }
}
