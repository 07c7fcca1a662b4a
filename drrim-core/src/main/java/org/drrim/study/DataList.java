package org.drrim.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.format.Sources;
import org.drrim.model.Devices;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.text.Lists;

/** A list of data that stands in no study file yet, as when a project is started. */
public final class DataList {
  /** The place of a message about the entries of readings. */
  static final String READINGS = "drrim.readings";

  private DataList() {}

  /**
   * Reads entries as a study file would have them, with commas between them.
   *
   * @throws InputException with every fault in them
   */
  public static List<DataEntry> parse(String text, String place) {
    Problems problems = new Problems();
    List<DataEntry> entries =
        nodes(text, place, problems).stream()
            .map(node -> EntryReader.read(node, false, problems))
            .toList();
    if (entries.stream().anyMatch(entry -> entry.isPlain() || entry.get(EntryKey.FILE).isEmpty())) {
      problems.error(
          place,
          "each entry must name a file and say how to read it, as in {file: prices.csv, timeZone: UTC}");
    }
    problems.throwIfAny();
    return entries;
  }

  /** The merged tables of some entries, whose paths start from a folder. */
  public static Tables tables(Path folder, String text, Problems problems) {
    Sources sources =
        new DataEntries(folder, DataList::noArchive, new HashMap<>(), problems)
            .readInto(new Sources(Devices.schema(), problems), nodes(text, "data", problems));
    return sources.finish(sources.inputs());
  }

  /** A table of readings, from one path, or from entries in braces or brackets. */
  public static Table readings(Path folder, String text, Problems problems) {
    List<Node> nodes =
        text.strip().matches("(?s)[{\\[].*")
            ? nodes(text, READINGS, problems)
            : List.of(new Node.Scalar(READINGS, text));
    Schema schema = new Schema(Lists.concat(Devices.schema().kinds(), List.of(TableKind.READINGS)));
    Sources sources =
        new DataEntries(folder, DataList::noArchive, new HashMap<>(), problems)
            .readInto(
                new Sources(schema, problems),
                nodes.stream().map(DataList::withoutTable).toList(),
                entry -> entry.with(EntryKey.TABLE, TableKind.READINGS.tableName()));
    return sources.finish(sources.inputs()).get(TableKind.READINGS);
  }

  private static Node withoutTable(Node entry) {
    if (!(entry instanceof Node.Entries keys)) {
      return entry;
    }
    Map<String, Node> others = new LinkedHashMap<>(keys.entries());
    others.remove(EntryKey.TABLE.word());
    return new Node.Entries(entry.place(), others);
  }

  private static Path noArchive(String coordinates) {
    throw new InputException("mvn:" + coordinates + " is not a file");
  }

  private static List<Node> nodes(String text, String place, Problems problems) {
    String list = text.strip().startsWith("[") ? text : "[" + text + "]";
    return StudyParser.parse(place, list, problems) instanceof Node.Items all
        ? all.items()
        : List.of();
  }
}
