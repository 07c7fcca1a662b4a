package org.drrim.format.sheet;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.table.Cell;
import org.drrim.table.Dimension;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * Reads one sheet's numbers as people write them. "1,234" and "1.234" have two readings each, so
 * they stand only where the rest of the sheet shows which mark is its decimal one.
 */
final class NumberStyle {
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,' \\u00A0\\u202F\\u2019])\\d{3}(?:\\2\\d{3}){0,5})"
              + "(?:(?!\\2)([.,])(\\d+))?");

  /** A column's numbers that have two readings. */
  private record Doubts(Cell first, String text, BitSet rows) {}

  /** What the sheet shows of one mark. */
  private static final class Mark {
    private final Map<Values, Doubts> doubts = new LinkedHashMap<>();
    private boolean decimal;
    private boolean groups;
  }

  private final Sheet sheet;
  private final String said;
  private final SheetBuilder.Format format;
  private final Mark point = new Mark();
  private final Mark comma = new Mark();

  /** The columns that hold a whole number of three digits, as one with grouped thousands would. */
  private final Set<Values> withHundreds = new HashSet<>();

  NumberStyle(Sheet sheet, SheetBuilder.Format format) {
    this.sheet = sheet;
    this.said = sheet.entry().get(EntryKey.DECIMAL);
    this.format = format;
  }

  private Mark mark(char letter) {
    return letter == '.' ? point : comma;
  }

  /** Whether a number in this text would add nothing to what is known of the marks. */
  boolean isSettled(String text) {
    return point.decimal && text.length() > 3 && text.charAt(text.length() - 4) != '.';
  }

  /** The number that a cell's text stands for, or NaN. */
  double parse(String text, Cell cell) {
    if (!said.isEmpty() && text.contains(said.equals(".") ? "," : ".")) {
      return parseGrouped(text.replace('\u2212', '-'));
    }
    double value = Numbers.parse(text);
    if (Double.isNaN(value)) {
      return parseUnusual(text.replace('\u2212', '-'), cell);
    }
    note(text, '.', cell);
    return value;
  }

  /** A number with the mark that the entry does not give, which can only group thousands. */
  private double parseGrouped(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches()
            && !grouped.group(2).equals(said)
            && (grouped.group(3) == null || grouped.group(3).equals(said))
        ? valueOf(grouped)
        : Double.NaN;
  }

  private static double valueOf(Matcher grouped) {
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return Numbers.parse(grouped.group(4) == null ? whole : whole + "." + grouped.group(4));
  }

  private double parseUnusual(String text, Cell cell) {
    if (text.endsWith("%")) {
      String share = Names.trim(text.substring(0, text.length() - 1));
      return Numbers.shift(Numbers.parse(share.replace(',', '.')), -2);
    }
    double value = Numbers.parse(text.replace(',', '.'));
    if (!Double.isNaN(value)) {
      note(text, text.indexOf(',') < 0 ? '.' : ',', cell);
      return value;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && !grouped.group(2).equals(said)) {
      for (char letter : new char[] {'.', ','}) {
        mark(letter).decimal |= String.valueOf(letter).equals(grouped.group(3));
        mark(letter).groups |= grouped.group(2).charAt(0) == letter;
      }
      return valueOf(grouped);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  private void note(String text, char mark, Cell cell) {
    int at = text.indexOf(mark);
    if (at < 0) {
      if (text.length() == 3 && text.charAt(0) != '-') {
        withHundreds.add(cell.values());
      }
      return;
    }
    int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    boolean doubtful =
        text.length() - at == 4
            && at > start
            && at - start <= 3
            && text.charAt(start) != '0'
            && text.indexOf('e') < 0
            && text.indexOf('E') < 0;
    if (doubtful) {
      mark(mark)
          .doubts
          .computeIfAbsent(cell.values(), unused -> new Doubts(cell, text, new BitSet()))
          .rows
          .set(cell.row());
    } else {
      mark(mark).decimal = true;
    }
  }

  /** Call after the last cell. Until then a mark in doubt has been read as a decimal one. */
  void settle(Problems problems) {
    if (said.isEmpty()) {
      settle('.', comma, problems);
      settle(',', point, problems);
    }
    String decimal =
        !said.isEmpty()
            ? said
            : comma.decimal || point.groups || (!comma.groups && !comma.doubts.isEmpty())
                ? ","
                : ".";
    sheet.noteDialect(
        point.decimal && comma.decimal
            ? "both decimal marks"
            : "decimal mark " + Names.quote(decimal));
  }

  private void settle(char letter, Mark other, Problems problems) {
    Mark own = mark(letter);
    boolean usual = (letter == ',') == (format == SheetBuilder.Format.SEMICOLON_CSV);
    // Between commas a point is nearly always decimal; any other file could be from any country.
    boolean likely = usual && format == SheetBuilder.Format.COMMA_CSV;
    boolean reported = false;
    for (Map.Entry<Values, Doubts> entry : own.doubts.entrySet()) {
      Values values = entry.getKey();
      Doubts doubts = entry.getValue();
      // One message speaks for the sheet, but that of a series may never be shown.
      boolean open = (!reported || values.isSeries()) && (!own.decimal || other.decimal);
      boolean suspect = withHundreds.contains(values);
      Dimension quantity = values.column().quantity();
      if (own.groups && !own.decimal && !other.groups) {
        doubts.rows.stream()
            .forEach(row -> values.setNumber(row, Numbers.shift(values.number(row), 3)));
      } else if (open && (other.decimal || !usual || (suspect && !likely))) {
        values.faults(problems).error(doubts.first, ambiguity(doubts.text, letter, ""));
        reported = !values.isSeries();
      } else if (open && quantity != Dimension.SHARE && (suspect || !likely)) {
        values
            .faults(problems)
            .warn(
                doubts.first, ambiguity(doubts.text, letter, ", and it is read as a decimal mark"));
        reported = !values.isSeries();
      }
    }
  }

  private String ambiguity(String text, char letter, String taken) {
    String mark = String.valueOf(letter);
    return "%s is ambiguous, since %s may be a decimal mark or a thousands separator here%s"
            .formatted(Names.quote(text), Names.quote(mark), taken)
        + sheet.offer(
            EntryKey.DECIMAL, letter == '.' ? "," : ".", "If it is " + text.replace(mark, ""))
        + sheet.offer(EntryKey.DECIMAL, mark, "If the mark is decimal");
  }
}
