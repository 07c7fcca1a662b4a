package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Carrier nodes, stores, shiftable demand, ratings that vary and shared errors, worked on paper.
 */
class FlexibilityTest {
  private static final String STORE = "id,bus,energy_max,energy_initial,charge_max,discharge_max";

  @TempDir Path root;

  /** Two half-hours, in which 1 MW at bus 2 is bought at 10 and then at 50: 30 in all. */
  private StudyFolder day(String settings) {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,0")
        .table("gen", "id,bus,Pmax,c1 / grid,1,10,price")
        .table("profile", "period,price / 1,10 / 2,50")
        .settings("periodHours: 0.5 / testSamples: 0 / " + settings);
  }

  private StudyFolder day() {
    return day("method: deterministic");
  }

  private static StudyFolder series(StudyFolder study, String header, Object first, Object second) {
    return study.overlay("profile", "period," + header + " / 1," + first + " / 2," + second);
  }

  private static CaseResult costs(double total, StudyFolder study) {
    CaseResult result = study.solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(total, within(1e-4));
    return result;
  }

  private static double[] column(CaseResult result, String table, String column) {
    return Cases.rows(result, table).stream().mapToDouble(row -> row.number(column)).toArray();
  }

  /** The tank gives 0.1 of the 0.4 MWh that the node needs, and the rest is shed at 200. */
  @Test
  void aNodeShedsWhatItsStoreCannotGive() {
    StudyFolder study =
        day("method: deterministic / loadScale: 2")
            .table("carrier_node", "id,carrier,demand,shed_cost / h2,hydrogen,0.2,200")
            .table(
                "storage",
                "id,node,energy_max,energy_initial,energy_final,charge_max,discharge_max / tank,h2,1,0.1,0,1,1");
    CaseResult result = costs(60 + 0.3 * 200, study);

    assertThat(result.metrics()).containsEntry("plannedNodeShed", 0.3);
    assertThat(Cases.row(result, "prices", "carrier", "hydrogen").number("price")).isEqualTo(200);
    assertThat(result.warnings()).anyMatch(line -> line.contains("sheds demand at node h2"));
    assertThat(Arrays.stream(column(result, "node-balance", "Stores")).sum())
        .isCloseTo(0.2, within(1e-9));

    CaseResult firm = study.overlay("carrier_node", "id,shed_max / h2,0.25").solve();
    assertThat(String.join(" ", firm.explanation())).contains("node h2", "carrier_node.csv, row 2");
  }

  /** The demand is 1 ± 0.1 MW. The store holds 0.1 each way at 3, and its moves cost 7. */
  @Test
  void aNodesDemandMayBeWrong() {
    StudyFolder study =
        day("method: robust / demandDeviation: 0.1")
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,0 / 3,1,0")
            .table("carrier_node", "id,demand,shed_max / h2,1,0")
            .table(
                "storage",
                "id,node,energy_max,energy_initial,energy_final,charge_max,discharge_max,reserve_up_cost,reserve_down_cost,regulation_cost / tank,h2,5,2,0,2,2,3,3,7");
    costs(0.1 * (3 + 3 + 7), study);
  }

  /** A MW moved saves 40, less the store's cost, for half an hour. */
  @ParameterizedTest
  @CsvSource({"15, 17.5", "45, 30"})
  void aStorePaysForItsDischarge(double cost, double total) {
    costs(total, day().table("storage", STORE + ",cost / s,2,9,0,1,1," + cost));
  }

  /** Each half-hour keeps 0.9. Of 1 MWh, 0.9 is left; charging and outflow then fill it to 1.1. */
  @Test
  void lossAndOutflowMakeRoomOnTheHighEdge() {
    CaseResult result =
        costs(
            30 + 10 * 0.3 - 50 * (0.99 - 0.1 - 0.5),
            day()
                .table(
                    "storage", STORE + ",loss,outflow,energy_final / s,2,1.1,1,9,9,19%,0.2,0.5"));
    assertThat(column(result, "stores", "corridor high"))
        .containsExactly(new double[] {1.1, 0.5}, within(1e-7));
  }

  /** Each limit leaves 0.2 MWh to move, or forces 0.2 MWh to stay of the 0.5 that could. */
  @ParameterizedTest
  @CsvSource({
    "energy_max, limit, 0.2, 9, 22",
    "energy_max (kWh), limit, 200, 9000, 22",
    "energy_max, limit (kWh), 200, 9000, 22",
    "charge_max, limit (kW), 400, 0, 22",
    "discharge_max, limit, 0, 0.4, 22",
    "energy_min, limit, 0, 0.2, 20"
  })
  void aStoresLimitsFollowSeries(
      String column, String header, double first, double second, double total) {
    StudyFolder study =
        day()
            .table("storage", STORE + " / s,2,9,0,1,1")
            .overlay("storage", "id," + column + " / s,limit");
    costs(total, series(study, header, first, second));
  }

  @Test
  void seriesThatCrossOrDoNotSuitAreRefused() {
    StudyFolder study = day().table("storage", STORE + ",energy_min / s,2,1,0,1,1,limit");
    assertThat(series(study, "limit", 0, 2).error())
        .contains("storage.csv, row 2", "period 2", "energy_min is 2");
    assertThat(series(study, "limit (kW)", 0, 2).error())
        .contains("column energy_min", "does not suit");
    assertThat(series(study, "limits", 0, 1).error()).contains("did you mean \"limits\"");
  }

