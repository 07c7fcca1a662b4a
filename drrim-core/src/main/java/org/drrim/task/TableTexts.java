package org.drrim.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drrim.format.TableChange;
import org.drrim.format.TableExport;
import org.drrim.format.source.Digests;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;

/**
 * A case's merged tables as CSV, by the names of their files.
 *
 * @param digests of every table
 * @param texts of those that are at hand
 */
record TableTexts(Map<String, String> digests, Map<String, String> texts) {
  static TableTexts of(Tables tables) {
    Map<String, String> texts = new LinkedHashMap<>();
    Map<String, String> digests = new LinkedHashMap<>();
    TableExport.csv(tables).forEach((file, bytes) -> texts.put(file, new String(bytes, UTF_8)));
    texts.forEach((file, text) -> digests.put(file, Digests.of(text)));
    return new TableTexts(digests, texts);
  }

  static String fileOf(String table) {
    return table + ".csv";
  }

  boolean lacks(String file) {
    return digests.containsKey(file) && !texts.containsKey(file);
  }

  /** The tables that differ from these earlier ones in more than the order of their rows. */
  List<TableChange> changesTo(TableTexts now, Tables merged) {
    List<TableChange> changes = new ArrayList<>();
    for (TableKind kind : merged.schema().kinds()) {
      String file = fileOf(kind.tableName());
      if (Objects.equals(digests.get(file), now.digests.get(file))) {
        continue;
      }
      TableChange change =
          lacks(file)
              ? new TableChange(kind.tableName(), List.of(), 0, List.of())
              : TableChange.of(
                  kind, texts.getOrDefault(file, ""), now.texts.getOrDefault(file, ""), merged);
      if (lacks(file) || change.count() > 0) {
        changes.add(change);
      }
    }
    return changes;
  }
}
