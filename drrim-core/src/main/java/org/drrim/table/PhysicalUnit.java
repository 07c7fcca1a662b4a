package org.drrim.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit that only the bases of the per-unit system can convert.
 *
 * @param scale its size in ohms, siemens, farads or amperes
 * @param perMetres the length that it is per, or 0
 */
public record PhysicalUnit(Kind kind, double scale, double perMetres) {
  /** What is measured. */
  public enum Kind {
    OHM,
    SIEMENS,
    FARAD,
    AMPERE,
    POWER_PER_UNIT
  }

  private static final Pattern FORM =
      Pattern.compile(
          "([kmunp\\u00B5\\u03BC]|micro|milli)?(ohms?|\\u03C9|s|siemens|mhos?|f|a|amps?|amperes?)(?:(?:/|per)(.+))?");

  /** The unit of a header of the bus or branch table, or null if it is none of these. */
  public static @Nullable PhysicalUnit of(TableKind table, Column column, String written) {
    PhysicalUnit unit = table == TableKind.BUS || table == TableKind.BRANCH ? parse(written) : null;
    boolean fits =
        unit != null
            && switch (unit.kind) {
              case OHM -> column.name().matches("r|x");
              case SIEMENS, FARAD -> column.name().equals("b");
              case AMPERE -> column.name().matches("rate[AB]") && unit.perMetres == 0;
              case POWER_PER_UNIT ->
                  List.of(Dimension.MW, Dimension.MVAR, Dimension.MVA).contains(column.quantity());
            };
    return fits ? unit : null;
  }

  /** Whether a text is such a unit, or one of length or frequency. */
  public static boolean isMeasure(String written) {
    return parse(written) != null || metres(written) > 0 || written.equalsIgnoreCase("hz");
  }

  private static @Nullable PhysicalUnit parse(String written) {
    String unit = UnitNames.plain(written);
    Matcher parts = FORM.matcher(unit);
    if (!parts.matches()) {
      return unit.matches("pu|perunit") ? new PhysicalUnit(Kind.POWER_PER_UNIT, 1, 0) : null;
    }
    Kind kind =
        switch (parts.group(2).charAt(0)) {
          case 's', 'm' -> Kind.SIEMENS;
          case 'f' -> Kind.FARAD;
          case 'a' -> Kind.AMPERE;
          default -> Kind.OHM;
        };
    double scale =
        switch (Objects.requireNonNullElse(parts.group(1), "")) {
          case "" -> 1;
          case "k" -> 1e3;
          case "m", "milli" -> 1e-3;
          case "n" -> 1e-9;
          case "p" -> 1e-12;
          default -> 1e-6;
        };
    double per = parts.group(3) == null ? 0 : metres(parts.group(3));
    return parts.group(3) != null && per == 0 ? null : new PhysicalUnit(kind, scale, per);
  }

  /** A unit of length in metres, or 0 if it is none. */
  static double metres(String written) {
    return switch (UnitNames.plain(written).replaceFirst("s$", "")) {
      case "km", "kilometre", "kilometer" -> 1000;
      case "m", "metre", "meter" -> 1;
      case "mi", "mile" -> 1609.344;
      case "ft", "feet", "foot" -> 0.3048;
      case "kft", "1000ft" -> 304.8;
      default -> 0;
    };
  }
}
