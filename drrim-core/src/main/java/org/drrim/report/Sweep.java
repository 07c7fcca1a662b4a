package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.study.CaseNames;
import org.drrim.study.StudyCase;
import org.drrim.text.Lists;

/**
 * The cases of one sweep, which are named as in {@code stress_radius=0.1_loadScale=1.2}.
 *
 * @param settings those that take several values
 * @param cases their places in the study
 */
record Sweep(String name, List<String> settings, List<Integer> cases) {

  static List<Sweep> allOf(List<CaseResult> cases) {
    Map<List<String>, List<Integer>> groups =
        Lists.groupedBy(
            IntStream.range(0, cases.size()).boxed().toList(),
            index -> stemAndSettings(cases.get(index)));
    List<Sweep> sweeps = new ArrayList<>();
    groups.forEach(
        (key, members) -> {
          List<CaseResult> swept = members.stream().map(cases::get).toList();
          List<String> varied =
              key.stream().skip(1).distinct().filter(setting -> varies(setting, swept)).toList();
          if (!varied.isEmpty()) {
            sweeps.add(new Sweep(key.get(0), varied, members));
          }
        });
    return sweeps;
  }

  static boolean varies(String setting, List<CaseResult> cases) {
    return cases.stream().map(each -> each.settings().get(setting)).distinct().count() > 1;
  }

  private static List<String> stemAndSettings(CaseResult result) {
    String name = result.name();
    ToIntFunction<String> place = key -> name.lastIndexOf(CaseNames.mark(key));
    // The step of a sweep that adds no data has no such setting.
    List<String> swept =
        Stream.concat(result.settings().keySet().stream(), Stream.of(StudyCase.DATA))
            .distinct()
            .filter(key -> place.applyAsInt(key) >= 0)
            .sorted(Comparator.comparingInt(place))
            .toList();
    String stem = swept.isEmpty() ? name : name.substring(0, place.applyAsInt(swept.get(0)));
    return Lists.concat(List.of(stem), swept);
  }
}
