package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.StudyResult;

/** A study's {@code brief.html}: one printed page, in plain words, about its best plan. */
public final class BriefPage {
  public static final String FILE = "brief.html";

  private static final int ALTERNATIVES_SHOWN = 5;

  /** A case as the brief shows it. Its cost is the one by which the alternatives are ranked. */
  record Choice(
      String name,
      String level,
      String verdict,
      double cost,
      Map<String, Double> metrics,
      boolean tooClose) {}

  private BriefPage() {}

  public static void write(StudyResult study, OutputStream out) throws IOException {
    List<CaseResult> cases = study.cases();
    CaseResult lead = Headline.choose(cases);
    Alternatives alternatives = Alternatives.around(lead, cases);
    CaseResult best = alternatives.best();
    Safety safety = Safety.of(best);
    String currency = StudyUnits.of(best.settings()).currency();

    Map<String, Object> model = new LinkedHashMap<>();
    model.put("study", study);
    model.put("money", Templates.function(value -> Formats.money(value, currency)));
    model.put("roughly", Templates.function(Formats::roughly));
    model.put("plan", Headline.of(best, cases));
    model.put("status", best.status().label());
    model.put("level", safety.level().name());
    model.put("verdict", safety.verdict());
    model.put("findings", safety.faults().stream().map(Safety.Fault::finding).toList());
    model.put("remedies", safety.faults().stream().map(Safety.Fault::remedy).distinct().toList());
    model.put("actions", Actions.of(best));
    model.put(
        "timed",
        NamedRow.allOf(best, "costs").isEmpty() || !NamedRow.horizon(best).times().isEmpty());
    model.put(
        "protection", Headline.of(Protection.of(best, cases).isPresent() ? best : lead, cases));
    model.put("measure", alternatives.measure().name());
    model.put("uninvested", alternatives.lackInvestments());
    model.put("outages", outages(best));
    model.put("ranked", alternatives.ranked().size());
    model.put(
        "choices",
        Protection.hasSchedule(best)
            ? alternatives.ranked().stream()
                .limit(ALTERNATIVES_SHOWN)
                .map(each -> choice(each, alternatives))
                .toList()
            : List.of());
    Set<String> ranked =
        alternatives.ranked().stream().map(CaseResult::name).collect(Collectors.toSet());
    model.put(
        "unsafeOthers",
        cases.stream()
            .filter(each -> !ranked.contains(each.name()) && Safety.of(each).isUnsafe())
            .count());
    model.put("unplanned", cases.stream().filter(each -> !Protection.hasSchedule(each)).count());
    model.put("warnings", Notice.count(study));
    Templates.render("brief.ftlh", model, out);
  }

  /** How many outages were tried, and how many were left out. */
  private static Map<String, Long> outages(CaseResult result) {
    List<NamedRow> all = NamedRow.outages(result);
    long leftOut =
        all.stream()
            .filter(row -> row.text("status").equals("left out") || row.number("left out") > 0)
            .count();
    return Map.of("tried", all.size() - leftOut, "leftOut", leftOut);
  }

  private static Choice choice(CaseResult result, Alternatives among) {
    Safety safety = Safety.of(result);
    return new Choice(
        result.name(),
        safety.level().name(),
        safety.verdict(),
        among.measure().of(result),
        result.metrics(),
        among.tooClose(result));
  }
}