  /** A MW moved saves (40 − cost) / 2. */
  @ParameterizedTest
  @CsvSource({
    "share, 0.4, 22",
    "up_max, 0.3, 24",
    "down_max, 0.2, 26",
    "backlog_max, 0.05, 28",
    "cost, 30, 25"
  })
  void shiftableDemandKeepsItsLimits(String column, double value, double total) {
    CaseResult result =
        costs(total, day().table("shiftable", "id,at," + column + " / pumps,2," + value));
    assertThat(column(result, "shiftable", "backlog")[1]).isCloseTo(0, within(1e-9));
  }

  /**
   * Shedding at 20 pays in the dear period, but only the 0.6 MW that are left there can be shed.
   */
  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "robust"})
  void noMoreIsShedThanIsLeftAfterShifting(String method) {
    costs(
        (1.4 * 10 + 0.6 * 20) / 2,
        day("shedCost: 20 / method: " + method)
            .table("gen", "id,bus,Pmin,Pmax,c1 / grid,1,-10,10,price")
            .table("shiftable", "id,at,share / pumps,bus:2,0.4"));
  }

  @Test
  void terminalsAndSharesAreChecked() {
    StudyFolder study = StudyFolder.multiEnergy(root);
    assertThat(study.table("shiftable", "id,at / a,h").error())
        .contains("row 2, column at", "heat:h", "hub:h");
    assertThat(study.table("shiftable", "id,at / a,gas:c").error()).contains("gas_node", "gas:a");
    assertThat(study.table("shiftable", "id,at / a,haet:h").error())
        .contains("did you mean \"heat:h\"");
    assertThat(study.table("shiftable", "id,at,share / a,b,0.7 / c,Gas: b,0.4").error())
        .contains("row 3, column share", "gas:b to 1.1");
  }

  /**
   * Without losses, the line lets 2 and then 0.6 MW through, and the unit at 100 gives the rest.
   */
  @ParameterizedTest
  @CsvSource({"distflow", "dc", "ac"})
  void aRatingFollowsASeries(String network) {
    StudyFolder study =
        day("method: deterministic / network: " + network)
            .table("branch", "fbus,tbus,r,x,rateA / 1,2,0,0.0001,rating / 2,3,0,0.0001,")
            .overlay("gen", "id,bus,Pmax,c1 / dg,2,1,100");
    CaseResult result = series(study, "rating", 2, 0.6).solve();

    assertThat(result.metrics().get("totalCost")).isCloseTo(5 + 15 + 20, within(1e-2));
    for (String loading : List.of("loading", "AC loading")) {
      assertThat(
              Cases.rows(result, "flows").stream()
                  .filter(row -> row.has(loading))
                  .mapToDouble(row -> row.number(loading))
                  .toArray())
          .containsExactly(new double[] {0.5, 1}, within(1e-3));
    }
    assertThat(series(study, "rating", 2, 0).error())
        .contains("profile.csv, row 3", "above 0", "column rateA");
  }

  /**
   * The operator sees 0.9 of the 1 MW at bus 3 and stops the dear supply there, which breaks only
   * the second rating.
   */
  @Test
  void aHiddenOverloadIsHeldToItsPeriodsRating() {
    StudyFolder study =
        day("method: deterministic / attackLevel: 0.1 / settlement: energy")
            .overlay("gen", "id,bus,Pmax,c1,market / dear,3,1,100,1")
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1")
            .table("branch", "fbus,tbus,r,x,rateA / 1,2,0.01,0.01, / 2,3,0.01,0.01,rating");
    CaseResult result = series(study, "rating", 2, 0.95).solve();

    assertThat(result.metrics().get("trueMaxLoading")).isCloseTo(1 / 0.95, within(1e-6));
    assertThat(column(result, "hidden-overloads", "period")).containsExactly(2);
  }

  private StudyFolder roofs(String errors, String sample) {
    return series(day("method: stochastic / renewableErrors: " + errors), "sun", 0.25, 0.25)
        .table(
            "renewable",
            "id,bus,capacity,profile,deviation_cost / a,2,0.3,sun,1000 / b,3,0.1,sun,2000")
        .table("sample", sample);
  }

  /**
   * The plants are scheduled at their forecasts, since deviating is dear. An error of a tenth gives
   * them 0.03 and 0.01 MW more, whether the series has it or, as a sum, the small plant alone.
   */
  @ParameterizedTest
  @CsvSource({
    "shared, sun, 0.1, 50",
    "each, sun, 0.1, 50",
    "shared, b, 0.4, 50",
    "each, b, 0.1, 20",
    "shared, sun, 0.9, 100"
  })
  void aSharedErrorIsSplitByCapacity(String errors, String column, double share, double paid) {
    costs(
        0.9 * 30 + paid,
        roofs(errors, "sample,period,renewable_%s / 1,1,%s / 1,2,%2$s".formatted(column, share)));
  }

  @Test
  void sharingErrorsChangesNoDrawOfAShift() {
    LoadedStudy study =
        series(day(), "sun", 0.5, 0.5)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1")
            .table("renewable", "id,bus,capacity,profile / a,2,0.3,sun / b,3,0.1,sun / c,3,0.1,")
            .load();
    Uncertainty each = new Uncertainty(study.system(), study.cases().get(0).settings());
    Uncertainty shared =
        new Uncertainty(
            study.system(), study.with("renewableErrors", "shared").cases().get(0).settings());

    assertThat(IntStream.range(2, shared.size()).mapToObj(shared::nameOf))
        .containsExactly("renewable_c", "renewable_sun");
    assertThat(shared.support(0).upper()[3]).isCloseTo(0.08, within(1e-12));
    assertThat(new Samples(shared).training()[1][7])
        .startsWith(Arrays.copyOf(new Samples(each).training()[1][7], 2));
  }
}
