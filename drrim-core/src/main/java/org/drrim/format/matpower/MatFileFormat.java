package org.drrim.format.matpower;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.drrim.format.matlab.MatlabValue;
import org.drrim.format.matlab.Matrix;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** A MATPOWER case in a .mat file of versions 5 to 7: one struct, or loose matrices. */
public final class MatFileFormat extends SourceFormat {
  private static final Pattern VERSION_5 = Pattern.compile("\\AMATLAB 5\\.0 MAT-file");
  private static final Pattern VERSION_7_3 = Pattern.compile("\\A(MATLAB 7\\.3 MAT-file|\\x89HDF)");
  private static final List<String> TABLES = List.of("baseMVA", "bus", "gen", "branch", "gencost");
  private static final String SAVE_AGAIN =
      "; in MATLAB or Octave, run mpc = loadcase('%s'); save('case-v7.mat', 'mpc', '-v7') and use that file";

  public MatFileFormat() {
    super("a MATPOWER .mat file", "mat");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return source.startHolds(VERSION_5) || source.startHolds(VERSION_7_3);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    byte[] bytes = Files.readAllBytes(source.binary(SizeLimits.NETWORK_BYTES, "a .mat file"));
    String mend = SAVE_AGAIN.formatted(Names.oneLine(source.name()).replace("'", "''"));
    if (source.startHolds(VERSION_7_3)) {
      throw new InputException(
          source.key() + ": is a .mat file of version 7.3, which is not read" + mend);
    }
    try {
      MatFileBounds.check(bytes, source.key());
      Map<String, Array> variables = new LinkedHashMap<>();
      Mat5.newReader(Sources.wrap(bytes))
          .disableSubsystemProcessing()
          .setBufferAllocator(
              new BufferAllocator() {
                @Override
                public ByteBuffer allocate(int size) {
                  return ByteBuffer.allocate(size);
                }

                @Override
                public void release(ByteBuffer buffer) {
                  // The garbage collector frees it.
                }
              })
          .readMat()
          .getEntries()
          .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
      return sheets(variables, source);
    } catch (InputException explained) {
      throw explained;
    } catch (IOException | RuntimeException damaged) {
      // The library tells of damage by many unchecked types.
      throw new InputException(
          source.key() + ": is damaged, or is not a .mat file of versions 5 to 7" + mend);
    }
  }

  private static List<Sheet> sheets(Map<String, Array> variables, Source source) {
    List<String> cases =
        variables.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() instanceof Struct struct
                        && struct.getFieldNames().contains("bus")
                        && struct.getNumElements() == 1)
            .map(Map.Entry::getKey)
            .toList();
    boolean loose = !cases.contains("mpc") && variables.containsKey("bus");
    if (!loose && !cases.contains("mpc") && cases.size() != 1) {
      throw new InputException(
          "%s: holds %s MATPOWER case among its variables (%s); save one struct mpc with baseMVA, bus, gen and branch"
              .formatted(
                  source.key(),
                  cases.isEmpty() ? "no" : "more than one",
                  Names.list(variables.keySet())));
    }
    String name = loose ? "" : cases.contains("mpc") ? "mpc" : cases.get(0);
    String prefix = source.key() + ", " + (loose ? "" : Names.oneLine(name) + ".");
    Map<String, Array> arrays =
        loose ? variables : fieldsOf((Struct) Objects.requireNonNull(variables.get(name)));
    Map<String, MatlabValue> fields = new LinkedHashMap<>();
    arrays.forEach((field, array) -> fields.put(field, value(field, array, prefix)));
    if (loose) {
      MatpowerCase.trimVersionOne(fields);
    }
    return new MatpowerCase(prefix, false, source.problems()).sheets(fields);
  }

  private static Map<String, Array> fieldsOf(Struct struct) {
    Map<String, Array> fields = new LinkedHashMap<>();
    struct.getFieldNames().forEach(name -> fields.put(name, struct.get(name)));
    return fields;
  }

  /** Of a field that is no table, only its kind matters: whether it is worth a warning. */
  private static MatlabValue value(String field, Array array, String prefix) {
    if (!(array instanceof us.hebi.matlab.mat.types.Matrix numbers)) {
      return array instanceof Struct ? new MatlabValue.Struct(Map.of()) : new MatlabValue.Words();
    } else if (numbers.getNumElements() == 0) {
      return Matrix.stored(0, 0, at -> 0);
    } else if (!TABLES.contains(field) || numbers.getNumDimensions() != 2) {
      return new MatlabValue.Struct(Map.of());
    }
    int rows = numbers.getNumRows();
    if ((double) rows * numbers.getNumCols() > Matrix.MOST_ELEMENTS) {
      throw new InputException(
          prefix + field + ": is above the limit of " + Matrix.MOST_ELEMENTS + " elements");
    }
    for (int at = 0; numbers.isComplex() && at < numbers.getNumElements(); at++) {
      if (Math.abs(numbers.getImaginaryDouble(at)) > 0) {
        throw new InputException(
            "%s%s, row %s, column %s: is a complex number; only real ones are read. If pandapower wrote this file, use its to_json instead"
                .formatted(prefix, field, at % rows + 1, at / rows + 1));
      }
    }
    return Matrix.stored(rows, numbers.getNumCols(), numbers::getDouble);
  }
}
