package org.drrim.report;

import java.util.List;
import java.util.function.Function;
import org.drrim.result.Comparison;
import org.drrim.result.StudyResult;

/**
 * The report's section on a baseline. A comparison has only the written results, and not the tables
 * that the rest of the page needs, so it fills two gaps that the page has left.
 */
public final class BaselineSection {
  private BaselineSection() {}

  /** The page with this section, or without it if nothing differs. An older page has no gaps. */
  public static String putInto(String page, Differences differences, StudyResult study) {
    boolean none = differences.isEmpty();
    return fill(
        fill(page, "baseline-link", none ? "" : "<a href=\"#baseline\">Against the baseline</a>"),
        "baseline",
        none ? "" : render(differences, study));
  }

  /** No text of a user can pass for the marks, since every "<" in it is escaped. */
  private static String fill(String page, String gap, String html) {
    String opening = "<!--" + gap + "-->";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!--/" + gap + "-->");
    return start < 0 || end < start
        ? page
        : page.substring(0, start) + opening + html + page.substring(end);
  }

  private static String render(Differences differences, StudyResult study) {
    String lead = study.cases().isEmpty() ? "" : Headline.choose(study.cases()).name();
    String data =
        ChartData.inert(
            List.of(lead, differences.costs().stream().map(BaselineSection::json).toList()));
    return Templates.text(
        page ->
            JtebaselineSectionGenerated.render(
                page, null, differences, metrics(differences.comparison()), data));
  }

  private static List<Object> json(CostChange cost) {
    Function<List<CostChange.Part>, Object> parts =
        all ->
            all.stream().map(part -> List.of(part.name(), part.change(), part.remark())).toList();
    return List.of(
        cost.name(),
        cost.before(),
        cost.now(),
        parts.apply(cost.kinds()),
        parts.apply(cost.periods()),
        parts.apply(cost.inputs()));
  }

  private static TextTable metrics(Comparison comparison) {
    return TextTable.of(
        new TableBuilder<>(comparison.changes())
            .add("Case", "", Comparison.Change::caseName)
            .add("Metric", "", Comparison.Change::metric)
            .add("Verdict", "", Comparison.Change::verdict)
            .add("Baseline", "", Comparison.Change::before)
            .add("Now", "", Comparison.Change::now)
            .add("Change", "", Comparison.Change::change)
            .table("metrics"));
  }
}
