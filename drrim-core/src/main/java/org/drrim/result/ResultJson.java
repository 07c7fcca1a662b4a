package org.drrim.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.text.JsonFormat;

/** The file {@code result.json}: all of a study's results, with the tables only named. */
public final class ResultJson {
  private static final int FORMAT_VERSION = 1;

  private ResultJson() {}

  /**
   * Writes a result. Equal results give equal bytes.
   *
   * @param result the result
   * @return the file's content
   */
  public static byte[] write(StudyResult result) {
    Provenance provenance = result.provenance();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("study", result.study());
    json.put("title", result.title());
    json.put("toolVersion", provenance.toolVersion());
    json.put("revision", provenance.revision());
    json.put("solverVersions", provenance.solverVersions());
    json.put("inputDigest", provenance.inputDigest());
    json.put("inputs", provenance.inputs());
    provenance.project().ifPresent(project -> json.put("project", project));
    json.put("warnings", result.warnings());
    json.put("cases", result.cases().stream().map(ResultJson::write).toList());
    return JsonFormat.pretty(json);
  }

  private static Map<String, Object> write(CaseResult result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", result.name());
    json.put("settings", result.settings());
    json.put("status", result.status().label());
    json.put("warnings", result.warnings());
    if (!result.explanation().isEmpty()) {
      json.put("explanation", result.explanation());
    }
    json.put("metrics", result.metrics());
    if (!result.tables().isEmpty()) {
      json.put("tables", result.tables().stream().map(ResultTable::name).toList());
    }
    return json;
  }

  /**
   * Reads a result. Entries that a later release has added are passed over.
   *
   * @param content the file's content
   * @return the result, whose cases have no tables; a metric that is no number reads as NaN
   * @throws IllegalArgumentException if the content is no result, with the reason
   */
  public static StudyResult read(byte[] content) {
    JsonNode json;
    try {
      json = JsonFormat.MAPPER.readTree(content);
    } catch (IOException broken) {
      throw new IllegalArgumentException(JsonFormat.whyBroken(broken), broken);
    }
    Number format = get(json, "formatVersion", Number.class);
    if (!format.equals(FORMAT_VERSION)) {
      throw new IllegalArgumentException(
          "it has formatVersion " + format + ", and this release reads " + FORMAT_VERSION);
    }
    get(json, "cases", List.class);
    List<CaseResult> cases = json.get("cases").valueStream().map(ResultJson::readCase).toList();
    if (cases.stream().map(CaseResult::name).distinct().count() < cases.size()) {
      throw new IllegalArgumentException("two of its cases have the same name");
    }
    String study = get(json, "study", String.class);
    return new StudyResult(
        study,
        json.has("title") ? get(json, "title", String.class) : study,
        new Provenance(
            get(json, "toolVersion", String.class),
            map(json, "solverVersions", String.class),
            get(json, "inputDigest", String.class),
            map(json, "inputs", String.class),
            json.optional("project").map(ResultJson::readProject),
            json.has("revision") ? get(json, "revision", Number.class).intValue() : 1),
        texts(json, "warnings"),
        cases);
  }

  private static Coordinates readProject(JsonNode json) {
    return new Coordinates(
        get(json, "groupId", String.class),
        get(json, "artifactId", String.class),
        get(json, "version", String.class));
  }

  private static CaseResult readCase(JsonNode json) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    optional(json, "metrics", Map.class)
        .forEachEntry(
            (name, value) -> metrics.put(name, value.isNumber() ? value.asDouble() : Double.NaN));
    return new CaseResult(
        get(json, "name", String.class),
        map(json, "settings", Object.class),
        Status.of(get(json, "status", String.class)),
        texts(json, "warnings"),
        texts(json, "explanation"),
        metrics,
        List.of());
  }

  private static <T> T get(JsonNode json, String name, Class<T> type) {
    if (!json.has(name)) {
      throw new IllegalArgumentException("it has no \"" + name + "\"");
    }
    return cast(json.get(name), name, type);
  }

  /** An array or an object, which is empty if it is absent. */
  private static JsonNode optional(JsonNode json, String name, Class<?> type) {
    json.optional(name).ifPresent(value -> cast(value, name, type));
    return json.path(name);
  }

  private static List<String> texts(JsonNode json, String name) {
    return optional(json, name, List.class)
        .valueStream()
        .map(item -> cast(item, name, String.class))
        .toList();
  }

  private static <T> Map<String, T> map(JsonNode json, String name, Class<T> type) {
    Map<String, T> map = new LinkedHashMap<>();
    optional(json, name, Map.class)
        .forEachEntry((key, value) -> map.put(key, cast(value, key, type)));
    return map;
  }

  /** The mapper would turn a number into a text where one is asked for, and so hide the damage. */
  private static <T> T cast(JsonNode json, String name, Class<T> type) {
    Object value = JsonFormat.MAPPER.convertValue(json, Object.class);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("its \"" + name + "\" holds the wrong kind of value");
    }
    return type.cast(value);
  }
}
