package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.result.Metric;
import org.drrim.result.Rule;
import org.drrim.result.StudyResult;
import org.drrim.study.StudyFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Takes the tutorial's steps on other people's cases. The Maven commands have a test of their own.
 */
@EnabledIfSystemProperty(named = "drrim.test.data", matches = ".+")
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|yaml|xml)\n(.*?)```");

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "matpower/case33bw.m, ac",
    "matpower/case69.m, ac",
    "matpower/case14.m, dc",
    "pandapower/example_2.3.1.json, ac"
  })
  @Tag("slow")
  void everyStepPassesAndNoLoadIsShed(String file, String network) {
    StudyProject project = StudyProject.of(root.resolve("src/main/drrim"), root.resolve("target"));
    SolveOptions options = SolveOptions.defaults().cache(root.resolve("cache"));
    List<MatchResult> blocks =
        BLOCK.matcher(TwoBusProject.read(Path.of("../docs/tutorial.md"))).results().toList();
    assertThat(blocks).hasSize(8);
    StudyProject.init(root, Path.of(System.getProperty("drrim.test.data"), file), options);
    Path study = StudyFiles.find(root.resolve("src/main/drrim")).get(0);
    String rules = TwoBusProject.read(root.resolve("pom.xml"));
    for (MatchResult block : blocks.subList(1, blocks.size())) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "yaml" -> TwoBusProject.write(study, TwoBusProject.read(study) + text);
        case "xml" -> rules = text;
        default -> run(project, text, options, rules);
      }
    }
    StudyResult result = Study.load(study).solve(options);
    assertThat(result.cases())
        .hasSize(6)
        .allSatisfy(
            each -> {
              assertThat(each.settings()).containsEntry("network", network);
              assertThat(each.metric(Metric.PLANNED_POWER_SHED).orElseThrow())
                  .isCloseTo(0, within(1e-6));
            });
    assertThat(cost(result, "weak-dr-rim")).isGreaterThan(cost(result, "weak"));
    assertThat(cost(result, "weak")).isGreaterThan(cost(result, "deterministic"));
  }

  private void run(StudyProject project, String command, SolveOptions options, String rules) {
    assertThat(project.solve(options).failures()).isEmpty();
    assertThat(
            project
                .check(
                    Stream.of(rules.split("<rule>", -1)).skip(1).map(TutorialTest::rule).toList())
                .failures())
        .isEmpty();
    Path baseline = root.resolve("baseline");
    if (command.contains("drrim:compare") || Files.exists(baseline)) {
      assertThat(
              (command.contains("accept")
                      ? project.accept(baseline)
                      : project.compare(baseline, List.of()))
                  .failures())
          .isEmpty();
    }
  }

  private static Rule rule(String xml) {
    return Rule.on(element(xml, "metric"))
        .cases(element(xml, "case"))
        .relativeTo(element(xml, "relativeTo"))
        .maximum(element(xml, "maximum"));
  }

  private static String element(String xml, String name) {
    return Pattern.compile("<" + name + ">(.*?)</")
        .matcher(xml)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .orElse("");
  }

  private static double cost(StudyResult result, String name) {
    return result.findCase(name).orElseThrow().metric(Metric.TOTAL_COST).orElseThrow();
  }
}
