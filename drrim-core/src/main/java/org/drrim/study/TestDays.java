package org.drrim.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drrim.system.SampleTable;
import org.drrim.table.Problems;

/**
 * Gives the cases that differ only in sampleCount the same test days: those that none learns from.
 */
final class TestDays {
  private TestDays() {}

  static List<StudyCase> share(
      List<StudyCase> cases,
      Function<StudyCase, SampleTable> samples,
      String place,
      Problems problems) {
    Map<Map<String, Object>, IntSummaryStatistics> counts =
        cases.stream()
            .collect(
                Collectors.groupingBy(
                    TestDays::otherSettings,
                    Collectors.summarizingInt(each -> each.settings().sampleCount())));
    List<StudyCase> shared = new ArrayList<>();
    for (StudyCase each : cases) {
      IntSummaryStatistics group = Objects.requireNonNull(counts.get(otherSettings(each)));
      SampleTable table = samples.apply(each);
      boolean moves =
          table.count() > 0
              && !Boolean.TRUE.equals(each.written().get(Setting.BACKTEST.key()))
              && each.settings().testSamples() > 0
              && group.getMin() < group.getMax();
      shared.add(moves ? each.testedAfter(group.getMax()) : each);
      if (moves && group.getMax() == table.count()) {
        problems.warn(
            place,
            ("cases that differ only in sampleCount have the same test days. One of them learns from all %s samples of the %s table,"
                    + " so those days are drawn; lower the largest sampleCount to test on recorded days")
                .formatted(table.count(), table.tableName()));
      }
    }
    return List.copyOf(shared);
  }

  private static Map<String, Object> otherSettings(StudyCase studyCase) {
    Map<String, Object> others = new HashMap<>(studyCase.written());
    others.remove(Setting.SAMPLE_COUNT.key());
    return others;
  }
}
