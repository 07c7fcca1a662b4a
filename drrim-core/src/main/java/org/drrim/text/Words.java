package org.drrim.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Numbers and lists as they read in a message. */
public final class Words {
  private static final int DIGITS = 4;
  private static final int MOST_DIGITS = 8;

  private Words() {}

  /** To four significant digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? rounded(value, DIGITS) : "unlimited";
  }

  /** Rising periods from 0 as users count them, such as "periods 3, 17 to 21". */
  public static String periods(List<Integer> periods) {
    List<String> runs =
        runs(periods).stream()
            .map(run -> (run[0] + 1) + (run[1] > run[0] ? " to " + (run[1] + 1) : ""))
            .toList();
    return (periods.size() == 1 ? "period " : "periods ") + Prose.list(runs, 12);
  }

  /** The first and the last of each run of consecutive numbers. */
  public static List<int[]> runs(List<Integer> rising) {
    List<int[]> runs = new ArrayList<>();
    for (int number : rising) {
      if (runs.isEmpty() || runs.get(runs.size() - 1)[1] != number - 1) {
        runs.add(new int[] {number, number});
      }
      runs.get(runs.size() - 1)[1] = number;
    }
    return runs;
  }

  /** Figures with the fewest digits, from four, that keep the first apart from the others. */
  public static List<String> apart(double first, double... others) {
    int digits = DIGITS;
    for (double other : others) {
      while (digits < MOST_DIGITS && rounded(first, digits).equals(rounded(other, digits))) {
        digits++;
      }
    }
    int kept = digits;
    return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(others))
        .mapToObj(value -> rounded(value, kept))
        .toList();
  }

  private static String rounded(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Ends a sentence, but gives no second full stop to one that ends in "p.u.". */
  public static String stop(String sentence) {
    return sentence.endsWith(".") ? sentence : sentence + ".";
  }
}
