package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.drrim.table.Cell;
import org.drrim.table.Dimension;
import org.drrim.table.EntryKey;
import org.drrim.table.FileColumn;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SizeLimits;
import org.drrim.table.TableKind;
import org.drrim.table.TimeColumns;
import org.drrim.table.Units;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows of a CSV file or a worksheet into a sheet: finds the header beneath any titles,
 * and reads the cells below it. A cell is a String, or a Double where the file marks a number.
 */
final class SheetBuilder implements Book.Rows {
  /** The header is looked for in this many rows that are not empty. */
  static final int HEADER_SEARCH_ROWS = 30;

  /**
   * Past these rows of a series, a number's spelling is not kept: it would take most of the heap.
   */
  private static final int ROWS_WITH_TEXT = 48;

  /** A trial reads so many rows. */
  private static final int TRIED_ROWS = 200;

  /** What the cells come from, where that changes their reading. */
  enum Format {
    COMMA_CSV,
    SEMICOLON_CSV,
    OTHER_CSV,
    WORKBOOK
  }

  private final Sheet sheet;
  private final Format format;
  private final Units units;
  private final Problems problems;
  private final NumberStyle style;
  private final List<RawRow> waiting = new ArrayList<>();
  private final int headerRow;
  private final int lastRow;
  private RowFilter filter = new RowFilter();
  private int rowsSeen;
  private List<String> header = List.of();
  private List<Header.@Nullable Slot> slots = List.of();
  private boolean headerChosen;
  private boolean strayReported;
  private boolean shapeReported;

  SheetBuilder(Sheet sheet, Format format, Units units, Problems problems) {
    this.sheet = sheet;
    this.format = format;
    this.units = units;
    this.problems = problems;
    this.style = new NumberStyle(sheet, format);
    headerRow = sheet.entry().row(EntryKey.HEADER_ROW, 0);
    lastRow = sheet.entry().row(EntryKey.LAST_ROW, Integer.MAX_VALUE);
    if (format == Format.WORKBOOK) {
      sheet.mark(Trait.FROM_WORKBOOK);
    }
  }

  /** Makes room for a file's lines at once, since columns that grow are copied again and again. */
  void expect(long lines) {
    long rows = Math.min(lines, lastRow) - sheet.headerNumber();
    if (!sheet.entry().has(EntryKey.WHERE)
        && rows > sheet.rows()
        && rows <= SizeLimits.ROWS
        && rows * sheet.columns().size() <= SizeLimits.CELLS) {
      sheet.columns().forEach(values -> values.resize((int) rows));
    }
  }

  /** Whether a row may still be read. */
  boolean takes(int number) {
    return number <= lastRow && !(sheet.is(Trait.TRIAL) && rowsSeen >= TRIED_ROWS);
  }

  /** Takes the row that the user knows by a number. Texts must be trimmed. */
  @Override
  public void add(int number, List<?> cells) {
    if (number < headerRow || !takes(number) || cells.stream().allMatch(""::equals)) {
      return;
    }
    rowsSeen++;
    if (headerChosen) {
      addData(new RawRow(number, cells));
    } else {
      waiting.add(new RawRow(number, cells));
      if (waiting.size() == HEADER_SEARCH_ROWS) {
        chooseHeader();
      }
    }
  }

  /**
   * Takes a range of merged cells, after the last row. It shows one value in several cells, of
   * which all but the first are empty in the file.
   */
  @Override
  public void addMerged(int firstRow, int lastRow, int firstPosition, int lastPosition) {
    if (!headerChosen && !waiting.isEmpty()) {
      chooseHeader();
    }
    Header.Slot slot = firstPosition < slots.size() ? slots.get(firstPosition) : null;
    int row = sheet.indexOf(firstRow);
    Cell cell = slot == null || row < 0 ? null : sheet.cell(row, slot.values().column().name());
    boolean across = lastPosition > firstPosition && firstPosition + 1 < slots.size();
    if (cell != null && (across || sheet.indexOf(lastRow) > row)) {
      cell.values()
          .faults(problems)
          .refuse(cell, "is in merged cells; unmerge them, and fill in each");
    }
  }

  /** Makes the sheet one cell under one header. */
  void addLoneCell(String heading, String text) {
    int row = sheet.addRow(sheet.place());
    Header.read(sheet, FileColumns.of(List.of(heading)), units, problems).stream()
        .filter(Objects::nonNull)
        .forEach(slot -> store(slot, row, text));
  }

  Sheet finish() {
    if (headerRow > 0 && (waiting.isEmpty() || waiting.get(0).number() != headerRow)) {
      sheet.markBroken();
      problems.error(
          place(headerRow),
          "is empty, so it is not a header; correct headerRow, which counts every row from 1");
    } else if (waiting.isEmpty()) {
      problems.warn(sheet.place(), "is empty");
    } else if (!headerChosen) {
      chooseHeader();
    }
    sheet.columns().forEach(values -> values.resize(sheet.rows()));
    filter.reportIfNoneKept(sheet, problems);
    if (!sheet.is(Trait.TRIAL)) {
      style.settle(problems);
    }
    return sheet;
  }

