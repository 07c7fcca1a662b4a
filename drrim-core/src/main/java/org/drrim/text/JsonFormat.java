package org.drrim.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.io.function.Uncheck;

/** Jackson's mapper, set up to write the same bytes on every JDK and every platform. */
public final class JsonFormat {
  /** Jackson's own writer of doubles gives the shortest digits, which JDK 17's does not. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JsonFormat() {}

  /** Writes one entry a line, in UTF-8 with line feeds. */
  public static byte[] pretty(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return write(
        MAPPER.writer(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter)),
        value);
  }

  /** Writes a single line. */
  public static byte[] compact(Object value) {
    return write(MAPPER.writer(), value);
  }

  /** Says that a document is broken, and where. */
  public static String whyBroken(IOException failure) {
    return failure instanceof JsonProcessingException located && located.getLocation() != null
        ? "its JSON is broken at line " + located.getLocation().getLineNr()
        : "its JSON is broken";
  }

  private static byte[] write(ObjectWriter writer, Object value) {
    byte[] json = Uncheck.get(() -> writer.writeValueAsBytes(value));
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    return line;
  }
}
