package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.drrim.result.Verdict;

/** The verdicts of {@code drrim:check} as a JUnit report, which CI servers show. */
public final class CheckReport {
  public static final String FILE = "TEST-drrim-check.xml";

  private CheckReport() {}

  public static void write(List<Verdict> verdicts, OutputStream out) throws IOException {
    Templates.write(out, page -> JtejunitGenerated.render(page, null, verdicts));
  }

  /** XML 1.0 has no way to write these characters. */
  static String legal(String text) {
    return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "?");
  }
}
