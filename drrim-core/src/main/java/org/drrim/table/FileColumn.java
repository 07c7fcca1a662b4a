package org.drrim.table;

/**
 * A column of a CSV file or a worksheet.
 *
 * @param key what an entry of data calls it: its header, or its number where that would not do
 * @param header as the file has it
 * @param name the header that it is read under; empty where it is not read
 */
public record FileColumn(String key, String header, String name) {
  public FileColumn named(String other) {
    return new FileColumn(key, header, other);
  }
}
