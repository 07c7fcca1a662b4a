package org.drrim.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.text.Words;

/** What the operator of an unprotected plan may do in real time. Every saving depends on it. */
record BaselineRules(CaseResult baseline) {
  private double reserveMargin() {
    return CaseFigures.setting(baseline, "reserveMargin", 0);
  }

  private boolean movesAnyUnit() {
    return "any".equals(baseline.settings().get("redispatch"));
  }

  boolean movesUnits() {
    return movesAnyUnit() || reserveMargin() > 0;
  }

  String inWords() {
    String moves =
        movesAnyUnit()
            ? "may change the market purchase and the output of every generator, gas source and converter, with no reserve booked"
            : reserveMargin() > 0
                ? "books reserves of "
                    + Words.number(100 * reserveMargin())
                    + " % of the load, and may change the market purchase and call those reserves"
                : "holds no reserve, so it may change the market purchase, but not the output of a generator, gas source or store";
    String pays =
        "energy".equals(baseline.settings().get("settlement"))
            ? "It pays for the energy of a rise, and is refunded for a fall."
            : "It pays a penalty for each rise and each fall, and gets no refund.";
    return "The operator of case %s %s. It may also curtail renewables and shed load. %s"
        .formatted(baseline.name(), moves, pays);
  }

  /**
   * Where a plan saves money with reserves that cost it nothing, and that the baseline may not
   * hold.
   */
  Optional<String> unfairness(Protection pair) {
    boolean saves =
        DoubleStream.concat(
                pair.onCostliestDay().stream(), pair.onTestDays(Metric.TEST_COST).stream())
            .anyMatch(saving -> saving > pair.resolution());
    if (movesUnits() || !saves || !callsOnlyFreeReserves(pair.plan())) {
      return Optional.empty();
    }
    return Optional.of(
        "Case %s saves money with reserves that are free to it and that case %s may not hold, so the saving may be no gain from protection. For a fair comparison, set \"redispatch: any\" in both cases, or give the reserves their prices."
            .formatted(pair.plan().name(), baseline.name()));
  }

  /** A result of an earlier release has no such columns, and so no mark. */
  private static boolean callsOnlyFreeReserves(CaseResult plan) {
    Set<String> marks = new HashSet<>();
    for (NamedRow row : NamedRow.allOf(plan, "reserves")) {
      for (String way : List.of("up", "down")) {
        if (row.number("called " + way) > 0 || row.number("gas called " + way) > 0) {
          marks.add(row.text(way + " is free"));
        }
      }
    }
    return marks.equals(Set.of("yes"));
  }
}
