package org.drrim.format.matgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drrim.format.Fuzz;
import org.drrim.model.Devices;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.system.GasNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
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
  void aPipeRunsBackwardsAndLimitsTheFlowAsWeymouthSays() {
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
      'si'           | 'usc'                                       | gas.m: is a matgas file of GasModels whose mgc.units is not 'si'
      short_pipe     | resistor                                    | gas.m, mgc.resistor, line 14: this kind of matgas element is not modelled
      short_pipe = [ 1 2 3 1 1 | regulator = [ 1 2 3 0 0.5         | reduction_factor_max: 0.5 makes this matgas regulator lower the pressure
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

  /**
   * In turn: 20 kg/s all come from the receipt at 0.2; a fixed receipt sends its surplus on, and
   * only power is paid for; an open valve carries 10 kg/s at 0.2 past a compressor of 2 kg/s.
   */
  @ParameterizedTest
  @CsvSource({
    "matgas-direction-blocks-cheap-source, 14400",
    "matgas-pipe-turned-against-fixed-supply, 50",
    "matgas-open-bypass-capped, 7200"
  })
  void theScheduleChoosesHowGasFlows(String folder, double cost) {
    LoadedStudy study =
        StudyLoader.load(Path.of("src/test/resources/faults", folder, "s.study.yaml"));
    CaseResult result =
        CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT).result();
    assertThat(result.metrics().get("totalCost")).isCloseTo(cost, withinPercentage(1e-6));
  }

  /** Junction 3 needs 55 bar and the slack has 50, so only compression towards 3 can serve it. */
  @ParameterizedTest
  @CsvSource({"2 3, 0, true", "3 2, 0, true", "2 3, 1, true", "2 3, 2, true", "3 2, 2, false"})
  void aCompressorWorksInTheDirectionsThatItsFileAllows(String ends, int kind, boolean serves) {
    String compressor =
        "compressor = [ 1 %s 1 2 1e100 -9 9 0 6e6 0 6e6 1 10 %d".formatted(ends, kind);
    CaseResult result =
        study(TOWN.replace("3 2e6", "3 5.5e6").replace("short_pipe = [ 1 2 3 1 1", compressor))
            .solve();
    assertThat(result.metrics().get("plannedGasShed"))
        .isCloseTo(serves ? 0 : 3 * KCF_AN_HOUR, within(0.1));
  }

  @Test
  void aLaterTableFindsATwoWayPipeEitherWayRound() {
    StudyFolder study = study(TOWN).overlay("gas_pipe", "from,to,capacity / 1,2,500");
    assertThat(study.system().gasPipes())
        .hasSize(2)
        .first()
        .matches(pipe -> pipe.capacity() == 500);
  }

  @Test
  void linksThatLeaveAJunctionNoRangeGiveWayToIt() {
    StudyFolder study =
        study(TOWN.replace("2 3e6 6e6", "2 1e6 3e6").replace("0.01 0 6e6 1", "0.01 3e6 6e6 1"));
    assertThat(study.warning()).contains("leave no range of pressure at 2");
    assertThat(study.system().gasNodes().get(1).pressureMin()).isEqualTo(10);
  }

  /** The deliveries of distribution_54 are 0.2195 kg/s, and its receipts 0.219055453. */
  @ParameterizedTest
  @EnabledIfSystemProperty(named = "drrim.test.data", matches = ".+")
  @CsvSource({"belgian_ne, 0", "case-30, 0", "gaslib-40-E, 0", "distribution_54, 0.00202527"})
  void publicNetworksServeAllTheGasThatTheyReceive(String name, double shedShare)
      throws IOException {
    Path file = Path.of(System.getProperty("drrim.test.data"), "matgas", name + ".m");
    StudyFolder study =
        study(Files.readString(file)).settings("method: deterministic / testSamples: 0");
    double demand = study.system().gasNodes().stream().mapToDouble(GasNode::demand).sum();
    assertThat(study.solve().metrics().get("plannedGasShed") / demand)
        .isCloseTo(shedShare, within(1e-6));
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
