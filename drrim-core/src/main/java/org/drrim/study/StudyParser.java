package org.drrim.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** Parses YAML or JSON into nodes that keep their lines, and explains faults of syntax. */
record StudyParser(String fileName, JsonParser parser, Problems problems) {
  private static final Pattern YAML_MARK = Pattern.compile("line (\\d+), column \\d+:");

  static Node parse(String fileName, String text, Problems problems) {
    return Uncheck.get(() -> read(fileName, text, problems));
  }

  private static Node read(String fileName, String text, Problems problems) throws IOException {
    boolean json = fileName.toLowerCase(Locale.ROOT).endsWith(".json");
    // No-break spaces come with text pasted from a web page, and DOS ends a file with Ctrl-Z.
    String plain = text.replace('\u00A0', ' ').replace("\u001A", "");
    try (JsonParser parser = json ? jsonParser(plain) : new YAMLFactory().createParser(plain)) {
      StudyParser reader = new StudyParser(fileName, parser, problems);
      if (parser.nextToken() == null) {
        return new Node.Scalar(fileName + ":1", "");
      }
      Node root = reader.node(reader.place(), 0);
      if (parser.nextToken() != null && !parser.getText().isEmpty()) {
        problems.error(reader.place(), "a second study starts here; give it a file of its own");
      }
      return root;
    } catch (JsonProcessingException malformed) {
      throw new InputException(explain(fileName, plain, json, malformed));
    }
  }

  private static JsonParser jsonParser(String text) throws IOException {
    return JsonFactory.builder()
        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .build()
        .createParser(text);
  }

  private String place() {
    return fileName + ":" + parser.currentTokenLocation().getLineNr();
  }

  private Node node(String place, int depth) throws IOException {
    SizeLimits.checkDepth(place, depth);
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw new InputException(
          place
              + ": the YAML alias *"
              + Names.oneLine(parser.getText())
              + " is not supported; write the value out, or set it at the top for every case");
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(place(), depth + 1));
      }
      return new Node.Items(place, items);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Node> entries = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = Names.trim(parser.currentName());
        String keyPlace = place();
        parser.nextToken();
        Node earlier = entries.put(key, node(keyPlace, depth + 1));
        if (earlier != null) {
          problems.error(
              keyPlace,
              Names.quote(key) + " is already given at " + earlier.place() + "; keep one");
        }
      }
      return new Node.Entries(place, entries);
    }
    return new Node.Scalar(
        place, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
  }

  private static String explain(
      String fileName, String text, boolean json, JsonProcessingException malformed) {
    JsonLocation location = malformed.getLocation();
    int line = location == null ? 1 : Math.max(1, location.getLineNr());
    String message = String.valueOf(malformed.getOriginalMessage());
    // SnakeYAML's message marks where the construct began, and then where it went wrong.
    for (Matcher mark = YAML_MARK.matcher(message); mark.find(); ) {
      line = Integer.parseInt(mark.group(1));
    }
    String source = text.lines().skip(line - 1L).findFirst().orElse("");
    String reason;
    if (!json && source.contains("\t")) {
      reason = "YAML allows no tab here; indent and separate with spaces";
    } else if (source.contains("\\") && message.contains("escape")) {
      reason = "a backslash in double quotes starts an escape; write paths with forward slashes";
    } else if (source.chars().anyMatch(letter -> letter == 0x201C || letter == 0x201D)) {
      reason = "YAML does not accept curly quotes; use straight ones";
    } else {
      List<String> said = message.lines().filter(part -> !part.startsWith(" ")).toList();
      reason =
          String.join(", ", said).replaceAll("\\s*\\((start marker|for \\w+ starting) at .*", "")
              + (json
                  ? "; check the commas, quotes and brackets"
                  : "; check the indentation and the brackets, put a space after each colon, and"
                      + " quote a text that holds a colon");
    }
    return fileName
        + ":"
        + line
        + ": not valid "
        + (json ? "JSON" : "YAML")
        + (source.isBlank() ? "" : " near " + Names.quote(source.strip()))
        + ": "
        + reason;
  }
}
