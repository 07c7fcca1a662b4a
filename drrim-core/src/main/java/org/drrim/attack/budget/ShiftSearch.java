package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.solve.plan.Monitor;
import org.drrim.uncertainty.Support;

/** Gives one period's best shifts for a slope, and remembers them. */
final class ShiftSearch {
  private record Answer(Attacker attacker, Shifts shifts) {}

  private final MeterLaws laws;
  private final SharedSearches searches;
  private final Support support;
  private final Monitor monitor;
  private final Map<List<Long>, List<Answer>> answers = new HashMap<>();
  private long work;

  ShiftSearch(MeterLaws laws, SharedSearches searches, Support support, Monitor monitor) {
    this.laws = laws;
    this.searches = searches;
    this.support = support;
    this.monitor = monitor;
  }

  /** How many sets of meters were tried. */
  long work() {
    return work;
  }

  /** The best that was found. Only the loads' part of the slope counts. */
  Shifts best(double[] slope, Attacker attacker) {
    double[] own = normalised(slope);
    List<Answer> known =
        answers.computeIfAbsent(SharedSearches.rounded(own), absent -> new ArrayList<>());
    for (Answer answer : known) {
      if (answer.attacker().outdoes(attacker) && attacker.allows(answer.shifts())) {
        return answer.shifts();
      }
    }
    monitor.checkpoint();
    Support exposed = attacker.within(support);
    Shifts shifts = laws.of(exposed.steepest(Arrays.copyOf(own, support.size())));
    if (!attacker.allows(shifts)) {
      shifts = several(slope, attacker).get(0);
    }
    known.add(new Answer(attacker, shifts));
    return shifts;
  }

  /** The best few that were found, each with other meters. */
  List<Shifts> several(double[] slope, Attacker attacker) {
    double[] own = normalised(slope);
    double[] bounds = Arrays.copyOf(attacker.within(support).upper(), laws.loads);
    SharedSearches.Found found = searches.best(own, bounds, attacker.budget());
    work += found.work();
    return found.meters().stream()
        .map(meters -> new Footprint(laws, meters).peak(own, bounds).shifts())
        .toList();
  }

  /** Slopes that lead to the same shifts have the same key, but for round-off. */
  List<Long> keyOf(double[] slope) {
    return SharedSearches.rounded(normalised(slope));
  }

  /** From 0 to 1 over the loads that can shift. Shifts cancel, so a constant changes nothing. */
  private double[] normalised(double[] slope) {
    DoubleSummaryStatistics range =
        IntStream.range(0, laws.loads)
            .filter(load -> support.halfWidth(load) > 0)
            .mapToDouble(load -> slope[load])
            .summaryStatistics();
    double width = range.getMax() - range.getMin();
    boolean level = !(width > MeterLaws.NO_CHANGE * Vectors.largestSize(slope));
    return Vectors.of(
        laws.loads,
        load -> level || support.halfWidth(load) == 0 ? 0 : (slope[load] - range.getMin()) / width);
  }
}
