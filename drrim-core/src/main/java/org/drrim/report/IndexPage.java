package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;

/** The page over all studies, which stands beside their folders. */
public final class IndexPage {
  public static final String FILE = "index.html";

  /** A study, with its folder's name as a link has it. */
  record Entry(
      StudyResult study,
      String folder,
      long unsolved,
      long warnings,
      boolean briefed,
      TextTable cases) {}

  private IndexPage() {}

  /**
   * Needs no tables in the results.
   *
   * @param briefed whether a study has a brief, which one of an earlier release has not
   */
  public static void write(List<StudyResult> studies, Predicate<String> briefed, OutputStream out)
      throws IOException {
    Templates.render(
        "index.ftlh",
        Map.of(
            "entries",
            studies.stream().map(study -> entry(study, briefed.test(study.study()))).toList()),
        out);
  }

  private static Entry entry(StudyResult study, boolean briefed) {
    return new Entry(
        study,
        URLEncoder.encode(study.study(), StandardCharsets.UTF_8).replace("+", "%20"),
        study.cases().stream().filter(each -> each.status() != Status.OPTIMAL).count(),
        Notice.count(study),
        briefed,
        StudyTables.overview(study.cases()));
  }
}
