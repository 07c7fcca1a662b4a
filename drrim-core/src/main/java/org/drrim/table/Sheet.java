package org.drrim.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drrim.text.Prose;
import org.jspecify.annotations.Nullable;

/** One table as one source gives it: a CSV file, a sheet of a workbook, or a MATPOWER matrix. */
public final class Sheet {
  /** What its reader has found out about a sheet. */
  public enum Trait {
    /** Its dates were typed cells, and not text. */
    FROM_WORKBOOK,
    /** Its encoding is a doubtful guess. */
    GARBLED,
    /** It is read only to see which table it could be. */
    TRIAL,
    /** A line or load sheet whose author went by no convention, as its key's header shows. */
    TYPED,
    /** Profiles that came with a network, and so were not cut to the study's length. */
    UNCUT,
    /** A matrix in a program, whose rows are found by their lines. */
    IN_LINES,
    /** Rows that no file gave, and that line and load sheets take for granted. */
    IMPLIED
  }

  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final TableKind kind;
  private final String place;
  private final Map<String, Values> columns = new LinkedHashMap<>();
  private final DataEntry entry;
  private List<FileColumn> header = List.of();
  private List<String> whyPassedOver = List.of();
  private String dialect = "";
  private volatile String stamps = "";

  private int headerNumber;
  private int[] rowNumbers = new int[16];
  private int rows;
  private boolean broken;

  private final List<String> labels = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The place is as in "tables/bus.csv" or "assets.xlsx, sheet gen". */
  public Sheet(TableKind kind, String place) {
    this(kind, place, DataEntry.NONE);
  }

  public Sheet(TableKind kind, String place, DataEntry entry) {
    this.kind = kind;
    this.place = place;
    this.entry = entry.with(EntryKey.TABLE, kind.tableName());
  }

  /** The entry of data that gives this sheet alone, as it is read now. */
  public DataEntry entry() {
    return entry;
  }

  public List<FileColumn> header() {
    return header;
  }

  public void setHeader(List<FileColumn> cells) {
    header = cells;
  }

  /** The end of a message that offers its entry with one key changed. */
  public String offer(EntryKey key, Object value, String condition) {
    return entry.with(key, value).offer(condition);
  }

  /** Its entry with the columns listed, some by other names. An empty name leaves one out. */
  public DataEntry entryNaming(Map<String, String> namesByKey) {
    Map<String, String> names = new LinkedHashMap<>();
    header.forEach(
        column -> names.put(column.key(), namesByKey.getOrDefault(column.key(), column.name())));
    names.values().removeIf(String::isEmpty);
    return entry.withColumns(names);
  }

  /** Its entry with a unit given to one column. */
  public DataEntry entryWithUnit(Values values, String unit) {
    return entryNaming(Map.of(values.origin().key(), values.heading().name() + " (" + unit + ")"));
  }

  public void mark(Trait trait) {
    traits.add(trait);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The end of a message about a name that is not found, if a wrong encoding may be the cause. */
  public String encodingAdvice() {
    return !is(Trait.GARBLED)
        ? ""
        : ". The encoding of "
            + place
            + " is not UTF-8, and was guessed; save the file as \"CSV UTF-8\", or say its encoding"
            + entry
                .with(EntryKey.ENCODING, "GBK")
                .offer("For Chinese text (others are windows-1250, windows-1251 and Shift_JIS)");
  }

  /** Marks a file that is not read, with what to say if its table turns out to be needed. */
  public void markPassedOver(List<String> why) {
    whyPassedOver = why;
  }

  public List<String> whyPassedOver() {
    return whyPassedOver;
  }

  /** Notes a choice in the reading of the file, such as its separator. */
  public void noteDialect(String choice) {
    dialect += ", " + choice;
  }

  public void noteStamps(String reading) {
    stamps = reading;
  }

  public TableKind kind() {
    return kind;
  }

  public String place() {
    return place;
  }

  public void setHeaderNumber(int number) {
    headerNumber = number;
  }

  public int headerNumber() {
    return headerNumber;
  }

  /** The number by which the user knows a row. */
  public int numberOf(int row) {
    return rowNumbers[row];
  }

  public String headerPlace() {
    return headerNumber == 0 ? place : numberedPlace(headerNumber);
  }

  public String headerPlace(Values column) {
    return headerPlace() + ", column " + column.label();
  }

  public String rowPlace(int row) {
    return row < labels.size() ? labels.get(row) : numberedPlace(rowNumbers[row]);
  }

  String numberedPlace(int number) {
    return place + (is(Trait.IN_LINES) ? ", line " : ", row ") + number;
  }

  /** Notes a step of the reading that a user may want to check. */
  public void note(String note) {
    notes.add(note);
  }

  /** How it was read. Columns are listed unless they all have MATPOWER's names and units. */
  public List<String> readings() {
    List<String> lines = new ArrayList<>();
    if (kind.takesStamps()
        || (headerNumber > 0 && columns().stream().anyMatch(Values::isInterpreted))) {
      columns().forEach(values -> lines.add(values.reading()));
    }
    if (!stamps.isEmpty()) {
      lines.add(stamps);
    }
    lines.addAll(notes);
    lines.replaceAll(line -> "  " + line);
    if (!is(Trait.IMPLIED) || !lines.isEmpty()) {
      lines.add(
          0, place + ", as table " + kind.tableName() + ": " + Prose.count(rows, "row") + dialect);
    }
    return lines;
  }

  /** Marks a sheet whose fault has been reported, and whose rows would only repeat that fault. */
  public void markBroken() {
    broken = true;
  }

  public boolean isBroken() {
    return broken;
  }

  public Values addColumn(Column column, Heading heading) {
    Values values = new Values(column, heading);
    columns.put(column.name(), values);
    return values;
  }

  public @Nullable Values column(String name) {
    return columns.get(name);
  }

  public Collection<Values> columns() {
    return columns.values();
  }

  /** Adds the row that the user knows by a number, and returns its index. */
  public int addRow(int number) {
    SizeLimits.checkCount(place, rows + 1L, SizeLimits.ROWS, "rows");
    SizeLimits.checkCount(place, (rows + 1L) * columns.size(), SizeLimits.CELLS, "cells");
    if (rows == rowNumbers.length) {
      rowNumbers = Arrays.copyOf(rowNumbers, 2 * rows);
    }
    rowNumbers[rows] = number;
    return rows++;
  }

  /** Adds a row that stands for an element of another format, as in "net.json, line 5". */
  public int addRow(String place) {
    labels.add(place);
    return addRow(rows + 1);
  }

  /** The index of the row that the user knows by a number; negative if that row holds no data. */
  public int indexOf(int number) {
    return Arrays.binarySearch(rowNumbers, 0, rows, number);
  }

  /** Whether its rows are keyed by time. */
  public boolean isStamped() {
    return kind.takesStamps()
        && (kind == TableKind.HISTORY || column("period") == null)
        && TimeColumns.of(this).isPresent();
  }

  public int rows() {
    return rows;
  }

  /** Null where the sheet lacks the column or the cell is empty. */
  public @Nullable Cell cell(int row, String column) {
    Values values = columns.get(column);
    return values == null || values.isEmpty(row) ? null : new Cell(this, values, row);
  }
}
