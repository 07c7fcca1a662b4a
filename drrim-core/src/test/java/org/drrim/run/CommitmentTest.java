package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.drrim.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commitment worked on paper, over four half hours with a firm load of 4 MW. */
class CommitmentTest {
  private static final String SETTINGS =
      "method: deterministic / commitment: true / periodHours: 0.5 / testSamples: 0 / gap: 1e-6";

  @TempDir Path root;

  /** The unit gives 1 to 3 MW at 20, beside a market with these prices. */
  private StudyFolder study(String prices, String columns, String cells) {
    String[] each = prices.split(" ", -1);
    String blanks = columns.replaceAll("[^,]", "");
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd,shed_max / 1,3,0, / 2,2,4,0 / 3,1,0,")
        .table("profile", "period,price / 1,%s / 2,%s / 3,%s / 4,%s".formatted((Object[]) each))
        .table(
            "gen",
            "id,bus,Pmin,Pmax,c1,%s / grid,1,0,9,price,%s / dg,2,1,3,20,%s"
                .formatted(columns, blanks, cells))
        .settings(SETTINGS);
  }

  private static String column(CaseResult result, String table, String id, String column) {
    return Cases.rows(result, table).stream()
        .filter(row -> row.text("id").equals(id))
        .map(row -> Numbers.format(row.number(column)))
        .collect(Collectors.joining(" "));
  }

  /** The saving is against buying all, and is 0.5 × Σ (price − 20) × output, less fixed costs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 50 10 10 | c0                                   | 8          | 0 3 0 0   | 41
          10 50 12 10 | startup_cost,shutdown_cost           | 7,2        | 1 3 0 0   | 38
          10 50 12 10 | min_up (h),initial_hours             | 0.6,-9     | 0 3 1 0   | 41
          10 10 10 50 | min_up,initial_hours                 | 2,-9       | 0 0 0 3   | 45
          50 10 50 10 | min_down                             | 1          | 3 1 3 0   | 85
          50 50 50 50 | min_down,initial_hours               | 1.7,-1     | 0 0 3 3   | 90
          10 10 10 10 | min_up,initial_hours                 | 2,0.6      | 1 1 1 0   | -15
          50 50 50 50 | ramp_up,initial_hours                | 1,-9       | 1 1.5 2 2.5 | 105
          50 50 50 50 | ramp_up,initial_hours                | 3,-9       | 1.5 3 3 3 | 157.5
          50 50 -90 -90 | ramp_down                          | 3          | 3 1.5 0 0 | 67.5
          10 10 10 10 | ramp_down,initial_output             | 2,3        | 2 1 0 0   | -15
          10 10 10 10 | ramp_down,initial_output             | 0.2,1      | 0 0 0 0   | 0
          -90 50 -90 -90 | ramp_up,ramp_down,initial_hours   | 4,3,-9     | 0 1.5 0 0 | 22.5
          10 10 10 10 | committable,ramp_down,initial_output | 0,2,3      | 2 1 1 1   | -25
          """)
  void theRulesOfOneUnit(
      String prices, String columns, String cells, String output, double saving) {
    CaseResult result = study(prices, columns, cells).solve();

    double bought = 2 * Stream.of(prices.split(" ")).mapToDouble(Double::parseDouble).sum();
    assertThat(column(result, "schedule", "dg", "power")).isEqualTo(output);
    assertThat(result.metrics().get("totalCost")).isCloseTo(bought - saving, within(1e-6));
  }

  /**
   * The market gives 2 MW of 5, and only 1 MW is cheap to shed. An hour costs 80 + c0 with the
   * unit, and 20 + 30 + 2 × 1,000 without it. It would cost 110 if all shedding were as cheap.
   */
  @ParameterizedTest
  @CsvSource({
    "deterministic, 100, 180, 1 1 1 1",
    "deterministic, 3000, 2050, 0 0 0 0",
    "robust, 100, 180, 1 1 1 1",
    "robust, 3000, 2050, 0 0 0 0"
  })
  void cheapSheddingAtOneBusDoesNotStandInForDearSheddingAtAnother(
      String method, int standing, double hourly, String states) {
    CaseResult result =
        study("10 10 10 10", "c0", "0")
            .table("bus", "bus_i,type,Pd,shed_cost / 1,3,0, / 2,2,4,1000 / 3,1,1,30")
            .table("gen", "id,bus,Pmin,Pmax,c1,c0 / grid,1,0,2,price, / dg,2,3,5,20," + standing)
            .settings(SETTINGS.replace("deterministic", method) + " / attackLevel: 0")
            .solve();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(column(result, "commitment", "dg", "on")).isEqualTo(states);
    assertThat(result.metrics().get("totalCost")).isCloseTo(2 * hourly, within(1e-6));
    assertThat(result.metrics().get("lowerBound")).isBetween(2 * hourly - 0.01, 2 * hourly);
  }

