package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.disk.Folders;
import org.drrim.disk.OutputFolder;
import org.drrim.disk.ResultFiles;
import org.drrim.report.IndexPage;
import org.drrim.result.ResultJson;
import org.drrim.result.StudyResult;

/** Writes the page over every study that has results, from this run or an earlier one. */
final class StudyIndex {
  private StudyIndex() {}

  static void write(Path outputDirectory) {
    OutputFolder root = new OutputFolder(outputDirectory);
    List<StudyResult> studies =
        root.children().stream()
            .map(folder -> folder.path().resolve(ResultFiles.RESULT))
            .filter(Files::isRegularFile)
            .flatMap(StudyIndex::read)
            .toList();
    if (studies.isEmpty()) {
      root.clear();
      return;
    }
    try (OutputFolder.Draft draft = root.draft()) {
      draft.add(IndexPage.FILE, out -> IndexPage.write(studies, out));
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
