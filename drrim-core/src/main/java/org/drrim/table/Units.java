package org.drrim.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.text.Names;

/** Converts or refuses the units in headers. One instance sees all the headers of a study. */
public final class Units {
  private static final Pattern PRICE_BASIS = Pattern.compile("([km])w(?:h|/h)?");

  private static final String TONNE = "(t|tonnes?)(co2e?)?";

  private static final Pattern EMITTED =
      Pattern.compile("(t|tonnes?|kg|g)(?:co[2\\u2082](?:eq?)?)?/(.+)");

  private record Seen(String unit, String place) {}

  private final Map<String, Seen> firstOfSubject = new HashMap<>();
  private final Problems problems;
  private String currency = "";
  private boolean namesGasFlow;

  public Units(Problems problems) {
    this.problems = problems;
  }

  /** Goes on from the headers seen so far, and leaves these as they are. */
  public Units fork(Problems own) {
    Units fork = new Units(own);
    fork.firstOfSubject.putAll(firstOfSubject);
    fork.currency = currency;
    fork.namesGasFlow = namesGasFlow;
    return fork;
  }

  /** The places by which a column's decimal point must move. Reports a unit that has none. */
  public int shift(Dimension quantity, String written, String place) {
    if (written.isEmpty()) {
      return 0;
    }
    String unit = UnitNames.plain(written);
    OptionalInt shift =
        switch (quantity) {
          case TEXT, LABEL, UNUSED, MEASURE -> OptionalInt.of(0);
          case PLAIN ->
              zeroIf(!UnitNames.isUnit(unit) || UnitNames.NO_UNIT.matcher(unit).matches());
          case SHARE, IMPEDANCE -> share(unit);
          case MW, MVAR, MVA, MWH, KV -> electric(quantity, unit);
          case RAMP -> electric(Dimension.MW, unit.replaceFirst("/(h|hr|hour)$", ""));
          case DEGREES -> zeroIf(unit.startsWith("deg") || unit.equals("\u00B0"));
          case HOURS -> zeroIf(unit.matches("h|hrs?|hours?"));
          case EMISSIONS, GAS_EMISSIONS -> emissions(quantity, unit, place);
          case TONNES -> zeroIf(unit.matches(TONNE));
          case PRICE, CARBON_PRICE, HOURLY_COST, QUADRATIC_COST, GAS_PRICE ->
              money(quantity, unit, place);
          case SERIES ->
              UnitNames.isPower(unit)
                  ? electric(UnitNames.isEnergy(unit) ? Dimension.MWH : Dimension.MW, unit)
                  : share(unit).isPresent()
                      ? share(unit)
                      : EMITTED.matcher(unit).matches()
                          ? emissions(quantity, unit, place)
                          : money(quantity, unit, place);
          case COST_PARAMETER -> zeroIf(unit.matches("mw|[^/]+/(mw2?/?)?h?"));
          case GAS_FLOW -> gasFlow(unit, place);
          case PRESSURE -> agree("pressure", unit, place);
          case WEYMOUTH -> agree("weymouth", unit, place);
        };
    if (shift.isEmpty()) {
      problems.error(
          place, "the unit " + Names.quote(written) + " cannot be converted; " + mend(quantity));
    }
    return shift.orElse(0);
  }

  private static String mend(Dimension quantity) {
    return switch (quantity) {
      case IMPEDANCE -> "give r and x in p.u., ohm or ohm/km, and b in p.u., uS or uS/km";
      case SERIES ->
          "a series is a multiplier without a unit, a power, or a price per MWh or unit of gas; one that a limit names takes that limit's unit, and needs none";
      case GAS_FLOW -> "give it per hour, in the unit of gas that heatingValue is for";
      case GAS_PRICE -> "give it in money per unit of gas, such as $/kcf";
      case GAS_EMISSIONS -> "give it in tonnes per unit of gas, such as t/kcf";
      case PLAIN -> "this column has no unit";
      default -> "give the column in " + quantity.unit;
    };
  }

  private static OptionalInt zeroIf(boolean fits) {
    return fits ? OptionalInt.of(0) : OptionalInt.empty();
  }

  private static OptionalInt share(String unit) {
    return UnitNames.isPercent(unit)
        ? OptionalInt.of(-2)
        : zeroIf(UnitNames.NO_UNIT.matcher(unit).matches());
  }

