package org.drrim.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.format.Sources;
import org.drrim.format.source.Source;
import org.drrim.model.Devices;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/**
 * Finds the file or folder that each entry of a study's data names, and has it read.
 *
 * <p>The folder is absolute. The map gets the files that each entry gives.
 */
record DataEntries(
    Path studyFolder,
    Function<String, Path> resolver,
    Map<String, List<Path>> filesOfEntry,
    Problems problems) {
  private static final Pattern ARTIFACT =
      Pattern.compile("mvn:([\\w.-]+:[\\w.-]+:[\\w.+-]+)(?:/(.*))?");

  private record Located(String key, Path path) {}

  Sources read(StudyDocument document) {
    Sources sources = new Sources(Devices.schema(), problems);
    if (document.data().isEmpty()
        && document.cases().stream().anyMatch(draft -> draft.data().isEmpty())) {
      problems.error(
          document.dataPlace(),
          "the study names no data; list files and folders, as in \"data: [case33bw.m, tables]\"");
      sources.markUnreadable();
    }
    return readInto(sources, document.data());
  }

  Sources readInto(Sources sources, List<Node> nodes) {
    return readInto(sources, nodes, UnaryOperator.identity());
  }

  /** The same, with a last say on each entry. */
  Sources readInto(Sources sources, List<Node> nodes, UnaryOperator<DataEntry> change) {
    List<Runnable> reads = new ArrayList<>();
    Map<Path, Set<String>> described = new HashMap<>();
    for (Node node : nodes) {
      int errorsBefore = problems.errorCount();
      try {
        Located located = locate(node);
        DataEntry entry =
            change.apply(
                EntryReader.read(node, node.place().matches("(?is).*\\.json:\\d+"), problems)
                    .with(EntryKey.FILE, located.key()));
        problems.stopIfMoreThan(errorsBefore);
        if (!entry.isPlain()) {
          described
              .computeIfAbsent(located.path(), unused -> new HashSet<>())
              .add(Names.normal(entry.get(EntryKey.SHEET)));
        }
        reads.add(
            () -> {
              int before = sources.inputs().size();
              sources.read(entry, located.path(), described);
              List<Path> files =
                  sources.inputs().stream().skip(before).map(Source.Input::path).toList();
              filesOfEntry.merge(
                  EntryReader.fileOf(node),
                  files,
                  (one, other) -> Stream.concat(one.stream(), other.stream()).distinct().toList());
            });
      } catch (InputException failure) {
        failure.problems().forEach(problem -> problems.error(node.place(), problem));
        sources.markUnreadable();
      }
    }
    // A folder or a workbook leaves out what a later entry describes, so all are known first.
    reads.forEach(Runnable::run);
    return sources;
  }

  private Located locate(Node entry) {
    String written = EntryReader.pathOf(entry);
    if (written.isBlank()) {
      throw new InputException(
          "each entry of data must be the path of a file or a folder, or have one under the key file");
    }
    if (written.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          "in data "
              + Names.quote(written)
              + ", a backslash in double quotes has made a control character; use forward slashes");
    }
    String text = EntryReader.fileOf(entry);
    try {
      return text.startsWith("mvn:") ? inArtifact(text) : onDisk(text, entry.place());
    } catch (InvalidPathException unmappable) {
      throw new InputException(
          "data "
              + Names.quote(text)
              + " is not a path on this system; if it has letters beyond ASCII, set LANG=C.UTF-8");
    } catch (IOException failure) {
      throw new InputException("data " + Names.quote(text) + " " + Source.whyUnreadable(failure));
    }
  }

  private Located onDisk(String text, String place) throws IOException {
    Path path = studyFolder.resolve(text).normalize();
    checkExists(
        path,
        text,
        "; paths start from the "
            + (place.startsWith(DataList.READINGS) ? "project's" : "study file's")
            + " folder");
    if (Path.of(text).isAbsolute() && !place.startsWith(DataList.READINGS)) {
      problems.warn(
          place, "data has an absolute path, which others will lack; start it from this file");
    }
    boolean sameRoot = String.valueOf(path.getRoot()).equals(String.valueOf(studyFolder.getRoot()));
    List<String> parts = new ArrayList<>();
    (sameRoot ? studyFolder.relativize(path) : path).forEach(part -> parts.add(part.toString()));
    return new Located(String.join("/", parts), path);
  }

  private Located inArtifact(String text) throws IOException {
    Matcher parts = ARTIFACT.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "data " + Names.quote(text) + " must read mvn:groupId:artifactId:version/path/inside");
    }
    Path folder = resolver.apply(parts.group(1)).toAbsolutePath().normalize();
    Path path = folder.resolve(parts.group(2) == null ? "" : parts.group(2)).normalize();
    if (!path.startsWith(folder)
        || (Files.exists(path) && !path.toRealPath().startsWith(folder.toRealPath()))) {
      throw new InputException(
          "data " + Names.quote(text) + " leads out of its archive; name a path inside it");
    }
    checkExists(path, text, "");
    return new Located(text.replaceFirst("/+$", ""), path);
  }

  private static void checkExists(Path path, String text, String advice) throws IOException {
    if (Files.exists(path)) {
      return;
    }
    Path missing = path;
    while (missing.getParent() != null && !Files.exists(missing.getParent())) {
      missing = missing.getParent();
    }
    List<String> beside = List.of();
    if (missing.getParent() != null && Files.isDirectory(missing.getParent())) {
      try (Stream<Path> listing = Files.list(missing.getParent())) {
        beside = listing.map(other -> other.getFileName().toString()).sorted().toList();
      }
    }
    List<String> names = beside;
    String name = String.valueOf(missing.getFileName());
    String hint =
        Names.nearest(name, names)
            .or(() -> names.stream().filter(other -> other.startsWith(name + ".")).findFirst())
            .map(Names::didYouMean)
            .orElse(advice + (text.matches(".*[ ,].*") ? "; list several as [one, two]" : ""));
    throw new InputException("data " + Names.quote(text) + " does not exist" + hint);
  }
}
