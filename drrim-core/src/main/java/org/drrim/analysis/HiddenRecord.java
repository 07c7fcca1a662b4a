package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The worst true states that one period's outcomes have shown so far. */
final class HiddenRecord {
  /** A state must be worse by this much to replace one that was found before it. */
  static final double SAME = 1e-8;

  private final List<WatchedLimit> limits;
  private final HiddenState[] byLimit;
  private final double[] stresses;
  private final Map<TrueExtreme, HiddenState> byMetric = new EnumMap<>(TrueExtreme.class);
  private int gains;

  HiddenRecord(List<WatchedLimit> limits) {
    this.limits = limits;
    byLimit = new HiddenState[limits.size()];
    stresses = new double[limits.size()];
    Arrays.fill(stresses, Double.NEGATIVE_INFINITY);
  }

  void add(HiddenState state) {
    for (int at = 0; at < stresses.length; at++) {
      double stress = limits.get(at).stress(limits.get(at).valueIn(state.truth()));
      if (stress > stresses[at] + SAME) {
        stresses[at] = stress;
        byLimit[at] = state;
        gains++;
      }
    }
    for (TrueExtreme metric : TrueExtreme.values()) {
      if (!Double.isNaN(metric.of(state.truth()))) {
        byMetric.merge(metric, state, (known, found) -> worse(metric, known, found));
      }
    }
  }

  static HiddenState worse(TrueExtreme metric, HiddenState known, HiddenState found) {
    return metric.severity(found.truth()) > metric.severity(known.truth()) + SAME ? found : known;
  }

  /** It has not where the power flow has diverged for every outcome. */
  boolean hasEveryLimit() {
    return Arrays.stream(byLimit).allMatch(Objects::nonNull);
  }

  /** How often a stress has risen. */
  int gains() {
    return gains;
  }

  double stress(int limit) {
    return stresses[limit];
  }

  HiddenState worstFor(int limit) {
    return byLimit[limit];
  }

  HiddenOverloads overloads() {
    List<HiddenOverloads.Breach> breaches = new ArrayList<>();
    for (int at = 0; at < limits.size(); at++) {
      WatchedLimit watched = limits.get(at);
      HiddenState state = byLimit[at];
      if (stresses[at] > watched.tolerance()) {
        breaches.add(
            new HiddenOverloads.Breach(
                state.period(),
                watched,
                watched.valueIn(state.seen()),
                watched.valueIn(state.truth()),
                state.outcome()));
      }
    }
    return new HiddenOverloads(breaches, byMetric);
  }
}