  private static OptionalInt electric(Dimension quantity, String unit) {
    Matcher parts = UnitNames.ELECTRIC.matcher(unit);
    String wanted = quantity.unit.toLowerCase(Locale.ROOT);
    if (!parts.matches() || !parts.group(2).equals(wanted.substring(1))) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(exponent(parts.group(1)) - exponent(wanted.substring(0, 1)));
  }

  private static int exponent(String prefix) {
    return prefix.isEmpty() ? 0 : 3 * ("kmg".indexOf(prefix) + 1);
  }

  private OptionalInt money(Dimension quantity, String unit, String place) {
    Money money = Money.of(unit);
    if (money == null) {
      return OptionalInt.empty();
    } else if (!money.currency().isEmpty()) {
      agree("money", money.family(), place);
      currency = currency.isEmpty() ? money.currency() : currency;
    }
    String basis = money.basis();
    Matcher energy = PRICE_BASIS.matcher(basis);
    if (quantity == Dimension.HOURLY_COST) {
      return zeroIf(basis.isEmpty() || basis.equals("h") || basis.equals("hr"));
    } else if (quantity == Dimension.CARBON_PRICE) {
      return basis.isEmpty() || basis.matches(TONNE)
          ? OptionalInt.of(money.places())
          : OptionalInt.empty();
    } else if (quantity == Dimension.QUADRATIC_COST) {
      return zeroIf(basis.isEmpty() || basis.matches("mw2/?hr?|mwh2|mw2"));
    } else if (basis.isEmpty() || (quantity == Dimension.SERIES && basis.equals("h"))) {
      return OptionalInt.of(0);
    } else if (quantity != Dimension.GAS_PRICE && energy.matches()) {
      return OptionalInt.of(energy.group(1).equals("k") ? 3 + money.places() : money.places());
    }
    if (quantity == Dimension.PRICE) {
      return OptionalInt.empty();
    }
    agree("gas", basis, place);
    return OptionalInt.of(money.places());
  }

  private OptionalInt emissions(Dimension quantity, String unit, String place) {
    Matcher parts = EMITTED.matcher(unit);
    if (!parts.matches()) {
      return OptionalInt.empty();
    }
    int places = parts.group(1).equals("g") ? -6 : parts.group(1).equals("kg") ? -3 : 0;
    if (quantity == Dimension.GAS_EMISSIONS) {
      agree("gas", parts.group(2), place);
      return OptionalInt.of(places);
    }
    return parts.group(2).matches("[km]wh")
        ? OptionalInt.of(parts.group(2).equals("kwh") ? places + 3 : places)
        : OptionalInt.empty();
  }

  private OptionalInt gasFlow(String unit, String place) {
    namesGasFlow = true;
    String amount = unit.matches("[km]w") ? unit + "h" : unit.replaceFirst("/(h|hr|hour)$", "");
    return amount.contains("/") || UnitNames.isPercent(unit) || amount.matches(".*cfd")
        ? OptionalInt.empty()
        : agree("gas", amount, place);
  }

  /** The model takes any unit of a subject, as long as all the columns have the same one. */
  private OptionalInt agree(String subject, String unit, String place) {
    Seen first = firstOfSubject.computeIfAbsent(subject, unused -> new Seen(unit, place));
    if (!first.unit().equals(unit)) {
      problems.error(
          place,
          subject
              + " is in "
              + Names.quote(unit)
              + " here but in "
              + Names.quote(first.unit())
              + " at "
              + first.place()
              + "; use one unit throughout");
    }
    return OptionalInt.of(0);
  }

  /** What an exported header needs after its name, so that the currency and gas in MW are kept. */
  public String ofExport(Dimension quantity) {
    if (quantity == Dimension.PRICE && !currency.isEmpty() && !currency.equals("$")) {
      return " (" + currency + "/MWh)";
    }
    return quantity == Dimension.GAS_FLOW && gasUnit().matches("[km]wh")
        ? gasUnit().equals("mwh") ? " (MW)" : " (kW)"
        : "";
  }

  /** Whether the unit of gas is that of a flow, and not of a price alone. */
  public boolean namesGasFlow() {
    return namesGasFlow;
  }

  /** The currency that the headers name, or else an empty text. */
  public String currency() {
    return currency;
  }

  /** The unit of gas that the headers name, or else an empty text. */
  public String gasUnit() {
    Seen seen = firstOfSubject.get("gas");
    return seen == null ? "" : seen.unit();
  }
}
