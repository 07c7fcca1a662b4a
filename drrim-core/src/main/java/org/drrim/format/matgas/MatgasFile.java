package org.drrim.format.matgas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.matlab.MatlabFault;
import org.drrim.format.matlab.MatlabTokens;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.text.Numbers;

/**
 * The values and tables of a matgas file. It looks like MATLAB, but mixes texts and numbers in a
 * matrix.
 */
final class MatgasFile {
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
  private static final String COLUMN_NAMES = "%column_names%";
  private static final String EXTENSION = "_data";

  /** The leading columns of each table, which go by position unless a line names them. */
  private static final Map<String, String> COLUMNS =
      Map.of(
          "junction", "id p_min p_max p_nominal junction_type status",
          "pipe",
              "id fr_junction to_junction diameter length friction_factor p_min p_max status is_bidirectional",
          "compressor",
              "id fr_junction to_junction c_ratio_min c_ratio_max power_max flow_min flow_max inlet_p_min inlet_p_max outlet_p_min outlet_p_max status operating_cost directionality",
          "short_pipe", "id fr_junction to_junction status is_bidirectional",
          "valve", "id fr_junction to_junction status",
          "regulator",
              "id fr_junction to_junction reduction_factor_min reduction_factor_max flow_min flow_max status",
          "resistor", "id fr_junction to_junction drag diameter status",
          "receipt",
              "id junction_id injection_min injection_max injection_nominal is_dispatchable status offer_price",
          "delivery",
              "id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status",
          "transfer",
              "id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status");

  private final String key;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, List<ForeignRow>> tables = new LinkedHashMap<>();

  private final Problems problems;
  private final MatlabTokens tokens;

  /** The names that comments give to the next table's columns, by the lines of those comments. */
  private final NavigableMap<Integer, List<String>> namesByLine = new TreeMap<>();

  MatgasFile(String text, String key, Problems problems) {
    this.key = key;
    this.problems = problems;
    String[] lines = text.split("\n", -1);
    for (int at = 0; at < lines.length; at++) {
      String line = lines[at].replace('\u00A0', ' ').strip();
      if (line.startsWith(COLUMN_NAMES)) {
        namesByLine.put(
            at + 1,
            List.of(
                line.substring(COLUMN_NAMES.length())
                    .strip()
                    .split("[\\s,]+", SizeLimits.COLUMNS)));
      }
    }
    tokens = new MatlabTokens(text);
    try {
      while (!atEnd()) {
        readStatement();
      }
    } catch (MatlabFault fault) {
      throw fault(fault.line(), fault.reason());
    }
    List.copyOf(tables.keySet()).stream()
        .filter(name -> name.endsWith(EXTENSION))
        .forEach(this::extend);
  }

  private boolean atEnd() {
    return tokens.kind() == MatlabTokens.Kind.END_OF_FILE;
  }

  private InputException fault(int line, String message) {
    return new InputException(key + ":" + line + ": " + message);
  }

  private void readStatement() {
    if (tokens.take("\n") || tokens.take(";")) {
      return;
    } else if (tokens.text().matches("function|end(function)?")) {
      // A case's name may be none to MATLAB, as gaslib-40 is.
      while (!tokens.is("\n") && !atEnd()) {
        tokens.next();
      }
      return;
    }
    int line = tokens.line();
    String target = word();
    boolean plain = target.matches("mgc\\.\\w+") && tokens.take("=");
    String name = target.replace("mgc.", "");
    if (plain && (tokens.take("[") || tokens.take("{"))) {
      readTable(name, line);
    } else if (plain) {
      values.put(name, value(word()));
    }
    if (!plain || !(tokens.is(";") || tokens.is("\n") || atEnd())) {
      throw fault(
          tokens.line(),
          "a matgas file holds only plain values and closed tables, as in mgc.units = 'si'; correct this line");
    }
  }

  private boolean endsRow() {
    return tokens.is(";") || tokens.is("\n") || tokens.is("]") || tokens.is("}") || atEnd();
  }

  /** The tokens up to the next blank or separator, such as a sign and its number. */
  private String word() {
    StringBuilder word = new StringBuilder();
    while (!endsRow()
        && !tokens.is(",")
        && !tokens.is("=")
        && (word.isEmpty() || !tokens.spaceBefore())) {
      word.append(tokens.text());
      tokens.next();
    }
    return word.toString();
  }

