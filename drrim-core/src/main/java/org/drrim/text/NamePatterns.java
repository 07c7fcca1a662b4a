package org.drrim.text;

import java.util.Arrays;
import java.util.List;

/**
 * Comma-separated names, in which {@code *} stands for any run of characters.
 *
 * @param patterns the names; none matches everything
 */
public record NamePatterns(List<String> patterns) {

  public static NamePatterns of(String text) {
    return new NamePatterns(
        Arrays.stream(text.split(",")).map(String::strip).filter(p -> !p.isEmpty()).toList());
  }

  public boolean matches(String name) {
    return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> matches(pattern, name));
  }

  /** Returns the patterns that match none of the names. */
  public List<String> unmatched(List<String> names) {
    return patterns.stream()
        .filter(pattern -> names.stream().noneMatch(name -> matches(pattern, name)))
        .toList();
  }

  private static boolean matches(String pattern, String name) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !name.startsWith(parts[0])) {
      return name.equals(pattern);
    }
    int position = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      position = name.indexOf(parts[i], position);
      if (position < 0) {
        return false;
      }
      position += parts[i].length();
    }
    return name.substring(position).endsWith(parts[parts.length - 1]);
  }
}
