package org.drrim.disk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.drrim.report.ReportPage;
import org.drrim.solve.plan.Workers;

/**
 * A folder of generated files, which is replaced as a whole. It lists them in a manifest and
 * deletes no others, so that pointing the output at a folder with a user's files loses none.
 */
public record OutputFolder(Path path) {
  private static final String MANIFEST = ".drrim-files";

  /** Returns the generated files' names, in the order in which they were added. */
  public List<String> files() {
    Path manifest = path.resolve(MANIFEST);
    if (!Files.isRegularFile(manifest)) {
      // Uploads and copies often drop hidden files. A result.json without a report is a baseline.
      return Files.isRegularFile(path.resolve(ReportPage.FILE)) ? ResultFiles.in(path) : List.of();
    }
    String names = Folders.readText(manifest);
    return names.lines().filter(Folders::staysInside).toList();
  }

  /** Returns the generated folders directly inside this one, by name. */
  public List<OutputFolder> children() {
    return Folders.entries(path).stream()
        .map(OutputFolder::new)
        .filter(child -> !child.files().isEmpty())
        .toList();
  }

  /** Begins new content, and sweeps up after any build that was killed. */
  public Draft draft() {
    for (Path entry : Folders.entries(path)) {
      if (entry.getFileName().toString().startsWith(Folders.UNFINISHED)) {
        Folders.delete(entry);
      }
    }
    return new Draft();
  }

  /** Deletes the generated files, and the folder if that leaves it empty. */
  public void clear() {
    remove(files());
    Folders.delete(path.resolve(MANIFEST));
    deleteIfEmpty(path);
  }

  /** Goes backwards, so that the file which marks the content as complete goes first. */
  private void remove(List<String> names) {
    for (int i = names.size() - 1; i >= 0; i--) {
      Path file = path.resolve(names.get(i));
      if (Files.isRegularFile(file)) {
        Folders.delete(file);
      }
      if (names.get(i).contains("/")) {
        deleteIfEmpty(file.resolveSibling(""));
      }
    }
  }

  private void list(Collection<String> names) {
    byte[] lines = (String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8);
    Folders.writeAtomically(path.resolve(MANIFEST), Content.of(lines));
  }

  private static void deleteIfEmpty(Path folder) {
    if (Files.isDirectory(folder) && Folders.entries(folder).isEmpty()) {
      Folders.delete(folder);
    }
  }

  /** The folder's next content. The old content stands until {@link #commit}. */
  public final class Draft implements AutoCloseable {
    private final Path staging = Folders.draftIn(path);
    private final Set<String> names = new LinkedHashSet<>();

    private final List<CompletableFuture<Void>> pending = new ArrayList<>();

    private Draft() {}

    public void add(String name, Content content) {
      claim(name);
      write(name, content);
    }

    /**
     * Writes a file on a thread of its own. {@link #commit} waits for it, and throws its failure.
     */
    public void addMeanwhile(String name, Content content) {
      claim(name);
      pending.add(
          CompletableFuture.runAsync(
              () -> write(name, content), task -> new Thread(task, "drrim-" + name).start()));
    }

    private void claim(String name) {
      if (!Folders.staysInside(name) || !names.add(name)) {
        throw new IllegalArgumentException("output file " + name + " is misnamed or added twice");
      }
    }

    private void write(String name, Content content) {
      try {
        Folders.write(staging.resolve(name), content);
      } catch (IOException e) {
        throw Folders.cannot("write", path.resolve(name), e);
      }
    }

    /** Puts the files in place. While the one that was added last exists, so do all the others. */
    public void commit() {
      pending.forEach(Workers::await);
      remove(files());
      list(names);
      for (String name : names) {
        try {
          Folders.move(staging.resolve(name), path.resolve(name));
        } catch (IOException e) {
          throw Folders.cannot("write", path.resolve(name), e);
        }
      }
    }

    @Override
    public void close() {
      pending.forEach(file -> file.exceptionally(alreadyLost -> null).join());
      Folders.delete(staging);
    }
  }
}
