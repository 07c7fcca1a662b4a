package org.drrim.format.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** The rows above a header are not read, so this warns of those that seem to matter. */
final class Titles {
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)\\b(kWh?|kVAr?|ohms?)\\b");

  private Titles() {}

  static void check(Sheet sheet, String place, List<String> cells, Problems problems) {
    long numbers =
        cells.stream().filter(cell -> !Double.isNaN(Numbers.parse(cell.replace(',', '.')))).count();
    Matcher unit = OTHER_UNIT.matcher(String.join(" ", cells));
    if (numbers > 1 && !sheet.entry().has(EntryKey.COLUMNS)) {
      problems.warn(
          place,
          "stands above the header, so it is not read; if it holds data, move it below"
              + sheet.offer(EntryKey.HEADER_ROW, sheet.headerNumber(), "If it is a title"));
    } else if (unit.find()
        && sheet.columns().stream().allMatch(values -> values.heading().unit().isEmpty())) {
      problems.warn(
          place,
          "the title mentions "
              + Names.quote(unit.group())
              + ", but values are read in MW, MVAr and p.u.; a unit counts only in a header, as in"
              + " \"Pd (kW)\"");
    }
  }
}