  @Test
  void gencostGivesTheCostsOfStartsAndStopsAndTheExportKeepsThem() {
    StudyFolder study =
        study("10 50 10 10", "initial_hours", "-9")
            .table("gen", "bus,Pmin,Pmax,initial_hours / 1,0,9, / 2,1,3,-9")
            .table(
                "gencost", "model,startup,shutdown,ncost,c1,c0 / 2,0,0,2,price,0 / 2,7,2,2,20,0");
    CaseResult result = study.solve();

    assertThat(study.load().warnings()).isEmpty();
    assertThat(result.metrics())
        .containsEntry("totalCost", 160.0 - 36)
        .containsEntry("startStopCost", 9.0);
    assertThat(column(result, "commitment", "2", "on")).isEqualTo("0 1 0 0");
    assertThat(column(result, "commitment", "2", "start-up cost")).isEqualTo("0 7 0 0");
    assertThat(column(result, "commitment", "2", "stop")).isEqualTo("0 0 1 0");

    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("scip");
    model.importFromMpsString(DayAheadExport.mps(study.system(), study.load().cases().get(0)));
    solver.solve(model);
    assertThat(solver.getObjectiveValue()).isCloseTo(124, within(1e-6));
  }

  /** A lossless network changes nothing, and a load that is certain leaves no method a choice. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "network: dc / method: moment",
        "network: ac / method: robust",
        "solver: glop / recourse: affine",
        "solver: highs / hiddenOverloads: prevent / certify: true"
      })
  void itWorksWithEveryNetworkMethodAndSolver(String settings) {
    CaseResult result =
        study("10 50 12 10", "min_up,initial_hours,Qmin,Qmax,Qg", "1,-9,0.1,0.5,0.3")
            .table("branch", "fbus,tbus,r,x / 1,2,0,0.02 / 2,3,0,0.04")
            .settings(
                "commitment: true / periodHours: 0.5 / testSamples: 2 / sampleCount: 2 / "
                    + settings)
            .solve();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(164 - 41, within(0.01));
    // While it is off it gives no reactive power, and its bus holds no voltage.
    assertThat(Cases.row(result, "injections", "bus", 2).number("Q")).isCloseTo(0, within(1e-6));
  }

  /** Under dc a unit gives Qg times its state. The tidying of reactive power must leave that be. */
  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "robust", "dr-rim"})
  void aFixedReactiveOutputDoesNotMoveTheStates(String method) {
    CaseResult result =
        study("90 90 90 90", "c0", "8")
            .table(
                "gen",
                "id,bus,Pmin,Pmax,c1,c0,Qg,reserve_up_cost / grid,1,0,9,price,0,0,1"
                    + " / a,2,0.5,3,20,8,0.3,1 / b,3,0.5,3,30,8,0.3,1")
            .settings(
                "commitment: true / periodHours: 0.5 / testSamples: 2 / sampleCount: 2 / network: dc / method: "
                    + method)
            .solve();

    assertThat(column(result, "commitment", "b", "on")).isEqualTo("1 1 1 1");
    assertThat(Cases.row(result, "injections", "bus", 3).number("Q")).isCloseTo(0.3, within(1e-6));
    assertThat(result.metrics().get("totalCost")).isCloseTo(2 * (60 + 30 + 16), within(0.01));
  }

  /** It must stay off, starts at its ramp, and then runs at its most. */
  @Test
  void onlyTheLimitsThatCouldBeEasedHaveAPrice() {
    CaseResult result = study("50 50 50 50", "min_down,initial_hours,ramp_up", "1,-0.5,4").solve();

    assertThat(Cases.rows(result, "binding-limits"))
        .filteredOn(row -> row.text("element").equals("generator dg"))
        .map(row -> row.text("period") + " " + row.text("column") + " " + row.text("shadow price"))
        .containsExactlyInAnyOrder("2 ramp_up 15.0", "3 Pmax 15.0", "4 Pmax 15.0");
  }

  @Test
  void aConverterIsCommittedByItsOwnColumn() {
    StudyFolder study =
        study("10 50 12 10", "status", "0")
            .table(
                "converter",
                "id,to,efficiency,min,max,cost,committable,min_up,initial_hours,startup_cost / c,bus:2,0.5,2,6,10,1,1,-9,3");

    assertThat(study.solve().metrics()).containsEntry("totalCost", 164.0 - 41 + 3);
  }

  /** A MW of fuel costs 10, and gives 0.5 MW of power and heat worth 5 from the furnace. */
  @Test
  void aChpUnitIsCommittedToo() {
    CaseResult result =
        study("2 50 6 2", "status", "0")
            .table(
                "hub",
                "id,bus,gas_price,heat_load,export_max,chp_min,chp_max,chp_power_eff,chp_heat_eff,furnace_max,furnace_eff,"
                    + "chp_committable,chp_startup_cost,chp_min_up,chp_initial_hours / h,2,10,2,9,1,2,0.5,0.5,9,1,1,4,1,-9")
            .solve();

    assertThat(column(result, "hubs", "h", "CHP input")).isEqualTo("0 2 1 0");
    assertThat(result.metrics()).containsEntry("totalCost", 120.0 + 40 - 20 + 1 + 4);
  }

  /** A full store wastes half of what it takes. It takes 2 MW and gives 1, or empties and fills. */
  @ParameterizedTest
  @CsvSource({"0, 40", "1, 20"})
  void anExclusiveStoreDoesNotChargeAndDischargeAtOnce(int exclusive, double earned) {
    CaseResult result =
        study("-20 -20 -20 -20", "status", "0")
            .table(
                "storage",
                "id,bus,energy_max,energy_initial,charge_max,discharge_max,charge_eff,exclusive / b,2,0.5,0.5,2,1,0.5,"
                    + exclusive)
            .solve();

    assertThat(result.metrics().get("totalCost")).isCloseTo(-160 - earned, within(1e-6));
  }

  @Test
  void aUnitIsOffWhereItsSeriesLeavesNoRoom() {
    StudyFolder study =
        study("50 50 50 50", "status", "1")
            .overlay("profile", "period,size / 1,3 / 2,0 / 3,0.5 / 4,2")
            .overlay("gen", "id,Pmax / dg,size");

    assertThat(column(study.solve(), "schedule", "dg", "power")).isEqualTo("3 0 0 2");
    assertThat(study.settings("method: robust").error())
        .contains("is 0 in period 2, which is below Pmin 1");
  }

  /** The market gives 3.5 MW at most, and takes nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min_down,initial_hours   | 2,-1  | 1 1 1 1     | column min_down, and tables/gen.csv, row 3, column initial_hours
          min_up,initial_hours     | 2,1   | 0.2 0.2 1 1 | column min_up, and tables/gen.csv, row 3, column initial_hours
          min_up,initial_hours     | 1,-9  | 1 0.2 1 1   | row 3, column min_up
          min_down                 | 1     | 1 0.2 1 1   | row 3, column min_down
          ramp_down,initial_output | 1,3   | 0.2 1 1 1   | column initial_output
          """)
  void anInfeasibleCaseNamesItsCells(String columns, String cells, String loads, String named) {
    CaseResult result =
        study("50 50 50 50", columns, cells)
            .overlay(
                "profile",
                "period,load / 1,%s / 2,%s / 3,%s / 4,%s".formatted((Object[]) loads.split(" ")))
            .overlay("bus", "bus_i,profile / 2,load")
            .overlay("gen", "id,Pmax / grid,3.5")
            .solve();

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join("\n", result.explanation())).contains(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,initial_hours / dg,0                   | does not say whether the unit is on
          id,initial_hours,initial_output / dg,-2,1 | is the output of a unit that is off
          id,committable / grid,1                   | a market purchase, which cannot be switched off
          id,Pmax / dg,Inf                          | give a finite limit, or committable 0
          id,min_up / dg,-1                         | is negative
          """)
  void faultsAreNamed(String overlay, String message) {
    assertThat(study("1 1 1 1", "status", "1").overlay("gen", overlay).error()).contains(message);
  }
}
