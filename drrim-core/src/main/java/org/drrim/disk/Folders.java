package org.drrim.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.drrim.table.InputException;

/** File operations that leave nothing half done, and whose failures say what to mend. */
public final class Folders {
  /** Starts the name of whatever is still being written. */
  static final String UNFINISHED = ".unfinished-";

  private Folders() {}

  /** Writes a file so that readers, in any process, see all of the old or all of the new. */
  public static void writeAtomically(Path file, Content content) {
    Path draft = draftIn(file.toAbsolutePath().resolveSibling(""));
    try {
      try {
        write(draft, content);
        move(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannot("write", file, e);
    }
  }

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw cannot("read", file, e);
    }
  }

  public static String readText(Path file) {
    return new String(read(file), StandardCharsets.UTF_8);
  }

  /** Lists the files below a folder, by their paths from it with forward slashes. */
  public static SortedMap<String, Path> files(Path folder) {
    SortedMap<String, Path> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      walk.filter(Files::isRegularFile).forEach(file -> files.put(name(folder, file), file));
    } catch (IOException e) {
      throw cannot("list", folder, e);
    } catch (UncheckedIOException e) {
      throw cannot("list", folder, new IOException(e.getMessage(), e));
    }
    return files;
  }

  /** Lists what is directly in a folder, by name, and nothing if there is no such folder. */
  public static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw cannot("list", folder, e);
    }
  }

  /** Makes a temporary folder, which the caller deletes. */
  public static Path scratch() {
    try {
      return Files.createTempDirectory("drrim");
    } catch (IOException e) {
      throw cannot("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** Returns the path from a folder to a file, with forward slashes. */
  public static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  /** Deletes a file or a folder with all in it, and follows no link. */
  public static void delete(Path path) {
    if (Files.exists(path)) {
      try (Stream<Path> walk = Files.walk(path)) {
        for (Path each : walk.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(each);
        }
      } catch (IOException e) {
        throw cannot("delete", path, e);
      }
    }
  }

  /** Names a draft. Unlike a temporary file, it gets the usual permissions when it is made. */
  public static Path draftIn(Path folder) {
    return folder.resolve(UNFINISHED + Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  /** Turns a digest into a file name that is short enough for Windows. */
  static String nameFor(String digest) {
    return digest.substring(digest.length() - 32);
  }

  /** Tells whether a relative name with forward slashes stays inside its folder on any system. */
  public static boolean staysInside(String name) {
    return Stream.of(name.split("/", -1)).noneMatch(part -> part.matches("[. ]*"))
        && name.chars().noneMatch(c -> c == '\\' || c == ':' || c < ' ');
  }

  static void write(Path file, Content content) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  static void move(Path from, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling(""));
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  public static InputException cannot(String verb, Path path, IOException cause) {
    String reason;
    if (cause instanceof AccessDeniedException) {
      reason = "access is denied; close any program that has it open, and check its permissions";
    } else if (cause instanceof NoSuchFileException) {
      reason = "it does not exist";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      reason = inTheWay.getFile() + " is in the way; move it, or choose another folder";
    } else if (cause instanceof FileSystemException other && other.getReason() != null) {
      reason = other.getReason();
    } else {
      reason = String.valueOf(cause.getMessage());
    }
    return new InputException("cannot " + verb + " " + path + ": " + reason);
  }
}
