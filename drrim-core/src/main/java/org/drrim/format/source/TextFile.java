package org.drrim.format.source;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.IOUtils;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.mozilla.universalchardet.UniversalDetector;

/** A text file and its encoding. */
public record TextFile(Path path, Charset charset) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Runs of accents that no Western language has. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|\\xC3\\P{ASCII}");

  private static final Pattern RETURNS_AND_FEED = Pattern.compile("\r(?<!\r\r)\r*+\n");

  /** Lets juniversalchardet name the encoding. */
  public static TextFile open(Path path, String place) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(path)) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (start.matches("504b0304|d0cf11e0")) {
      throw new InputException(
          place + ": is a workbook or an archive, not text; rename it, or save it as text");
    } else if (start.matches("(?!0000)(00..|..00).*")) {
      // Stored studies may hold UTF-16 with no byte-order mark, which the library does not know.
      return new TextFile(path, start.startsWith("00") ? UTF_16BE : UTF_16LE);
    }
    return new TextFile(path, Charsets.toCharset(UniversalDetector.detectCharset(path), WESTERN));
  }

  /** Warns where the encoding is a guess that may well be wrong, and tells whether it has. */
  public boolean warnIfGarbled(String place, DataEntry entry, Problems problems)
      throws IOException {
    if (entry.has(EntryKey.ENCODING)
        || charset.equals(US_ASCII)
        || charset.name().startsWith("UTF")) {
      return false;
    }
    try (BufferedReader reader = reader()) {
      if (!charset.equals(WESTERN) || reader.lines().anyMatch(GARBLED.asPredicate())) {
        problems.warn(
            place,
            "is not UTF-8 with a byte-order mark, so its encoding was guessed as "
                + charset.name()
                + ", which may garble its names; save it as \"CSV UTF-8\" or \"UTF-8 with BOM\""
                + entry
                    .with(EntryKey.ENCODING, charset.name())
                    .offer("To confirm that encoding, or to name another"));
        return true;
      }
      return false;
    }
  }

  /** The text after any byte-order mark, with the line endings that the file has. */
  public BufferedReader reader() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  public String content() throws IOException {
    try (BufferedReader reader = reader()) {
      return withLineFeeds(IOUtils.toString(reader));
    }
  }

  /** Turns every line ending into "\n". */
  public static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0
        ? text
        : RETURNS_AND_FEED.matcher(text).replaceAll("\n").replace('\r', '\n');
  }
}
