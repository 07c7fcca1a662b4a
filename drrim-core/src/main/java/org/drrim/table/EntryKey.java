package org.drrim.table;

/** The keys of an entry of data, in the order in which they are written. */
public enum EntryKey {
  FILE("file"),
  TABLE("table"),
  SHEET("sheet"),
  COLUMNS("columns"),
  HEADER_ROW("headerRow"),
  LAST_ROW("lastRow"),
  WHERE("where"),
  ENCODING("encoding"),
  SEPARATOR("separator"),
  DECIMAL("decimal"),
  TIME_FORMAT("timeFormat"),
  TIME_ZONE("timeZone"),
  STAMPS("stamps");

  private final String word;

  EntryKey(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }

  /** Those that describe one table, and so not a folder or a whole workbook. */
  public static EntryKey[] ofOneTable() {
    return new EntryKey[] {TABLE, SHEET, COLUMNS, HEADER_ROW, LAST_ROW, WHERE};
  }
}
