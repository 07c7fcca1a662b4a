package org.drrim.study;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.model.Devices;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.time.StampFormat;

/** Reads one entry of a study's data, which is a path, or says how a file is to be read. */
final class EntryReader {
  private static final List<String> WORDS =
      Stream.of(EntryKey.values()).map(EntryKey::word).toList();

  private EntryReader() {}

  /** The path as it is written; empty where there is none. */
  static String pathOf(Node entry) {
    Node file =
        entry instanceof Node.Entries keys ? keys.entries().get(EntryKey.FILE.word()) : entry;
    return file instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  /** The path as it is compared and shown: trimmed, with forward slashes. */
  static String fileOf(Node entry) {
    return Names.trim(pathOf(entry)).replace('\\', '/');
  }

  /** The same for entries that say the same, however they are written. */
  static String textOf(Node node) {
    DataEntry entry = read(node, false, new Problems());
    return entry.isPlain() ? fileOf(node) : entry.text();
  }

  /** What is faulty is reported and left out. */
  static DataEntry read(Node node, boolean json, Problems problems) {
    DataEntry entry = DataEntry.of(fileOf(node), json);
    Map<String, Node> keys = node instanceof Node.Entries said ? said.entries() : Map.of();
    for (Map.Entry<String, Node> each : keys.entrySet()) {
      try {
        entry = with(entry, each.getKey(), each.getValue());
      } catch (InputException fault) {
        problems.error(each.getValue().place(), fault.problems().get(0));
      }
    }
    if (entry.row(EntryKey.LAST_ROW, Integer.MAX_VALUE) <= entry.row(EntryKey.HEADER_ROW, 0)) {
      problems.error(
          node.place(),
          "lastRow %s is not below headerRow %s; both count every row of the file, from 1"
              .formatted(entry.get(EntryKey.LAST_ROW), entry.get(EntryKey.HEADER_ROW)));
    }
    return entry;
  }

  private static DataEntry with(DataEntry entry, String word, Node node) {
    EntryKey key =
        Stream.of(EntryKey.values())
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElse(null);
    if (key == null) {
      throw new InputException(
          word.isEmpty() || word.matches("\\W+")
              ? "an entry of data has a stray punctuation mark; put a comma in quotes, as in decimal: \",\""
              : "unknown key "
                  + Names.quote(word)
                  + " in an entry of data"
                  + Names.nearest(word, WORDS)
                      .map(Names::didYouMean)
                      .orElse(
                          word.contains(":")
                              ? "; put a space after the colon"
                              : "; the keys are " + String.join(", ", WORDS)));
    }

    if (key == EntryKey.COLUMNS) {
      return entry.withColumns(
          pairs(node, "columns maps the file's headers to names, as in {\"Price\": price}", false));
    } else if (key == EntryKey.WHERE) {
      Map<String, String> values =
          pairs(node, "where maps the file's headers to one value each, as in {Area: DK1}", true);
      return new DataEntry(entry.said(), entry.columns(), values, "", entry.json());
    } else if (!(node instanceof Node.Scalar scalar) || scalar.text().isEmpty()) {
      throw new InputException(
          word + " needs one value; put a mark or a pattern in quotes, as in decimal: \",\"");
    } else {
      return key == EntryKey.FILE ? entry : entry.with(key, checked(key, scalar.text()));
    }
  }

  private static Map<String, String> pairs(Node node, String form, boolean mayBeEmpty) {
    Map<String, String> pairs = new LinkedHashMap<>();
    if (!(node instanceof Node.Entries given) || given.entries().isEmpty()) {
      throw new InputException(form);
    }
    given
        .entries()
        .forEach(
            (header, value) -> {
              if (!(value instanceof Node.Scalar text) || (text.text().isBlank() && !mayBeEmpty)) {
                throw new InputException(
                    Names.quote(header)
                        + " needs one text; "
                        + form
                        + ", with quotes around a text that holds a comma or brackets");
              }
              pairs.put(header, Names.trim(text.text()));
            });
    return pairs;
  }

  private static String checked(EntryKey key, String written) {
    String text =
        key == EntryKey.SEPARATOR
            ? written.replaceFirst("(?i)^(tab|\\\\t)$", "\t")
            : key == EntryKey.SHEET ? written : Names.trim(written);
    String mend =
        switch (key) {
          case TABLE ->
              Devices.schema().named(text).isPresent()
                  ? ""
                  : "is not a table" + Names.hint(text, Devices.schema().tableNames());
          case HEADER_ROW, LAST_ROW ->
              text.matches("[1-9]\\d{0,8}") ? "" : "is not a row; count them from 1";
          case ENCODING ->
              text.matches("\\p{Alnum}[\\w+:.-]*") && Charset.isSupported(text)
                  ? ""
                  : "is not an encoding that Java knows; write one such as UTF-8, windows-1250 or GBK";
          case SEPARATOR ->
              text.matches("[^\"\\r\\n]") && text.length() == 1
                  ? ""
                  : "is not one character; write one such as \";\", or \"\\t\" for a tab";
          case DECIMAL -> text.matches("[.,]") ? "" : "is not a decimal mark; write \".\" or \",\"";
          case TIME_FORMAT ->
              StampFormat.isPattern(text)
                  ? ""
                  : "is not a pattern of a whole time; write one such as \"dd.MM.yyyy HH:mm\", where MM is the month, mm the minute and HH the hour from 0 to 23";
          case TIME_ZONE ->
              isZone(text)
                  ? ""
                  : "is not a time zone; write one such as Europe/Berlin, UTC or \"+01:00\"";
          case STAMPS ->
              text.matches("start|end")
                  ? ""
                  : "is neither start nor end; say which of them a row's stamp marks";
          default -> "";
        };
    if (!mend.isEmpty()) {
      throw new InputException(key.word() + " " + Names.quote(written) + " " + mend);
    }
    return text;
  }

  private static boolean isZone(String text) {
    try {
      return !ZoneId.of(text).getId().isEmpty();
    } catch (DateTimeException unknown) {
      return false;
    }
  }
}
