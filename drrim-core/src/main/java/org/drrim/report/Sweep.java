package org.drrim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.result.CaseResult;

/**
 * The cases of one sweep, which are named as in {@code stress_radius=0.1_loadScale=1.2}.
 *
 * @param settings those that take several values
 * @param cases their places in the study
 */
record Sweep(String name, List<String> settings, List<Integer> cases) {
  private static final Pattern LAST_SETTING = Pattern.compile("(.*)_([A-Za-z]+)=[^_=]+");

  static List<Sweep> allOf(List<CaseResult> cases) {
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < cases.size(); index++) {
      groups
          .computeIfAbsent(stemAndSettings(cases.get(index)), key -> new ArrayList<>())
          .add(index);
    }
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
    List<String> parts = new ArrayList<>(List.of(result.name()));
    Matcher last = LAST_SETTING.matcher(result.name());
    while (last.matches() && result.settings().containsKey(last.group(2))) {
      parts.set(0, last.group(1));
      parts.add(1, last.group(2));
      last.reset(parts.get(0));
    }
    return parts;
  }
}
