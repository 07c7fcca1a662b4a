package org.drrim.format.simbench;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.sheet.CsvReader;
import org.drrim.format.source.Source;
import org.drrim.format.source.TextFile;
import org.drrim.table.InputException;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** The files of a SimBench folder, read as elements. */
final class Folder {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(^|[;,|\\t])[ \"]*(id|time)[ \"]*([;,|\\t]|$)");

  private final Source source;
  private final Map<String, Source> files = new HashMap<>();

  Folder(Source source) throws IOException {
    this.source = source;
    source.entries().stream()
        .filter(file -> file.endsIn("csv"))
        .forEach(file -> files.put(file.stem().toLowerCase(Locale.ROOT), file));
  }

  Optional<Source> file(String table) {
    return Optional.ofNullable(files.get(table.toLowerCase(Locale.ROOT)));
  }

  /** A table that the folder lacks has no rows. */
  List<ForeignRow> table(String name) throws IOException {
    List<ForeignRow> rows = new ArrayList<>();
    stream(name, rows::add);
    return rows;
  }

  void each(String table, Consumer<ForeignRow> reader) throws IOException {
    ForeignRow.each(table(table), source.problems(), reader);
  }

  Map<String, ForeignRow> byId(String table) throws IOException {
    Map<String, ForeignRow> rows = new LinkedHashMap<>();
    each(
        table,
        row -> {
          if (rows.putIfAbsent(row.id(), row) != null) {
            throw row.fault("id", "is given twice; give each row its own");
          }
        });
    return rows;
  }

  /** Hands over the rows one by one, since a year of profiles is large. */
  void stream(String table, Consumer<ForeignRow> reader) throws IOException {
    Source file = file(table).orElse(null);
    if (file == null) {
      return;
    }
    TextFile text = file.text(SizeLimits.CSV_BYTES, "a CSV file");
    Map<String, ForeignRow.Field> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> header = new ArrayList<>();
    CsvReader.rows(
        text,
        separator(text),
        file.key(),
        (cells, number) -> {
          String place = file.key() + ", row " + number;
          SizeLimits.checkCount(file.key(), number, SizeLimits.ROWS, "rows");
          if (cells.stream().allMatch(String::isEmpty)) {
            return;
          }
          if (header.isEmpty()) {
            if (cells.size() > 1 && HEADER.matcher(String.join(";", cells)).find()) {
              header.addAll(cells);
              fields.putAll(ForeignRow.fieldsOf(header));
            }
          } else if (cells.size() < fields.size() - 1
              || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                place
                    + ": has "
                    + cells.size()
                    + " cells for the header's "
                    + header.size()
                    + "; give it one for each column");
          } else {
            List<@Nullable String> values = new ArrayList<>(cells);
            values.replaceAll(cell -> "".equals(cell) || "NULL".equals(cell) ? null : cell);
            String id = new ForeignRow("", place, fields, values).text("id");
            reader.accept(
                new ForeignRow(
                    id, id.isEmpty() ? place : place + " " + Names.quote(id), fields, values));
          }
        },
        number -> true);
    if (header.isEmpty()) {
      throw new InputException(
          file.key()
              + ": has no header with the column id or time; give it SimBench's, or delete the file");
    }
  }

  /** SimBench writes semicolons, but a spreadsheet may have saved the file again. */
  private static char separator(TextFile text) throws IOException {
    try (BufferedReader lines = text.reader()) {
      String header = lines.lines().filter(HEADER.asPredicate()).findFirst().orElse("");
      return (char)
          ";\t,|".chars().filter(mark -> header.indexOf(mark) >= 0).findFirst().orElse(';');
    }
  }
}
