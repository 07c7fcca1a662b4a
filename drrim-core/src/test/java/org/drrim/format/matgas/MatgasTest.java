package org.drrim.format.matgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.drrim.format.Fuzz;
import org.drrim.model.Devices;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatgasTest {
  private static final String TOWN =
      """
      function mgc = town
      mgc.units = 'si'; % Pa, m and kg/s
      mgc.gas_molar_mass = 0.0185;
      mgc.sound_speed = 350
      mgc.junction = [
      1 3e6 6e6 5e6 1 1 'north; 5% gate' 1 0 0
      2 3e6 6e6 3e6 0 1 'St John''s' 2 0 0
      3 2e6 6e6 3e6 0 1 'mill' 3 0 0
      ];
      mgc.pipe = [
      1 2 1 0.2 50000 0.01 0 6e6 1
      2 3 1 0.2 50000 0.01 0 6e6 0
      ];
      mgc.short_pipe = [ 1 2 3 1 1 ];
      mgc.receipt = [
      1 1 0 20 10 1 1 0.25
      ];
      mgc.delivery = [
      1 2 0 2 2 0 1
      2 3 0 3 3 0 1
      ];
      end
      """;

  /** The ideal gas at 60 degrees Fahrenheit has 0.78094 kg in a cubic metre, so 22.114 in a kcf. */
  private static final double KCF_AN_HOUR = 3600 / 22.114;

  @TempDir Path root;

  private StudyFolder study(String text) {
    return StudyFolder.feeder(root)
        .source("gas.m")
        .file("gas.m", text)
        .settings("method: deterministic / testSamples: 0 / gasSegments: 200");
  }

  /** Power costs 1.75 MW x 50, and gas 5 kg/s x 3600 s x 0.25. */
  @Test
  void theGasCostsWhatItDoesInSiUnits() {
    StudyFolder study = study(TOWN);
    assertThat(study.solve().metric(Metric.TOTAL_COST).orElseThrow())
        .isCloseTo(87.5 + 4500, within(0.01));
    assertThat(study.system().gasNodes().get(1).demand())
        .isCloseTo(2 * KCF_AN_HOUR, withinPercentage(0.01));
    assertThat(study.load().warnings()).isEmpty();
  }

  /**
   * From 50 to 30 bar the pipe passes sqrt(16e12 x 0.2 x 0.031416^2 / (0.01 x 50000 x 350^2)) kg/s.
   */
  @Test
  void aPipeIsTurnedAndLimitsTheFlowAsWeymouthSays() {
    CaseResult result = study(TOWN.replace("2 3 0 3 3", "2 3 0 8 8")).solve();
    assertThat(result.metric(Metric.PLANNED_GAS_SHED).orElseThrow())
        .isCloseTo((10 - 7.1808) * KCF_AN_HOUR, withinPercentage(0.05));
  }

  @Test
  void aFileInPerUnitIsScaledByItsBases() {
    String scaled =
        TOWN.replace("e6", "")
            .replace("50000", "10")
            .replace(
                "mgc.sound",
                "mgc.is_per_unit = 1;\nmgc.base_pressure = 1e6;\nmgc.base_length = 5000;\nmgc.base_flow = 1;\nmgc.sound");
    assertThat(study(scaled).system().gasPipes().get(0).weymouth())
        .isCloseTo(study(TOWN).system().gasPipes().get(0).weymouth(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      6e6 0          | 6e6 1                                       | closes a loop, and a matgas network is read only where it is a forest
      'si'           | 'usc'                                       | gas.m: is a matgas file of GasModels whose mgc.units is not 'si'
      short_pipe     | resistor                                    | gas.m, mgc.resistor, line 14: this kind of matgas element is not modelled
      short_pipe = [ 1 2 3 1 1 | compressor = [ 1 2 3 1.2 2        | column c_ratio_min: 1.2 makes this matgas compressor raise the pressure
      1 2 1 0.2      | 1 2 9 0.2                                   | line 11, column to_junction: 9 is not among the junctions in service
      = 350          | = 2 * 175                                   | gas.m:4: a matgas file holds only plain values
      0 3 3 0 1      | 0 3 3 0                                     | mgc.delivery, line 20: has 6 values, but the other rows have 7
      1 1 0.25       | 1 1 0.25 2 1 0 20 10 1 1 0.3                | mgc.receipt, line 16: has 16 numbers, which are enough for two rows
      1 2 1 0.2 50000 | 1 2 1 0.2 50,000                           | the comma in 50,000 may mark thousands or decimals
      """)
  void whatCannotBeReadIsRefusedByName(String sound, String changed, String message) {
    assertThat(study(TOWN.replace(sound, changed)).error()).contains(message);
  }

  @Test
  void aCommaIsADecimalMarkOnlyWhereBlanksSeparateTheRow() {
    StudyFolder study =
        study(TOWN.replace("0.25", "0,25").replace("1 2 0 2 2 0 1", "1,2,0,2,2, 0, 1"));
    assertThat(study.warning()).contains("line 16: 0,25 is read as one number");
    assertThat(study.solve().metrics().get("totalCost")).isCloseTo(87.5 + 4500, within(0.01));
  }

  /** GasModels takes the square of the speed as R T / M, which is 8.314 x 288.706 / 0.0185. */
  @Test
  void theSpeedOfSoundIsThatOfGasModels() {
    double at350 = study(TOWN).system().gasPipes().get(0).weymouth();
    StudyFolder study = study(TOWN.replace("sound_speed = 350", "compressibility_factor = 0.8"));
    assertThat(study.system().gasPipes().get(0).weymouth())
        .isCloseTo(at350 * 350 * 350 / 129_746, withinPercentage(0.001));
    assertThat(study.warning()).contains("compressibility_factor: is not used");
  }

  @Test
  void allThatIsAtAJunctionOutOfServiceIsLeftOut() {
    assertThat(study(TOWN.replace("0 1 'mill'", "0 0 'mill'")).solve().metrics().get("totalCost"))
        .isCloseTo(87.5 + 2 * 900, within(0.01));
  }

  @Test
  void anExtendedTableAddsColumns() {
    String extended =
        TOWN.replace(
            "mgc.receipt",
            "%column_names% flow_min flow_direction\nmgc.pipe_data = [1 1; 0 0];\nmgc.receipt");
    assertThat(study(extended).load().warnings())
        .anyMatch(warning -> warning.contains("line 11: flow_min is not used"))
        .anyMatch(warning -> warning.contains("no gas can reach"));
  }

  @Test
  void aDamagedFileGivesTablesOrAMessage() {
    Fuzz.assertReadOrRefused(
        TOWN,
        "gas.m",
        2000,
        (text, problems) -> MatgasFormat.read(text, Devices.schema(), "gas.m", problems));
  }
}
