package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.drrim.format.sheet.TypedHeadings.Claim;
import org.drrim.format.sheet.TypedHeadings.Meaning;
import org.drrim.table.Column;
import org.drrim.table.Columns;
import org.drrim.table.CostParameters;
import org.drrim.table.DataEntry;
import org.drrim.table.Dimension;
import org.drrim.table.EntryKey;
import org.drrim.table.FileColumn;
import org.drrim.table.Heading;
import org.drrim.table.PhysicalUnit;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.TableKind;
import org.drrim.table.TimeColumns;
import org.drrim.table.UnitNames;
import org.drrim.table.Units;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** Finds which column of its table each cell of a header row names. */
final class Header {
  /** Columns and sheets that people keep for themselves, and that need no warning. */
  static final Pattern REMARKS =
      Pattern.compile(
          "(bus|gen|branch)?names?|notes?|comments?|remarks?|description|label|readme|about|examples?"
              + "|index|unnamed:\\d+|gentype|genfuel|(line|branch|sl?\\.?|sr\\.?|serial)?(no\\.?|nr\\.?|number|#)|x/r|r/x");

  /**
   * A column that is read.
   *
   * @param shift the places by which its decimal point moves to reach the model's unit
   * @param factor 2 for half of a line's charging, and else 1
   */
  record Slot(Values values, int shift, boolean percent, double factor) {}

  private final Sheet sheet;
  private final Columns columns;
  private final Units units;
  private final Problems problems;
  private final boolean said;

  /** Reported last, since the entry that a message offers lists every column. */
  private final List<Runnable> reports = new ArrayList<>();

  /** The two readings of each header that leaves its unit open. */
  private final List<Map<String, String>> readings = List.of(new HashMap<>(), new HashMap<>());

  private int costParameters;
  private boolean constantSeen;

  private Header(Sheet sheet, Units units, Problems problems) {
    this.sheet = sheet;
    this.columns = sheet.kind().columns();
    this.units = units;
    this.said = sheet.entry().has(EntryKey.COLUMNS);
    this.problems = problems;
  }

  /** How many cells of a row name a column of a table. A header scores more than a title. */
  static int score(TableKind kind, List<String> cells) {
    int score = 0;
    for (String cell : cells) {
      if (!cell.isEmpty()
          && Character.isLetter(cell.charAt(0))
          && !cell.equalsIgnoreCase("name")
          && (TypedHeadings.meaning(kind, cell) != null
              || (kind.takesStamps() && TimeColumns.isName(cell)))) {
        score++;
      }
    }
    return score;
  }

  /** Whether the row next to a header gives its units: it has one, and no number or key. */
  static boolean areUnits(TableKind kind, List<FileColumn> columns, List<String> row) {
    boolean anyUnit = false;
    for (int position = 0; position < Math.min(columns.size(), row.size()); position++) {
      String unit = bareUnit(row.get(position));
      Meaning meaning = TypedHeadings.meaning(kind, columns.get(position).name());
      boolean key = meaning != null && kind.keyColumns().contains(meaning.column().name());
      if (row.get(position).matches("[(\\[]?[-+.,]*\\d.*") || (key && !unit.isEmpty())) {
        return false;
      }
      anyUnit |= !unit.equals(row.get(position)) || (!unit.isEmpty() && TypedHeadings.isUnit(unit));
    }
    return anyUnit;
  }

  static List<FileColumn> withUnits(
      Sheet sheet, List<FileColumn> columns, List<String> units, Problems problems) {
    List<FileColumn> joined = new ArrayList<>(columns);
    boolean said = sheet.entry().has(EntryKey.COLUMNS);
    for (int position = 0; position < Math.min(columns.size(), units.size()); position++) {
      String unit = bareUnit(units.get(position));
      FileColumn column = columns.get(position);
      // "Load" may span the columns of kW and kVAr.
      boolean spanned =
          position > 0 && !said && column.name().isEmpty() && unit.matches("(?i)[km]?var");
      String name = columns.get(spanned ? position - 1 : position).name();
      String own = UnitNames.plain(FileColumns.unitOf(name, sheet.kind()));
      if (unit.isEmpty()
          || name.isEmpty()
          || name.replaceFirst("\\P{L}$", "").matches("(?s).*\\P{L}" + Pattern.quote(unit))) {
        continue;
      }
      if (own.isEmpty()) {
        joined.set(position, column.named(name + " (" + unit + ")"));
      } else if (!said && !own.startsWith(UnitNames.plain(unit))) {
        sheet.setHeader(columns);
        problems.error(
            sheet.headerPlace() + ", column " + Names.oneLine(name),
            "has the unit "
                + Names.quote(unit)
                + " as well, in the row of units; keep one"
                + sheet.entryNaming(Map.of()).offer("If the header is right"));
      }
    }
    return joined;
  }

