package org.drrim.report;

import java.util.List;
import org.drrim.draft.StudyUnits;
import org.drrim.format.sheet.WorkbookWriter;
import org.drrim.result.ResultTable;

/** What the cells of a column span, which decides their decimals and the column's width. */
final class Extent {
  private static final int MOST_DECIMALS = 6;
  private static final int MARGIN = 3;
  private static final int WIDEST = 110;

  private double largest;
  private int longestText;
  private boolean numbers;
  private boolean fractions;

  static Extent of(List<List<Object>> rows, int column) {
    return new Extent().add(rows, column);
  }

  Extent add(List<List<Object>> rows, int column) {
    for (List<Object> row : rows) {
      Object cell = row.get(column);
      if (cell instanceof Number number) {
        largest = Math.max(largest, Math.abs(number.doubleValue()));
        numbers = true;
        fractions |= cell instanceof Double;
      } else {
        longestText = Math.max(longestText, cell.toString().length());
      }
    }
    return this;
  }

  double largest() {
    return largest;
  }

  int longestText() {
    return longestText;
  }

  boolean hasNumbers() {
    return numbers;
  }

  boolean hasFractions() {
    return fractions;
  }

  boolean isEmpty() {
    return !numbers && longestText == 0;
  }

  /** The decimals to show, where a share is shown in per cent. */
  int decimals(String unit) {
    if (StudyUnits.isMoney(unit)) {
      return 2;
    }
    return switch (unit) {
      case Formats.SHARE -> largest > 0 && largest < 0.1 ? decimalsFor(largest * 100, 100) : 1;
      case "p.u.", "see unit" -> 4;
      default -> largest == 0 ? 0 : decimalsFor(largest, largest < 1 ? 100 : 1000);
    };
  }

  /** A workbook's column that fits these cells. A setting is shown as it was given. */
  WorkbookWriter.Heading heading(ResultTable.Column column) {
    int decimals = decimals(column.unit());
    boolean setting = !Labels.setting(column.name()).meaning().isEmpty();
    String format =
        setting || !fractions
            ? WorkbookWriter.GENERAL
            : "#,##0"
                + (decimals == 0 ? "" : "." + "0".repeat(decimals))
                + (column.unit().equals(Formats.SHARE) ? "%" : "");
    int figure = Formats.number(-largest, column.unit(), decimals).length();
    int content = Math.max(column.header().length(), Math.max(figure, longestText));
    return new WorkbookWriter.Heading(column.header(), format, Math.min(WIDEST, content + MARGIN));
  }

  /** The fewest decimals with which a value counts at least so many steps of its last digit. */
  static int decimalsFor(double value, int steps) {
    int decimals = 0;
    for (double scaled = value; scaled < steps && decimals < MOST_DECIMALS; scaled *= 10) {
      decimals++;
    }
    return decimals;
  }
}
