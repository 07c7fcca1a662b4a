package org.drrim.format.sheet;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.drrim.format.source.Source;
import org.drrim.table.Sheet;

/** The way in which another program fills a workbook, whose sheets are then not our tables. */
public interface WorkbookLayout {
  /** A sheet's rows that are not empty. A cell is a String or a Double. */
  interface Cells {
    List<List<?>> of(String sheet) throws IOException;
  }

  /** Nothing where the workbook is not in this layout. */
  Optional<List<Sheet>> read(Source source, List<String> sheets, Cells cells) throws IOException;
}
