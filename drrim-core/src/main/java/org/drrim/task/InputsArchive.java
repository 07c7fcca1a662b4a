package org.drrim.task;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyText;

/** A source directory as it is published, with a copy of all that its studies read elsewhere. */
public final class InputsArchive {
  public static final String INPUTS = "inputs";
  public static final String RESULTS = "results";

  private static final String COPIES = "external/";

  /** Hidden files and folders, and the lock files of spreadsheet programs. */
  private static final Pattern CLUTTER = Pattern.compile("(^|/)(\\.|~\\$)");

  private static final Pattern TEXT = Pattern.compile("(?i)\\.(csv|tsv|m|ya?ml|json|md|txt)$");

  private final Path sources;
  private final SortedMap<String, Path> files;
  private final Map<List<Path>, String> copies = new HashMap<>();
  private final Map<Path, StudyText> rewritten = new HashMap<>();

  /** The source directory may be the project's own folder, with generated ones below it. */
  InputsArchive(Path sources, List<Path> generated) {
    this.sources = sources;
    this.files = Files.isDirectory(sources) ? Folders.files(sources) : new TreeMap<>();
    files.keySet().removeIf(CLUTTER.asPredicate());
    for (Path folder : generated) {
      if (!sources.startsWith(folder)) {
        files.values().removeIf(file -> file.startsWith(folder));
      }
    }
  }

  /** Unpacks an archive, or what a source directory would give if it were packed now. */
  static Path unpack(Path found, String label, Path parent) {
    if (!Files.isDirectory(found)) {
      return Archives.unpack(found, label, parent);
    }
    Path archive = Folders.draftIn(parent);
    try {
      new InputsArchive(found, List.of(found.resolve("target"), parent)).write(archive);
      return Archives.unpack(archive, label, parent);
    } finally {
      Folders.delete(archive);
    }
  }

  int size() {
    return files.size();
  }

  /** Makes a study solvable from the archive alone, and returns a line on each copy. */
  List<String> complete(LoadedStudy study) {
    Path file = study.inputs().values().iterator().next();
    Path folder = file.resolveSibling("");
    StudyText text = StudyText.read(file);
    List<String> entries = text.data();
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      String entry = entries.get(index);
      List<Path> read = study.filesOf(entry);
      boolean onDisk = !entry.startsWith("mvn:");
      Path target = onDisk ? folder.resolve(entry).normalize() : folder;
      String home;
      if (onDisk && target.startsWith(sources) && read.stream().allMatch(this::holds)) {
        home = Folders.name(sources, target);
        if (sources.relativize(folder).resolve(entry).normalize().equals(Path.of(home))) {
          keepEmpty(home, read);
          continue;
        }
      } else {
        home = copy(entry, read);
        lines.add(
            "  study %s reads %s, which is packed as %s".formatted(study.name(), entry, home));
      }
      keepEmpty(home, read);
      String path = Folders.name(folder, sources.resolve(home));
      text = text.withData(index, path.isEmpty() ? "." : path);
      rewritten.put(file, text);
    }
    return lines;
  }

  void write(Path archive) {
    Archives.write(archive, files, this::content);
  }

  private boolean holds(Path file) {
    return files.containsKey(Folders.name(sources, file));
  }

  /** Each entry gets a folder of its own, since a CSV file's name says which table it is. */
  private String copy(String entry, List<Path> read) {
    String folder = copies.computeIfAbsent(read, unused -> freeFolder());
    read.forEach(file -> files.put(folder + "/" + file.getFileName(), file));
    boolean oneFile = read.size() == 1 && ("/" + entry).endsWith("/" + read.get(0).getFileName());
    return oneFile ? folder + "/" + read.get(0).getFileName() : folder;
  }

  private String freeFolder() {
    for (int number = 1; ; number++) {
      String folder = COPIES + number;
      if (files.keySet().stream().noneMatch(name -> (name + "/").startsWith(folder + "/"))) {
        return folder;
      }
    }
  }

  /** A study may name a folder that has no table yet. */
  private void keepEmpty(String home, List<Path> read) {
    if (read.isEmpty() && !home.isEmpty()) {
      files.put(home + "/", sources);
    }
  }

  /** A checkout on Windows gives the same archive. UTF-16 has zero bytes, and is left alone. */
  private byte[] content(Path file) {
    StudyText text = rewritten.get(file);
    if (text != null) {
      return text.text().getBytes(StandardCharsets.UTF_8);
    }
    byte[] content = Files.isDirectory(file) ? new byte[0] : Folders.read(file);
    if (!TEXT.matcher(String.valueOf(file.getFileName())).find()) {
      return content;
    }
    String bytes = new String(content, StandardCharsets.ISO_8859_1);
    return bytes.indexOf('\0') >= 0
        ? content
        : bytes.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1);
  }
}
