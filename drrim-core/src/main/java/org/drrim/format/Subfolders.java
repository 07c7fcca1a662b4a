package org.drrim.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/** Finds the data files beneath a study's folders, which a user may believe to be read. */
final class Subfolders {
  private static final int DEEPEST = 4;

  /** Marks a folder that is another study's, or that holds results. */
  private static final String FOREIGN = "(?i).+\\.study\\.(ya?ml|json)|result\\.json|pom\\.xml";

  private final Predicate<String> isData;
  private final Map<String, List<Path>> filesByFolder = new TreeMap<>();

  /** Takes the test for a data file's name. */
  Subfolders(Predicate<String> isData) {
    this.isData = isData;
  }

  void warnOfUnread(Predicate<Path> isRead, Problems problems) {
    filesByFolder.forEach(
        (key, files) -> {
          List<String> unread = files.stream().filter(isRead.negate()).map(this::name).toList();
          if (!unread.isEmpty()) {
            problems.warn(
                key,
                "holds %s, but is not read: a folder gives only its own CSV files; name it in data, or move it"
                    .formatted(Names.list(unread)));
          }
        });
  }

  /** Searches a folder that lies in one that the study names, and those beneath it. */
  void search(String key, Path folder, int depth) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.filter(path -> !name(path).matches("(\\.|~\\$).*")).sorted().toList();
    } catch (IOException unreadable) {
      // Nothing in it is read either way.
      return;
    }
    if (name(folder).equals("target") || entries.stream().anyMatch(e -> name(e).matches(FOREIGN))) {
      return;
    }
    List<Path> files = new ArrayList<>();
    for (Path entry : entries) {
      if (Files.isDirectory(entry) && depth < DEEPEST) {
        search(key + "/" + name(entry), entry, depth + 1);
      } else if (isData.test(name(entry))) {
        files.add(entry);
      }
    }
    filesByFolder.put(key, files);
  }

  private String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
