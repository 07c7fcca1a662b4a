package org.drrim.format.matpower;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.drrim.format.matlab.MatlabFault;
import org.drrim.format.matlab.MatlabScript;
import org.drrim.format.matlab.MatlabValue;
import org.drrim.format.matlab.MatlabValue.Struct;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;

/** Reads a MATPOWER case's matrices as they stand after its last statement. */
public final class MatpowerFormat extends SourceFormat {

  /** What a function of case format version 1 returns, by position. */
  private static final List<String> VERSION_1 =
      List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");

  private static final Pattern START =
      Pattern.compile("(?m)^[ \\t]*(function\\s.*=|\\w+\\.(baseMVA|bus)\\s*=)");

  public MatpowerFormat() {
    super("a MATPOWER case", "m");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return !source.endsIn("csv|tsv") && source.startHolds(START);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    return read(
        source.text(SizeLimits.MATPOWER_BYTES, name()).content(), source.key(), source.problems());
  }

  static List<Sheet> read(String source, String place, Problems problems) {
    try {
      return read(MatlabScript.evaluate(source), place, problems);
    } catch (MatlabFault fault) {
      throw new InputException(place + ":" + fault.line() + ": " + fault.reason());
    }
  }

  private static List<Sheet> read(MatlabScript.Result result, String place, Problems problems) {
    String name = result.outputs().isEmpty() ? "mpc" : result.outputs().get(0);
    MatlabValue first = result.variables().get(name);
    Map<String, MatlabValue> fields = new LinkedHashMap<>();
    String prefix = place + ", ";
    if (first != null && MatlabValue.known(first) instanceof Struct struct) {
      fields.putAll(struct.fields());
      prefix += name + ".";
    } else if (result.outputs().size() > 1) {
      for (int at = 0; at < Math.min(VERSION_1.size(), result.outputs().size()); at++) {
        MatlabValue value = result.variables().get(result.outputs().get(at));
        if (value != null) {
          fields.put(VERSION_1.get(at), value);
        }
      }
      MatpowerCase.trimVersionOne(fields);
    }
    List<Sheet> sheets = new MatpowerCase(prefix, true, problems).sheets(fields);
    if (sheets.isEmpty()) {
      throw new InputException(
          place
              + ":1: is not a MATPOWER case, since it sets none of "
              + name
              + ".bus, .gen and .branch");
    }
    return sheets;
  }
}
