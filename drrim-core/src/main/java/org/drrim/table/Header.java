package org.drrim.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds which column of its table each cell of a header row names. */
final class Header {
  /** Columns and sheets that people keep for themselves, and that need no warning. */
  static final Pattern REMARKS =
      Pattern.compile(
          "(bus|gen|branch)?names?|notes?|comments?|remarks?|description|label|readme|about"
              + "|index|unnamed:\\d+|gentype|genfuel");

  /**
   * A column that is read.
   *
   * @param shift the places by which its decimal point moves to reach the model's unit
   */
  record Slot(Values values, int shift, boolean percent) {}

  private final Sheet sheet;
  private final Columns columns;
  private final Units units;
  private final Problems problems;
  private int costParameters;

  private Header(Sheet sheet, Units units, Problems problems) {
    this.sheet = sheet;
    this.columns = Columns.ofTable(sheet.kind());
    this.units = units;
    this.problems = problems;
  }

  /** How many cells of a row name a column of a table. A header scores more than a title. */
  static int score(TableKind kind, List<String> cells) {
    Columns columns = Columns.ofTable(kind);
    int score = 0;
    for (String cell : cells) {
      if (!cell.isEmpty()
          && Character.isLetter(cell.charAt(0))
          && (columns.find(cell) != null || columns.find(Heading.split(cell).name()) != null)) {
        score++;
      }
    }
    return score;
  }

  /** Adds a header's columns to a sheet. A position that is not read has null. */
  static List<@Nullable Slot> read(
      Sheet sheet, List<String> cells, Units units, Problems problems) {
    Header header = new Header(sheet, units, problems);
    List<@Nullable Slot> slots = new ArrayList<>();
    for (String cell : cells) {
      slots.add(header.slot(cell));
    }
    for (int position = 0; position < cells.size(); position++) {
      if (slots.get(position) == null && !cells.get(position).isEmpty()) {
        header.reportUnknown(cells.get(position));
      }
    }
    return slots;
  }

  private @Nullable Slot slot(String text) {
    Heading heading = columns.find(text) != null ? new Heading(text, "") : Heading.split(text);
    Column column = columns.find(heading.name());
    if (column == null && !isRemark(text)) {
      heading = Heading.splitFreeName(text);
      column = freeColumn(heading);
    }
    if (column == null) {
      return null;
    }
    String place = sheet.headerPlace() + ", column " + Names.oneLine(text);
    Values twin = sheet.column(column.name());
    if (twin != null) {
      problems.error(
          place, "repeats the column " + Names.quote(twin.heading().name()) + "; keep one");
      return new Slot(new Values(column, heading), 0, false);
    }
    int shift = units.shift(column.quantity(), heading.unit(), place);
    return new Slot(sheet.addColumn(column, heading), shift, Units.isPercent(heading.unit()));
  }

  private boolean isRemark(String text) {
    return sheet.kind() != TableKind.PROFILE && REMARKS.matcher(Names.normal(text)).matches();
  }

  private @Nullable Column freeColumn(Heading heading) {
    String name = Names.normal(heading.name());
    if (sheet.kind() == TableKind.GENCOST && sheet.column("ncost") != null) {
      return new Column(Quantity.PLAIN, List.of(CostParameters.column(costParameters++)));
    } else if (sheet.kind() == TableKind.PROFILE && !name.isEmpty()) {
      return new Column(Quantity.SERIES, List.of(name));
    } else if (sheet.kind() == TableKind.SAMPLE && !name.isEmpty()) {
      return new Column(Quantity.SHARE, List.of(name));
    }
    return null;
  }

  /** A near miss of a column that the sheet lacks is an error: its values would be lost. */
  private void reportUnknown(String text) {
    String name = Names.normal(Heading.split(text).name());
    boolean index =
        name.equals(sheet.kind().tableName())
            || (sheet.kind() == TableKind.GENCOST && (name.equals("gen") || name.equals("id")));
    if (index || isRemark(text)) {
      return;
    }
    Optional<String> near =
        sheet.kind() == TableKind.BRANCH && name.matches("rating|rate|limit|capacity|smax")
            ? Optional.of("rateA")
            : Names.nearest(name, columns.spellingsInUse());
    Column meant = near.map(columns::find).orElse(null);
    String message = "unknown column " + Names.quote(text);
    if (meant != null && sheet.column(meant.name()) == null) {
      problems.error(sheet.headerPlace(), message + Names.didYouMean(near.orElseThrow()));
    } else {
      problems.warn(
          sheet.headerPlace(), message + " is not read" + near.map(Names::didYouMean).orElse(""));
    }
  }
}