  private void readTable(String name, int line) {
    NavigableMap<Integer, List<String>> above = namesByLine.headMap(line, false);
    boolean named = !above.isEmpty();
    List<String> columns =
        named
            ? above.lastEntry().getValue()
            : List.of(COLUMNS.getOrDefault(name, "id").split(" ", -1));
    above.clear();
    Map<String, ForeignRow.Field> fields = ForeignRow.fieldsOf(columns);
    List<ForeignRow> rows = new ArrayList<>();
    while (!tokens.take("]") && !tokens.take("}")) {
      if (atEnd() || tokens.is("=")) {
        throw fault(line, "the bracket of mgc." + name + " is never closed; end it with ]");
      } else if (!tokens.take(";") && !tokens.take("\n")) {
        String place = key + ", mgc." + name + ", line " + tokens.line();
        List<Object> cells = readRow(place);
        rows.add(
            new ForeignRow(
                new ForeignRow("", place, fields, cells).text("id"), place, fields, cells));
      }
    }
    if (COLUMNS.containsKey(name.replace(EXTENSION, ""))) {
      checkWidths(rows, columns, named);
    }
    tables.put(name, rows);
  }

  /** To MATLAB 0,35 is two numbers. Nobody means that in a row that blanks separate. */
  private List<Object> readRow(String place) {
    List<List<String>> groups = new ArrayList<>();
    int commas = 0;
    while (!endsRow() && !tokens.is("=")) {
      if (groups.isEmpty() || tokens.spaceBefore()) {
        groups.add(new ArrayList<>());
      }
      commas += tokens.is(",") ? 1 : 0;
      groups.get(groups.size() - 1).add(tokens.take(",") ? "," : word());
    }
    List<Object> cells = new ArrayList<>();
    boolean byBlanks = commas < groups.size() - 1;
    for (List<String> group : groups) {
      String text = String.join("", group);
      if (byBlanks && GROUPED.matcher(text).matches()) {
        throw new InputException(
            place
                + ": the comma in "
                + text
                + " may mark thousands or decimals; write the number without it");
      } else if (byBlanks && DECIMAL_COMMA.matcher(text).matches()) {
        problems.warn(
            place,
            text
                + " is read as one number with a decimal comma; write a point, since GasModels needs one");
        cells.add(value(text.replace(',', '.')));
      } else {
        group.stream().filter(word -> !word.equals(",")).forEach(word -> cells.add(value(word)));
      }
    }
    return cells;
  }

  /** Beyond its leading columns, a row has a name long before it is twice as wide. */
  private static void checkWidths(List<ForeignRow> rows, List<String> columns, boolean named) {
    Map<Integer, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.cells().size(), LinkedHashMap::new, Collectors.counting()));
    int usual =
        named
            ? columns.size()
            : counts.keySet().stream()
                .max(Comparator.comparing(width -> counts.getOrDefault(width, 0L)))
                .orElse(0);
    for (ForeignRow row : rows) {
      int width = row.cells().size();
      if (width != usual) {
        throw new InputException(
            "%s: has %s values, but the %s %s; give every row one value for each column, and a line of its own"
                .formatted(
                    row.place(),
                    width,
                    named ? "names of the columns are" : "other rows have",
                    usual));
      } else if (!named
          && width >= 2 * (columns.indexOf("status") + 1)
          && columns.size() > 1
          && row.cells().stream().allMatch(Double.class::isInstance)) {
        throw new InputException(
            row.place()
                + ": has "
                + width
                + " numbers, which are enough for two rows; give each row a line of its own, or name the columns in a line "
                + COLUMN_NAMES);
      }
    }
  }

  /** A table such as pipe_data adds columns to the rows of pipe, in their order. */
  private void extend(String name) {
    List<ForeignRow> rows = table(name.replace(EXTENSION, ""));
    List<ForeignRow> more = table(name);
    if (rows.size() != more.size()) {
      return;
    }
    tables.remove(name);
    for (int at = 0; at < rows.size(); at++) {
      ForeignRow row = rows.get(at);
      ForeignRow extra = more.get(at);
      Map<String, Object> cells = new LinkedHashMap<>();
      for (ForeignRow part : List.of(row, extra)) {
        part.fields()
            .keySet()
            .forEach(
                column ->
                    Optional.ofNullable(part.value(column))
                        .ifPresent(cell -> cells.put(column, cell)));
      }
      rows.set(at, rowOf(row.id(), row.place(), cells));
    }
  }

  private static ForeignRow rowOf(String id, String place, Map<String, Object> cells) {
    return new ForeignRow(
        id, place, ForeignRow.fieldsOf(List.copyOf(cells.keySet())), List.copyOf(cells.values()));
  }

  private static Object value(String token) {
    double number =
        token.matches("[-+]?Inf") ? Double.parseDouble(token + "inity") : Numbers.parse(token);
    return Double.isNaN(number) ? token.replaceAll("^['\"]|['\"]$", "") : (Object) number;
  }

  /** The single values, such as the gas's temperature. */
  ForeignRow values() {
    return rowOf("", key, values);
  }

  Set<String> tableNames() {
    return tables.keySet();
  }

  List<ForeignRow> table(String name) {
    return tables.getOrDefault(name, List.of());
  }
}
