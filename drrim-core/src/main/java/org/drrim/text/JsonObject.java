package org.drrim.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An object that {@link Json} has read. Each method throws {@link IllegalArgumentException}, with
 * the entry's name, where the entry is not what was asked for.
 */
public record JsonObject(Map<String, Object> entries) {

  public boolean has(String name) {
    return entries.containsKey(name);
  }

  /** Returns an entry that must be there. */
  public <T> T get(String name, Class<T> type) {
    Object value = entries.get(name);
    if (value == null) {
      throw new IllegalArgumentException("it has no \"" + name + "\"");
    }
    return cast(name, value, type);
  }

  /** Returns an array's items, or none if the entry is absent. */
  public <T> List<T> list(String name, Class<T> type) {
    List<?> items = has(name) ? get(name, List.class) : List.of();
    return items.stream().map(item -> cast(name, item, type)).toList();
  }

  /** Returns an object's entries in order, or none if the entry is absent. */
  public <T> Map<String, T> map(String name, Class<T> type) {
    Map<String, T> map = new LinkedHashMap<>();
    if (has(name)) {
      get(name, JsonObject.class).entries.forEach((k, v) -> map.put(k, cast(k, v, type)));
    }
    return map;
  }

  /** Returns an object's entries as doubles, with NaN for each that is no number. */
  public Map<String, Double> numbers(String name) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    map(name, Object.class)
        .forEach((k, v) -> numbers.put(k, v instanceof Number n ? n.doubleValue() : Double.NaN));
    return numbers;
  }

  private static <T> T cast(String name, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("its \"" + name + "\" holds the wrong kind of value");
    }
    return type.cast(value);
  }
}
