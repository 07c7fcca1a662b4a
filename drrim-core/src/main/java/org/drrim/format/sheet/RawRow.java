package org.drrim.format.sheet;

import java.util.List;
import org.drrim.text.Numbers;

/** A row as the file has it. A cell is a String, or a Double where the file marks a number. */
record RawRow(int number, List<?> cells) {
  List<String> texts() {
    return cells.stream().map(Numbers::text).toList();
  }

  /** Whether it is the sum that closes a printed table. */
  boolean isTotal() {
    return texts().stream()
        .filter(text -> !text.isEmpty())
        .limit(1)
        .anyMatch(text -> text.matches("(?i)(totals?|sum)( loads?)?:?"));
  }
}
