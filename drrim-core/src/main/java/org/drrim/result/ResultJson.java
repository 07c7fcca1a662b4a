package org.drrim.result;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.text.JsonFormat;
import org.jspecify.annotations.Nullable;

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
    Map<?, ?> json;
    try {
      json = JsonFormat.read(content);
    } catch (IOException broken) {
      throw new IllegalArgumentException(JsonFormat.whyBroken(broken), broken);
    }
    Number format = get(json, "formatVersion", Number.class);
    if (!format.equals(FORMAT_VERSION)) {
      throw new IllegalArgumentException(
          "it has formatVersion " + format + ", and this release reads " + FORMAT_VERSION);
    }
    List<?> listed = get(json, "cases", List.class);
    List<CaseResult> cases =
        listed.stream().map(JsonFormat::entries).map(ResultJson::readCase).toList();
    if (cases.stream().map(CaseResult::name).distinct().count() < cases.size()) {
      throw new IllegalArgumentException("two of its cases have the same name");
    }
    String study = get(json, "study", String.class);
    return new StudyResult(
        study,
        json.containsKey("title") ? get(json, "title", String.class) : study,
        new Provenance(
            get(json, "toolVersion", String.class),
            map(json, "solverVersions", String.class),
            get(json, "inputDigest", String.class),
            map(json, "inputs", String.class),
            Optional.ofNullable(json.get("project"))
                .map(JsonFormat::entries)
                .map(ResultJson::readProject),
            json.containsKey("revision") ? get(json, "revision", Number.class).intValue() : 1),
        texts(json, "warnings"),
        cases);
  }

  private static Coordinates readProject(Map<?, ?> json) {
    return new Coordinates(
        get(json, "groupId", String.class),
        get(json, "artifactId", String.class),
        get(json, "version", String.class));
  }

  private static CaseResult readCase(Map<?, ?> json) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    JsonFormat.entries(optional(json, "metrics", Map.class))
        .forEach(
            (name, value) ->
                metrics.put(
                    String.valueOf(name),
                    value instanceof Number number ? number.doubleValue() : Double.NaN));
    return new CaseResult(
        get(json, "name", String.class),
        map(json, "settings", Object.class),
        Status.of(get(json, "status", String.class)),
        texts(json, "warnings"),
        texts(json, "explanation"),
        metrics,
        List.of());
  }

  private static <T> T get(Map<?, ?> json, String name, Class<T> type) {
    if (!json.containsKey(name)) {
      throw new IllegalArgumentException("it has no \"" + name + "\"");
    }
    return cast(json.get(name), name, type);
  }

  /** Null if it is absent. */
  private static @Nullable Object optional(Map<?, ?> json, String name, Class<?> type) {
    return json.containsKey(name) ? get(json, name, type) : null;
  }

  private static List<String> texts(Map<?, ?> json, String name) {
    return JsonFormat.items(optional(json, name, List.class)).stream()
        .map(item -> cast(item, name, String.class))
        .toList();
  }

  private static <T> Map<String, T> map(Map<?, ?> json, String name, Class<T> type) {
    Map<String, T> map = new LinkedHashMap<>();
    JsonFormat.entries(optional(json, name, Map.class))
        .forEach((key, value) -> map.put(String.valueOf(key), cast(value, key, type)));
    return map;
  }

  private static <T> T cast(@Nullable Object value, Object name, Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException("its \"" + name + "\" holds the wrong kind of value");
    }
    return type.cast(value);
  }
}
