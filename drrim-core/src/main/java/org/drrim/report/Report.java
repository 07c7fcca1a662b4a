package org.drrim.report;

import gg.jte.Content;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drrim.result.StudyResult;

/**
 * A study as the templates of {@code report.html} see it.
 *
 * @param tables those that set the cases side by side, by name
 * @param attacked the names of the cases that {@code drrim:attack} has examined
 * @param sampled whether any case has figures of its samples
 * @param studyData the JSON of the charts that show all cases
 */
record Report(
    StudyResult study,
    Headline lead,
    List<Failure> failures,
    List<Sweep> sweeps,
    ManyDays manyDays,
    Map<String, TextTable> tables,
    List<CaseView> cases,
    List<String> attacked,
    boolean sampled,
    String studyData) {

  record Section(String name, String title, boolean isShown, Content body) {
    /** Empty for a section without charts. */
    String script() {
      String file = "sections/" + name + ".js";
      return Templates.hasAsset(file) ? Templates.asset(file) : "";
    }
  }

  static List<Section> shown(Section... sections) {
    return Stream.of(sections).filter(Section::isShown).toList();
  }

  /** Whether any case has a schedule. */
  boolean planned() {
    return lead.has("totalCost");
  }

  boolean anyCase(Predicate<CaseView> test) {
    return cases.stream().anyMatch(test);
  }

  TextTable table(String name) {
    return tables.getOrDefault(name, TextTable.NONE);
  }
}
