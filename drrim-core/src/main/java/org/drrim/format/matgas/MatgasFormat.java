package org.drrim.format.matgas;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.Dimension;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** A gas network in the matgas format of GasModels.jl. */
public final class MatgasFormat extends SourceFormat {
  private static final Pattern START =
      Pattern.compile("(?m)^\\P{ASCII}{0,3}[ \\t]*(function\\s+mgc\\b|mgc\\.\\w+\\s*=)");
  private static final String READ =
      "junction|pipe|short_pipe|valve|regulator|compressor|receipt|delivery|transfer|sources";
  private static final String CARRY_GAS =
      "(loss_)?resistor|storage|control_valve|producer|consumer";

  public MatgasFormat() {
    super("a matgas file", "matgas");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return source.startHolds(START);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    source.units().shift(Dimension.GAS_FLOW, "kcf/h", source.key());
    source.units().shift(Dimension.PRESSURE, "bar", source.key());
    return read(
        source.text(SizeLimits.MATPOWER_BYTES, name()).content(),
        source.schema(),
        source.key(),
        source.problems());
  }

  static List<Sheet> read(String text, Schema schema, String key, Problems problems) {
    MatgasFile file = new MatgasFile(text, key, problems);
    if (file.table("junction").isEmpty()) {
      throw new InputException(key + ": is a matgas file without junctions; add mgc.junction");
    }
    for (String table : file.tableNames()) {
      ForeignRow first =
          file.table(table).stream()
              .filter(row -> !row.text("status").equals("0"))
              .findFirst()
              .orElse(null);
      if (first != null && table.matches(CARRY_GAS)) {
        throw new InputException(
            first.place()
                + ": this kind of matgas element is not modelled; remove it, or write it as a pipe, a receipt or a delivery");
      } else if (first != null && !table.matches(READ)) {
        problems.warn(
            key + ", mgc." + Names.oneLine(table),
            table.startsWith("ne_")
                ? "is a candidate for expansion, and is not built"
                : "is not read");
      }
    }
    return new GasSheets(file, key, problems).read(schema);
  }
}
