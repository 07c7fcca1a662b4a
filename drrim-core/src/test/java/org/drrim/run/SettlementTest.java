package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.result.CaseResult;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real time pays and may move, worked on paper: a load of 2 MW for half an hour. */
class SettlementTest {
  private static final String CLOSED = "id,bus,Pmax,c1 / grid,1,0,50";

  @TempDir Path root;

  /** On the two test days the load is 0.5 MW higher, and 0.5 MW lower. */
  private StudyFolder study(String gen, String settings) {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,2 / 3,1,0")
        .table("gen", gen)
        .table("sample", "sample,period,demand_constant / 1,1,0 / 2,1,0.25 / 3,1,-0.25")
        .settings(
            "method: deterministic / periodHours: 0.5 / attackLevel: 0 / demandDeviation: 0.25"
                + " / sampleCount: 1 / carbonPrice: 20 / heatingValue: 2 / "
                + settings);
  }

  private static void assertPrices(StudyFolder study, double up, double down) {
    CaseResult result = study.solve();
    double[] perMwh =
        Cases.rows(result, "test-days").stream()
            .mapToDouble(day -> (day.number("cost") - result.metrics().get("dayAheadCost")) / 0.25)
            .toArray();
    assertThat(perMwh).containsExactly(new double[] {up, down}, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          penalty | Pmin,emissions     | 0,0.5   | 75 | 75
          energy  | Pmin,emissions     | 0,0.5   | 65 | -55
          energy  | Pmin,emissions     | -1,0.5  | 65 | -45
          energy  | emissions (g/kWh)  | 500     | 65 | -55
          energy  | Pmin,c2            | 1,5     | 99 | -51
          energy  | regulation_cost    | 2       | 52 | -48
          penalty | up_cost,down_cost  | 70,-30  | 70 | -30
          """)
  void aMarketsPrices(String settlement, String columns, String cells, double up, double down) {
    assertPrices(
        study("id,bus,Pmax,c1," + columns + " / grid,1,4,50," + cells, "settlement: " + settlement),
        up,
        down);
  }

  @Test
  void aFallIsRefundedAtTheSlopeAboveTheLeastOutput() {
    assertPrices(
        study("id,bus,Pmin,Pmax / 1,1,1,4", "settlement: energy")
            .file(
                "tables/gencost.csv",
                "model,startup,shutdown,ncost,x1,y1,x2,y2,x3,y3\n1,0,0,3,0,0,1,10,4,100\n"),
        33,
        -27);
  }

  /** A MWh of power takes one unit of gas, at 8 and 2 for its carbon. */
  @Test
  void aGasSourceHasTheSameDefaults() {
    assertPrices(
        study(CLOSED, "settlement: energy / redispatch: any")
            .table("gas_node", "id / a")
            .table("gas_source", "id,node,max,cost,emissions (kg/kcf) / well,a,9,8,100")
            .table("converter", "id,from,to,efficiency,max / engine,gas:a,bus:2,0.5,9"),
        10.8,
        -9.2);
  }

  @Test
  void aConverterWithoutReservesMovesWhateverItsRamps() {
    assertPrices(
        study(CLOSED, "settlement: energy")
            .table(
                "converter",
                "id,to,max,cost,emissions,ramp_up,ramp_down,initial_output / cell,bus:2,4,40,0.25,0,0,2"),
        49,
        -41);
  }

  /** With no reserve booked it cannot follow the load, which is shed or cannot be met. */
  @Test
  void aConverterWithAReserveCellMovesOnlyWithinItsReserves() {
    StudyFolder study =
        study(CLOSED, "gap: 1e-6")
            .table(
                "converter",
                "id,to,max,cost,reserve_up_cost,reserve_down_cost,regulation_cost / cell,bus:2,4,40,6,2,10");
    assertThat(study.solve().metrics()).containsEntry("insecureShare", 0.5);

    CaseResult robust = Cases.solve(study.load().with("method", "robust"), "base");
    assertThat(robust.metrics().get("totalCost"))
        .isCloseTo(0.5 * (2 * 40 + 0.5 * (6 + 2 + 10)), within(1e-4));
    assertThat(Cases.row(robust, "reserves", "kind", "converter").number("up"))
        .isCloseTo(0.5, within(1e-4));
  }

  /** The unit gives 1 MW. It moves 0.2 up and 0.1 down at 1, and the market the rest at 100. */
  @Test
  void aMoveThatIsNotBookedKeepsTheLimitsOnReserves() {
    assertPrices(
        study(
            "id,bus,Pmax,c2,c1,regulation_cost,reserve_up_max,reserve_down_max"
                + " / grid,1,9,,10,100,, / dg,2,4,5,0,1,0.2,0.1",
            "redispatch: any"),
        60.4,
        80.2);
  }

  /**
   * Of 0.2 MW up, the unit holds 0.15; the store holds 0.05, which it must charge, and all down.
   */
  @Test
  void storesCountTowardsTheMargin() {
    StudyFolder study =
        study(
                "id,bus,Pmax,c1,reserve_up_max,reserve_up_cost,reserve_down_cost"
                    + " / grid,1,9,50,,, / dg,2,4,60,0.15,10,10",
                "reserveMargin: 10%")
            .table("hub", "id,bus / h,3")
            .table("converter", "id,to,max,cost,reserve_up_cost / cell,bus:2,4,99,0")
            .table(
                "storage",
                "id,hub,energy_max,energy_initial,charge_max,discharge_max,reserve_up_cost,reserve_down_cost / b,h,2,1,1,1,1,2");

    assertThat(study.solve().metrics().get("totalCost"))
        .isCloseTo(0.5 * (100 + 0.15 * 10 + 0.05 * 51 + 0.2 * 2), within(1e-6));
  }

  @Test
  void aMarginThatNoOneCanHoldIsNamed() {
    assertThat(
            String.join(
                " ",
                study("id,bus,Pmax,c1 / grid,1,9,50", "reserveMargin: 10%").solve().explanation()))
        .contains("reserve must be at least 0.2 MW", "setting reserveMargin");
  }

  /** The converter gives 0.5 × 1 and then 0.8 × 2; the unit its least of 1 and then 0.2. */
  @Test
  void limitsEfficienciesAndEmissionsFollowSeries() {
    CaseResult result =
        study(
                "id,bus,Pmin,Pmax,c1,emissions / grid,1,0,9,50, / dg,2,floor,3,70,dirt",
                "testSamples: 0")
            .table("sample", "sample,period / 1,1 / 1,2")
            .table(
                "profile", "period,floor,top,yield,dirt (g/kWh) / 1,1,1,0.5,500 / 2,0.2,2,0.8,1000")
            .table("converter", "id,to,efficiency,max,cost / cell,bus:3,yield,top,10")
            .solve();

    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(0.5 * (10 + 80 + 0.5 * 50 + 20 + 0.2 * 90 + 0.2 * 50), within(1e-6));
    assertThat(result.metrics()).containsEntry("emissions", 0.35);
  }

  @Test
  void faultsAreNamed() {
    String gen = "id,bus,Pmax,c1,up_cost,regulation_cost / grid,1,4,50,";
    assertThat(study(gen + "30,", "settlement: energy").error())
        .contains("column up_cost", "up_cost 30 and down_cost -45 add up to less than 0");
    assertThat(study(gen + ",75", "settlement: energy").load().warnings())
        .anyMatch(warning -> warning.contains("regulation_cost: 75 is above the marginal cost"));
    assertThat(study(gen + ",", "redispatch: any / reserveMargin: 0.1").error())
        .contains("reserveMargin 0.1 does not go with redispatch any");
    assertThat(study(CLOSED, "").table("converter", "id,max / lost,1").error())
        .contains("is joined to nothing");
  }
}
