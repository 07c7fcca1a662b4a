package org.drrim.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.drrim.table.InputException;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** The values that a setting may take. */
sealed interface Domain {
  double LARGEST = 1e12;

  /**
   * The value that a text stands for: a String, a Double, a Long or a Boolean.
   *
   * @throws InputException with a reason that goes on from the setting's name
   */
  Object parse(String text);

  static Domain oneOf(String... words) {
    return new Choice(List.of(words));
  }

  static Domain share(double max) {
    return new Real(false, max, true);
  }

  static Domain notNegative() {
    return new Real(false, LARGEST, false);
  }

  static Domain positive() {
    return new Real(true, LARGEST, false);
  }

  static Domain whole(long min, long max) {
    return new Whole(min, max);
  }

  record Choice(List<String> words) implements Domain {
    @Override
    public Object parse(String text) {
      String word = text.toLowerCase(Locale.ROOT);
      if (!words.contains(word)) {
        throw new InputException(Names.quote(text) + " is unknown" + Names.hint(text, words));
      }
      return word;
    }
  }

  record Truth() implements Domain {
    @Override
    public Object parse(String text) {
      if (!text.matches("(?i)true|false|yes|no|on|off")) {
        throw new InputException(Names.quote(text) + " is neither true nor false");
      }
      return text.matches("(?i)true|yes|on");
    }
  }

  /** A number from 0 up, which may be written in percent if it is a share. */
  record Real(boolean aboveZero, double max, boolean share) implements Domain {
    @Override
    public Object parse(String text) {
      double value = number(text);
      if (Double.isNaN(value)) {
        String pointed = text.replace(',', '.');
        throw new InputException(
            Names.quote(text)
                + " is not a number"
                + (Double.isNaN(number(pointed))
                    ? "; write one such as 0.5" + (share ? " or 50%" : "")
                    : "; use a decimal point and no thousands separator"));
      }
      if (value < 0 || (aboveZero && value == 0)) {
        throw new InputException(text + " must be " + (aboveZero ? "above 0" : "0 or more"));
      }
      if (value > max) {
        boolean percent = share && !text.endsWith("%") && value <= 100 * max;
        throw new InputException(
            text
                + " is above "
                + Numbers.format(max)
                + (percent ? "; did you mean " + text + "%?" : "; give a smaller value"));
      }
      return value;
    }

    private double number(String text) {
      return share && text.endsWith("%")
          ? Numbers.shift(Numbers.parse(Names.trim(text.substring(0, text.length() - 1))), -2)
          : Numbers.parse(text);
    }
  }

  record Whole(long min, long max) implements Domain {
    @Override
    public Object parse(String text) {
      BigDecimal value = Double.isNaN(Numbers.parse(text)) ? null : new BigDecimal(text);
      if (value == null || value.stripTrailingZeros().scale() > 0) {
        throw new InputException(Names.quote(text) + " is not a whole number");
      }
      if (value.compareTo(BigDecimal.valueOf(min)) < 0) {
        throw new InputException(Names.oneLine(text) + " must be " + min + " or more");
      }
      if (value.compareTo(BigDecimal.valueOf(max)) > 0) {
        throw new InputException(Names.oneLine(text) + " is above the limit of " + max);
      }
      return value.longValueExact();
    }
  }
}
