package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.drrim.disk.Folders;
import org.drrim.disk.ResultFiles;
import org.drrim.disk.Tool;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Provenance;
import org.drrim.result.ResultJson;
import org.drrim.result.StudyResult;
import org.drrim.study.StudyCase;
import org.drrim.table.InputException;
import org.drrim.text.Decimals;
import org.drrim.text.Prose;

/** Reads results back from disk, and refuses any that are not the answer to today's inputs. */
final class WrittenResults {
  private WrittenResults() {}

  static Path file(Workspace project, SelectedStudy study) {
    return project.folderOf(study).path().resolve(ResultFiles.RESULT);
  }

  /** Returns results that hold every selected case of the study, and perhaps others. */
  static StudyResult current(Workspace project, SelectedStudy study) {
    Path file = file(project, study);
    if (!Files.isRegularFile(file)) {
      throw refusal(study, "are missing: there is no " + file);
    }
    StudyResult result = read(file, "run mvn drrim:solve to write it again");
    Provenance provenance = result.provenance();
    if (!provenance.inputDigest().equals(study.inputDigest())) {
      throw refusal(
          study, "are older than the inputs" + changed(provenance.inputs(), study.inputs()));
    }
    if (!provenance.toolVersion().equals(Tool.version())) {
      throw refusal(
          study, "are from DR-RIM " + provenance.toolVersion() + ", and this is " + Tool.version());
    }
    List<String> absent = new ArrayList<>();
    for (StudyCase studyCase : study.cases()) {
      Optional<CaseResult> solved = result.findCase(studyCase.name());
      if (solved.isEmpty()) {
        absent.add(studyCase.name());
      } else if (!areFor(studyCase, solved.get().settings())) {
        throw refusal(study, "of case " + studyCase.name() + " are for other settings");
      }
    }
    if (!absent.isEmpty()) {
      throw new InputException(
          "study %s: the results are partial: they lack %s; run mvn drrim:solve first, with no drrim.case or drrim.shard that leaves those out"
              .formatted(study.name(), Prose.list(absent)));
    }
    return result;
  }

  /** Names the files of current and whole results, but for the timings. */
  static List<String> files(Workspace project, SelectedStudy study) {
    StudyResult result = current(project, study);
    Path folder = project.folderOf(study).path();
    List<String> names = new ArrayList<>(ResultFiles.in(folder));
    for (CaseResult each : result.cases()) {
      if (each.metric(Metric.TOTAL_COST).isPresent()
          && names.stream().noneMatch(name -> name.startsWith(each.name() + "/"))) {
        names.addAll(unlistedTables(study, folder, each));
      }
    }
    names.remove(ResultFiles.TIMINGS);
    List<String> lost =
        names.stream().filter(name -> !Files.isRegularFile(folder.resolve(name))).toList();
    if (!lost.isEmpty()) {
      throw refusal(study, "have lost " + Prose.list(lost));
    }
    return names;
  }

  /** The first release did not list the tables in result.json. */
  private static List<String> unlistedTables(SelectedStudy study, Path folder, CaseResult solved) {
    List<String> tables =
        Folders.entries(folder.resolve(solved.name())).stream()
            .map(file -> Folders.name(folder, file))
            .filter(name -> name.endsWith(".csv") && !name.contains("/."))
            .toList();
    if (tables.isEmpty()) {
      throw refusal(study, "have lost the tables of case " + solved.name());
    }
    return tables;
  }

  static StudyResult read(Path file, String mend) {
    try {
      return ResultJson.read(Folders.read(file));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file + " is damaged, or is not a result: " + e.getMessage() + "; " + mend);
    }
  }

  private static String changed(Map<String, String> before, Map<String, String> now) {
    TreeSet<String> names = new TreeSet<>(before.keySet());
    names.addAll(now.keySet());
    names.removeIf(name -> before.getOrDefault(name, "").equals(now.get(name)));
    return names.isEmpty() ? "" : ": " + Prose.list(List.copyOf(names)) + " changed";
  }

  /** A radius that was searched for is whatever the result says. */
  private static boolean areFor(StudyCase studyCase, Map<String, Object> settings) {
    double radius = settings.get("radius") instanceof Number number ? number.doubleValue() : 0;
    return texts(settings).equals(texts(studyCase.writtenWith(studyCase.chosen(radius))));
  }

  private static List<String> texts(Map<String, Object> settings) {
    return settings.entrySet().stream()
        .map(setting -> setting.getKey() + "=" + Decimals.plain(setting.getValue()))
        .sorted()
        .toList();
  }

  private static InputException refusal(SelectedStudy study, String fault) {
    return new InputException(
        "study " + study.name() + ": the results " + fault + "; run mvn drrim:solve first");
  }
}
