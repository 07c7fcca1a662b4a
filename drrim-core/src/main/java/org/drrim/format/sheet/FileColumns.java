package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.drrim.math.Indices;
import org.drrim.table.Column;
import org.drrim.table.DataEntry;
import org.drrim.table.Dimension;
import org.drrim.table.FileColumn;
import org.drrim.table.Heading;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.TableKind;
import org.drrim.table.TimeColumns;
import org.drrim.text.Names;

/** Gives a file's columns the names that an entry of data lists for them. */
final class FileColumns {
  private FileColumns() {}

  /** Each under its own header. */
  static List<FileColumn> of(List<String> header) {
    Map<String, Long> counts =
        header.stream().collect(Collectors.groupingBy(Names::normal, Collectors.counting()));
    List<FileColumn> columns = new ArrayList<>();
    for (String text : header) {
      boolean plain = counts.getOrDefault(Names.normal(text), 0L) == 1 && !text.matches("\\d*");
      columns.add(new FileColumn(plain ? text : Integer.toString(columns.size() + 1), text, text));
    }
    return columns;
  }

  static boolean isNumber(String key) {
    return key.matches("[1-9]\\d{0,4}");
  }

  /** The positions that a key names: a column's number, a header, or a header without its unit. */
  static List<Integer> positions(String key, List<String> header) {
    if (isNumber(key) && Integer.parseInt(key) <= header.size()) {
      return List.of(Integer.parseInt(key) - 1);
    }
    List<Integer> whole = matching(key, header, UnaryOperator.identity());
    return whole.isEmpty() ? matching(key, header, text -> Heading.split(text).name()) : whole;
  }

  private static List<Integer> matching(
      String key, List<String> header, UnaryOperator<String> part) {
    String wanted = Names.normal(key);
    return Indices.where(
        header.size(), at -> Names.normal(part.apply(header.get(at))).equals(wanted));
  }

  /** The one position that a key names, or -1 after reporting why there is none. */
  static int position(String key, List<String> header, Sheet sheet, Problems problems) {
    List<Integer> found = positions(key, header);
    if (found.size() == 1) {
      return found.get(0);
    }
    sheet.markBroken();
    problems.error(
        sheet.headerPlace(),
        "its entry of data names the column "
            + Names.quote(key)
            + (found.isEmpty()
                ? ", which the file does not have"
                    + Names.hint(key, header.stream().filter(text -> !text.isEmpty()).toList())
                : ", which the file has more than once; name it by its number, one of "
                    + found.stream().map(at -> at + 1).toList()));
    return -1;
  }

  static List<FileColumn> asSaid(List<String> header, Sheet sheet, Problems problems) {
    List<FileColumn> columns = of(header);
    columns.replaceAll(column -> column.named(""));
    sheet
        .entry()
        .columns()
        .forEach(
            (key, name) -> {
              int at = position(key, header, sheet, problems);
              if (at >= 0 && !columns.get(at).name().isEmpty()) {
                problems.error(
                    sheet.headerPlace(),
                    "its entry of data lists column " + (at + 1) + " twice; keep one");
              } else if (at >= 0) {
                columns.set(
                    at,
                    new FileColumn(
                        key, header.get(at), withUnitOf(header.get(at), name, sheet.kind())));
              }
            });
    return columns;
  }

  /** A name without a unit keeps that of the file's header. */
  static String withUnitOf(String header, String name, TableKind kind) {
    TypedHeadings.Meaning meaning = TypedHeadings.meaning(kind, name);
    boolean measured =
        meaning == null
            ? !TimeColumns.isName(name)
            : meaning.column().quantity().isNumeric()
                && meaning.column().quantity() != Dimension.PLAIN;
    String unit =
        meaning == null ? Heading.splitFreeName(header).unit() : TypedHeadings.unitOf(header);
    return measured && unitOf(name, kind).isEmpty() && !unit.isEmpty() && !name.equals(header)
        ? name + " (" + unit + ")"
        : name;
  }

  static String unitOf(String name, TableKind kind) {
    TypedHeadings.Meaning meaning = TypedHeadings.meaning(kind, name);
    return (meaning == null ? Heading.splitFreeName(name) : meaning.heading()).unit();
  }

  /** An entry that takes a file's columns, in their order, for a table's first ones. */
  static DataEntry inOrder(RawRow row, Sheet sheet) {
    List<String> ours =
        sheet.kind().takesStamps()
            ? List.of("time")
            : sheet.kind() == TableKind.BUS
                ? List.of("bus_i", "Pd (kW)", "Qd (kVAr)")
                : sheet.kind().columns().all().stream().map(Column::name).toList();
    boolean isData = row.texts().stream().anyMatch(text -> text.matches("[-+]?[\\d.,]+"));
    Map<String, String> names = new LinkedHashMap<>();
    for (FileColumn column : of(row.texts())) {
      int at = names.size();
      String own = !sheet.kind().takesStamps() ? "" : isData ? "series" + at : column.header();
      names.put(
          isData ? Integer.toString(at + 1) : column.key(), at < ours.size() ? ours.get(at) : own);
    }
    names.values().removeIf(String::isEmpty);
    return sheet.entry().withColumns(names);
  }
}
