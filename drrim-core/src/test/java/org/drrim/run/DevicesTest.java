package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.device.CarrierNode;
import org.drrim.device.Converter;
import org.drrim.device.Shiftable;
import org.drrim.device.constraint.SumLimit;
import org.drrim.device.store.Store;
import org.drrim.model.Devices;
import org.drrim.program.Terminal;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Power to gas, gas-fired units, ramps and the column market. */
class DevicesTest {
  private static final Path FOLDER = Path.of("src/test/resources/extensions/devices");
  @TempDir Path root;

  static Stream<Arguments> cases() {
    return Cases.csv(FOLDER.resolve("expected.csv")).stream()
        .map(row -> Arguments.of(row[0], Double.parseDouble(row[1])));
  }

  private static LoadedStudy study() {
    return StudyLoader.load(FOLDER.resolve("devices.study.json"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyCaseHasItsEnumeratedOptimum(String name, double optimum) {

    CaseResult result = Cases.solve(study(), name);
    assertThat(result.metrics().get("totalCost")).isCloseTo(optimum, withinPercentage(0.01));
  }

  /** A device that left a table out would break one of these sums. */
  @Test
  void everyBalanceAddsUpFromTheWrittenTables() {
    LoadedStudy study = study();
    assertThat(Devices.TYPES)
        .filteredOn(
            type ->
                !List.of(CarrierNode.TYPE, Converter.TYPE, Shiftable.TYPE, SumLimit.TYPE)
                    .contains(type))
        .allMatch(
            type ->
                !type.devices()
                    .apply(
                        new Uncertainty(
                            study.system(),
                            study.with("demandDeviation", 0.1).cases().get(0).settings()))
                    .isEmpty());
    CaseResult result = Cases.solve(study, "overloaded");
    for (int period = 1; period <= study.system().periods(); period++) {
      Sums sum = new Sums(result, period);
      assertThat(
              sum.of("schedule", "power")
                  + sum.of("loads", "shed")
                  + sum.storesAtBuses(study.system())
                  - sum.of("loads", "demand")
                  - sum.of("hubs", "import"))
          .isCloseTo(study.system().buses().stream().mapToDouble(Bus::gs).sum(), within(1e-6));
      assertThat(
              sum.of("gas-supply", "supply")
                  + sum.of("gas-exchange", "supply")
                  + sum.of("gas-pressures", "shed")
                  - sum.of("gas-pressures", "demand")
                  - sum.of("hubs", "gas"))
          .isCloseTo(0, within(1e-6));
      for (String table : List.of("power-balance", "gas-balance", "heat-balance")) {
        double supplied =
            result.table(table).orElseThrow().columns().stream()
                .map(ResultTable.Column::name)
                .filter(part -> !part.matches("period|Demand|.* up|.* down"))
                .mapToDouble(part -> sum.of(table, part))
                .sum();
        assertThat(supplied).isPositive().isCloseTo(sum.of(table, "Demand"), within(1e-6));
      }
    }
    assertThat(Cases.rows(result, "gas-exchange"))
        .anyMatch(row -> row.text("kind").equals("power to gas"));
  }

  private record Sums(CaseResult result, int period) {
    Stream<Cases.Row> rows(String table) {
      return Cases.rows(result, table).stream().filter(row -> row.number("period") == period);
    }

    double of(String table, String column) {
      return rows(table).mapToDouble(row -> row.number(column)).sum();
    }

    double storesAtBuses(EnergySystem system) {
      return rows("stores")
          .filter(
              row ->
                  system.all(Store.class).stream()
                      .anyMatch(
                          store ->
                              store.port().terminal() == Terminal.BUS
                                  && store.id().equals(row.text("id"))))
          .mapToDouble(row -> row.number("discharge") - row.number("charge"))
          .sum();
    }
  }

  @Test
  void theExportHoldsThemToo() {
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("glop");
    String mps = DayAheadExport.mps(study().system(), Cases.named(study(), "deterministic"));
    assertThat(mps).contains("power_to_gas_plant", "ramp_up");
    model.importFromMpsString(mps);
    solver.solve(model);
    assertThat(solver.getObjectiveValue()).isCloseTo(1261.3491, withinPercentage(1e-3));
  }

  private StudyFolder ramped(String market, String loads) {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd,profile,shed_max / 1,3,0,, / 2,1,1,load,0 / 3,1,0,,")
        .table("profile", "period,load / " + loads)
        .table(
            "gen",
            "id,bus,Pmax,c1,ramp_up,ramp_down / grid,1," + market + ",50,, / dg,2,5,10,0.5,0.5")
        .settings("method: deterministic");
  }

  /** The cheap unit gives 1, 1.5 and 2 of loads of 1, 3 and 3. */
  @Test
  void aRampLeavesTheRestToTheMarket() {
    CaseResult result = ramped("9", "1,1 / 2,3 / 3,3").solve();
    assertThat(result.metrics()).containsEntry("totalCost", 4.5 * 10 + 2.5 * 50);
    assertThat(Cases.row(result, "binding-limits", "column", "ramp_up").number("shadow price"))
        .isEqualTo(80);
    assertThat(Cases.row(result, "prices", "node", 2).number("price")).isEqualTo(10 - 80);
  }

  @Test
  void aRampThatCannotBeMetIsNamedByItsCell() {
    CaseResult result = ramped("0.1", "1,1 / 2,3").solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join(" ", result.explanation())).contains("gen.csv, row 3, column ramp_up");
  }

  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "dr-rim"})
  void rampsHoldOverALongHorizon(String method) {
    LoadedStudy study =
        RandomStudy.over(50, root, 2, 3)
            .overlay("gen", "id,ramp_up,ramp_down / dg,0.1,0.07")
            .settings("gap: 1e-4 / testSamples: 0 / sampleCount: 3 / method: " + method)
            .load();
    CaseResult staged = Cases.solve(study, "base");
    assertThat(staged.metrics().get("totalCost"))
        .isCloseTo(
            Cases.solve(study.with("solver", "glop"), "base").metrics().get("totalCost"),
            withinPercentage(0.01));
    double[] output =
        Cases.rows(staged, "schedule").stream()
            .filter(row -> row.text("id").equals("dg"))
            .mapToDouble(row -> row.number("power"))
            .toArray();
    assertThat(
            IntStream.range(1, 50)
                .mapToDouble(period -> output[period] - output[period - 1])
                .max()
                .orElseThrow())
        .isBetween(0.01, 0.1 + 1e-6);
  }
}
