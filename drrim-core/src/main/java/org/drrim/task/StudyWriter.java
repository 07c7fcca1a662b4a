package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.disk.OutputFolder;
import org.drrim.disk.ResultFiles;
import org.drrim.report.BriefPage;
import org.drrim.report.CsvTables;
import org.drrim.report.IndexPage;
import org.drrim.report.LatexTable;
import org.drrim.report.ReportPage;
import org.drrim.report.ResultWorkbook;
import org.drrim.report.SummaryTable;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultJson;
import org.drrim.result.ResultTable;
import org.drrim.result.StudyResult;
import org.drrim.tabulate.NetworkCheck;
import org.drrim.task.CaseSolver.Solved;
import org.drrim.text.JsonFormat;

/** Lays out a study's folder of results. Every file in it is added here. */
final class StudyWriter {

  private StudyWriter() {}

  static void write(OutputFolder folder, SelectedStudy study, List<Solved> cases) {
    StudyResult result = study.result(cases.stream().map(Solved::result).toList());
    try (OutputFolder.Draft draft = folder.draft()) {
      draft.addMeanwhile(ResultWorkbook.FILE, out -> ResultWorkbook.write(result, out));
      draft.addMeanwhile(ReportPage.FILE, out -> ReportPage.write(result, out));
      for (CaseResult solved : result.cases()) {
        for (ResultTable table : solved.tables()) {
          draft.add(
              ResultFiles.table(solved.name(), table.name()), out -> CsvTables.write(table, out));
        }
      }
      draft.add(BriefPage.FILE, out -> BriefPage.write(result, out));
      draft.add(LatexTable.FILE, out -> LatexTable.write(result, out));
      draft.add(ResultFiles.SUMMARY, out -> CsvTables.write(SummaryTable.of(result), out));
      draft.add(
          ResultFiles.NETWORK,
          Content.of(JsonFormat.pretty(NetworkCheck.describe(study.loaded().system()))));
      draft.add(ResultFiles.TIMINGS, Content.of(timings(study, cases)));
      // Last, since a folder with this file counts as complete.
      byte[] json = ResultJson.write(result);
      draft.add(ResultFiles.RESULT, Content.of(json));
      Path old = folder.path().resolve(ResultFiles.RESULT);
      if (!Files.isRegularFile(old) || !Arrays.equals(json, Folders.read(old))) {
        OperateTask.clear(folder);
      }
      draft.commit();
    }
  }

  private static byte[] timings(SelectedStudy study, List<Solved> cases) {
    List<Object> entries = new ArrayList<>();
    for (Solved solved : cases) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", solved.result().name());
      entry.put("cached", solved.cached());
      entry.put("seconds", solved.seconds());
      entry.put("rounds", solved.rounds());
      entry.put("linearPrograms", solved.linearPrograms());
      entries.add(entry);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("study", study.name());
    json.put("cases", entries);
    return JsonFormat.pretty(json);
  }

  /** Writes the page over every study that has results, from this run or an earlier one. */
  static void writeIndex(Path outputDirectory) {
    OutputFolder root = new OutputFolder(outputDirectory);
    List<StudyResult> studies =
        root.children().stream()
            .map(folder -> folder.path().resolve(ResultFiles.RESULT))
            .filter(Files::isRegularFile)
            .flatMap(StudyWriter::read)
            .toList();
    if (studies.isEmpty()) {
      root.clear();
      return;
    }
    try (OutputFolder.Draft draft = root.draft()) {
      draft.add(
          IndexPage.FILE,
          out ->
              IndexPage.write(
                  studies,
                  name -> Files.exists(outputDirectory.resolve(name).resolve(BriefPage.FILE)),
                  out));
      draft.commit();
    }
  }

  private static Stream<StudyResult> read(Path file) {
    try {
      return Stream.of(ResultJson.read(Folders.read(file)));
    } catch (IllegalArgumentException damaged) {
      // It is of a study that this run left alone, and the goals that need it say so.
      return Stream.empty();
    }
  }
}
