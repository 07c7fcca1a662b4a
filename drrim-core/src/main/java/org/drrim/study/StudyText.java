package org.drrim.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drrim.format.source.Source;
import org.drrim.format.source.TextFile;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/** The text of a sound study file, whose entries of data can be changed with all else kept. */
public record StudyText(String fileName, String text) {
  public static StudyText read(Path file) {
    String name = file.getFileName().toString();
    try {
      return new StudyText(name, TextFile.open(file, name).content());
    } catch (IOException failure) {
      throw new InputException(name + ": " + Source.whyUnreadable(failure));
    }
  }

  /** The entries of data, the study's and then its cases', with forward slashes. */
  public List<String> data() {
    return written().stream().map(entry -> Names.trim(entry).replace('\\', '/')).toList();
  }

  /**
   * Points one entry at another path. The old words may also stand in a comment or a title, so the
   * parser says which of their places is the entry.
   */
  public StudyText withData(int index, String path) {
    String old = written().get(index);
    String escaped = old.replace("\\", "\\\\").replace("\"", "\\\"");
    List<String> spellings =
        List.of(
            '"' + escaped + '"',
            '"' + escaped.replace("/", "\\/") + '"',
            "'" + old.replace("'", "''") + "'",
            old);
    String quoted = '"' + path.replace("\"", "\\\"") + '"';
    for (String spelling : spellings) {
      for (int at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + 1)) {
        StudyText changed =
            new StudyText(
                fileName, text.substring(0, at) + quoted + text.substring(at + spelling.length()));
        if (changed.has(index, path)) {
          return changed;
        }
      }
    }
    throw new InputException(
        "%s: data %s cannot be rewritten to name its copy in the archive; write it on one line, with no escapes"
            .formatted(fileName, Names.quote(old)));
  }

  private boolean has(int index, String path) {
    try {
      return written().size() > index && written().get(index).equals(path);
    } catch (InputException noLongerAStudy) {
      return false;
    }
  }

  private List<String> written() {
    Problems problems = new Problems();
    return new StudyDocument(StudyParser.parse(fileName, text, problems), problems)
        .allData().stream().map(EntryReader::pathOf).toList();
  }
}