  private void chooseHeader() {
    headerChosen = true;
    int best = HeaderSearch.find(waiting, sheet);
    if (best == HeaderSearch.NOT_FOUND && HeaderSearch.isNotes(waiting, sheet)) {
      problems.warn(sheet.place(), "gives no baseMVA, so it is not read");
    } else if (best == HeaderSearch.NOT_FOUND) {
      HeaderSearch.reportNone(waiting, sheet, problems);
    } else if (sheet.kind() == TableKind.INFO) {
      readInfo();
    } else {
      readTable(best);
    }
  }

  /** A row of units may stand just beneath the header, or just above it. */
  private void readTable(int index) {
    header = new ArrayList<>(index < 0 ? List.of() : waiting.get(index).texts());
    while (sheet.entry().has(EntryKey.COLUMNS)
        && index + 1 < waiting.size()
        && header.size() < waiting.get(index + 1).cells().size()
        && (index < 0 || format == Format.WORKBOOK)) {
      header.add("");
    }
    sheet.setHeaderNumber(index < 0 ? 0 : waiting.get(index).number());
    sheet.noteDialect(index < 0 ? "no header" : "header in row " + waiting.get(index).number());
    filter = RowFilter.of(header, sheet, problems);
    List<FileColumn> columns = columnsAbove(waiting.subList(index + 1, waiting.size()));
    int unitRow =
        index < 0
            ? index
            : givesUnits(index + 1, columns)
                ? index + 1
                : givesUnits(index - 1, columns) ? index - 1 : index;
    slots =
        Header.read(
            sheet,
            unitRow == index
                ? columns
                : Header.withUnits(sheet, columns, waiting.get(unitRow).texts(), problems),
            units,
            problems);
    for (RawRow title : waiting.subList(0, Math.max(0, Math.min(index, unitRow)))) {
      Titles.check(sheet, place(title.number()), title.texts(), problems);
    }
    waiting.subList(Math.max(index, unitRow) + 1, waiting.size()).forEach(this::addData);
  }

  private List<FileColumn> columnsAbove(List<RawRow> rows) {
    if (sheet.entry().has(EntryKey.COLUMNS)) {
      return FileColumns.asSaid(header, sheet, problems);
    }
    List<FileColumn> columns = FileColumns.of(header);
    int period = header.stream().map(Names::normal).toList().indexOf("period");
    if (sheet.kind().takesStamps() && header.stream().noneMatch(TimeColumns::isName)) {
      StampedColumns.find(rows, sheet.entry())
          .filter(stamps -> period < 0 || stamps.positions().contains(period))
          .ifPresent(stamps -> stamps.name(columns, sheet, problems));
    }
    return columns;
  }

  private boolean givesUnits(int index, List<FileColumn> columns) {
    return index >= 0
        && index < waiting.size()
        && Header.areUnits(sheet.kind(), columns, waiting.get(index).texts());
  }

  private String place(int number) {
    return sheet.place() + ", row " + number;
  }

  private void readInfo() {
    sheet.entry().refuse("the info table", EntryKey.WHERE);
    for (InfoEntry entry : InfoEntry.allOf(InfoEntry.renamed(waiting, sheet.entry()))) {
      sheet.setHeaderNumber(entry.number());
      header = List.of(entry.name());
      slots = Header.read(sheet, FileColumns.of(header), units, problems);
      slots.stream()
          .filter(Objects::nonNull)
          .forEach(slot -> slot.values().setRowNumber(entry.value().number()));
      addData(entry.value());
    }
    slots = List.of();
    sheet.setHeader(List.of());
  }

  private void addData(RawRow raw) {
    List<?> cells = raw.cells();
    if (slots.isEmpty()
        || isComment(raw)
        || (sheet.is(Trait.TYPED) && raw.isTotal())
        || !filter.keeps(raw)
        || isNameAlone(cells)) {
      return;
    }
    int row = sheet.kind() == TableKind.INFO ? sheet.rows() - 1 : -1;
    for (int position = 0; position < cells.size(); position++) {
      Object content = cells.get(position);
      Header.Slot slot = position < slots.size() ? slots.get(position) : null;
      if ("".equals(content)) {
        continue;
      }
      if (slot != null) {
        row = row < 0 ? sheet.addRow(raw.number()) : row;
        store(slot, row, content);
      } else if (position > 0
          && (position >= header.size()
              || (header.get(position).isEmpty() && !sheet.entry().has(EntryKey.COLUMNS)))) {
        reportStray(raw.number(), position, content);
      }
    }
    if (row >= 0) {
      checkShape(raw);
    }
  }

