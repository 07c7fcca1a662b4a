package org.drrim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.drrim.lp.Solver;
import org.drrim.settings.CarbonPolicy;
import org.drrim.settings.Method;
import org.drrim.settings.Network;
import org.drrim.settings.Operation;
import org.drrim.settings.OutagePolicy;
import org.drrim.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyLoaderTest {
  @TempDir Path root;

  @Test
  void aBareStudyHasOneCaseWithTheDefaults() {
    StudyCase only = StudyFolder.feeder(root).load().cases().get(0);
    OptionalDouble none = OptionalDouble.empty();

    assertThat(only.name()).isEqualTo("base");
    assertThat(only.settings())
        .isEqualTo(
            new Settings(
                Method.DR_RIM,
                Network.DISTFLOW,
                false,
                false,
                0.05,
                0.2,
                false,
                0,
                0.05,
                100,
                1,
                200,
                100,
                1,
                1,
                none,
                none,
                false,
                1000,
                CarbonPolicy.NONE,
                new Operation(false, false, 0, false, OutagePolicy.NONE),
                0.293,
                16,
                0.001,
                true,
                400,
                Solver.OJALGO,
                false,
                true,
                false));
    assertThat(StudyFolder.multiEnergy(root).load().cases().get(0).settings().sampleCount())
        .isEqualTo(2);
  }

  @Test
  void aSweepGivesACaseForEachCombinationNamedByItsValues() {
    LoadedStudy study =
        StudyFolder.feeder(root)
            .settings(
                """
                attackLevel: 1.1%
                radius: 0.5
                cases:
                  - {name: no, method: Deterministic}
                  - name: stress
                    radius: 10 %
                    sweep: {attackLevel: [0, 10%], loadScale: [1.0, 1.20]}
                """)
            .load();

    assertThat(study.cases())
        .map(StudyCase::name)
        .containsExactly(
            "no",
            "stress_attackLevel=0_loadScale=1",
            "stress_attackLevel=0_loadScale=1.2",
            "stress_attackLevel=0.1_loadScale=1",
            "stress_attackLevel=0.1_loadScale=1.2");
    assertThat(study.cases().get(0).settings())
        .extracting(Settings::method, Settings::attackLevel, Settings::radius)
        .containsExactly(Method.DETERMINISTIC, 0.011, 0.5);
    assertThat(study.cases().get(4).settings())
        .extracting(Settings::attackLevel, Settings::loadScale, Settings::radius)
        .containsExactly(0.1, 1.2, 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ../up       | _._up
          a:b*c?      | a_b_c_
          NUL         | NUL_
          result.json | result_json_
          """)
  void aNameIsMadeSafeAsAFolder(String name, String safe) {
    StudyFolder study = StudyFolder.feeder(root).settings("cases: [{name: '" + name + "'}]");

    assertThat(study.load().cases().get(0).name()).isEqualTo(safe);
    assertThat(study.warning()).contains("is not a valid folder name on every system");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          attackLevel: 5                          | 2: attackLevel 5 is above 1; did you mean 5%?
          attackLevel: 0,05                       | 2: attackLevel "0,05" is not a number; use a decimal point
          attackLevel: [0, 0.1]                   | 2: attackLevel takes one value; to try several, give a case "sweep
          attackLevel:                            | 2: attackLevel has no value
          attack_level: 0.1                       | 2: unknown setting "attack_level"; did you mean "attackLevel"?
          shedCost: -1                            | 2: shedCost -1 must be 0 or more
          periodHours: 0                          | 2: periodHours 0 must be above 0
          sampleCount: 2.5                        | 2: sampleCount "2.5" is not a whole number
          method: drrim                           | 2: method "drrim" is unknown; did you mean "dr-rim"?
          certify: maybe                          | 2: certify "maybe" is neither true nor false
          seed: 1 / seed: 2                       | 3: "seed" is already given at s.study.yaml:2
          formatVersion: 2                        | 2: formatVersion "2" is not known to this release
          voltageMin: 1.2                         | 2: voltageMin 1.2 conflicts with Vmax 1.1
          voltageMin: 1 / voltageMax: 0.9         | 3: voltageMax 0.9 is below voltageMin 1
          method: moment / recourse: affine       | 3: recourse affine does not go with the method moment
          sweep: {seed: [1, 2]}                   | 2: unknown setting "sweep" here; it belongs to an entry of cases
          cases: [{method: robust}]               | 2: this case has no name
          cases: / - name: a / - name: A          | 4: the case name "A" is already used at s.study.yaml:3
          cases: [{name: a, sweep: {seed: []}}]   | 2: the sweep of seed has no values
          cases: [{name: a, sweep: {gap: [1%, 0.01]}}] | 2: the sweep of gap has 0.01 twice
          cases: / \t- name: a                    | 3: not valid YAML near "- name: a": YAML allows no tab here
          title: "C:\\data"                       | 2: not valid YAML near "title: "C:\\data"": a backslash in double quotes
          title: Winter: cold                     | 2: not valid YAML near "title: Winter: cold"
          gap: &g 0.1 / radius: *g                | 3: the YAML alias *g is not supported
          --- / seed: 1                           | 3: a second study starts here
          """)
  void aMistakeIsNamedWithItsLineAndMend(String yaml, String message) {
    assertThat(StudyFolder.feeder(root).settings(yaml).errors())
        .first()
        .asString()
        .startsWith("s.study.yaml:" + message);
  }

  @Test
  void aPathMayHaveSpacesAndBackslashes() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .source(".\\my data\\bus.csv")
            .file("my data/bus.csv", "bus_i,Pd\n2,4");

    assertThat(study.system().buses().get(1).pd()).isEqualTo(4);
    assertThat(study.load().inputs()).containsKey("my data/bus.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tabels         | data "tabels" does not exist; did you mean "tables"?
          tables/bus     | data "tables/bus" does not exist; did you mean "bus.csv"?
          a.m b.xlsx     | list several as [one, two]
          "old\\bus.csv" | a backslash in double quotes has made a control character
          tables/bus.csv | is named twice in data
          s.study.yaml   | is in no format that can be read
          """)
  void aWrongPathIsExplained(String entry, String message) {
    assertThat(StudyFolder.feeder(root).source(entry).error()).contains(message);
  }

  @Test
  void jsonSaysWhatYamlSays() {
    StudyFolder study = StudyFolder.feeder(root).settings("gap: 1% / cases: [{name: a, seed: 7}]");
    String json =
        "{\"data\": [\"tables\"], \"gap\": \"1%\",\n\"cases\": [{\"name\": \"a\", \"seed\": 7}]}";
    Path file = root.resolve("j.study.json");

    study.file("j.study.json", json);
    assertThat(StudyLoader.load(file).cases()).isEqualTo(study.load().cases());

    study.file("j.study.json", json.replace("7", "7 8"));
    assertThatThrownBy(() -> StudyLoader.load(file))
        .hasMessageStartingWith("j.study.json:2: not valid JSON");
  }

  @Test
  void studiesAreFoundByTheirEndings() {
    StudyFolder folder = new StudyFolder(root).file("winter.yaml", "");
    assertThatThrownBy(() -> StudyFiles.find(root.resolve("absent")))
        .hasMessageContaining("there is no such folder");
    assertThatThrownBy(() -> StudyFiles.find(root))
        .hasMessageContaining("winter.yaml: if this is a study, rename it to winter.study.yaml");

    folder.file("b.study.yml", "").file("old/a.study.json", "").file("._b.study.yml", "");
    assertThat(StudyFiles.find(root)).map(StudyFiles::nameOf).containsExactly("a", "b");

    folder.file("B.study.json", "");
    assertThatThrownBy(() -> StudyFiles.find(root)).hasMessageContaining("would share a folder");
  }
}
