package org.drrim.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.text.Names;

/**
 * A header cell, split into a name and the unit after it.
 *
 * @param unit empty where there is none
 */
public record Heading(String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("(?s)(.+?)[(\\[](.*)[)\\]]");
  private static final Pattern SLASH = Pattern.compile("(?s)(.+?)(?:/| in )(.+)");
  private static final Pattern LAST_WORD = Pattern.compile("(?s)(.+)[\\s_]([^\\s_]+)");

  /** Splits "Pd (kW)", "Pd [kW]", "Pd/kW", "Pd in kW" and "Pd_kW". */
  public static Heading split(String written) {
    String text = withPlainBrackets(written);
    if (text.length() <= LONGEST) {
      for (Pattern form : new Pattern[] {BRACKETS, SLASH, LAST_WORD}) {
        Matcher parts = form.matcher(text);
        if (parts.matches() && (!form.equals(LAST_WORD) || UnitNames.isUnit(parts.group(2)))) {
          return new Heading(Names.trim(parts.group(1)), Names.trim(parts.group(2)));
        }
      }
    }
    return new Heading(text, "");
  }

  /**
   * Splits a name that the user chose. Its unit is a known one in closing brackets, or else a price
   * of energy anywhere in it, as in "price_eur_per_kwh", which then stays in the name.
   */
  public static Heading splitFreeName(String written) {
    String text = withPlainBrackets(written);
    int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    boolean bracketed = open > 0 && text.matches("(?s).*[)\\]]");
    String unit = bracketed ? Names.trim(text.substring(open + 1, text.length() - 1)) : "";
    return bracketed && UnitNames.isUnit(unit)
        ? new Heading(Names.trim(text.substring(0, open)), unit)
        : new Heading(text, text.length() <= LONGEST ? UnitNames.priceWithin(text) : "");
  }

  /** East Asian keyboards give brackets and slashes of full width. */
  public static String withPlainBrackets(String text) {
    return text.replace('\uFF08', '(')
        .replace('\uFF09', ')')
        .replace('\uFF3B', '[')
        .replace('\uFF3D', ']')
        .replace('\u3010', '[')
        .replace('\u3011', ']')
        .replace('\uFF0F', '/');
  }
}
