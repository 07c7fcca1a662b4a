package org.drrim.text;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes and reads rows as RFC 4180 CSV, with line feeds and decimal points. Texts stay texts. */
public final class Csv {
  /** A spreadsheet takes such a cell for a formula. The reader drops one apostrophe again. */
  private static final Pattern NEEDS_GUARD = Pattern.compile("(?s)'*[=+\\-@\t\r\n].*");

  /** The others separate cells in some locales, or to our own reader. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t\"\r\n]|^ | $");

  private Csv() {}

  /** A number that is NaN gives an empty cell. */
  public static String line(List<?> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      if (cell instanceof String text) {
        line.add(text.isEmpty() ? text : asText(text));
      } else if (cell instanceof Double number && !Double.isFinite(number)) {
        line.add(number.isNaN() ? "" : Numbers.format(number));
      } else {
        line.add(Decimals.plain(cell));
      }
    }
    return line.toString();
  }

  /**
   * Reads back what {@link #line} wrote. Every cell is a text.
   *
   * @throws IllegalArgumentException if the text is no CSV
   */
  public static List<List<String>> rows(String text) {
    try {
      return new CsvMapper()
              .readerForListOf(String.class)
              .withFeatures(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.SKIP_EMPTY_LINES)
              .<List<String>>readValues(text)
              .readAll()
              .stream()
              .map(row -> row.stream().map(Csv::unguarded).toList())
              .toList();
    } catch (IOException broken) {
      throw new IllegalArgumentException(broken.getMessage(), broken);
    }
  }

  /** Drops the apostrophe that has kept a text from being taken for a formula. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && NEEDS_GUARD.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  private static String asText(String text) {
    String inert = NEEDS_GUARD.matcher(text).matches() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
