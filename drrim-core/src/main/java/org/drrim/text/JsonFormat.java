package org.drrim.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and records, with the same bytes on every JDK and every platform. */
public final class JsonFormat {
  /** Jackson's own writer of doubles gives the shortest digits, which JDK 17's does not. */
  private static final JSON MAPPER =
      JSON.builder(
              JsonFactory.builder()
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .build())
          .enable(
              JSON.Feature.WRITE_NULL_PROPERTIES,
              JSON.Feature.WRITE_RECORD_FIELDS_IN_DECLARATION_ORDER,
              JSON.Feature.FAIL_ON_UNKNOWN_TYPE_WRITE)
          .disable(JSON.Feature.USE_DEFERRED_MAPS)
          .build();

  private JsonFormat() {}

  /** The entries of a document's one object. */
  public static Map<?, ?> read(byte[] content) throws IOException {
    try (JsonParser parser = MAPPER.createParser(content)) {
      Object value = MAPPER.anyFrom(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "There is more after the end");
      }
      return entries(value);
    }
  }

  /** None, unless a value that was read is an object. */
  public static Map<?, ?> entries(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  /** None, unless a value that was read is an array. */
  public static List<?> items(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** Writes one entry a line, in UTF-8 with line feeds. */
  public static byte[] pretty(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return write(
        MAPPER.with(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter)),
        value);
  }

  /** Writes a single line. */
  public static byte[] compact(Object value) {
    return write(MAPPER, value);
  }

  /** Says that a document is broken, and where. */
  public static String whyBroken(IOException failure) {
    return failure instanceof JsonProcessingException located && located.getLocation() != null
        ? "its JSON is broken at line " + located.getLocation().getLineNr()
        : "its JSON is broken";
  }

  private static byte[] write(JSON writer, Object value) {
    byte[] json = Uncheck.get(() -> writer.asBytes(value));
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    return line;
  }
}
