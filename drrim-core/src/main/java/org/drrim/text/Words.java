package org.drrim.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Numbers and lists as they read in a message. */
public final class Words {
  private static final MathContext DIGITS = new MathContext(4);

  private Words() {}

  /** To four significant digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : "unlimited";
  }

  /** Rising periods from 0 as users count them, such as "periods 3, 17 to 21". */
  public static String periods(List<Integer> periods) {
    List<String> runs = new ArrayList<>();
    for (int first = 0; first < periods.size(); ) {
      int last = first;
      while (last + 1 < periods.size() && periods.get(last + 1) == periods.get(last) + 1) {
        last++;
      }
      runs.add((periods.get(first) + 1) + (last > first ? " to " + (periods.get(last) + 1) : ""));
      first = last + 1;
    }
    return (periods.size() == 1 ? "period " : "periods ") + Prose.list(runs, 12);
  }
}
