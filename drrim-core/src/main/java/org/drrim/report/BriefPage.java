package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import org.drrim.result.StudyResult;

/** A study's {@code brief.html}: one printed page, in plain words, about its best plan. */
public final class BriefPage {
  public static final String FILE = "brief.html";

  private BriefPage() {}

  public static void write(StudyResult study, OutputStream out) throws IOException {
    String sheet =
        Templates.text(page -> JtebriefSheetGenerated.render(page, null, Brief.of(study)));
    Templates.write(out, page -> JtebriefGenerated.render(page, null, study.title(), sheet));
  }
}
