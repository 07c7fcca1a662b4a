package org.drrim.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.system.read.Framing;
import org.drrim.table.InputException;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.time.Stamp;

/** The values that a setting may take. */
interface Domain {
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

  /** A period's number, or a time, which is kept in ISO 8601. */
  record Start() implements Domain {
    @Override
    public Object parse(String text) {
      if (!Double.isNaN(Numbers.parse(text))) {
        return whole(1, SizeLimits.ROWS).parse(text);
      }

      Stamp monthFirst = Stamp.parse(text, true);
      Stamp time = Stamp.parse(text);
      if (time == null) {
        throw new InputException(
            Names.quote(text)
                + " is not a time; write one such as 2025-01-31 or 2025-01-31 06:00, or a period's number");
      } else if (monthFirst != null && !monthFirst.equals(time)) {
        throw new InputException(
            Names.quote(text)
                + " is ambiguous, since day and month could be swapped; write it as year-month-day");
      }
      return time.text().replaceFirst("T00:00$", "");
    }
  }

  /** One series for every load, or one for each carrier, as in "power: load, heat: cold". */
  record SeriesNames() implements Domain {
    private static final List<String> CARRIERS = List.of("power", "gas", "heat");
    private static final Pattern CARRIER = Pattern.compile("(?:^|, *)(power|gas|heat): *");

    @Override
    public Object parse(String text) {
      if (byCarrier(text).containsValue("")) {
        throw new InputException(
            Names.quote(text) + " lacks a name; give a column of the profile table");
      }
      return text;
    }

    /** The text that stands for a map of carriers to names. */
    static String textOf(Node.Entries names) {
      List<String> parts = new ArrayList<>();
      names
          .entries()
          .forEach(
              (carrier, name) -> {
                if (!CARRIERS.contains(carrier)) {
                  throw new InputException(
                      "has no carrier " + Names.quote(carrier) + Names.hint(carrier, CARRIERS));
                }
                parts.add(
                    carrier
                        + ": "
                        + (name instanceof Node.Scalar scalar ? Names.trim(scalar.text()) : ""));
              });
      return String.join(", ", parts);
    }

    static Map<Framing.Carrier, String> byCarrier(String text) {
      Map<Framing.Carrier, String> names = new EnumMap<>(Framing.Carrier.class);
      List<MatchResult> carriers = CARRIER.matcher(text).results().toList();
      if (carriers.isEmpty() || carriers.get(0).start() > 0) {
        Stream.of(Framing.Carrier.values()).forEach(carrier -> names.put(carrier, text));
        return names;
      }
      for (int at = 0; at < carriers.size(); at++) {
        names.put(
            Framing.Carrier.valueOf(carriers.get(at).group(1).toUpperCase(Locale.ROOT)),
            text.substring(
                carriers.get(at).end(),
                at + 1 < carriers.size() ? carriers.get(at + 1).start() : text.length()));
      }
      return names;
    }
  }

  /** A value, or the word that has it chosen from the samples. */
  record OrAuto(Domain values) implements Domain {
    @Override
    public Object parse(String text) {
      return text.equalsIgnoreCase(StudyCase.AUTO) ? StudyCase.AUTO : values.parse(text);
    }
  }

  /** A share above 0, or the word "none". */
  record Probability() implements Domain {
    @Override
    public Object parse(String text) {
      if (Numbers.parse(text) == 0) {
        throw new InputException(
            text + " must be above 0; write none for outages that must be survived");
      }
      return text.equalsIgnoreCase("none") ? "none" : new Real(true, 1, true).parse(text);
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
