package org.drrim.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.disk.Folders;
import org.drrim.format.Sources;
import org.drrim.study.StudyFiles;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Tables;
import org.drrim.text.Names;

/** The files of a new project, by their paths from its folder. It writes none of them. */
public final class Scaffold {
  private static final String ASSUMED = "assumed";
  private static final String OVERLAY = "overlay";
  private static final String WHAT_IF = "weak-line";
  private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^./~][^/]*\\.(csv|tsv)");
  private static final List<String> EXAMPLE_TABLES =
      List.of(
          "info",
          "bus",
          "branch",
          "gen",
          "renewable",
          "gas_node",
          "gas_pipe",
          "gas_source",
          "hub",
          "storage",
          "profile");

  private final Map<String, byte[]> data = new LinkedHashMap<>();

  /** Where each entry of the user's data was copied from. */
  private final Map<String, Path> originals = new LinkedHashMap<>();

  /** How files are to be read, by file and sheet, each with a remark. */
  private final Map<List<String>, Described> described = new LinkedHashMap<>();

  private record Described(DataEntry entry, String remark) {
    String file() {
      return entry.get(EntryKey.FILE);
    }
  }

  /** What each table of assumptions says. */
  private final Map<String, String> assumptions = new LinkedHashMap<>();

  private final Map<String, String> values = new HashMap<>(Map.of("settings", "", "network", ""));
  private final String name;

  private Scaffold(String name) {
    this.name = name;
    values.put("name", name);
    setMaximum("1000000000", "a placeholder, since the study had no cost yet");
  }

  /** A small power, gas and heat system. */
  public static Scaffold example() {
    Scaffold scaffold = new Scaffold("example");
    for (String table : EXAMPLE_TABLES) {
      scaffold.data.put(
          "tables/" + table + ".csv", ProjectTexts.resource("example/" + table + ".csv"));
    }
    scaffold.values.put("title", "A day of a small power, gas and heat system");
    scaffold.values.put("tables", "| the system | the tables in `src/main/drrim/tables/` |\n");
    scaffold.addSetting("periodHours: 6", "a day in four periods");
    return scaffold;
  }

  /** A project around copies of a user's files and folders, named after the first. */
  public static Scaffold from(List<Path> given) {
    List<Path> paths = given.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    paths.forEach(Scaffold::requireData);
    String first = paths.get(0).getFileName().toString();
    String stem = Files.isDirectory(paths.get(0)) ? first : first.replaceFirst("\\.[^.]*$", "");
    Scaffold scaffold = new Scaffold(ProjectTexts.projectName(stem));
    paths.forEach(scaffold::copy);
    scaffold.values.put("title", quoted(stem));
    scaffold.values.put(
        "tables",
        ProjectTexts.text("overlay.md", Map.of("copies", String.join("`, `", scaffold.entries()))));
    return scaffold;
  }

  private static void requireData(Path path) {
    if (!Files.exists(path) || path.getFileName() == null) {
      throw new InputException(
          path
              + " does not exist; set drrim.from to a case file, a workbook, a folder of CSV tables, several of these with commas between, or a shared study");
    }
    if (StudyFiles.isStudy(path)) {
      throw new InputException(
          path
              + " is a study already; set drrim.from to its data, or to its folder to take over the whole study");
    }
  }

  private void copy(Path path) {
    String fileName = path.getFileName().toString();
    boolean reserved =
        fileName.matches("(?is)\\..*|" + String.join("|", ASSUMED, OVERLAY, WHAT_IF));
    String entry = reserved ? "tables" : fileName;
    if (originals.keySet().stream().anyMatch(entry::equalsIgnoreCase)) {
      throw new InputException(
          path + " would be copied to the same name as another entry of drrim.from; rename one");
    }
    originals.put(entry, path);
    if (!Files.isDirectory(path)) {
      data.put(entry, Folders.read(path));
      return;
    }
    requireOwnTables(path);
    List<Path> tables =
        Folders.entries(path).stream()
            .filter(file -> TABLE_FILE.matcher(Folders.name(path, file)).matches())
            .toList();
    if (tables.isEmpty()) {
      throw new InputException(
          path
              + " holds no CSV table; set drrim.from to the folder that has bus.csv, or to the case file or workbook itself");
    }
    tables.forEach(file -> data.put(entry + "/" + file.getFileName(), Folders.read(file)));
  }

  /** Only a folder's own CSV files are copied, so the network must be among them. */
  private static void requireOwnTables(Path folder) {
    Optional<Path> inner = Folders.entries(folder).stream().filter(Sources::holdsBuses).findFirst();
    if (inner.isPresent() && !Sources.holdsBuses(folder)) {
      throw new InputException(
          folder + " holds no bus table of its own; set drrim.from to " + inner.get());
    }
  }

  public String name() {
    return name;
  }

  /** The names of the user's files and folders in the project. None for the example. */
  public List<String> entries() {
    return List.copyOf(originals.keySet());
  }

  /** Says how one of the user's files is to be read, in place of what was said of it before. */
  public void describe(DataEntry entry, String remark) {
    String written = entry.get(EntryKey.FILE);
    String file =
        data.containsKey(written) || originals.containsKey(written)
            ? written
            : written.replaceFirst(".*/", "");
    if (!data.containsKey(file) && !originals.containsKey(file)) {
      throw new InputException(
          "drrim.entries: "
              + Names.quote(written)
              + " is not among the files of drrim.from"
              + Names.hint(file, data.keySet()));
    }
    // The user's own entries may take several parts of one file.
    String part = entry.get(EntryKey.SHEET) + (remark.isEmpty() ? described.size() : "");
    described
        .values()
        .removeIf(
            old ->
                !remark.isEmpty()
                    && old.file().equals(file)
                    && old.entry().get(EntryKey.SHEET).equals(part));
    described.put(List.of(file, part), new Described(entry.with(EntryKey.FILE, file), remark));
  }

  boolean describes(String file) {
    return described.values().stream().anyMatch(each -> each.file().equals(file));
  }

  /**
   * The user's entries of data, each with its remark. One for a file of a folder follows that
   * folder.
   */
  private List<Map.Entry<String, String>> ownEntries() {
    List<Map.Entry<String, String>> lines = new ArrayList<>();
    for (String name : entries()) {
      List<Described> parts =
          described.values().stream()
              .filter(each -> (each.file() + "/").startsWith(name + "/"))
              .toList();
      if (parts.stream()
          .noneMatch(each -> each.file().equals(name) && !each.entry().has(EntryKey.SHEET))) {
        lines.add(Map.entry(quoted(name), ""));
      }
      parts.forEach(each -> lines.add(Map.entry(each.entry().text(), each.remark())));
    }
    return lines;
  }

  /** The same with commas between them. */
  String ownData() {
    return String.join(", ", ownEntries().stream().map(Map.Entry::getKey).toList());
  }

  public Map<String, Path> originals() {
    return Collections.unmodifiableMap(originals);
  }

  public String studyFile() {
    return ProjectTexts.SOURCES + name + ".study.yaml";
  }

  /** Adds a table of what the data lack, unless it has no rows. */
  void assume(String file, CsvDraft table, String summary) {
    if (table.rows() > 0) {
      data.put(ASSUMED + "/" + file, table.bytes());
      assumptions.put(ASSUMED + "/" + file, summary);
    }
  }

  public void withdraw(String file) {
    data.remove(ASSUMED + "/" + file);
    assumptions.remove(ASSUMED + "/" + file);
  }

  /** A line on each table of assumptions. */
  public List<String> assumptions() {
    return assumptions.entrySet().stream()
        .map(each -> each.getKey() + ": " + each.getValue())
        .toList();
  }

  /** Adds tables with a row for each bus and branch, whose cells are the user's to fill in. */
  public void addOverlay(Tables tables) {
    OverlayTables.of(tables)
        .forEach((file, text) -> data.put(OVERLAY + "/" + file, text.getBytes(UTF_8)));
  }

  /** Adds tables that no case reads yet. */
  void addWhatIf(CsvDraft branch, CsvDraft generator) {
    data.put(WHAT_IF + "/branch.csv", branch.bytes());
    data.put(WHAT_IF + "/gen.csv", generator.bytes());
  }

  /** Adds a line to the study file, marked as made up. */
  public void addSetting(String line, String reason) {
    values.merge("settings", "%-24s # made up: %s\n".formatted(line, reason), String::concat);
  }

  public void setNetwork(NetworkChoice choice) {
    values.put(
        "network",
        "%-24s # chosen by init: %s\n".formatted("network: " + choice.model(), choice.reason()));
  }

  public void setMaximum(String cost, String origin) {
    values.put("maximum", cost);
    values.put("maximumOrigin", origin);
  }

  /** The study file and its data. */
  public Map<String, byte[]> sources() {
    List<Map.Entry<String, String>> entries = ownEntries();
    Stream.of(ASSUMED, OVERLAY)
        .filter(folder -> data.keySet().stream().anyMatch(file -> file.startsWith(folder + "/")))
        .forEach(folder -> entries.add(Map.entry(folder, "")));
    values.put(
        "data",
        entries.isEmpty()
            ? "data: [tables]           # made up: every value in these tables"
            : described.isEmpty()
                ? entries.stream()
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(", ", "data: [", "]"))
                : entries.stream()
                    .map(
                        line ->
                            (line.getValue().isEmpty() ? "" : "\n  # " + line.getValue())
                                + "\n  - "
                                + line.getKey())
                    .collect(Collectors.joining("", "data:", "")));
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(studyFile(), ProjectTexts.text("study.yaml", values).getBytes(UTF_8));
    data.forEach((file, content) -> files.put(ProjectTexts.SOURCES + file, content));
    return files;
  }

  public byte[] pom() {
    return ProjectTexts.pom(name, ProjectTexts.text("rules.xml", values));
  }

  /** The files that a build does not need. */
  public Map<String, byte[]> extras() {
    return ProjectTexts.extras(ProjectTexts.text("README.md", values));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
