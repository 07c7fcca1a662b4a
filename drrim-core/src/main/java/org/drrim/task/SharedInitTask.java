package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.disk.ResultFiles;
import org.drrim.disk.Tool;
import org.drrim.init.ProjectFolder;
import org.drrim.init.ProjectTexts;
import org.drrim.result.Coordinates;
import org.drrim.study.StudyFiles;
import org.drrim.table.InputException;
import org.drrim.text.Names;
import org.drrim.text.Prose;

/** Starts a project that holds another's studies as they are, with its results as the baseline. */
public final class SharedInitTask {
  private static final String BASELINE = "baseline";

  private final ProjectFolder folder;
  private final BiFunction<Coordinates, String, Path> archives;
  private final Path scratch = Folders.scratch();
  private final List<String> warnings = new ArrayList<>();

  public SharedInitTask(ProjectFolder folder, BiFunction<Coordinates, String, Path> archives) {
    this.folder = folder;
    this.archives = archives;
  }

  /** Whether a path is an archive, a project, or a folder with a study file. */
  public static boolean isShared(Path path) {
    return Files.isRegularFile(path)
        ? path.toString().matches("(?is).*\\.zip")
        : Files.isDirectory(path)
            && (Files.isDirectory(path.resolve(ProjectTexts.SOURCES)) || StudyFiles.anyIn(path));
  }

  /** Starts from a published project, or else from the one path of the data. */
  public TaskResult run(Optional<Coordinates> project, List<Path> data) {
    try {
      folder.requireAbsent(List.of(ProjectTexts.POM));
      return project
          .map(this::fromRepository)
          .orElseGet(() -> fromPath(data.get(0).toAbsolutePath().normalize()));
    } finally {
      Folders.delete(scratch);
    }
  }

  private TaskResult fromRepository(Coordinates project) {
    Path inputs = archives.apply(project, InputsArchive.INPUTS);
    Optional<Path> results;
    try {
      results = Optional.of(archives.apply(project, InputsArchive.RESULTS));
    } catch (InputException unpublished) {
      results = Optional.empty();
    }
    return write(project.artifactId(), project.toString(), inputs, results);
  }

  /** The results lie beside the inputs, under the name that drrim:package gave them. */
  private TaskResult fromPath(Path path) {
    String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)(-inputs)?(\\.zip)?$", "");
    boolean project = Files.isDirectory(path.resolve(ProjectTexts.SOURCES));
    Stream<Path> places =
        project
            ? Stream.of(path.resolve(BASELINE), path.resolve("target/drrim"))
            : Stream.of("-results.zip", "-results")
                .map(ending -> path.resolveSibling(stem + ending));
    return write(
        stem.replaceFirst("-\\d+\\.[\\w.-]*$", ""),
        path.toString(),
        project ? path.resolve(ProjectTexts.SOURCES) : path,
        places.filter(Files::exists).findFirst());
  }

  private TaskResult write(String stem, String label, Path inputs, Optional<Path> results) {
    Path sources = Files.isDirectory(inputs) ? inputs : Archives.unpack(inputs, label, scratch);
    if (!StudyFiles.anyIn(sources)) {
      throw new InputException(
          label
              + " holds no study file, only "
              + Prose.list(List.copyOf(Folders.files(sources).keySet()))
              + "; set drrim.from to an archive whose name ends in -inputs.zip, or unpack this one and name its data");
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    Folders.files(completed(sources, label))
        .forEach((name, file) -> files.put(ProjectTexts.SOURCES + name, Folders.read(file)));
    Map<String, byte[]> baseline =
        results.map(found -> baseline(found, StudyFiles.names(sources))).orElse(Map.of());
    files.putAll(baseline);
    String name = ProjectTexts.projectName(stem);
    List<String> summary =
        new ArrayList<>(
            folder.write(
                files, ProjectTexts.sharedExtras(name), ProjectTexts.pom(name, ""), warnings::add));
    summary.add(
        "The studies are copies of those in " + label + ", and nothing in them is made up.");
    if (baseline.isEmpty()) {
      warnings.add(
          "no results were found for every study of "
              + label
              + ", so there is no baseline yet; compare with mvn verify drrim:compare \"-Ddrrim.baseline=GROUP:ARTIFACT:VERSION\", or put NAME-results.zip beside NAME-inputs.zip and start again");
    } else {
      summary.add(
          "The published results are in baseline/, and mvn verify fails unless it reproduces them.");
    }
    return new TaskResult(summary, warnings, List.of());
  }

  /**
   * Checks the studies, and gives a copy of their folder with all that they read from elsewhere.
   */
  private Path completed(Path sources, String label) {
    InputsArchive archive =
        new InputsArchive(sources, List.of(sources.resolve("target"), folder.path()));
    for (SelectedStudy study :
        Workspace.of(sources, scratch).unpacking(archives, scratch).studies()) {
      archive.complete(study.loaded());
    }
    Path packed = scratch.resolve("inputs.zip");
    archive.write(packed);
    return Archives.unpack(packed, label, scratch);
  }

  /** Nothing unless every study has results, since the comparison would fail on the others. */
  private Map<String, byte[]> baseline(Path results, List<String> studies) {
    Path unpacked =
        Files.isDirectory(results)
            ? results
            : Archives.unpack(results, results.toString(), scratch);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String study : studies) {
      Path file = unpacked.resolve(study).resolve(ResultFiles.RESULT);
      if (!Files.isRegularFile(file)) {
        return Map.of();
      }
      String version =
          WrittenResults.read(file, "fetch the results again").provenance().toolVersion();
      if (!version.equals(Tool.version())) {
        warnings.add(
            "study "
                + study
                + " was solved with DR-RIM "
                + Names.oneLine(version)
                + ", and this is "
                + Tool.version()
                + "; to get the very same figures, set the plugin's version in pom.xml");
      }
      files.put(BASELINE + "/" + study + "/" + ResultFiles.RESULT, Folders.read(file));
    }
    return files;
  }
}
