package org.drrim.system.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drrim.table.Dimension;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.UnitNames;
import org.drrim.table.Values;
import org.drrim.text.Numbers;

/**
 * Doubts about the unit of a series that something follows, each with the entries that settle it.
 */
final class SeriesUnits {
  private static final Pattern POWER =
      Pattern.compile("(?i)(?<!\\p{L})[kmg]wh?(?!\\p{L})|(?<=\\p{Ll})(?-i:[kMG]Wh?)$");
  private static final Pattern OTHER_PRICE =
      Pattern.compile("(?is).*([kg]wh|(?<!\\p{L})(ct|cents?|pence)(?!\\p{L})).*");

  /** No load is so many times its table value, but a load in MW or kW may well be this number. */
  private static final double IMPLAUSIBLE_MULTIPLIER = 50;

  private SeriesUnits() {}

  /** Whether a series with a unit of its own can stand in a column. */
  static boolean suits(String unit, Dimension column) {
    return switch (column) {
      case MW, MVA -> UnitNames.isPower(unit);
      case MWH -> UnitNames.isEnergy(unit);
      default -> !UnitNames.isPower(unit);
    };
  }

  static void checkPrice(Sheet sheet, Values values, Problems problems) {
    if (values.heading().unit().isEmpty()
        && OTHER_PRICE.matcher(values.origin().header()).matches()) {
      problems.warn(
          sheet.headerPlace(values),
          "its unit is not understood, so its numbers are taken as prices per MWh"
              + sheet
                  .entryWithUnit(values, "EUR/kWh")
                  .offer("If they are per kWh (name your own currency)")
              + sheet.entryWithUnit(values, "ct/kWh").offer("If they are cents per kWh"));
    }
  }

  /** For a series that multiplies a load or a capacity. */
  static void checkMultiplier(Sheet sheet, Values values, double greatest, Problems problems) {
    if (values.heading().unit().isEmpty()
        && (POWER.matcher(values.origin().header()).find() || greatest > IMPLAUSIBLE_MULTIPLIER)) {
      problems.warn(
          sheet.headerPlace(values),
          "has no unit in brackets, so its numbers, up to %s, multiply the table values"
                  .formatted(Numbers.rounded(greatest))
              + offerPowers(sheet, List.of(values))
              + sheet.entryWithUnit(values, "p.u.").offer("If it is a multiplier"));
    }
  }

  /** The unit that the header mentions, or else the choice between two. */
  static String offerPowers(Sheet sheet, List<Values> columns) {
    List<String> units =
        POWER
            .matcher(columns.get(0).origin().header())
            .results()
            .limit(1)
            .map(
                found -> found.group().toUpperCase(Locale.ROOT).replace('K', 'k').replace('H', 'h'))
            .toList();
    return (units.isEmpty() ? List.of("kW", "MW") : units)
        .stream()
            .map(
                unit ->
                    sheet
                        .entryNaming(
                            columns.stream()
                                .collect(
                                    Collectors.toMap(
                                        values -> values.origin().key(),
                                        values -> values.heading().name() + " (" + unit + ")")))
                        .offer("If it is in " + unit))
            .collect(Collectors.joining());
  }
}
