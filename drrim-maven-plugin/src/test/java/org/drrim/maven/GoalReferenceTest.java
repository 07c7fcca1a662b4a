package org.drrim.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/goals.md, the help text and the m2e metadata to the plugin's descriptor. */
class GoalReferenceTest {
  private static final Path METADATA = Path.of("target/classes/META-INF");

  static Stream<Named<Xpp3Dom>> goals() throws Exception {
    Xpp3Dom plugin =
        Xpp3DomBuilder.build(Files.newBufferedReader(METADATA.resolve("maven/plugin.xml")));
    return Stream.of(plugin.getChild("mojos").getChildren())
        .map(mojo -> Named.of(value(mojo, "goal"), mojo));
  }

  @ParameterizedTest
  @MethodSource("goals")
  void theReferenceHasTheGoalWithItsPhaseAndEveryParameter(Xpp3Dom mojo) throws IOException {
    String page = Files.readString(Path.of("../docs/goals.md"));
    String goal = value(mojo, "goal");
    String phase = mojo.getChild("phase") == null ? "none" : "`" + value(mojo, "phase") + "`";
    assertThat(page).contains("| [`drrim:%s`](#drrim%s) | %s |".formatted(goal, goal, phase));

    List<String> rows = new ArrayList<>();
    for (Xpp3Dom parameter : editableParameters(mojo)) {
      String name = value(parameter, "name");
      Xpp3Dom setting = mojo.getChild("configuration").getChild(name);
      String property =
          setting == null ? "" : setting.getValue().replaceAll("\\$\\{(.*)}", "`$1` ");
      rows.add("| `" + name + "` | " + property + "|");
    }
    assertThat(section(page, "Common parameters") + section(page, "drrim:" + goal)).contains(rows);
  }

  @ParameterizedTest
  @MethodSource("goals")
  void theGoalIsThreadSafeAndHelpDescribesAllOfIt(Xpp3Dom mojo) {
    assertThat(value(mojo, "threadSafe")).isEqualTo("true");
    assertThat(value(mojo, "description")).isNotBlank();
    for (Xpp3Dom parameter : editableParameters(mojo)) {
      assertThat(value(parameter, "description")).as(value(parameter, "name")).isNotBlank();
    }
  }

  @ParameterizedTest
  @MethodSource("goals")
  void eclipseIsToldOfEachGoalThatAProjectCanBind(Xpp3Dom mojo) throws IOException {
    String mapping = Files.readString(METADATA.resolve("m2e/lifecycle-mapping-metadata.xml"));

    assertThat(mapping.contains("<goal>" + value(mojo, "goal") + "</goal>"))
        .isEqualTo(value(mojo, "requiresProject").equals("true"));
  }

  private static List<Xpp3Dom> editableParameters(Xpp3Dom mojo) {
    return Stream.of(mojo.getChild("parameters").getChildren())
        .filter(parameter -> value(parameter, "editable").equals("true"))
        .toList();
  }

  private static String section(String page, String heading) {
    assertThat(page).contains("\n## " + heading + "\n");
    return page.split("\n## " + heading + "\n", -1)[1].split("\n## ", -1)[0];
  }

  private static String value(Xpp3Dom element, String child) {
    return element.getChild(child).getValue();
  }
}
