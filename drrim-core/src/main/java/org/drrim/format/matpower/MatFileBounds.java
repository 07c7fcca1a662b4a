package org.drrim.format.matpower;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.drrim.table.SizeLimits;

/**
 * Checks that each size which a .mat file declares fits what it holds. The library that reads the
 * file allocates by those sizes and recurses without limit, so a damaged file could stop the build.
 */
final class MatFileBounds {
  static final int HEADER_BYTES = 128;

  private static final int TAG_BYTES = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;

  /** The classes up to this one are cell arrays, structs and objects, which hold other arrays. */
  private static final int LAST_CONTAINER = 3;

  private static final int OPAQUE = 17;

  private final String key;
  private long unpacked;

  private MatFileBounds(String key) {
    this.key = key;
  }

  static void check(byte[] file, String key) throws IOException {
    ByteOrder order =
        file[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    new MatFileBounds(key).elements(ByteBuffer.wrap(file).order(order).position(HEADER_BYTES), 0);
  }

  private void elements(ByteBuffer data, int depth) throws IOException {
    SizeLimits.checkDepth(key, depth);
    while (data.remaining() >= TAG_BYTES) {
      int type = data.getInt();
      int length = data.getInt();
      if (type >>> 16 != 0) {
        // A small element has its length and its data within the tag.
        continue;
      }
      ByteBuffer content = data.slice(data.position(), length).order(data.order());
      int padding = type == COMPRESSED ? 0 : -length & (TAG_BYTES - 1);
      data.position(Math.min(data.limit(), data.position() + length + padding));
      if (type == COMPRESSED) {
        elements(inflated(content), depth + 1);
      } else if (type == MATRIX && length > 0) {
        checkCount(content);
        elements(content, depth + 1);
      }
    }
  }

  /** An array starts with an element of flags, whose low byte is its class, and then its sizes. */
  private static void checkCount(ByteBuffer array) throws IOException {
    int kind = array.getInt(TAG_BYTES) & 0xFF;
    int sizes = 3 * TAG_BYTES;
    double count = 1;
    for (int at = 0; kind != OPAQUE && at < array.getInt(sizes - 4); at += 4) {
      count *= Integer.toUnsignedLong(array.getInt(sizes + at));
    }
    if (kind <= LAST_CONTAINER && count > array.limit()) {
      throw new IOException("An array declares more than it holds");
    }
  }

  private ByteBuffer inflated(ByteBuffer packed) throws IOException {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
      byte[] bytes = in.readNBytes((int) (SizeLimits.NETWORK_BYTES + 1 - unpacked));
      unpacked += bytes.length;
      SizeLimits.checkSize(key, unpacked, SizeLimits.NETWORK_BYTES, "an unpacked .mat file");
      return ByteBuffer.wrap(bytes).order(packed.order());
    }
  }
}
