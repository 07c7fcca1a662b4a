package org.drrim.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.drrim.format.source.Digests;
import org.drrim.table.InputException;

/** Zip archives whose bytes depend on their files alone, and that unpack into one folder only. */
public final class Archives {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final int MOST_ENTRIES = 200_000;
  private static final long MOST_BYTES = 4L << 30;

  private Archives() {}

  /** Entries are stored, since deflate's output differs between builds of zlib. */
  public static void write(
      Path archive, SortedMap<String, Path> files, Function<Path, byte[]> reader) {
    Folders.writeAtomically(
        archive,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
              byte[] content = reader.apply(file.getValue());
              CRC32 crc = new CRC32();
              crc.update(content);
              ZipEntry entry = new ZipEntry(file.getKey());
              entry.setMethod(ZipEntry.STORED);
              entry.setTimeLocal(ENTRY_TIME);
              entry.setSize(content.length);
              entry.setCrc(crc.getValue());
              zip.putNextEntry(entry);
              zip.write(content);
            }
          }
        });
  }

  /**
   * Unpacks an archive into a folder named for its content, unless that is done already. Processes
   * may do so at once.
   *
   * @param label what messages call the archive
   */
  public static Path unpack(Path archive, String label, Path parent) {
    Path draft = Folders.draftIn(parent);
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      Path folder = parent.resolve(Folders.nameFor(checkedDigest(entries, label)));
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(draft);
        for (ZipEntry entry : entries) {
          if (entry.isDirectory()) {
            Files.createDirectories(draft.resolve(entry.getName()));
          } else {
            Folders.write(draft.resolve(entry.getName()), out -> copy(zip, entry, out));
          }
        }
        publish(draft, folder);
      }
      return folder;
    } catch (ZipException e) {
      throw new InputException(
          "%s is damaged (%s); delete %s, and fetch or install it again"
              .formatted(label, e.getMessage(), archive));
    } catch (IOException e) {
      throw Folders.cannot("unpack", archive, e);
    } finally {
      Folders.delete(draft);
    }
  }

  private static String checkedDigest(List<? extends ZipEntry> entries, String label) {
    StringBuilder listing = new StringBuilder();
    long bytes = 0;
    for (ZipEntry entry : entries) {
      String name = entry.getName();
      if (!Folders.staysInside(entry.isDirectory() ? name.substring(0, name.length() - 1) : name)) {
        throw new InputException(
            "%s holds \"%s\", which would be unpacked outside its folder; pack it again with drrim:package"
                .formatted(label, name));
      }
      bytes += Math.min(entry.getSize(), MOST_BYTES + 1);
      listing.append(name).append(' ').append(entry.getSize()).append(' ').append(entry.getCrc());
    }
    if (entries.size() > MOST_ENTRIES || bytes > MOST_BYTES) {
      throw new InputException(
          label + " is past the limit of " + MOST_ENTRIES + " files and 4 GiB; split the project");
    }
    return Digests.of(listing.toString());
  }

  /** The sizes that were checked are only the archive's claim, so hold each entry to its own. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      long size = IOUtils.copyLarge(in, out, 0, entry.getSize() + 1);
      if (size != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " does not match its size or checksum");
      }
    }
  }

  private static void publish(Path draft, Path folder) throws IOException {
    try {
      Folders.move(draft, folder);
    } catch (IOException e) {
      boolean anotherProcessWasFirst = Files.isDirectory(folder);
      if (!anotherProcessWasFirst) {
        throw e;
      }
    }
  }
}
