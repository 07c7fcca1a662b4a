package org.drrim.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmOptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "docs/performance.md",
        ".mvn/jvm.config",
        "sample-projects/from-history/.mvn/jvm.config",
        "sample-projects/gallery/.mvn/jvm.config",
        "sample-projects/ieee-14/.mvn/jvm.config",
        "sample-projects/island/.mvn/jvm.config",
        "sample-projects/matpower-overlay/.mvn/jvm.config",
        "sample-projects/meds-123/.mvn/jvm.config",
        "sample-projects/meds-33/.mvn/jvm.config",
        "sample-projects/meds-69/.mvn/jvm.config"
      })
  void everyCopyHasTheOptionsThatInitWrites(String file) throws IOException {
    String options = new String(ProjectTexts.jvmConfig(), StandardCharsets.UTF_8).strip();

    assertThat(Files.readAllLines(Path.of("..", file))).contains(options);
  }
}
