package org.drrim.system.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.drrim.system.SampleTable;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.time.Timeline;

/** What is worked out from stamped tables once, however many cases of a study have them. */
public final class SharedSeries {
  private record Known<T>(T value, Problems problems) {}

  private final Map<Object, Known<Optional<Timeline>>> timelines = new HashMap<>();
  private final Map<Object, Known<SampleTable>> samples = new HashMap<>();

  Optional<Timeline> timeline(Table table, Problems problems) {
    return once(
        timelines,
        List.of(table.sheets(), table.isBroken()),
        own -> Timeline.read(table, own),
        problems);
  }

  /** The key must hold all that the cutting depends on. */
  SampleTable samples(Object key, Function<Problems, SampleTable> cutting, Problems problems) {
    return once(samples, key, cutting, problems);
  }

  private static <T> T once(
      Map<Object, Known<T>> all, Object key, Function<Problems, T> work, Problems problems) {
    Known<T> known =
        all.computeIfAbsent(
            key,
            unused -> {
              Problems own = new Problems();
              return new Known<>(work.apply(own), own);
            });
    problems.adopt(known.problems(), "");
    return known.value();
  }
}
