package org.drrim.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drrim.format.matgas.MatgasFormat;
import org.drrim.format.matpower.MatFileFormat;
import org.drrim.format.matpower.MatpowerFormat;
import org.drrim.format.pandapower.PandapowerFormat;
import org.drrim.format.pandapower.PandapowerWorkbook;
import org.drrim.format.sheet.CsvFormat;
import org.drrim.format.sheet.GivenCell;
import org.drrim.format.sheet.TypedFeeder;
import org.drrim.format.sheet.TypedLoads;
import org.drrim.format.sheet.WorkbookFormat;
import org.drrim.format.simbench.SimBenchFormat;
import org.drrim.format.source.Source;
import org.drrim.format.source.Source.Input;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Merger;
import org.drrim.table.PerUnit;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.table.Units;

/** Reads a study's data sources in order, each with its format's reader, and merges them. */
public final class Sources {
  /** The first that recognises a source reads it. */
  private static final List<SourceFormat> FORMATS =
      List.of(
          new WorkbookFormat(new PandapowerWorkbook()),
          new MatFileFormat(),
          new PandapowerFormat(),
          new MatgasFormat(),
          new MatpowerFormat(),
          new SimBenchFormat(),
          new CsvFormat());

  /** The endings of files that hold several tables, and that a folder therefore does not give. */
  private static final String WHOLE_FILES = "xls[xm]?|m|mat";

  private static final String PASSED_OVER =
      "is not read: a folder gives only its own CSV files; name it in data";

  private final Schema schema;
  private final Problems problems;
  private final Units units;

  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, Path> passedOver = new LinkedHashMap<>();
  private final Subfolders subfolders;
  private final List<List<Sheet>> read = new ArrayList<>();
  private final List<String> instructions = new ArrayList<>();
  private final List<Sheet> common = new ArrayList<>();

  /** The series that any case has read, so that cases which name the same file share it. */
  private final Map<DataEntry, Series> series;

  private record Series(List<Sheet> sheets, List<Input> inputs, Problems problems) {}

  private final List<GivenCell> cells = new ArrayList<>();
  private int source;
  private boolean unreadable;

  public Sources(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
    this.units = new Units(problems);
    this.series = new HashMap<>();
    this.subfolders = new Subfolders(this::isData);
  }

  /** Goes on from what some sources have read, and leaves them as they are. */
  public Sources(Sources earlier, Problems problems) {
    this.schema = earlier.schema;
    this.problems = problems;
    this.units = earlier.units.fork(problems);
    this.subfolders = earlier.subfolders;
    this.series = earlier.series;
    instructions.addAll(earlier.instructions);
    earlier.read.forEach(common::addAll);
    inputs.addAll(earlier.inputs);
    passedOver.putAll(earlier.passedOver);
    read.addAll(earlier.read);
    source = earlier.source;
    unreadable = earlier.unreadable;
  }

  /**
   * Reads a file or a folder that exists, as its entry says.
   *
   * @param described the sheets of each file that have entries of their own; an empty name is all
   */
  public void read(DataEntry entry, Path path, Map<Path, Set<String>> described) {
    String key = entry.get(EntryKey.FILE);
    if (!entry.isPlain()) {
      instructions.add(source + " " + entry.text());
    }
    try {
      Source data = new Source(entry, path, described, schema, units, problems, inputs, source);
      if (entry.isPlain() && data.isDescribed("")) {
        return;
      }
      data.entries().forEach(file -> notePassedOver(key, file));
      read.add(sheetsOf(data));
    } catch (IOException failure) {
      problems.error(key, Source.whyUnreadable(failure));
      markUnreadable();
    } catch (InputException failure) {
      problems.error(failure);
      markUnreadable();
    }
    source++;
  }

  private List<Sheet> sheetsOf(Source data) throws IOException {
    Series known = series.get(data.entry());
    if (known != null && inputs.stream().noneMatch(input -> input.path().startsWith(data.path()))) {
      known
          .inputs()
          .forEach(
              input -> inputs.add(new Input(input.key(), input.path(), input.digest(), source)));
      problems.adopt(known.problems(), "");
      return known.sheets();
    }
    int before = inputs.size();
    Problems own = new Problems();
    try {
      List<Sheet> sheets = formatOf(data).read(data.reportingTo(own));
      if (!Files.isDirectory(data.path())
          && !sheets.isEmpty()
          && sheets.stream()
              .allMatch(sheet -> sheet.kind().takesStamps() || sheet.kind() == TableKind.SAMPLE)) {
        series.put(
            data.entry(),
            new Series(sheets, List.copyOf(inputs.subList(before, inputs.size())), own));
      }
      return sheets;
    } finally {
      problems.adopt(own, "");
    }
  }

