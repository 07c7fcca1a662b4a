package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.cache.URLTemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateNumberModel;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.drrim.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Renders the FreeMarker templates beside this class. They escape every value as HTML, or as XML.
 */
public final class Templates {
  private static final Configuration CONFIGURATION = configure();

  private Templates() {}

  public static void render(String name, Map<String, ?> model, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    try {
      CONFIGURATION.getTemplate(name).process(model, out);
    } catch (TemplateException e) {
      throw new IllegalStateException("the template " + name + " failed: " + e.getMessage(), e);
    }
    out.flush();
  }

  private static Configuration configure() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setTemplateLoader(
        // On the module path, only this module's own code can find its resources.
        new URLTemplateLoader() {
          @Override
          protected @Nullable URL getURL(String name) {
            return Templates.class.getResource(name);
          }
        });
    configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setDefaultEncoding(UTF_8.name());
    configuration.setLocale(Locale.US);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);

    configuration.setSharedVariable("percent", function(Formats::percent));
    configuration.setSharedVariable("number", function(Words::number));
    return configuration;
  }

  static TemplateMethodModelEx function(DoubleFunction<String> format) {
    return arguments ->
        format.apply(((TemplateNumberModel) arguments.get(0)).getAsNumber().doubleValue());
  }
}
