package org.drrim.format.simbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.EquipmentSheets;
import org.drrim.format.equipment.Islands;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;

/** A folder of SimBench's CSV files, with its profiles. */
public final class SimBenchFormat extends SourceFormat {
  private static final Pattern NODE_HEADER = Pattern.compile("(?i)\\bvmR\\b");

  /** The files that are read, and those that say nothing of the network or its loads. */
  private static final String OWN_FILES =
      "(?i)Node|Switch|(DC)?Line(Type)?|Transformer(3W)?(Type)?|ExternalNet|Shunt|(Load|RES|PowerPlant|Storage)(Profile)?|Coordinates|Substation|Measurement|StudyCases|NodePFResult";

  /** SimBench has no base of its own, and no result depends on it. */
  private static final double BASE_MVA = 1;

  public SimBenchFormat() {
    super("a SimBench folder", "(?!)");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    Optional<Source> nodes = new Folder(source).file("Node");
    return nodes.isPresent() && nodes.get().startHolds(NODE_HEADER);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    Problems problems = source.problems();
    int errors = problems.errorCount();
    source.entries().stream()
        .filter(file -> file.endsIn("[ct]sv") && !file.stem().matches(OWN_FILES))
        .forEach(
            file ->
                problems.warn(
                    file.key(),
                    "is not a file of SimBench, and is not read; put your own tables in another folder, and name that in data"));
    Folder folder = new Folder(source);
    Equipment equipment = new Equipment(BASE_MVA);
    GridTables grid = new GridTables(folder, equipment, problems);
    problems.stopIfMoreThan(errors);
    grid.readBranches();
    Stream<Sheet> renewables = new UnitTables(folder, equipment, grid, problems).read();
    problems.stopIfMoreThan(errors);
    Islands.settle(equipment, problems);
    List<Sheet> sheets =
        new ArrayList<>(
            Stream.concat(LoadSeries.read(folder, equipment, problems), renewables).toList());
    sheets.addAll(
        EquipmentSheets.of(
            equipment, source.schema(), source.key().isEmpty() ? "." : source.key()));
    return sheets;
  }
}
