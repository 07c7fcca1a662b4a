package org.drrim.table;

import java.util.regex.Pattern;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * A cell that is not empty, with the place that it came from.
 *
 * @param row its index in its sheet
 * @param factor converts its number, where only the merged tables can
 */
public record Cell(Sheet sheet, Values values, int row, double factor) {
  /** What a workbook reader gives for a formula that was saved without its value. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(0|[1-9]\\d*)[.,]0{1,2}");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|[A-Z/0]{3,12}[!?])|Err:\\d{3}");

  public Cell(Sheet sheet, Values values, int row) {
    this(sheet, values, row, 1);
  }

  /** The value in the model's unit, or NaN where the cell holds no number. */
  public double number() {
    return values.number(row) * factor;
  }

  /** What one of the unit in its header is in the model's unit. */
  public double scale() {
    return Numbers.shift(1, values.shift()) * factor;
  }

  /** The cell as written. */
  public String text() {
    return values.text(row);
  }

  /** The text as an id. Exports write the id 1 as 1.0. */
  public String id() {
    String text = text();
    return text.endsWith("0") && WHOLE_WITH_DECIMALS.matcher(text).matches()
        ? text.replaceFirst("[.,].*", "")
        : text;
  }

  /** The value for a message: a number with its header's unit, or a quoted text. */
  public String shown() {
    if (Double.isNaN(number())) {
      return Names.quote(text());
    }
    String unit = values.heading().unit();
    return Names.oneLine(unit.isEmpty() || text().endsWith("%") ? text() : text() + " " + unit);
  }

  /** Why a cell that should hold a number does not, and the mend. */
  public String whyNoNumber() {
    if (isSpreadsheetError()) {
      return text().equals(UNCALCULATED)
          ? "the formula was saved without its value; open the workbook in a spreadsheet program"
              + " and save it again"
          : "holds the spreadsheet error " + text() + "; correct its formula";
    }
    String reason = shown() + " is not a number";
    if (text().endsWith("%")) {
      return reason + " here: this column holds no shares";
    }
    if (sheet.entry().has(EntryKey.DECIMAL) && text().matches("[-+\\d.,]+")) {
      return reason
          + " with the decimal mark "
          + Names.quote(sheet.entry().get(EntryKey.DECIMAL))
          + " that its entry of data gives";
    }
    return text().startsWith("=")
        ? reason + "; a formula counts only in a workbook, so write its value"
        : reason + "; write one such as 0.25, with any unit in the header";
  }

  public boolean isSpreadsheetError() {
    return isSpreadsheetError(text());
  }

  public static boolean isSpreadsheetError(String text) {
    return SPREADSHEET_ERROR.matcher(text).matches();
  }

  /** The column's name as the user wrote it. */
  public String header() {
    return Names.oneLine(values.heading().name());
  }

  /** As in "assets.xlsx, sheet gen, row 4, column Pmax". */
  public String place() {
    int own = values.rowNumber();
    return (own > 0 ? sheet.numberedPlace(own) : sheet.rowPlace(row))
        + ", column "
        + values.label();
  }

  /** The unit in its header, or an empty text. */
  public String unit() {
    return values.heading().unit();
  }

  /** With its number converted. Messages go on showing what was written. */
  public Cell times(double conversion) {
    return new Cell(sheet, values, row, conversion);
  }

  String columnPlace() {
    return sheet.place() + ", column " + header();
  }
}
