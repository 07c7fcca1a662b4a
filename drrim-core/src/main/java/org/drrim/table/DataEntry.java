package org.drrim.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.text.Names;

/**
 * An entry of a study's data: a file, and what the study says of how to read it.
 *
 * @param columns our name for each header or column number of the file
 * @param where the value that a row must have under each header or column number
 * @param within the entry that gives this file or sheet among others; empty where it has its own
 * @param json whether the study file is JSON, and so needs every text in quotes
 */
public record DataEntry(
    Map<EntryKey, String> said,
    Map<String, String> columns,
    Map<String, String> where,
    String within,
    boolean json) {
  /** For the tables of a format that has one reading only. */
  public static final DataEntry NONE = of("", false);

  private static final String TEXT = "\"(?:[^\"\\\\]++|\\\\.)*+\"|[^{}\"]++";
  private static final Pattern OFFERED =
      Pattern.compile("\\{file: (?:%1$s|\\{(?:%1$s)*+})*+}".formatted(TEXT));

  public static DataEntry of(String file, boolean json) {
    return new DataEntry(Map.of(EntryKey.FILE, file), Map.of(), Map.of(), "", json);
  }

  /** Empty where it is not said. */
  public String get(EntryKey key) {
    return said.getOrDefault(key, "");
  }

  public boolean has(EntryKey key) {
    return key == EntryKey.COLUMNS
        ? !columns.isEmpty()
        : key == EntryKey.WHERE ? !where.isEmpty() : said.containsKey(key);
  }

  public int row(EntryKey key, int fallback) {
    return has(key) ? Integer.parseInt(get(key)) : fallback;
  }

  /** Whether it only names its file. */
  public boolean isPlain() {
    return said.size() == 1 && columns.isEmpty() && where.isEmpty();
  }

  public DataEntry with(EntryKey key, Object value) {
    Map<EntryKey, String> changed = new EnumMap<>(said);
    changed.put(key, value.toString());
    return new DataEntry(changed, columns, where, within, json);
  }

  public DataEntry withColumns(Map<String, String> names) {
    return new DataEntry(said, names, where, within, json);
  }

  public DataEntry keeping(String column, String value) {
    Map<String, String> changed = new LinkedHashMap<>(where);
    changed.put(column, value);
    return new DataEntry(said, columns, changed, within, json);
  }

  /** For one file of this folder, or one sheet of this workbook. */
  public DataEntry part(EntryKey key, String name) {
    return new DataEntry(
        with(key, name).said,
        columns,
        where,
        get(EntryKey.FILE).isEmpty() ? "." : get(EntryKey.FILE),
        json);
  }

  /** Refuses the keys that have no meaning for a kind of source. */
  public void refuse(String source, EntryKey... keys) {
    List<String> idle = Stream.of(keys).filter(this::has).map(EntryKey::word).toList();
    if (!idle.isEmpty()) {
      throw new InputException(
          "%s: is %s, for which its entry of data cannot give %s; remove that"
              .formatted(
                  get(EntryKey.FILE).isEmpty() ? "." : get(EntryKey.FILE),
                  source,
                  String.join(" or ", idle)));
    }
  }

  /** The end of a message that offers this entry, as in "If the day comes first". */
  public String offer(String condition) {
    String how =
        within.isEmpty()
            ? "replace its entry of data with"
            : "add to data, after " + Names.quote(within) + ", the entry";
    return get(EntryKey.FILE).isEmpty() ? "" : ". " + condition + ", " + how + " " + text();
  }

  /** The entries that a message offers, as they are written. */
  public static List<String> offeredIn(String message) {
    return OFFERED.matcher(message).results().map(MatchResult::group).toList();
  }

  /** As a study file would have it, on one line. */
  public String text() {
    List<String> parts = new ArrayList<>();
    for (EntryKey key : EntryKey.values()) {
      if (has(key)) {
        parts.add(
            quoted(key.word())
                + ": "
                + switch (key) {
                  case COLUMNS -> text(columns);
                  case WHERE -> text(where);
                  case HEADER_ROW, LAST_ROW -> get(key);
                  default -> quoted(get(key));
                });
      }
    }
    return "{" + String.join(", ", parts) + "}";
  }

  private String text(Map<String, String> pairs) {
    return pairs.entrySet().stream()
        .map(pair -> quoted(pair.getKey()) + ": " + quoted(pair.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private String quoted(String text) {
    boolean bare =
        !json && text.matches("(?i)(?!(true|false|null|yes|no|on|off|y|n)$)[a-z][\\w./-]*");
    return bare
        ? text
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
