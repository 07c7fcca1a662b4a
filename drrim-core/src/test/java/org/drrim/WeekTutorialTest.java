package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the steps of docs/week.md, with each Maven command as the task that it runs. */
@Tag("slow")
class WeekTutorialTest {
  private static final Pattern STEP = Pattern.compile("(?s)(.*?)```(\\w+)\n(.*?)```");
  private static final Pattern FILE = Pattern.compile("`([\\w/.-]+\\.(?:csv|yaml))`");

  @TempDir Path root;

  @Test
  void everyStepPassesAndPrintsWhatThePageShows() throws IOException, InterruptedException {
    for (String table : List.of("info", "bus", "branch")) {
      String name = "src/main/drrim/tables/" + table + ".csv";
      TwoBusProject.write(
          root.resolve(name), TwoBusProject.read(Path.of("../sample-projects/meds-123", name)));
    }
    List<MatchResult> steps =
        STEP.matcher(TwoBusProject.read(Path.of("../docs/week.md"))).results().toList();
    String log = "";
    for (MatchResult step : steps) {
      String block = step.group(3);
      switch (step.group(2)) {
        case "sh" -> log = block.startsWith("java") ? download() : maven(block);
        case "text" -> {
          for (String line : block.lines().toList()) {
            assertThat(log)
                .containsPattern(
                    Stream.of(line.strip().split("\u2026", -1))
                        .map(part -> Pattern.quote(part.strip()))
                        .collect(Collectors.joining(".*")));
          }
        }
        default -> {
          Path file =
              root.resolve(
                  FILE.matcher(step.group(1))
                      .results()
                      .reduce((first, last) -> last)
                      .orElseThrow()
                      .group(1));
          TwoBusProject.write(file, (Files.exists(file) ? TwoBusProject.read(file) : "") + block);
        }
      }
      if (block.contains("drrim:operate")) {
        assertThat(
                TwoBusProject.read(
                    root.resolve("target/drrim/week/tomorrow/operate/set-points.csv")))
            .contains("9,branch:54-94,");
      }
    }
    assertThat(steps).filteredOn(step -> step.group(2).equals("text")).hasSize(5);
  }

  private String download() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                Path.of("../docs/week/Downloads.java").toAbsolutePath().toString())
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(log).isZero();
    return log;
  }

  private String maven(String command) {
    UnaryOperator<String> property =
        name ->
            Pattern.compile("-Ddrrim\\." + name + "=([^\"]*)")
                .matcher(command)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    StudyProject project =
        StudyProject.of(root.resolve("src/main/drrim"), root.resolve("target/drrim"))
            .select(property.apply("study"), property.apply("case"));
    Path cache = root.resolve("target/drrim-cache");
    Outcome outcome =
        command.contains("drrim:validate")
            ? project.validate()
            : command.contains("drrim:operate")
                ? project.operate(root, property.apply("readings"), cache)
                : project.solve(SolveOptions.defaults().cache(cache));
    assertThat(outcome.failures()).isEmpty();
    return String.join("\n", outcome.summary());
  }
}
