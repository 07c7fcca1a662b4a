package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * Renders the templates of {@code src/main/jte}, which escape every value. The build turns {@code
 * name.jte} into the class {@code JtenameGenerated} of this package.
 */
final class Templates {
  private Templates() {}

  static void write(OutputStream stream, Consumer<HtmlTemplateOutput> template) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    try {
      template.accept(new OwaspHtmlTemplateOutput(new WriterOutput(out)));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.flush();
  }

  static String text(Consumer<HtmlTemplateOutput> template) {
    StringOutput out = new StringOutput();
    template.accept(new OwaspHtmlTemplateOutput(out));
    return out.toString();
  }

  static boolean hasAsset(String name) {
    return Templates.class.getResource(name) != null;
  }

  /** A style, a script or a licence among this package's resources. */
  static String asset(String name) {
    return Uncheck.get(() -> IOUtils.toString(Templates.class.getResource(name), UTF_8));
  }
}
