package org.drrim.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.drrim.table.InputException;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** Finds a project's study files. */
public final class StudyFiles {
  private static final Pattern STUDY = Pattern.compile("(?i).+\\.study\\.(ya?ml|json)");
  private static final Pattern NEARLY_A_STUDY =
      Pattern.compile("(?i).*\\.(ya?ml|json|study)(\\.txt)?");
  private static final Pattern DATA_KEY = Pattern.compile("\\bdata\"?\\s*:");

  /** The endings of the files that stand beside the studies' folders of results. */
  private static final Pattern TAKEN = Pattern.compile("(?i).*\\.(html|json|xml)");

  private static final int DEEPEST_FOLDER = 8;

  private StudyFiles() {}

  /**
   * The study files in a folder and the folders beneath it, sorted by name.
   *
   * @throws InputException if there are none, or two have one name
   */
  public static List<Path> find(Path sourceDirectory) {
    if (Files.isRegularFile(sourceDirectory)) {
      throw new InputException(
          sourceDirectory
              + ": is a file; set drrim.sourceDirectory to its folder, and select a study with"
              + " drrim.study");
    }
    if (!Files.isDirectory(sourceDirectory)) {
      throw new InputException(
          sourceDirectory
              + ": there is no such folder; run Maven in a study project's folder, set"
              + " drrim.sourceDirectory, or start a project with drrim:init");
    }
    List<Path> files = filesIn(sourceDirectory);
    List<Path> studies =
        files.stream()
            .filter(StudyFiles::isStudy)
            .sorted(Comparator.comparing(StudyFiles::nameOf))
            .toList();
    if (studies.isEmpty()) {
      throw new InputException(noStudy(sourceDirectory, files));
    }
    List<String> problems = new ArrayList<>();
    Map<String, Path> byName = new HashMap<>();
    for (Path study : studies) {
      if (TAKEN.matcher(nameOf(study)).matches()) {
        problems.add(
            sourceDirectory.relativize(study)
                + ": the study "
                + Names.quote(nameOf(study))
                + " is named like a file of the results; rename it to "
                + nameOf(study).replace('.', '-')
                + fileName(study).substring(nameOf(study).length()));
      }
      Path twin = byName.putIfAbsent(nameOf(study).toUpperCase(Locale.ROOT), study);
      if (twin != null) {
        problems.add(
            sourceDirectory.relativize(study)
                + ": the study "
                + Names.quote(nameOf(study))
                + " is also in "
                + sourceDirectory.relativize(twin)
                + ", and their results would share a folder; rename one");
      }
    }
    InputException.throwIfAny(problems);
    return studies;
  }

  /** The names of the studies that {@link #find} finds. */
  public static List<String> names(Path sourceDirectory) {
    return find(sourceDirectory).stream().map(StudyFiles::nameOf).toList();
  }

  public static boolean anyIn(Path sourceDirectory) {
    return filesIn(sourceDirectory).stream().anyMatch(StudyFiles::isStudy);
  }

  /** Whether a folder has files, and none that is a study or a misnamed one. */
  public static boolean onlyDataIn(Path folder) {
    return Files.isDirectory(folder)
        && !filesIn(folder).isEmpty()
        && !anyIn(folder)
        && misnamed(folder).isEmpty();
  }

  public static boolean isStudy(Path file) {
    return STUDY.matcher(fileName(file)).matches();
  }

  /** A warning for each file that lists data as a study does, but lacks a study's ending. */
  public static List<String> misnamed(Path sourceDirectory) {
    return filesIn(sourceDirectory).stream()
        .filter(file -> !isStudy(file) && isNearlyAStudy(file) && listsData(file))
        .map(file -> renaming(sourceDirectory, file, "is not read; "))
        .toList();
  }

  /** A study's name: "winter" for winter.study.yaml. */
  public static String nameOf(Path studyFile) {
    return fileName(studyFile).replaceFirst("(?i)(?<=.)(\\.study)?\\.(ya?ml|json)$", "");
  }

  /** The JSON Schema of a study file, for editors. */
  public static String schema() {
    return Uncheck.get(
        () ->
            IOUtils.toString(
                StudyFiles.class.getResource("study.schema.json"), StandardCharsets.UTF_8));
  }

  /** Hidden files and folders, which editors and macOS leave behind, are passed over. */
  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder.resolve("."), DEEPEST_FOLDER)) {
      return all.map(file -> folder.resolve(".").relativize(file))
          .filter(file -> !("/" + file).replace('\\', '/').matches(".*/(\\.|~\\$|target/).*"))
          .map(folder::resolve)
          .filter(Files::isRegularFile)
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(folder + ": cannot be listed; check its permissions");
    }
  }

  private static List<String> noStudy(Path folder, List<Path> files) {
    List<String> problems = new ArrayList<>();
    problems.add(
        folder
            + ": holds no study file; its name must end in .study.yaml, .study.yml or .study.json");
    files.stream()
        .filter(StudyFiles::isNearlyAStudy)
        .limit(5)
        .forEach(file -> problems.add(renaming(folder, file, "")));
    return problems;
  }

  private static boolean isNearlyAStudy(Path file) {
    return NEARLY_A_STUDY.matcher(fileName(file)).matches()
        && !fileName(file).endsWith(".schema.json");
  }

  private static boolean listsData(Path file) {
    try {
      return Files.size(file) <= SizeLimits.STUDY_FILE_BYTES
          && DATA_KEY.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String renaming(Path folder, Path file, String fate) {
    String name = fileName(file).replaceFirst("(?i)\\.txt$", "");
    String stem = name.replaceFirst("(?i)([._-]study)?(\\.(ya?ml|json))?$", "");
    String ending = name.toLowerCase(Locale.ROOT).endsWith("json") ? "json" : "yaml";
    return "%s: %sif this is a study, rename it to %s.study.%s"
        .formatted(folder.relativize(file), fate, stem, ending);
  }

  private static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }
}
