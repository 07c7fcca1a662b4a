package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.StudyResult;

/** A study's {@code report.html}: one file that needs no other. */
public final class ReportPage {
  public static final String FILE = "report.html";

  /** About 12 MB of page. Cases past it keep their summary figures, and lose their day. */
  private static final int MOST_ROWS = 1_600_000;

  private ReportPage() {}

  public static void write(StudyResult study, OutputStream out) throws IOException {
    write(study, MOST_ROWS, out);
  }

  static void write(StudyResult study, long mostRows, OutputStream out) throws IOException {
    List<CaseResult> cases = study.cases();
    List<CaseFacts> facts = cases.stream().map(CaseFacts::of).toList();
    CaseResult lead = Headline.choose(cases);
    List<Sweep> sweeps = Sweep.allOf(cases);
    Map<String, TextTable> tables = new LinkedHashMap<>();
    StudyUnits units = StudyUnits.ofAll(cases);
    StudyTables.of(facts)
        .forEach(table -> tables.put(table.name(), TextTable.of(units.label(table))));

    Report report =
        new Report(
            study,
            Headline.of(lead, cases),
            Failure.allOf(cases),
            sweeps,
            ManyDays.of(cases),
            tables,
            views(facts, lead, mostRows),
            facts.stream().filter(CaseFacts::attacked).map(each -> each.result().name()).toList(),
            facts.stream().anyMatch(CaseFacts::sampled),
            ChartData.ofStudy(facts, sweeps));
    Templates.write(out, page -> JtereportGenerated.render(page, null, report));
  }

  private static List<CaseView> views(List<CaseFacts> facts, CaseResult lead, long mostRows) {
    List<CaseView> views = new ArrayList<>();
    long rows = 0;
    for (CaseFacts each : facts) {
      CaseResult result = each.result();
      rows += each.pageRows();
      views.add(
          new CaseView(
              views.size(), result, rows <= mostRows || result.name().equals(lead.name())));
    }
    return views;
  }
}
