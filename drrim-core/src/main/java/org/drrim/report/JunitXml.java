package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.drrim.result.Verdict;

/** Writes a gate's verdicts as a JUnit test suite, which CI servers display. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(List<Verdict> verdicts, OutputStream out) throws IOException {
    Templates.render("junit.ftlx", Map.of("verdicts", verdicts), out);
  }
}
