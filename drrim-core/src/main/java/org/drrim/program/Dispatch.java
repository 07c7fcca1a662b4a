package org.drrim.program;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** A stage with a value for everything in it. */
public record Dispatch(Program program, double[] values) {

  /** In the solver's unit, which is a power between the study's usual load and its whole load. */
  private static final double NOISE = 1e-5;

  /** However small, more than this share of a decision's own range is no noise. */
  private static final double NOISE_OF_RANGE = 1e-3;

  /** What the schedule supplies is always shown as it is, so that its balances hold. */
  private static final Set<Decision.Account> SHOWN_AS_ZERO =
      Set.of(Decision.Account.SHEDDING, Decision.Account.RESERVES);

  /** Works the states out from the leaves. */
  public static Dispatch of(Program program, double[] leaves) {
    double[] values = new double[program.slots()];
    System.arraycopy(leaves, 0, values, 0, program.leaves());
    program.evaluate(values);
    return new Dispatch(program, values);
  }

  /**
   * Whether an amount is what a solve leaves behind by accident. Both are in the solver's units.
   */
  private static boolean isNoise(double amount, double range) {
    return Math.abs(amount) < NOISE && (range <= 0 || Math.abs(amount) < NOISE_OF_RANGE * range);
  }

  /** Whether the value of a decision, in its slot, is noise and not 0. */
  public static boolean isNoise(Decision decision, double[] values, int slot) {
    return values[slot] != 0 && isNoise(values[slot], decision.upperAt(values) - decision.lower());
  }

  /** A sum or a difference of decisions, beside the size of its terms; 0 where it is noise. */
  public double withoutNoise(double amount, double size, Unit unit) {
    double scale = program.scales().of(unit);
    return size != 0 && isNoise(amount / scale, Math.abs(size) / scale) ? 0 : amount;
  }

  /**
   * For results: shedding, reserves and real-time moves are 0 where they are noise. Flows and
   * voltages are to be read from the dispatch itself, since only that keeps the limits.
   *
   * @param dayAhead the period's program, which in real time gives the first values their meaning
   */
  public Dispatch withoutNoise(Program dayAhead) {
    double[] clean = values.clone();
    dropNoise(dayAhead, decision -> SHOWN_AS_ZERO.contains(decision.cost().account()), clean);
    if (program != dayAhead) {
      dropNoise(program, decision -> true, clean);
    }
    return new Dispatch(program, clean);
  }

  private static void dropNoise(Program stage, Predicate<Decision> shownAsZero, double[] values) {
    for (int slot = stage.inputs(); slot < stage.leaves(); slot++) {
      if (values[slot] != 0 && Math.abs(values[slot]) < NOISE) {
        Decision decision = stage.decisions().get(slot - stage.inputs());
        values[slot] =
            shownAsZero.test(decision) && isNoise(decision, values, slot) ? 0 : values[slot];
      }
    }
  }

  /** The names of the elements that a schedule has switched off. */
  public Set<String> switchedOff() {
    Set<String> names = new HashSet<>();
    for (int index = 0; index < program.decisions().size(); index++) {
      String name = program.decisions().get(index).name();
      if (name.endsWith(Decision.STATE_ENDING) && Math.round(values[index]) == 0) {
        names.add(name.substring(0, name.length() - Decision.STATE_ENDING.length()));
      }
    }
    return names;
  }

  /** A copy of the inputs and the decisions. */
  public double[] leaves() {
    return Arrays.copyOf(values, program.leaves());
  }

  public double get(Quantity quantity, int element) {
    return program.readings.value(quantity, element, values);
  }

  /** The sum of a quantity over the first elements. */
  public double total(Quantity quantity, int elements) {
    double sum = 0;
    for (double value : all(quantity, elements)) {
      sum += value;
    }
    return sum;
  }

  /** The gas or the power that the first elements shed. */
  public double shed(boolean gas, int elements) {
    return Math.max(0, total(gas ? Quantity.GAS_SHED : Quantity.SHED, elements));
  }

  public double demand(boolean gas, int elements) {
    return Arrays.stream(all(gas ? Quantity.GAS_DEMAND : Quantity.DEMAND, elements))
        .filter(demand -> demand > 0)
        .sum();
  }

  /** A quantity of each of the first elements. */
  public double[] all(Quantity quantity, int elements) {
    return program.readings.values(quantity, values, elements);
  }
}
