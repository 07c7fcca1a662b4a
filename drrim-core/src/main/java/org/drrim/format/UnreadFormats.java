package org.drrim.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.drrim.format.source.Source;
import org.drrim.table.InputException;

/** Names the formats of other tools that are not read, and says how to convert each. */
final class UnreadFormats {
  private record Format(String name, String endings, String start, String advice) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "a netCDF or HDF5 file, such as PyPSA writes",
              "nc4?|h5|hdf5?",
              "\\A(CDF[\\x01\\x02\\x05]|\\x89HDF\\r\\n)",
              "export a network as a MATPOWER case or a pandapower file, and a series as CSV"),
          new Format(
              "in Octave's text format",
              "",
              "\\A(# Created by Octave|# name: \\w+\\s+# type: )",
              "in Octave, load it and run save('-v7', 'case.mat', 'mpc'), or savecase('case.m', mpc)"),
          new Format(
              "an OpenDSS model",
              "dss",
              "(?im)^[ \\t]*new[ \\t]+(object=)?\"?(circuit|line|linecode|load|transformer)\\.\\w",
              "write its balanced single-phase equivalent as line and load sheets"),
          new Format(
              "a PSS/E case",
              "rawx?|sav",
              "(?im)^ ?0 */ *end of (system-wide|bus) data|\\A[^\\n%]*\\d[ ,]*/ *PSS\\S{0,3}E\\b|\"caseid\"\\s*:",
              "convert a .raw file in MATPOWER with savecase('case.m', psse2mpc('case.raw'))"),
          new Format(
              "a pandapipes network",
              "",
              "\"_class\"\\s*:\\s*\"pandapipesNet\"",
              "give the gas network as a matgas file, or as the tables gas_node, gas_pipe and gas_source"),
          new Format(
              "a PowerModels network in JSON",
              "",
              "(?s)\\A\\W*\\{(?!.*pandapower)(?=.*\"(source_id|source_type|per_unit)\"\\s*:).*\"(f_bus|bus_i|gen_bus|load_bus|baseMVA)\"\\s*:",
              "in Julia, write a MATPOWER case with PowerModels.export_matpower(\"case.m\", data)"));

  private UnreadFormats() {}

  static void refuse(Source source) throws IOException {
    for (Format format : FORMATS) {
      if (source.startHolds(Pattern.compile(format.start()))) {
        throw refusal(source, format);
      }
    }
  }

  /** For a file whose content no format knows. */
  static void refuseByEnding(Source source) {
    for (Format format : FORMATS) {
      if (!format.endings().isEmpty() && source.endsIn(format.endings())) {
        throw refusal(source, format);
      }
    }
  }

  private static InputException refusal(Source source, Format format) {
    return new InputException(
        source.key() + ": is " + format.name() + ", which is not read; " + format.advice());
  }
}