  /** The unit in a cell such as "kW", "(kW)" or "Power (kW)". */
  static String bareUnit(String text) {
    String unit = Heading.splitFreeName(text).unit();
    return (unit.isEmpty() ? text.replaceAll("^[(\\[]|[)\\]]$", "") : unit).replaceFirst("^-$", "");
  }

  /** Adds a header's columns to a sheet. A position that is not read has null. */
  static List<@Nullable Slot> read(
      Sheet sheet, List<FileColumn> cells, Units units, Problems problems) {
    Header header = new Header(sheet, units, problems);
    List<@Nullable Slot> slots = new ArrayList<>();
    List<@Nullable Meaning> meanings = header.meanings(cells);
    List<FileColumn> read = new ArrayList<>();
    for (FileColumn cell : cells) {
      Slot slot = header.slot(cell, meanings.get(slots.size()));
      slots.add(slot);
      read.add(
          slot == null || !slot.values().equals(sheet.column(slot.values().column().name()))
              ? cell.named("")
              : cell);
      if (slot == null && !cell.name().isEmpty()) {
        header.reports.add(() -> header.reportUnknown(cell));
      }
    }
    sheet.setHeader(read);
    header.reports.forEach(Runnable::run);
    return slots;
  }

  /** Each cell's meaning, unless another cell has a better claim to its column. */
  private List<@Nullable Meaning> meanings(List<FileColumn> cells) {
    List<@Nullable Meaning> meanings = new ArrayList<>();
    Map<String, Claim> best = new HashMap<>();
    for (FileColumn cell : cells) {
      Meaning meaning =
          cell.name().matches("(?i)|x/r|r/x")
              ? null
              : TypedHeadings.meaning(sheet.kind(), cell.name());
      meanings.add(meaning);
      if (said
          && meaning != null
          && meaning.column().name().matches("bus_i|fbus|tbus")
          && columns.find(cell.header()) == null) {
        sheet.mark(Trait.TYPED);
      }
      if (meaning != null) {
        best.merge(
            meaning.column().name(),
            meaning.claim(),
            BinaryOperator.minBy(Comparator.naturalOrder()));
      }
    }
    if (sheet.kind().keyColumns().stream()
        .anyMatch(key -> best.getOrDefault(key, Claim.OWN_NAME) != Claim.OWN_NAME)) {
      sheet.mark(Trait.TYPED);
    }
    meanings.replaceAll(
        meaning ->
            meaning != null
                    && meaning.claim() == best.get(meaning.column().name())
                    && (meaning.claim() != Claim.TYPED_SHEET || sheet.is(Trait.TYPED) || said)
                ? meaning
                : null);
    return meanings;
  }

  private @Nullable Slot slot(FileColumn cell, @Nullable Meaning meaning) {
    String text = cell.name();
    Heading heading = meaning == null ? Heading.splitFreeName(text) : meaning.heading();
    Column column =
        meaning != null
            ? meaning.column()
            : text.isEmpty() || isRemark(text) ? null : freeColumn(heading);
    if (column == null) {
      return null;
    }
    String place = sheet.headerPlace() + ", column " + Names.oneLine(text);
    Values twin = sheet.column(column.name());
    if (twin != null
        && (column.quantity().isNumeric()
            || column.quantity() == Dimension.TEXT
            || column.name().equals("Vm"))) {
      reports.add(
          () ->
              twin.faults(problems)
                  .error(
                      place,
                      "repeats the column "
                          + Names.quote(twin.heading().name())
                          + "; keep one"
                          + entry(Map.of()).offer("For the first")
                          + entry(Map.of(twin.origin().key(), "", cell.key(), text))
                              .offer("For this one")));
      return new Slot(new Values(column, heading), 0, false, 1);
    }
    if (meaning != null) {
      askForUnit(cell, TypedHeadings.unitsInDoubt(meaning, sheet.is(Trait.TYPED) && !said), place);
    }
    Values values = sheet.addColumn(column, heading);
    values.setOrigin(cell);
    Units seen = values.isSeries() ? new Units(values.faults(problems)) : units;
    int shift =
        PhysicalUnit.of(sheet.kind(), column, heading.unit()) != null
            ? 0
            : seen.shift(
                sheet.kind() == TableKind.READINGS && column.name().matches("q\\d+")
                    ? Dimension.MVAR
                    : column.quantity(),
                heading.unit(),
                place);
    values.setShift(shift);
    return new Slot(
        values, shift, UnitNames.isPercent(heading.unit()), meaning == null ? 1 : meaning.factor());
  }

  private void askForUnit(FileColumn cell, List<String> choices, String place) {
    for (int choice = 0; choice < choices.size(); choice++) {
      readings.get(choice).put(cell.key(), cell.name() + " (" + choices.get(choice) + ")");
    }
    if (!choices.isEmpty()) {
      reports.add(
          () ->
              problems.error(
                  place,
                  "could be in two units; name it \"%1$s (%2$s)\" or \"%1$s (%3$s)\""
                          .formatted(Names.oneLine(cell.name()), choices.get(0), choices.get(1))
                      + sheet.entryNaming(readings.get(0)).offer("For " + choices.get(0))
                      + sheet.entryNaming(readings.get(1)).offer("For " + choices.get(1))));
    }
  }

