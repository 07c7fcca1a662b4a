package org.drrim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.drrim.result.CaseResult;
import org.drrim.result.StudyResult;

/** A warning, and the cases that have it word for word. */
record Notice(String text, List<String> cases) {
  private static final Pattern FIGURES =
      Pattern.compile("\\d[\\d.]*(?:(?:, | and | to |-)\\d[\\d.]*+)*+");

  /** Gathers warnings that differ only in their figures, so that a sweep's do not fill the page. */
  static List<List<Notice>> grouped(List<CaseResult> cases) {
    Map<String, Map<String, List<String>>> kinds = new LinkedHashMap<>();
    for (CaseResult result : cases) {
      for (String warning : result.warnings()) {
        String kind = FIGURES.matcher(warning.replace("periods", "period")).replaceAll("#");
        kinds
            .computeIfAbsent(kind, absent -> new LinkedHashMap<>())
            .computeIfAbsent(warning, absent -> new ArrayList<>())
            .add(result.name());
      }
    }
    return kinds.values().stream()
        .map(
            kind ->
                kind.entrySet().stream()
                    .map(same -> new Notice(same.getKey(), same.getValue()))
                    .toList())
        .toList();
  }

  /** How many different warnings a study's pages show. */
  static long count(StudyResult study) {
    return study.warnings().size()
        + study.cases().stream().flatMap(each -> each.warnings().stream()).distinct().count();
  }
}
