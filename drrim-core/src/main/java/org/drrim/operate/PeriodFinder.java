package org.drrim.operate;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.drrim.math.Indices;
import org.drrim.system.EnergySystem;
import org.drrim.time.Stamp;

/** Finds the periods of a plan that the stamps of one sheet lie in. */
final class PeriodFinder {
  private final List<Stamp> starts;
  private final long length;
  private final Set<Stamp> seen = new HashSet<>();

  /** A profile without times begins at midnight. */
  PeriodFinder(EnergySystem system) {
    length = Math.max(1, Math.round(system.horizon().hours() * Stamp.HOUR));
    List<String> times = system.horizon().times();
    starts =
        IntStream.range(0, system.periods())
            .mapToObj(
                period ->
                    times.isEmpty()
                        ? new Stamp((system.horizon().skipped() + period) * length, null, false, 0)
                        : Objects.requireNonNull(Stamp.parse(times.get(period), false)))
            .toList();
  }

  Stamp first() {
    return starts.get(0);
  }

  long length() {
    return length;
  }

  /**
   * Whether the sheet has had a stamp before. That is right only once, and only where the clock
   * goes back.
   */
  boolean isRepeated(Stamp stamp) {
    return seen.contains(stamp) && holding(stamp).size() == 1;
  }

  /** The periods that a row lies in: one, unless its stamp is a range; none outside the plan. */
  List<Integer> of(Stamp stamp) {
    List<Integer> holding = holding(stamp);
    boolean again = !seen.add(stamp);
    if (holding.isEmpty()) {
      return holding;
    }
    int first = holding.get(again ? holding.size() - 1 : 0);
    return IntStream.range(
            first, (int) Math.min(starts.size(), first + Math.max(1, stamp.length() / length)))
        .boxed()
        .toList();
  }

  private List<Integer> holding(Stamp stamp) {
    return Indices.where(
        starts.size(),
        period -> {
          long since = since(starts.get(period), stamp);
          return since >= 0 && since < length;
        });
  }

  /** On the clock, unless both have offsets; by the time of day, unless both have dates. */
  private static long since(Stamp start, Stamp stamp) {
    Integer own = start.offset();
    Integer theirs = stamp.offset();
    long seconds =
        stamp.reading() - start.reading() + (own == null || theirs == null ? 0 : own - theirs);
    return start.dated() && stamp.dated() ? seconds : Math.floorMod(seconds, (long) Stamp.DAY);
  }
}
