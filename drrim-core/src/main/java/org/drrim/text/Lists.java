package org.drrim.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the JDK's lists lack. No result may be changed. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** At most so many. */
  public static <T> List<T> first(List<T> items, int most) {
    return items.subList(0, Math.min(most, items.size()));
  }

  /** That many lists to fill. */
  public static <T> List<List<T>> empty(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }

  /** The items by a key, with the keys in the order in which they first come. */
  public static <T, K> Map<K, List<T>> groupedBy(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
