package org.drrim.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.drrim.disk.Tool;
import org.drrim.study.StudyFiles;

/** The texts that a new project starts from, in which @name@ stands for a value. */
public final class ProjectTexts {
  public static final String POM = "pom.xml";
  public static final String SCHEMA = "study.schema.json";
  public static final String JVM_CONFIG = ".mvn/jvm.config";
  public static final String SOURCES = "src/main/drrim/";

  private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

  private ProjectTexts() {}

  /** The files beside such a project's POM. */
  public static Map<String, byte[]> sharedExtras(String name) {
    return extras(text("shared.md", Map.of("name", name)));
  }

  /** A project with rules checks them. */
  /** A project that reproduces another's results has no rules. */
  public static byte[] pom(String name, String rules) {
    String check = rules.isEmpty() ? "" : " ".repeat(14) + "<goal>check</goal>\n";
    return text(
            POM, Map.of("name", name, "version", Tool.version(), "rules", rules, "check", check))
        .getBytes(UTF_8);
  }

  /** The files that a build does not need. */
  static Map<String, byte[]> extras(String readme) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("README.md", readme.getBytes(UTF_8));
    files.put(SCHEMA, StudyFiles.schema().getBytes(UTF_8));
    files.put(".gitignore", resource("gitignore.template"));
    files.put(".github/workflows/study.yml", resource("workflow.yml.template"));
    files.put(JVM_CONFIG, jvmConfig());
    return files;
  }

  /**
   * Options that shorten the compiler's work in a fresh JVM. They have no line end, which Git could
   * turn into one that Maven's start script does not strip.
   */
  public static byte[] jvmConfig() {
    return resource("jvm.config.template");
  }

  static String text(String template, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(new String(resource(template + ".template"), UTF_8))
        .replaceAll(
            key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1)))));
  }

  /** The name serves as an artifactId too, which allows few characters. */
  public static String projectName(String stem) {
    String name =
        Normalizer.normalize(stem, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\W+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? "study" : name;
  }

  static byte[] resource(String file) {
    return Uncheck.get(() -> IOUtils.toByteArray(ProjectTexts.class.getResource(file)));
  }
}
