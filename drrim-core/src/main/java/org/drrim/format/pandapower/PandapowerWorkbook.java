package org.drrim.format.pandapower;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.format.sheet.WorkbookLayout;
import org.drrim.format.source.Source;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.text.Names;

/**
 * A network that pandapower's to_excel has written: a sheet for each table, with its index first.
 */
public final class PandapowerWorkbook implements WorkbookLayout {
  private static final String NOT_READ =
      "dtypes|_?(empty_)?res_.*|.*_std_types|line_geodata|.*_profiles";

  @Override
  public Optional<List<Sheet>> read(Source source, List<String> sheets, Cells cells)
      throws IOException {
    if (!sheets.contains("bus")
        || Stream.of("parameters", "ext_grid", "dtypes").noneMatch(sheets::contains)
        || cells.of("bus").stream().limit(1).noneMatch(header -> header.contains("vn_kv"))) {
      return Optional.empty();
    }
    Map<Object, Object> net = new LinkedHashMap<>();
    for (String name : sheets) {
      List<List<?>> rows = name.matches(NOT_READ) ? List.of() : cells.of(name);
      if (name.endsWith("_profiles")) {
        net.put("profiles", Map.of(name, name));
      } else if (name.equals("parameters")) {
        net.putAll(values(rows));
      } else if (name.equals("user_pf_options")) {
        net.put(name, values(rows));
      } else if (!rows.isEmpty()) {
        net.put(name, frame(rows, source.key() + ", " + Names.oneLine(name)));
      }
    }
    if (!net.containsKey("sn_mva") && !net.containsKey("sn_kva")) {
      source
          .problems()
          .warn(
              source.key(),
              "has no sheet parameters with sn_mva and f_hz, so pandapower's defaults of 1 MVA and 50 Hz are taken");
    }
    return Optional.of(
        PandapowerFormat.read(
            new Net(net, source.key(), source.problems()),
            source.schema(),
            source.key(),
            source.problems()));
  }

  /** They stand in one row, or in old versions in one column. */
  private static Map<Object, Object> values(List<List<?>> rows) {
    Map<Object, Object> values = new LinkedHashMap<>();
    boolean inColumn = !rows.isEmpty() && rows.get(0).contains("parameter");
    for (int at = 1; rows.size() > 1 && at < (inColumn ? rows.size() : rows.get(0).size()); at++) {
      values.put(
          inColumn ? cell(rows.get(at), 0) : cell(rows.get(0), at),
          inColumn ? cell(rows.get(at), 1) : cell(rows.get(1), at));
    }
    return values;
  }

  /** The form in which to_json has a table. */
  private static Map<String, Object> frame(List<List<?>> rows, String place) {
    List<?> header = rows.get(0);
    if (header.get(0) instanceof String first && first.matches("name|.*bus|vn_kv")) {
      throw new InputException(
          place
              + ": lacks the index in its first column; write the workbook again with pandapower's to_excel");
    }
    List<Object> index = new ArrayList<>();
    List<List<Object>> data = new ArrayList<>();
    for (List<?> row : rows.subList(1, rows.size())) {
      index.add(cell(row, 0));
      data.add(
          IntStream.range(1, header.size())
              // The points of a cost are a Python list in a text.
              .mapToObj(
                  at ->
                      header.get(at).toString().matches("points|c")
                              && cell(row, at) instanceof String list
                              && place.endsWith("_cost")
                          ? Net.content(
                              list.replace('(', '[')
                                  .replace(')', ']')
                                  .replaceAll("-?inf|nan", "null"),
                              place)
                          : cell(row, at))
              .toList());
    }
    return Map.of(
        "_class",
        "DataFrame",
        "orient",
        "split",
        "_object",
        Map.of("columns", header.subList(1, header.size()), "index", index, "data", data));
  }

  private static Object cell(List<?> row, int position) {
    Object cell = position < row.size() ? row.get(position) : "";
    return switch (cell.toString()) {
      case "" -> Double.NaN;
      case "TRUE", "True" -> true;
      case "FALSE", "False" -> false;
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default -> cell;
    };
  }
}
