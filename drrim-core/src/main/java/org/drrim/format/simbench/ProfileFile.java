package org.drrim.format.simbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SheetWriter;
import org.drrim.table.TableKind;
import org.jspecify.annotations.Nullable;

/** The columns of a file of profiles that some element follows. */
final class ProfileFile {
  private final List<String> times = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Map<String, double[]> columns = new HashMap<>();

  ProfileFile(Folder folder, String table, Set<String> wanted) throws IOException {
    Map<String, DoubleStream.Builder> read = new HashMap<>();
    folder.stream(
        table,
        row -> {
          times.add(row.text("time"));
          places.add(row.place());
          for (String name : row.fields().keySet()) {
            if (wanted.contains(name)) {
              read.computeIfAbsent(name, unused -> DoubleStream.builder()).add(row.number(name));
            }
          }
        });
    read.forEach((name, values) -> columns.put(name, values.build().toArray()));
  }

  int rows() {
    return times.size();
  }

  double @Nullable [] column(String name) {
    return columns.get(name);
  }

  /** A sheet of the profile table, keyed by this file's times; none without a series. */
  Stream<Sheet> sheet(String place, Map<String, IntToDoubleFunction> series) {
    SheetWriter writer = new SheetWriter(TableKind.PROFILE, place);
    for (int row = 0; row < rows() && !series.isEmpty(); row++) {
      writer.row(places.get(row)).set("time", times.get(row));
      for (Map.Entry<String, IntToDoubleFunction> each : series.entrySet()) {
        writer.set(each.getKey(), each.getValue().applyAsDouble(row));
      }
    }
    Sheet whole = writer.finish();
    whole.mark(Trait.UNCUT);
    return Stream.of(whole).filter(sheet -> sheet.rows() > 0);
  }
}
