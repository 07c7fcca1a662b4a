package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.math.Indices;
import org.drrim.math.Vectors;
import org.drrim.solve.proof.Cover;
import org.drrim.uncertainty.Support;

/**
 * An attacker's choices as an integer program. Each meter has a binary that lets it change. The
 * most that it can change, and the most that one plane can lie above another, follow from the
 * bounds on the shifts, so no big M is guessed and no dual needs a bound.
 */
final class AttackProgram {
  private final MeterLaws laws;
  private final Support support;
  private final Attacker attacker;
  private final int mostLoads;
  private final LinearProgram program = new LinearProgram();
  private final List<Integer> binaries = new ArrayList<>();

  /** Its first columns are the meters' changes. */
  AttackProgram(MeterLaws laws, Support whole, Attacker attacker) {
    this.laws = laws;
    this.attacker = attacker;
    support = attacker.within(whole);
    mostLoads = laws.mostLoads(attacker.budget());
  }

  /**
   * At least the largest slope·shifts that the attacker can reach, or the same of minus the slope.
   */
  double reach(double[] slope) {
    double[] shifts = Arrays.copyOf(support.steepest(slope), laws.loads);
    double reach = Vectors.dot(shifts, slope);
    DoubleSummaryStatistics range = Arrays.stream(slope, 0, laws.loads).summaryStatistics();
    // Shifts cancel, so any level may be taken off the slope.
    for (double level : List.of(0.0, range.getMin(), range.getMax(), range.getAverage())) {
      double[] gains =
          Vectors.of(laws.loads, load -> support.upper()[load] * Math.abs(slope[load] - level));
      Arrays.sort(gains);
      reach = Math.min(reach, Arrays.stream(gains, gains.length - mostLoads, gains.length).sum());
    }
    return reach;
  }

  /** Writes the changes, of which the attacker chooses some within its budget. */
  LinearProgram withChoice() {
    double[] reaches = writeChanges(meter -> true);
    int first = program.columns();
    Terms used = new Terms();
    for (int meter = 0; meter < reaches.length; meter++) {
      int changes = addBinary(reaches[meter] > 0 ? 1 : 0);

      used.add(changes, laws.weight(meter));
      for (int sign : List.of(1, -1)) {
        Terms beyond = new Terms();
        beyond.add(meter, sign);
        requireIf(beyond, changes, 0, reaches[meter]);
      }
    }
    program.addRow(used, 0, attacker.budget());
    // No law can have just one meter that changes. This tightens the relaxation.
    for (MeterLaws.Law law : laws.all()) {
      for (int meter : law.meters()) {
        Terms alone = new Terms();
        Arrays.stream(law.meters())
            .forEach(each -> alone.add(first + each, each == meter ? 1 : -1));
        program.addAtMostZero(alone);
      }
    }
    return program;
  }

  /** Writes the changes of some given meters, which is a linear program. */
  LinearProgram withMeters(BitSet meters) {
    writeChanges(meters::get);
    return program;
  }

  private int addBinary(int most) {
    int column = program.addColumn(0, most, 0);
    binaries.add(column);
    return column;
  }

  /** Without this the program is its own relaxation. */
  LinearProgram inIntegers() {
    binaries.forEach(program::markInteger);
    return program;
  }

  /** Returns the most that each meter can change. */
  private double[] writeChanges(IntPredicate mayChange) {
    double[] reaches = new double[laws.count()];
    for (int meter : Indices.where(reaches.length, mayChange)) {
      reaches[meter] = meter < laws.loads ? support.upper()[meter] : reach(laws.shares(meter));
    }
    Arrays.stream(reaches).forEach(most -> program.addColumn(-most, most, 0));
    for (MeterLaws.Law law : laws.all()) {
      Terms sum = new Terms();
      for (int term = 0; term < law.meters().length; term++) {
        int meter = law.meters()[term];
        sum.add(meter, reaches[meter] > 0 ? law.factors()[term] : 0);
      }
      if (!sum.isConstant()) {
        program.addRow(sum, 0, 0);
      }
    }
    return reaches;
  }

  /**
   * Holds an excess at or below 0 while a binary has a value. The row is scaled so that rounding
   * the binary cannot break it by more than the solver allows.
   */
  private void requireIf(Terms excess, int binary, int value, double largest) {
    double scale = 1 / Math.max(1, largest);
    Terms row = Terms.of(-value * largest * scale);
    row.add(excess, scale);
    row.add(binary, (2 * value - 1) * largest * scale);
    program.addAtMostZero(row);
  }

  /** Asks how high the attacker can take a plane. */
  IntegerWork.Question heightOf(Cover.Top plane, Consumer<double[]> found) {
    withChoice();
    return new IntegerWork.Question(
        inIntegers(), terms(plane.unshifted(), plane.piece().outcomeSlope()), found);
  }

  /** constant + slope·shifts. */
  Terms terms(double constant, double[] slope) {
    Terms terms = Terms.of(constant);
    for (int load = 0; load < laws.loads; load++) {
      terms.add(load, support.upper()[load] > 0 ? slope[load] : 0);
    }
    return terms;
  }

  /**
   * Holds a sum at or below one of some planes, which the program chooses.
   *
   * @param excesses the sum less each plane
   * @param largest the most that each excess can be
   */
  void requireAnyAtMostZero(List<Terms> excesses, double[] largest) {
    Terms chosen = new Terms();
    for (int at = 0; at < largest.length; at++) {
      int isChosen = addBinary(1);

      chosen.add(isChosen, 1);
      requireIf(excesses.get(at), isChosen, 1, largest[at]);
    }
    program.addRow(chosen, 1, 1);
  }
}
