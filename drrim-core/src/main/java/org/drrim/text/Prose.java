package org.drrim.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pieces of messages and of the log. */
public final class Prose {
  private static final int LONGEST_LIST = 40;

  private Prose() {}

  /** Formats with decimal points in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns "1 case" or "3 cases". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Joins names with commas, and counts the rest of a long list. */
  public static String list(List<String> names) {
    return list(names, LONGEST_LIST);
  }

  /** The first names, and a count of the rest. */
  public static String list(List<String> names, int most) {
    int shown = Math.min(names.size(), most);
    String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return String.join(", ", names.subList(0, shown)) + rest;
  }

  /** Aligns rows in columns: the first few to the left, and the rest, numbers, to the right. */
  public static List<String> table(int textColumns, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append("  ").append(c < textColumns ? row.get(c) + padding : padding + row.get(c));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
