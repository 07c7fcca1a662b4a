package org.drrim.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One column of one sheet. A cell costs eight bytes unless its text must be kept. */
public final class Values {
  private final Column column;
  private final Heading heading;
  private final boolean series;
  private FileColumn origin;
  private @Nullable Problems ifFollowed;
  private int rowNumber;
  private int shift;
  private double[] numbers = new double[0];
  private @Nullable String[] texts = new String[0];

  public Values(Column column, Heading heading) {
    this.column = column;
    this.heading = heading;
    series = column.quantity() == Dimension.SERIES && !TimeColumns.isName(column.name());
    origin = new FileColumn(heading.name(), heading.name(), heading.name());
  }

  public FileColumn origin() {
    return origin;
  }

  public void setOrigin(FileColumn inFile) {
    origin = inFile;
  }

  /** Its header for a message: the file's own, where an entry of data has renamed it. */
  public String label() {
    return Names.oneLine(
        origin.name().startsWith(origin.header()) || origin.header().isEmpty()
            ? heading.name()
            : origin.header());
  }

  /** Whether it is a series that the user has named, and no column of stamps. */
  public boolean isSeries() {
    return series;
  }

  /** Where its faults go. Those of a series are held back until something follows it. */
  public Problems faults(Problems general) {
    if (ifFollowed == null && isSeries()) {
      ifFollowed = new Problems();
    }
    return ifFollowed == null ? general : ifFollowed;
  }

  /** Reports the faults that were held back. */
  public void reportHeldFaults(Problems problems) {
    if (ifFollowed != null) {
      problems.adopt(ifFollowed, "");
    }
  }

  public Column column() {
    return column;
  }

  /** The header as the user wrote it. */
  public Heading heading() {
    return heading;
  }

  /** For a value of the info table, where each may stand in a row of its own. */
  public void setRowNumber(int number) {
    rowNumber = number;
  }

  int shift() {
    return shift;
  }

  int rowNumber() {
    return rowNumber;
  }

  /** Whether its header has a unit, or a name that is not the column's own. */
  boolean isInterpreted() {
    return !heading.unit().isEmpty()
        || !origin.name().equals(origin.header())
        || (column.quantity() != Dimension.COST_PARAMETER
            && column.spellings().stream()
                .map(Names::normal)
                .noneMatch(Names.normal(heading.name())::equals));
  }

  String reading() {
    String unit = heading.unit().isEmpty() ? "" : " in " + Names.oneLine(heading.unit());
    DoubleSummaryStatistics range =
        Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    if (isSeries() && range.getCount() > 0) {
      return "%s is the series %s%s: least %s, mean %s, greatest %s"
          .formatted(
              Names.quote(label()),
              Names.quote(heading.name()),
              unit.isEmpty() ? ", without a unit" : unit,
              asWritten(range.getMin()),
              asWritten(range.getAverage()),
              asWritten(range.getMax()));
    }
    String own = column.quantity() == Dimension.SERIES ? "" : column.quantity().unit;
    return Names.quote(label())
        + (isSeries() ? " holds no number" : unit + " is " + column.name())
        + (own.isEmpty() ? "" : " in " + own)
        + (column.quantity() == Dimension.UNUSED ? ", which is not used" : "");
  }

  private String asWritten(double number) {
    return Numbers.rounded(Numbers.shift(number, -shift));
  }

  public void setNumber(int row, double number) {
    if (row >= numbers.length) {
      resize(Math.max(16, row + row / 4 + 1));
    }
    numbers[row] = number;
  }

  /** The places by which the decimal point has moved, so that a cell can be shown as written. */
  public void setShift(int places) {
    shift = places;
  }

  public void setText(int row, String text) {
    if (row >= texts.length) {
      texts = Arrays.copyOf(texts, Math.max(16, row + row / 2 + 1));
    }
    texts[row] = text;
  }

  /** Fits the column to its sheet, after the last row. */
  public void resize(int rows) {
    int old = numbers.length;
    numbers = old == rows ? numbers : Arrays.copyOf(numbers, rows);
    Arrays.fill(numbers, Math.min(old, rows), rows, Double.NaN);
  }

  /** In the model's unit; NaN for a cell that is empty or is no number. */
  public double number(int row) {
    return row < numbers.length ? numbers[row] : Double.NaN;
  }

  double[] numbers() {
    return numbers;
  }

  String text(int row) {
    String text = row < texts.length ? texts[row] : null;
    return text != null
        ? text
        : Double.isNaN(number(row)) ? "" : Numbers.format(Numbers.shift(number(row), -shift));
  }

  public boolean isEmpty(int row) {
    return Double.isNaN(number(row)) && (row >= texts.length || texts[row] == null);
  }
}
