package org.drrim.format.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** SHA-256 digests of inputs, written as "sha256:" and hexadecimal digits. */
public final class Digests {
  private Digests() {}

  public static String of(String text) {
    return written(DigestUtils.sha256(text));
  }

  /** Of the text as UTF-8 with "\n", so that a checkout on Windows has the same digest. */
  public static String of(TextFile file) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    StringBuilder piece = new StringBuilder();
    char[] buffer = new char[1 << 13];
    try (Reader reader = file.reader()) {
      for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
        piece.append(buffer, 0, count);
        // A piece must not end inside a line ending, or inside a character.
        if (buffer[count - 1] != '\r' && !Character.isHighSurrogate(buffer[count - 1])) {
          DigestUtils.updateDigest(digest, TextFile.withLineFeeds(piece.toString()));
          piece.setLength(0);
        }
      }
    }
    return written(
        DigestUtils.updateDigest(digest, TextFile.withLineFeeds(piece.toString())).digest());
  }

  public static String ofBytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return written(DigestUtils.sha256(in));
    }
  }

  private static String written(byte[] digest) {
    return "sha256:" + HexFormat.of().formatHex(digest);
  }
}
