package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.drrim.draft.StudyUnits;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;

/** The page over all studies, which stands beside their folders. */
public final class IndexPage {
  public static final String FILE = "index.html";

  /** A study, with its folder's name as a link has it. */
  record Entry(StudyResult study, String folder, long unsolved, long warnings, TextTable cases) {}

  private IndexPage() {}

  /** Needs no tables in the results. */
  public static void write(List<StudyResult> studies, OutputStream out) throws IOException {
    Templates.render(
        "index.ftlh", Map.of("entries", studies.stream().map(IndexPage::entry).toList()), out);
  }

  private static Entry entry(StudyResult study) {
    return new Entry(
        study,
        URLEncoder.encode(study.study(), StandardCharsets.UTF_8).replace("+", "%20"),
        study.cases().stream().filter(each -> each.status() != Status.OPTIMAL).count(),
        study.warnings().size() + (long) Notice.grouped(study.cases()).size(),
        TextTable.of(StudyUnits.ofAll(study.cases()).label(StudyTables.overview(study.cases()))));
  }
}
