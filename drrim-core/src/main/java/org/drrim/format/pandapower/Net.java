package org.drrim.format.pandapower;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.text.JsonFormat;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A pandapower file's tables and values. Those of version 1 go by the later names, units and signs.
 */
final class Net {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(SizeLimits.NESTING)
                          .maxStringLength((int) SizeLimits.NETWORK_BYTES)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final String key;
  private final Map<?, ?> entries;
  private final Problems problems;

  /** The values beside the tables, such as f_hz. */
  final ForeignRow values;

  private final Map<String, List<ForeignRow>> tables = new HashMap<>();

  /** Takes the text of a JSON file, or its content. */
  Net(Object text, String key, Problems problems) {
    this.key = key;
    this.problems = problems;
    if (!(content(content(text, key), key) instanceof Map<?, ?> net) || !isTable(net.get("bus"))) {
      throw new InputException(
          key
              + ": is not a pandapower network of version 1.6 or later, since it has no bus table in that form; load it in pandapower, and write it with to_json");
    }
    entries = net;
    values = element("", key, net);
  }

  /** The content of an object that pandapower has wrapped, which may be JSON in a text. */
  static Object content(Object wrapper, String place) {
    Object content =
        wrapper instanceof Map<?, ?> map && map.get("_object") != null
            ? map.get("_object")
            : wrapper;
    try {
      return content instanceof String text ? plain(MAPPER.readTree(text)) : content;
    } catch (StreamConstraintsException beyond) {
      throw new InputException(
          "%s: is nested deeper than the limit of %s levels, or has a number with too many digits"
              .formatted(place, SizeLimits.NESTING));
    } catch (IOException broken) {
      throw new InputException(
          "%s: %s; write the file again with pandapower's to_json, without encryption"
              .formatted(place, JsonFormat.whyBroken(broken)));
    }
  }

  /** Null is NaN, as it is to pandas. NumPy's values and Python's tuples lose their wrappers. */
  private static Object plain(JsonNode json) {
    if (json.has("_object") && json.path("_module").asText().matches("numpy|builtins")) {
      return json.get("_object").asText().equals("nan") ? Double.NaN : plain(json.get("_object"));
    }
    return switch (json.getNodeType()) {
      case OBJECT -> {
        Map<String, Object> entries = new LinkedHashMap<>();
        json.forEachEntry((name, value) -> entries.put(name, plain(value)));
        yield entries;
      }
      case ARRAY -> json.valueStream().map(Net::plain).toList();
      case STRING -> json.textValue();
      case BOOLEAN -> json.booleanValue();
      default -> json.isNumber() ? json.doubleValue() : Double.NaN;
    };
  }

  /** An object's entries as one row. */
  ForeignRow element(String id, String place, Map<?, ?> object) {
    return new ForeignRow(
        id, place, fields("", List.copyOf(object.keySet())), List.copyOf(object.values()));
  }

  /** What the user has set for power flows. */
  ForeignRow options() {
    return element(
        "",
        key + ", user_pf_options",
        entries.get("user_pf_options") instanceof Map<?, ?> map ? map : Map.of());
  }

  boolean isVersionOne() {
    return entries.containsKey("sn_kva") && !entries.containsKey("sn_mva");
  }

  List<String> tableNames() {
    return entries.keySet().stream()
        .filter(name -> isTable(entries.get(name)))
        .map(String::valueOf)
        .toList();
  }

  private static boolean isTable(@Nullable Object entry) {
    return entry instanceof Map<?, ?> map && "DataFrame".equals(map.get("_class"));
  }

  void each(String table, Consumer<ForeignRow> reader) {
    ForeignRow.each(table(table), problems, reader);
  }

  void eachInService(String table, Consumer<ForeignRow> reader) {
    each(
        table,
        element -> {
          if (element.flag("in_service", true)) {
            reader.accept(element);
          }
        });
  }

  /** A table that the file lacks has no rows. */
  List<ForeignRow> table(String name) {
    return tables.computeIfAbsent(
        name, unused -> entries.get(name) == null ? List.of() : parse(name, entries.get(name)));
  }

  /** The rows of all the tables that have been asked for. */
  Stream<ForeignRow> tablesRead() {
    return tables.values().stream().flatMap(List::stream);
  }

  /** Whether a table has a column of some name. One in another layout has none. */
  boolean hasColumn(String table, String names) {
    return entries.get(table) instanceof Map<?, ?> map
        && "split".equals(map.get("orient"))
        && content(map, key + ", " + Names.oneLine(table)) instanceof Map<?, ?> frame
        && frame.get("columns") instanceof List<?> columns
        && columns.stream().anyMatch(name -> String.valueOf(name).matches(names));
  }

  /** Whether it has the series that the simbench package adds. */
  boolean hasProfiles() {
    return entries.get("profiles") instanceof Map<?, ?> profiles && !profiles.isEmpty();
  }

  private List<ForeignRow> parse(String name, Object entry) {
    String place = key + ", " + Names.oneLine(name);
    if (!(content(entry, place) instanceof Map<?, ?> frame)
        || !(frame.get("columns") instanceof List<?> columns)
        || !(frame.get("index") instanceof List<?> index)
        || !(frame.get("data") instanceof List<?> data)
        || index.size() != data.size()
        || columns.size() > SizeLimits.COLUMNS) {
      throw new InputException(
          place
              + ": is not a table with columns, an index and data; write the file again with pandapower's to_json");
    }
    Map<String, ForeignRow.Field> fields = fields(name, columns);
    Map<String, ForeignRow> rows = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      String id = Numbers.text(index.get(row));
      if (!(data.get(row) instanceof List<?> cells) || cells.size() != columns.size()) {
        throw new InputException(
            place
                + " "
                + Names.oneLine(id)
                + ": does not have one value for each of the "
                + columns.size()
                + " columns; write the file again");
      }
      String label =
          new ForeignRow(id, place, fields, cells).value("name") instanceof String text
                  && !text.isEmpty()
              ? " " + Names.quote(text)
              : "";
      if (rows.put(id, new ForeignRow(id, place + " " + Names.oneLine(id) + label, fields, cells))
          != null) {
        throw new InputException(
            place + ": has the index " + Names.oneLine(id) + " twice; give each element its own");
      }
    }
    return List.copyOf(rows.values());
  }

  private Map<String, ForeignRow.Field> fields(String table, List<?> columns) {
    Map<String, ForeignRow.Field> fields = new HashMap<>();
    for (int position = 0; position < columns.size(); position++) {
      String written = String.valueOf(columns.get(position));
      String name =
          written
              .replaceFirst("^tp_", "tap_")
              .replace("_st_", "_step_")
              .replace("tap_mid", "tap_neutral")
              .replaceFirst("^vsc", "vk");
      double factor = 1;
      if (isVersionOne() && !name.equals("pfe_kw") && name.matches(".*_k(wh?|var?)")) {
        name = name.replaceFirst("_k(wh?|var?)$", "_m$1");
        factor = 1e-3;
        // Generation was negative, so its lower limit was the upper one.
        if (table.matches("s?gen|ext_grid") && name.matches("(min_|max_)?[pq]_.*")) {
          name =
              name.startsWith("min_") ? name.replace("min_", "max_") : name.replace("max_", "min_");
          factor = -factor;
        }
      }
      fields.put(name, new ForeignRow.Field(written, position, factor));
    }
    return fields;
  }
}
