package org.drrim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.TwoBusProject.read;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.drrim.result.ResultJson;
import org.drrim.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Java programs that were written for a release keep working. The listing of its API and the
 * program's output were made with that release: never write them anew. An Invoker project does the
 * same for its projects, baselines and archives.
 */
abstract class EarlierRelease {
  private static final String BASELINE = "baseline/example/result.json";

  private final String program;
  private final Path stored;
  private final Path project;

  EarlierRelease(String release, String program) {

    this.program = program;
    stored = Path.of("src/test/resources", release);
    project = Path.of("../src/it/keeps-the-" + release + "-working");
  }

  /** What a compiled program links to is still there, and it has nothing new to implement. */
  @Test
  void everyPublicMemberIsStillThere() {
    String[] types = read(stored.resolve("api.txt")).split("(?m)^}\n", 0);

    assertThat(types).hasSizeGreaterThan(20);
    for (String type : types) {
      List<String> before = type.lines().toList();
      List<String> now =
          listing(before.get(0).replaceFirst(".*?(class|interface) ([\\w.$]+).*", "$2"));
      assertThat(now).containsAll(before);
      assertThat(now).filteredOn(line -> line.contains(" abstract ")).allMatch(before::contains);
    }
  }

  private static List<String> listing(String type) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-protected", "-cp", System.getProperty("java.class.path"), type);
    return text.toString().lines().toList();
  }

  @Test
  void itsArchivesStartAProjectWhoseBaselineOpensWhole(@TempDir Path folder) throws IOException {
    for (String kind : List.of("inputs.zip", "results.zip")) {
      Files.copy(project.resolve("archives/" + kind), folder.resolve("shared-" + kind));
    }
    Path copy = folder.resolve("copy");

    StudyProject.init(copy, folder.resolve("shared-inputs.zip"), SolveOptions.defaults());

    assertThat(Study.load(copy.resolve("src/main/drrim/example.study.yaml")).caseNames())
        .contains("deterministic", "dr-rim");
    StudyResult baseline = ResultJson.read(Files.readAllBytes(copy.resolve(BASELINE)));
    // A later release may add entries, but must lose none.
    assertThat(entries(new String(ResultJson.write(baseline), UTF_8)))
        .containsSubsequence(entries(read(project.resolve(BASELINE))));
  }

  private static List<String> entries(String json) {
    return json.lines().map(line -> line.replaceFirst(",$", "")).toList();
  }

  @Test
  void aProgramPrintsWhatItDid(@TempDir Path folder) throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--class-path",
                System.getProperty("java.class.path"),
                stored.resolve(program + ".java").toString(),
                project.toString(),
                folder.resolve("results").toString())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(java.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      java.destroyForcibly();
    }

    assertThat(read(folder.resolve("out")))
        .as(read(folder.resolve("err")))
        .isEqualToNormalizingNewlines(read(stored.resolve(program + ".txt")));
  }
}
