package org.drrim.system.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drrim.Study;
import org.drrim.device.GasSource;
import org.drrim.device.Hub;
import org.drrim.format.TableExport;
import org.drrim.report.ReportPage;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.study.StudyFolder;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Series in MW, coarse series, gas at a price alone, and currencies. Costs are worked on paper. */
class SeriesInUnitsTest {
  @TempDir Path root;

  private static double cost(CaseResult result) {
    return result.metric(Metric.TOTAL_COST).orElseThrow();
  }

  private static List<String> headers(CaseResult result, String table) {
    return result.table(table).orElseThrow().columns().stream()
        .map(ResultTable.Column::header)
        .toList();
  }

  @Test
  void theDemandsOfEveryCarrierAddUpToTheirSeries() {
    // The table values are 1.75 MW at the buses, 0.5 MW of heat, and 2 units of gas at 0.375 MWh.
    EnergySystem system =
        StudyFolder.multiEnergy(root)
            .overlay("profile", "period,all (MW) / 1,6 / 2,1.5")
            .settings("loadProfile: all / heatingValue: 0.375")
            .system();
    assertThat(
            List.of(
                system.buses().get(1).profile(),
                system.all(Hub.class).get(0).heatProfile(),
                system.gasNodes().get(1).profile()))
        .containsOnly(Series.of(2, 0.5));
  }

  @Test
  void aSeriesInMwNeedsADemandToShareIt() {
    assertThat(
            StudyFolder.feeder(root)
                .table("profile", "period,all (MW) / 1,6")
                .overlay("bus", "bus_i,profile / 1,all")
                .error())
        .contains("none of those values is above 0");
  }

  private StudyFolder withDailyGas(String header) {
    return StudyFolder.feeder(root)
        .table("gas_node", "id,demand / town,2")
        .table("gas_source", "id,node,max,cost / gate,town,10,gas")
        .source("{file: gas.csv, timeZone: Europe/Berlin}")
        .file(
            "gas.csv",
            StudyFolder.lines("day," + header + " / 2025-10-25,7 / 2025-10-26,8 / 2025-10-27,9"))
        .settings(
            "method: deterministic / testSamples: 0 / start: 2025-10-26 / periods: 26 / periodHours: 1");
  }

  @Test
  void aDailyPriceHoldsThroughADayOf25Hours() {
    assertThat(cost(withDailyGas("gas").solve()))
        .isCloseTo(26 * 1.75 * 50 + 2 * (25 * 8 + 9), within(1e-6));
    assertThat(withDailyGas("gas").system().horizon().times())
        .contains("2025-10-26T02:00+02:00", "2025-10-26T02:00+01:00");
  }

  @Test
  void aGasPricePerMwhIsConvertedWhereTheUnitOfGasIsKnown() {
    StudyFolder study = withDailyGas("gas (EUR/MWh)");
    assertThat(study.warning()).contains("nothing gives the unit of gas");
    assertThat(
            study
                .table("gas_node", "id,demand (kcf/h) / town,2")
                .system()
                .all(GasSource.class)
                .get(0)
                .unit()
                .cost()
                .marginalCost(0, 0))
        .isEqualTo(8 * 0.293);
    assertThat(
            study
                .table("gas_node", "id,demand (MW) / town,2")
                .system()
                .all(GasSource.class)
                .get(0)
                .unit()
                .cost()
                .marginalCost(0, 0))
        .isEqualTo(8);
  }

  @Test
  void aHubBurnsGasAtAPriceAloneAndResultsAreInItsUnits() throws IOException {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table(
                "hub",
                "id,bus,power_load,heat_load,chp_max,chp_power_eff,chp_heat_eff,gas_price (ct/kWh) / school,3,1,0.5,2,0.3,0.5,2")
            .table("gen", "id,bus,Pmax,c1 (EUR/MWh) / grid,1,10,50")
            .settings("method: deterministic / testSamples: 0");
    CaseResult result = study.solve();

    // 1 MW of gas at 20 gives the heat and 0.3 MW. The grid gives 1.75 + 0.7 MW at 50.
    assertThat(cost(result)).isCloseTo(20 + 2.45 * 50, within(1e-6));
    assertThat(headers(result, "gas-supply")).contains("supply (MW)");
    assertThat(headers(result, "costs"))
        .contains("market (EUR)")
        .noneMatch(header -> header.contains("$"));
    assertThat(study.load().warnings()).isEmpty();

    ByteArrayOutputStream page = new ByteArrayOutputStream();
    ReportPage.write(Study.load(root.resolve("s.study.yaml")).solve(), page);
    assertThat(page.toString(UTF_8))
        .contains("EUR\u00A0142.50")
        .doesNotContain("$142.50", "($)</span>", "$ stands", "$/MWh</td>");
  }

  @Test
  void anExportKeepsCoarseSeriesAndUnits() {
    StudyFolder study =
        withDailyGas("gas (EUR/MWh)")
            .table("gas_node", "id,demand (kW) / town,2000")
            .table("gas_source", "id,node,max,cost / gate,town,9000,gas")
            .overlay(
                "profile",
                "time,load (kWh) / 2025-10-27T12:00+01:00,250 / 2025-10-27T12:30+01:00,500");
    String settings =
        "start: 2025-10-27 12:00 / periods: 2 / periodHours: 0.5 / loadProfile: {power: load}";
    new StudyFolder(root.resolve("copy"))
        .source("all.xlsx")
        .file("all.xlsx", TableExport.workbook(study.settings(settings).load().tables()))
        .settings(settings)
        .assertSameSystemAs(study);
  }
}