  /** Has some cells laid over the tables once all the sources are merged. */
  public Sources setting(List<GivenCell> given) {
    cells.addAll(given);
    given.forEach(cell -> instructions.add("set " + cell.name() + "=" + cell.value()));
    return this;
  }

  /** Notes a source whose fault is reported. It could have held any table. */
  public void markUnreadable() {
    unreadable = true;
  }

  /**
   * The merged tables, after the last source.
   *
   * @param everyInput what any case of the study reads, and is therefore not passed over
   */
  public Tables finish(List<Input> everyInput) {
    Merger merger = new Merger(schema, problems);
    if (unreadable) {
      merger.tables().all().forEach(Table::markBroken);
    }
    List<Sheet> all = read.stream().flatMap(List::stream).toList();
    read.forEach(sheets -> merger.addSource(TypedLoads.resolve(sheets, all, problems)));
    merger.finish();
    merger.tables().setUnits(units);
    TypedFeeder.complete(merger, common, problems);
    cells.forEach(cell -> cell.applyTo(merger.tables(), units, problems));
    PerUnit.convert(merger.tables(), problems);
    passedOver
        .values()
        .removeIf(path -> everyInput.stream().anyMatch(in -> in.path().startsWith(path)));
    if (merger.tables().get(TableKind.BUS).isGiven()) {
      // A folder of tables beside the data may be another study's.
      passedOver.values().removeIf(Files::isDirectory);
      passedOver.keySet().forEach(key -> problems.warn(key, PASSED_OVER));
      subfolders.warnOfUnread(
          file -> everyInput.stream().anyMatch(input -> input.path().equals(file)), problems);
    } else if (!passedOver.isEmpty()) {
      passedOver.keySet().forEach(key -> problems.error(key, PASSED_OVER));
      merger.tables().all().forEach(Table::markBroken);
    }
    return merger.tables();
  }

  /** Whether a folder has a bus table of its own. */
  public static boolean holdsBuses(Path folder) {
    return Stream.of("bus.csv", "Bus.csv", "BUS.CSV", "bus.tsv")
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  public List<Input> inputs() {
    return List.copyOf(inputs);
  }

  /** What the entries say of how their files are read, which a digest must cover. */
  public List<String> instructions() {
    return List.copyOf(instructions);
  }

  private static SourceFormat formatOf(Source data) throws IOException {
    SourceFormat format = recognise(data);
    if (!(format instanceof CsvFormat || format instanceof WorkbookFormat)) {
      data.entry()
          .refuse(
              format.name(),
              EnumSet.complementOf(EnumSet.of(EntryKey.FILE, EntryKey.ENCODING))
                  .toArray(EntryKey[]::new));
    }
    return format;
  }

  private static SourceFormat recognise(Source data) throws IOException {
    if (data.name().startsWith("~$")) {
      throw new InputException(
          data.key()
              + ": is the lock file that Excel keeps beside an open workbook; name the workbook");
    }
    UnreadFormats.refuse(data);
    for (SourceFormat format : FORMATS) {
      if (format.recognises(data)) {
        return format;
      }
    }
    if (data.entry().isPlain()) {
      UnreadFormats.refuseByEnding(data);
    }
    String known = String.join(", ", FORMATS.stream().map(SourceFormat::name).toList());
    return FORMATS.stream()
        .filter(format -> data.endsIn(format.endings()))
        .findFirst()
        .or(() -> data.entry().isPlain() ? Optional.empty() : Optional.of(new CsvFormat()))
        .orElseThrow(
            () ->
                new InputException(
                    data.key()
                        + ": is in no format that can be read; save it as one of: "
                        + known
                        + data.entry()
                            .with(EntryKey.TABLE, "profile")
                            .offer("If it is a table in text, such as a profile")));
  }

  private static boolean isPandapower(Source entry) {
    try {
      return entry.endsIn("json") && new PandapowerFormat().recognises(entry);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private boolean isData(String name) {
    return name.matches("(?is).*\\.(" + WHOLE_FILES + ")")
        || (name.matches("(?is).*\\.[ct]sv")
            && schema.named(name.substring(0, name.lastIndexOf('.'))).isPresent());
  }

  private void notePassedOver(String folder, Source entry) {
    // A network in a folder beside the study file may be another study's.
    boolean foreign = folder.matches("(.*/)?(\\.\\.)?") && holdsBuses(entry.path());
    if (Files.isDirectory(entry.path()) && !foreign) {
      subfolders.search(entry.key(), entry.path(), 1);
    }
    if (entry.endsIn(WHOLE_FILES) || isPandapower(entry) || holdsBuses(entry.path())) {
      passedOver.put(entry.key(), entry.path());
    } else if (schema.named(entry.stem().replaceFirst("(?i)\\.csv$", "")).isPresent()
        && entry.endsIn("txt")) {
      problems.warn(entry.key(), "is not read; to have it read, end its name in .csv");
    }
  }
}
