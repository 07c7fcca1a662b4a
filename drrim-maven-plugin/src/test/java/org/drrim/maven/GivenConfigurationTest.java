package org.drrim.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputSource;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3ReaderEx;
import org.apache.maven.model.plugin.DefaultPluginConfigurationExpander;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.drrim.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin's configuration is on line 2 of each POM here, and its execution's on line 3. */
class GivenConfigurationTest {
  private static final String COST = "<rule><metric>totalCost</metric><maximum>9</maximum></rule>";
  private static final String SHED =
      "<rule><metric>worstPowerShed</metric><maximum>0</maximum></rule>";

  private final DefaultMavenExecutionRequest request = new DefaultMavenExecutionRequest();

  private static String rules(String rules) {
    return "<rules>" + rules + "</rules>";
  }

  @SuppressWarnings("deprecation") // Maven's other constructors need a whole container.
  private Outcome check(String goal, String shared, String ofExecution) throws Exception {
    String pom =
        """
        <project><build><plugins><plugin><groupId>org.drrim</groupId><artifactId>drrim-maven-plugin</artifactId>
        <configuration>%s</configuration><executions><execution><goals><goal>%s</goal></goals>
        <configuration>%s</configuration></execution></executions></plugin></plugins></build></project>
        """
            .formatted(shared, goal, ofExecution);
    Model written = new MavenXpp3ReaderEx().read(new StringReader(pom), true, new InputSource());
    Model effective = written.clone();
    new DefaultPluginConfigurationExpander().expandPluginConfiguration(effective, null, null);
    MavenProject project = new MavenProject(effective);
    project.setOriginalModel(written);
    project.setFile(Path.of("pom.xml").toAbsolutePath().toFile());
    PluginDescriptor plugin;
    try (Reader in = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      plugin = new PluginDescriptorBuilder().build(in);
    }
    MojoExecution running = new MojoExecution(plugin.getMojo(goal), "default");
    running.setConfiguration(
        (Xpp3Dom) project.getPlugin(PomBlock.PLUGIN).getExecutions().get(0).getConfiguration());
    return GivenConfiguration.check(
        new MavenSession(null, request, null, List.of(project)), running);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <rules><rule><maximum>1</maximum><maximum>2</maximum></rule></rules> | <maximum> is repeated from pom.xml:2, and Maven would drop one; give each a <rule> of its own
          <rules><rule><case>a</case><cases>b</cases></rule></rules>           | <cases> is repeated
          <rules/><rules/>                                                     | <rules> is repeated
          <rules/><rule><metric>totalCost</metric></rule>                      | <rule> stands outside <rules>
          <maximum>3</maximum>                                                 | <maximum> stands outside a rule
          <rulez/>                                                             | <rulez> is not a parameter of any goal; did you mean <rules>?
          <MaxTotalCosts>1</MaxTotalCosts>                                     | <MaxTotalCosts> is not a parameter of any goal; did you mean <maxTotalCost>?
          <radius>1</radius>                                                   | <radius> is not a parameter of any goal; mvn drrim:help
          <rules><rule><maximun>1</maximun></rule></rules>                     | <maximun> is not a part of a rule; did you mean <maximum>?
          <rules><rule maximum="1"/></rules>                                   | <rule> has the attribute maximum="1"
          <rules><metric>totalCost</metric></rules>                            | <metric> holds the text "totalCost"
          <case>a</case><case>b</case>                                         | <case> is repeated
          <case><name>a</name></case>                                          | <case> takes a value
          <tolerance><metric>*</metric></tolerance>                            | <tolerance> stands outside <tolerances>
          <tolerances><t><metric>a</metric><metric>b</metric></t></tolerances> | <metric> is repeated
          """)
  void whatMavenWouldDropIsRefusedByEveryGoalWithItsLine(String written, String message)
      throws Exception {
    for (String goal : List.of("validate", "check")) {
      assertThat(check(goal, written, "").failures())
          .singleElement()
          .asString()
          .startsWith("pom.xml:2: " + message);
    }
  }

  @Test
  void aSoundConfigurationPassesThoughItIsForOtherGoals() throws Exception {
    Outcome outcome = check("solve", rules(COST + SHED) + "<tolerance>1%</tolerance>", "");

    assertThat(outcome).isEqualTo(new Outcome(List.of(), List.of(), List.of()));
  }

  @Test
  void rulesInAnExecutionThatChecksNothingAreRefused() throws Exception {
    assertThat(check("solve", "", rules(COST)).failures())
        .singleElement()
        .asString()
        .startsWith("pom.xml:3: <rules> is for the goal check, but its execution runs only solve");
  }

  @Test
  void twoListsMayNotBeCutOrBlended() throws Exception {
    assertThat(check("check", rules(COST + SHED), rules(COST)).failures())
        .singleElement()
        .asString()
        .startsWith("pom.xml:2: Maven would drop this rule");
    assertThat(check("check", rules(COST), rules(SHED)).failures())
        .singleElement()
        .asString()
        .startsWith("pom.xml:3: Maven would blend this rule with the one at pom.xml:2");
  }

  @Test
  void aListMayChangeBoundsOrSayHowItMerges() throws Exception {
    for (String over :
        List.of(
            rules(COST.replace("9", "8")),
            rules("<rule><maximum>8</maximum></rule>"),
            "<rules combine.children='append'>" + SHED + "</rules>",
            "<rules combine.self='override'>" + SHED + "</rules>")) {
      assertThat(check("check", rules(COST), over).failures()).as(over).isEmpty();
    }
  }

  @Test
  void aBoundWhosePropertyHasNoValueIsRefused() throws Exception {
    String rules = rules(COST.replace("9", "${budget}"));
    assertThat(check("check", rules, "").failures())
        .singleElement()
        .asString()
        .startsWith("pom.xml:2: <maximum> is ${budget}, which has no value");

    request.getUserProperties().setProperty("budget", "9");
    assertThat(check("check", rules, "").failures()).isEmpty();
  }

  @Test
  void aLimitThatThisBuildDoesNotApplyIsWarnedOf() throws Exception {
    request.setGoals(List.of("verify")).getUserProperties().setProperty("drrim.maxTotalCost", "5");

    assertThat(check("solve", rules(COST), "").warnings())
        .containsExactly(
            "pom.xml:2: this build checks no rule; add <goal>check</goal> to an execution");
    assertThat(check("check", "<maxTotalCost>9</maxTotalCost>", "").warnings())
        .singleElement()
        .asString()
        .startsWith("pom.xml:2: <maxTotalCost> wins over the property drrim.maxTotalCost");
  }
}
