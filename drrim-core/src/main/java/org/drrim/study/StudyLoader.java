package org.drrim.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.drrim.format.Sources;
import org.drrim.format.source.Digests;
import org.drrim.format.source.Source;
import org.drrim.format.source.Source.Input;
import org.drrim.format.source.TextFile;
import org.drrim.table.DataEntry;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;

/** Reads a study file and its data, and checks them all before anything is solved. */
public final class StudyLoader {
  private StudyLoader() {}

  /**
   * Loads a study whose data are all on disk.
   *
   * @throws InputException with every problem found
   */
  public static LoadedStudy load(Path studyFile) {
    return load(
        studyFile,
        coordinates -> {
          throw new InputException(
              "the data of " + coordinates + " can be fetched only in a Maven build");
        });
  }

  /**
   * Loads a study whose data may be in Maven artifacts.
   *
   * @param resolver gives the folder of an unpacked archive of inputs by its coordinates, or
   *     refuses
   * @throws InputException with every problem found
   */
  public static LoadedStudy load(Path studyFile, Function<String, Path> resolver) {
    Path file = studyFile.toAbsolutePath().normalize();
    Path folder = file.getParent();
    if (folder == null || !Files.isRegularFile(file)) {
      throw new InputException(studyFile + ": there is no such study file");
    }
    String fileName = file.getFileName().toString();
    Problems problems = new Problems();
    String text;
    StudyDocument document;
    try {
      SizeLimits.checkSize(fileName, Files.size(file), SizeLimits.STUDY_FILE_BYTES, "a study file");
      TextFile source = TextFile.open(file, fileName);
      source.warnIfGarbled(fileName, DataEntry.NONE, problems);
      text = source.content();
      document = new StudyDocument(StudyParser.parse(fileName, text, problems), problems);
    } catch (IOException failure) {
      throw new InputException(fileName + ": " + Source.whyUnreadable(failure));
    }
    String name = StudyFiles.nameOf(file);
    String title = document.title();
    Map<String, List<Path>> filesOfEntry = new HashMap<>();
    Map<List<String>, DataSet> sets =
        readData(document, own -> new DataEntries(folder, resolver, filesOfEntry, own), problems);
    return new LoadedStudy(
        new LoadedStudy.Data(
            name,
            title.isEmpty() ? name : title,
            document.dataPlace(),
            new Input(fileName, file, Digests.of(text), -1),
            sets,
            filesOfEntry,
            problems.fork()),
        document.cases(),
        problems);
  }

  /** The study's files are read once, and merged once for each different list of a case's own. */
  private static Map<List<String>, DataSet> readData(
      StudyDocument document, Function<Problems, DataEntries> entries, Problems problems) {
    record Read(Sources sources, Problems problems, String remark) {}
    Sources common = entries.apply(problems).read(document);
    Map<List<String>, Read> reads = new LinkedHashMap<>();
    for (CaseDraft draft :
        document.cases().stream()
            .sorted(Comparator.comparing(each -> !each.dataKey().isEmpty()))
            .toList()) {
      reads.computeIfAbsent(
          draft.dataKey(),
          key -> {
            Problems own = new Problems();
            return key.isEmpty()
                ? new Read(common, problems, "")
                : new Read(
                    entries
                        .apply(own)
                        .readInto(new Sources(common, own), draft.data())
                        .setting(draft.cells()),
                    own,
                    draft.data().isEmpty() && draft.cells().equals(document.cells)
                        ? ""
                        : " (with the data of case " + draft.name() + ")");
          });
    }
    List<Input> everyInput =
        reads.values().stream().flatMap(read -> read.sources().inputs().stream()).toList();
    Map<List<String>, DataSet> sets = new LinkedHashMap<>();
    reads.forEach(
        (key, read) -> {
          sets.put(
              key,
              new DataSet(
                  read.remark(),
                  read.sources().finish(everyInput),
                  read.sources().inputs(),
                  read.sources().instructions()));
          if (!key.isEmpty()) {
            problems.adopt(read.problems(), read.remark());
          }
        });
    return sets;
  }
}
