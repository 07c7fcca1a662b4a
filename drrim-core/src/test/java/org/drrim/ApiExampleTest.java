package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.TwoBusProject.read;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
  private static final Path PAGE = Path.of("../docs/api.md");

  /** The page's costs are the optima of a separate implementation: 191.2931, 197.4398, 204.1653. */
  @Test
  void theExampleCompilesAndPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
    Path source = folder.resolve("RadiusCurve.java");
    TwoBusProject.write(source, block("java"));
    String study = read(PAGE).replaceAll("(?s).*\\((\\S+\\.study\\.yaml)\\) it prints.*", "$1");

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--class-path",
                System.getProperty("java.class.path"),
                source.toString(),
                PAGE.resolveSibling(study).toString())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(java.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      java.destroyForcibly();
    }

    assertThat(read(folder.resolve("err")))
        .containsPattern("round \\d+: at least ")
        .doesNotContain("\tat ");
    assertThat(read(folder.resolve("out"))).isEqualToNormalizingNewlines(block("text"));
  }

  private static String block(String language) {
    return read(PAGE).split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }
}
