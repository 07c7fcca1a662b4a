package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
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
    List<Entry> entries =
        studies.stream().map(study -> entry(study, briefed.test(study.study()))).toList();
    Templates.write(out, page -> JteindexGenerated.render(page, null, entries));
  }

  private static Entry entry(StudyResult study, boolean briefed) {
    return new Entry(
        study,
        Formats.inLink(study.study()),
        study.cases().stream().filter(each -> each.status() != Status.OPTIMAL).count(),
        Notice.count(study),
        briefed,
        StudyTables.overview(study.cases()));
  }
}