  /** A row with nothing but a name is a heading among the rows. */
  private boolean isNameAlone(List<?> cells) {
    for (int position = 0; position < cells.size(); position++) {
      Header.Slot slot = position < slots.size() ? slots.get(position) : null;
      if (slot != null
          && !"".equals(cells.get(position))
          && slot.values().column().quantity() != Dimension.LABEL) {
        return false;
      }
    }
    return sheet.column("name") != null && !sheet.kind().takesStamps();
  }

  /** Warns, once a sheet, of a row that may have lost a cell or have been commented out. */
  private void checkShape(RawRow raw) {
    int size = raw.cells().size();
    if (shapeReported) {
      return;
    } else if (raw.cells().get(0) instanceof String first
        && first.startsWith("#")
        && !Cell.isSpreadsheetError(first)) {
      problems.warn(
          place(raw.number()),
          Names.quote(first) + " is read as data; to leave the row out, delete it");
      shapeReported = true;
    } else if (format != Format.WORKBOOK
        && size < header.size()
        && header.subList(size, header.size()).stream().anyMatch(name -> !name.isEmpty())) {
      problems.warn(
          place(raw.number()),
          "has "
              + size
              + " cells for the header's "
              + header.size()
              + ", so the last columns count as empty; check that no cell is missing before them");
      shapeReported = true;
    }
  }

  /** An id may start with # too, but then its row has numbers. */
  private static boolean isComment(RawRow row) {
    return row.cells().get(0) instanceof String first
        && (first.startsWith("#") || first.startsWith("% "))
        && !Cell.isSpreadsheetError(first)
        && row.texts().stream().skip(1).noneMatch(text -> text.matches("[-+]?[\\d.,]+"));
  }

  private void store(Header.Slot slot, int row, Object content) {
    Values values = slot.values();
    if (row >= ROWS_WITH_TEXT
        && values.isSeries()
        && content instanceof String text
        && style.isSettled(text)) {
      // The common cell of a large file, which needs none of the checks below.
      double number = Numbers.parse(text);
      if (!Double.isNaN(number)) {
        values.setNumber(row, slot.shift() == 0 ? number : Numbers.shift(number, slot.shift()));
        return;
      }
    }
    Dimension quantity = values.column().quantity();
    Cell cell = new Cell(sheet, values, row);
    double number = Double.NaN;
    int shift = slot.shift();
    boolean lean =
        row >= ROWS_WITH_TEXT
            && quantity.isNumeric()
            && (values.isSeries() || sheet.kind() == TableKind.SAMPLE);
    if (content instanceof Double given) {
      number = given + 0.0;
    } else if (content instanceof String text) {
      boolean stamp =
          quantity == Dimension.SERIES
              && !values.isSeries()
              && (text.indexOf(':') >= 0 || sheet.entry().has(EntryKey.TIME_FORMAT));
      if (quantity.isNumeric() && !stamp) {
        number = style.parse(text, cell);
        number =
            Double.isNaN(number) && quantity == Dimension.PLAIN
                ? TypedHeadings.code(values.column(), text)
                : number;
      }
      if (text.charAt(text.length() - 1) == '%' && quantity.isNumeric()) {
        boolean share = quantity == Dimension.SHARE || quantity == Dimension.SERIES;
        number = share || slot.percent() || quantity == Dimension.IMPEDANCE ? number : Double.NaN;
        shift = 0;
      }
      if (!lean || Double.isNaN(number)) {
        values.setText(row, text);
      }
      if (quantity == Dimension.TEXT && cell.isSpreadsheetError()) {
        problems.error(cell, cell.whyNoNumber());
      } else if (quantity == Dimension.PRICE && shift != 0 && Double.isNaN(number)) {
        problems.error(
            cell,
            Names.quote(text)
                + " is not a number, and this header's unit cannot convert a profile; give the column"
                + " per MWh, and the profile its own unit");
      }
    }
    if (!lean && (shift != 0 || slot.factor() != 1)) {
      values.setText(row, Numbers.text(content));
    }
    values.setNumber(row, Numbers.shift(number, shift) * slot.factor());
  }

  private void reportStray(int number, int position, Object content) {
    if (strayReported) {
      return;
    }
    strayReported = true;
    String place = place(number) + ", cell " + (position + 1);
    String message = Names.quote(Numbers.text(content)) + " stands under no header";
    if (format == Format.WORKBOOK || (position < header.size() - 1 && startsBlank(position))) {
      problems.warn(place, message + ", and is not read");
    } else {
      sheet.markBroken();
      problems.error(
          place,
          message
              + "; if a decimal comma or a separator in a text has split a cell, put that cell in"
              + " double quotes, and otherwise name the column");
    }
  }

  private boolean startsBlank(int position) {
    return header.subList(0, position).stream().allMatch(String::isEmpty);
  }
}