  /** It names every unit that is open, since a listed name is taken at its word. */
  private DataEntry entry(Map<String, String> changes) {
    Map<String, String> names = new HashMap<>(readings.get(0));
    names.putAll(changes);
    return sheet.entryNaming(names);
  }

  private boolean isRemark(String text) {
    return sheet.kind() != TableKind.PROFILE && REMARKS.matcher(Names.normal(text)).matches();
  }

  private @Nullable Column freeColumn(Heading heading) {
    String name = Names.normal(heading.name());
    if (sheet.kind() == TableKind.GENCOST && sheet.column("ncost") != null) {
      if (constantSeen && name.matches("c(ost)?\\d")) {
        problems.error(
            sheet.headerPlace(),
            "gencost goes by position, from the highest power down; order them c2, c1, c0");
      }
      constantSeen |= name.matches(CostParameters.CONSTANT_HEADER);
      return new Column(Dimension.COST_PARAMETER, List.of(CostParameters.column(costParameters++)));
    } else if (sheet.kind().takesStamps() && !name.isEmpty()) {
      return new Column(Dimension.SERIES, List.of(name));
    } else if (sheet.kind() == TableKind.SAMPLE && !name.isEmpty()) {
      return new Column(Dimension.SHARE, List.of(name));
    }
    return null;
  }

  /** A near miss of a column that the sheet lacks is an error: its values would be lost. */
  private void reportUnknown(FileColumn cell) {
    String text = cell.name();
    String name = Names.normal(Heading.split(text).name());
    boolean index =
        name.equals(sheet.kind().tableName())
            || (sheet.kind() == TableKind.GENCOST && name.equals("gen"));
    if (index || isRemark(text)) {
      return;
    }
    if (sheet.kind() == TableKind.GENCOST && name.equals("id")) {
      problems.error(
          sheet.headerPlace(),
          "gencost has no id, since it goes row by row beside gen; to price a generator by its id,"
              + " give c2, c1 and c0 in gen");
      return;
    }
    Optional<String> near =
        otherName(name)
            .or(
                () ->
                    Names.nearest(
                        name,
                        columns.spellingsInUse().stream()
                            .filter(known -> mayMean(name, Names.normal(known)))
                            .toList()))
            .or(() -> leadingName(text));
    Column meant = near.map(columns::find).orElse(null);
    String message = "unknown column " + Names.quote(text);
    if (said) {
      problems.error(
          sheet.headerPlace(),
          "its entry of data gives the name %s, which is unknown or already used in the %s table%s"
              .formatted(
                  Names.quote(text),
                  sheet.kind().tableName(),
                  near.map(Names::didYouMean).orElse(Names.hint(name, columns.spellingsInUse()))));
    } else if (meant != null && sheet.column(meant.name()) == null) {
      problems.error(
          sheet.headerPlace(),
          message
              + "; did you mean "
              + Names.quote(near.orElseThrow())
              + "?"
              + (entry(Map.of(cell.key(), FileColumns.withUnitOf(text, meant.name(), sheet.kind())))
                          .offer("If so")
                      + entry(Map.of()).offer("To leave it out"))
                  .replaceFirst("^\\.", ""));
    } else {
      problems.warn(
          sheet.headerPlace(), message + " is not read" + near.map(Names::didYouMean).orElse(""));
    }
  }

  /** One letter parts Vmax from Pmax and co2 from c2, and two part min from max. None is a slip. */
  private static boolean mayMean(String typed, String known) {
    boolean otherSymbol =
        typed.length() == known.length()
            && typed.charAt(0) != known.charAt(0)
            && typed.substring(1).equals(known.substring(1));
    boolean otherBound =
        (typed.matches(".*(min|mag|mid)") && known.endsWith("max"))
            || (typed.matches(".*(max|mid)") && known.endsWith("min"));
    boolean otherWord = known.length() <= 2 && !typed.replaceAll("(.)\\1", "$1").equals(known);
    return !otherSymbol && !otherBound && !otherWord;
  }

  /** The column that people most often call something else, and whose default would hide that. */
  private Optional<String> otherName(String name) {
    return sheet.kind() == TableKind.GEN && name.matches("cost|price")
        ? Optional.of("c1")
        : Optional.empty();
  }

  /** The column that a header such as "Pd (kW) at peak" starts with. */
  private Optional<String> leadingName(String text) {
    Column column = columns.find(text.replaceFirst("(?s)\\W.*", ""));
    return column == null || !column.quantity().isNumeric()
        ? Optional.empty()
        : Optional.of(column.name());
  }
}
