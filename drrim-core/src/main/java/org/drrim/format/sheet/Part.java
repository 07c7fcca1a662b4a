package org.drrim.format.sheet;

import java.io.IOException;
import org.drrim.table.DataEntry;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.TableKind;
import org.drrim.table.Units;

/**
 * A CSV file, or one sheet of a workbook.
 *
 * @param stem the name that may be a table's
 * @param place its name in messages
 * @param entry the entry of data that would give it alone
 * @param described whether the study has such an entry
 */
record Part(
    String name, String stem, String place, DataEntry entry, boolean described, Reader reader) {
  /** Fills a sheet with its rows. */
  interface Reader {
    void read(Sheet sheet, Units units, Problems problems) throws IOException;
  }

  /** An empty sheet, for it to be read into. */
  Sheet as(TableKind kind) {
    return new Sheet(kind, place, entry);
  }

  /** Its first rows as some table, for a look at its header. */
  Sheet tried(TableKind kind) {
    return tried(kind, new Problems());
  }

  Sheet tried(TableKind kind, Problems unheard) {
    Sheet sheet = as(kind);
    sheet.mark(Trait.TRIAL);
    try {
      reader.read(sheet, new Units(unheard), unheard);
      return sheet;
    } catch (IOException | InputException noTable) {
      return as(kind);
    }
  }
}
