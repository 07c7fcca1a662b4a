package org.drrim.format.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.SizeLimits;
import org.drrim.table.Units;
import org.drrim.text.Names;

/**
 * A file or folder of a study's data.
 *
 * @param entry what the study says of it
 * @param described the sheets of each file that have entries of their own; an empty name is all
 * @param inputs the files that the study has read so far
 * @param position how many entries of data came before its own
 */
public record Source(
    DataEntry entry,
    Path path,
    Map<Path, Set<String>> described,
    Schema schema,
    Units units,
    Problems problems,
    List<Input> inputs,
    int position) {
  /** A file that was read, with its source's key and position. */
  public record Input(String key, Path path, String digest, int source) {}

  private static final int START_BYTES = 1 << 16;

  /** Its name in messages and results; empty for the study's own folder. */
  public String key() {
    return entry.get(EntryKey.FILE);
  }

  public Source reportingTo(Problems other) {
    return new Source(entry, path, described, schema, units, other, inputs, position);
  }

  /** Whether an entry of its own reads it, or one sheet of it, so that no other should. */
  public boolean isDescribed(String sheet) {
    return described.getOrDefault(path, Set.of()).contains(Names.normal(sheet));
  }

  /** A folder's entries by name, without hidden files and Excel's lock files. None for a file. */
  public List<Source> entries() throws IOException {
    String prefix = key().isEmpty() ? "" : key() + "/";
    try (Stream<Path> listing = Files.isDirectory(path) ? Files.list(path) : Stream.empty()) {
      return listing
          .map(
              file ->
                  new Source(
                      entry.part(EntryKey.FILE, prefix + file.getFileName()),
                      file,
                      described,
                      schema,
                      units,
                      problems,
                      inputs,
                      position))
          .filter(file -> !file.name().matches("(?s)(\\.|~\\$).*"))
          .sorted(Comparator.comparing(Source::name))
          .toList();
    }
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public String stem() {
    return name().replaceFirst("\\.[^.]*$", "");
  }

  public boolean endsIn(String endings) {
    return name().matches("(?is).*\\.(" + endings + ")");
  }

  /** Whether a file's first bytes hold a pattern. Zeros are dropped, so UTF-16 reads as ASCII. */
  public boolean startHolds(Pattern pattern) throws IOException {
    try (InputStream in =
        Files.isRegularFile(path) ? Files.newInputStream(path) : InputStream.nullInputStream()) {
      return pattern
          .matcher(new String(in.readNBytes(START_BYTES), ISO_8859_1).replace("\0", ""))
          .find();
    }
  }

  /** As a text that is not yet counted among the inputs. */
  public TextFile open() throws IOException {
    return entry.has(EntryKey.ENCODING)
        ? new TextFile(path, Charset.forName(entry.get(EntryKey.ENCODING)))
        : TextFile.open(path, key());
  }

  /** Counts it among the study's inputs, as a text. */
  public TextFile text(long limit, String format) throws IOException {
    admit(limit, format);
    TextFile text = open();
    inputs.add(new Input(key(), path, Digests.of(text), position));
    return text;
  }

  /** Counts it among the study's inputs, byte for byte. */
  public Path binary(long limit, String format) throws IOException {
    admit(limit, format);
    inputs.add(new Input(key(), path, Digests.ofBytes(path), position));
    return path;
  }

  private void admit(long limit, String format) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new InputException(key() + ": is not a plain file, or is a link that leads nowhere");
    }
    if (!described.containsKey(path)
        && inputs.stream().anyMatch(input -> input.path().equals(path))) {
      throw new InputException(
          key() + ": is named twice in data, itself or by its folder; keep one");
    }
    SizeLimits.checkSize(key(), Files.size(path), limit, format);
  }

  /** The system's own message is left out, since it holds a path of this machine. */
  public static String whyUnreadable(IOException failure) {
    return failure instanceof AccessDeniedException
        ? "cannot be read; check its permissions"
        : "cannot be read; check that it is a plain file, and close any program that holds it";
  }
}
