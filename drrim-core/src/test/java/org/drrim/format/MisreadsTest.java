package org.drrim.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.system.Bus;
import org.drrim.system.CostCurve;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that could be misread in silence. Each gives its right value, or says what is in doubt. */
class MisreadsTest {
  private static final String LINES = "From,To,R (ohm),X (ohm) / 1,2,1.1,0.9 / 2,3,1.4,1.0";

  @TempDir Path root;

  private StudyFolder priced(String name, String profile) {
    return StudyFolder.feeder(root)
        .table("gen", "id,bus,Pmax,c1 / grid,1,10," + name)
        .table("profile", profile);
  }

  private static double price(StudyFolder study, int period) {
    return ((CostCurve.Polynomial) study.system().generators().get(0).cost()).c1().at(period);
  }

  private StudyFolder typed(String loads, String baseKv) {
    return new StudyFolder(root)
        .source("tables")
        .table("lines", LINES)
        .table("loads", loads)
        .table("info", "baseKV," + baseKv + " / baseMVA,10");
  }

  @ParameterizedTest
  @CsvSource({
    "price\uFF08EUR/kWh\uFF09, 400",
    "\u7535\u4EF7\uFF08\u5143/kWh\uFF09, 400",
    "EUR/kWh, 400",
    "price_eur_per_kwh, 400",
    "Preis [EUR/kWh] netto, 400",
    "spot (DE) [EUR/kWh], 400",
    "price (R$/kWh), 400",
    "price (PLN/kWh), 400",
    "price (ct/kWh), 4",
    "price (p/kWh), 4",
    "price (\u00F8re/kWh), 4",
    "price_ct_kwh, 4",
    "eur_per_mwh, 0.4"
  })
  void aPriceIsReadInItsUnit(String header, double perMwh) {
    StudyFolder study = priced(header, "period," + header + " / 1,0.4");
    assertThat(price(study, 0)).isEqualTo(perMwh);
    assertThat(study.load().warnings()).isEmpty();
  }

  @Test
  void aUnitThatIsNotUnderstoodIsWarnedOf() {
    assertThat(priced("price_kwh", "period,price_kwh / 1,0.4").warning())
        .contains("not understood");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus_i\tPd (kW) / 2\t1.250 / 3\t420",
        "bus_i;Pd (kW) / 2;1,250 / 3;420",
        "bus_i|Pd (kW) / 2|1.250 / 3|420"
      })
  void aMarkThatMayGroupThousandsIsRefusedBesideHundreds(String rows) {
    assertThat(StudyFolder.feeder(root).overlay("bus", rows).error())
        .contains("row 2", "is ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus_i\tPd (kW) / 2\t1.250 / 3\t2.100",
        "bus_i;Pd (kW) / 2;1,250",
        "bus_i,Pd (kW) / 2,1.250 / 3,420"
      })
  void aMarkThatIsLikelyDecimalIsWarnedOf(String rows) {
    assertThat(StudyFolder.feeder(root).overlay("bus", rows).warning()).contains("is ambiguous");
  }

  @Test
  void aGroupedNumberWithDecimalsSettlesTheOthers() {
    StudyFolder study =
        StudyFolder.feeder(root).overlay("bus", "bus_i;Pd (kW) / 2;1.250 / 3;1.000,5");
    assertThat(study.system().buses()).extracting(Bus::pd).containsExactly(0.0, 1.25, 1.0005);
  }

  @Test
  void aBaseVoltageInVoltsIsRefused() {
    assertThat(typed("Bus,P (kW) / 2,900 / 3,600", "11000").error())
        .contains("if it is in volts, write 11,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<V (degrees)", "V (deg)", "\u2220V", "Voltage [rad]"})
  void anAngleIsNoMagnitude(String angle) {
    String rows =
        "Bus,Type,|V| (pu)," + angle + ",P (kW) / 1,slack,1.05,0,0 / 2,PQ,1,0,900 / 3,PQ,1,0,600";
    assertThat(typed(rows, "12.66").system().setPointOf(0)).isEqualTo(1.05);
    assertThat(typed(rows.replace(angle, "Voltage"), "12.66").error())
        .contains("repeats the column");
  }

  @Test
  void textbookBusCodesAreNamed() {
    assertThat(typed("Bus,Type,P (kW) / 1,1,0 / 2,3,900 / 3,3,600", "12.66").error())
        .contains("not MATPOWER's codes", "write slack");
    assertThat(typed("Bus,Type,P (kW) / 1,1,0 / 2,2,900 / 3,3,600", "12.66").load().warnings())
        .anyMatch(line -> line.contains("write slack"));
  }

  @Test
  void anEmissionFactorIsNoMisspeltCost() {
    assertThat(StudyFolder.feeder(root).overlay("gen", "id,co2 / grid,0.4").warning())
        .contains("\"co2\" is not read")
        .doesNotContain("did you mean");
  }

  @ParameterizedTest
  @CsvSource({"' (UTC)', Z", "' UTC', Z", "[UTC], Z", "' (CET/CEST)', ''"})
  void aZoneAfterARangeHoldsForItsStart(String zone, String offset) {
    assertThat(
            priced("p", "MTU,p / 15.01.2024 10:00 - 15.01.2024 11:00" + zone + ",1")
                .system()
                .horizon()
                .times())
        .containsExactly("2024-01-15T10:00" + offset);
  }

  @Test
  void daysThatRunUpTo2400AreStampedAtTheEnd() {
    StudyFolder study =
        priced("p", "time,p / 2025-01-14 23:00,10 / 2025-01-14 24:00,900 / 2025-01-15 01:00,50")
            .settings("start: 2025-01-15");
    assertThat(price(study, 0)).isEqualTo(50);
    assertThat(study.warning()).contains("the end of its row");
    assertThat(priced("p", "time,p / 2025-01-14 12:00,1 / 2025-01-15 00:00,2").warning())
        .contains("they are read as its start");
  }

  @Test
  void aDayAndMonthThatNoDayAbove12SettlesAreWarnedOf() {
    assertThat(priced("p", "time,p / 01/01/2025 23:00,1 / 01/02/2025 00:00,2").warning())
        .contains("is read as 2025-01-02T00:00, with the month first");
  }

  private StudyFolder withHistory(String rows) {
    return priced("p", "time,p / 2025-04-04 06:00,1")
        .table("renewable", "id,bus,capacity / w,3,1")
        .table("history", rows);
  }

  @Test
  void aHistoryOnAnotherClockIsWarnedOf() {
    assertThat(withHistory("time,w_forecast,w_actual / 2025-02-03T06:00Z,0.5,0.4").warning())
        .contains("taken to be on one clock");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "time,w_forecast,w_actual"})
  void anEmptyHistoryIsRefused(String rows) {
    assertThat(withHistory(rows).error()).contains("history.csv: has no rows");
  }

  @ParameterizedTest
  @CsvSource({"sample, 3, -0.1", "history, 3, -0.1", "sample, 4,", "none, 3,"})
  void casesThatDifferOnlyInSampleCountShareTheirTestDays(
      String table, int most, Double lastError) {
    StudyFolder folder =
        StudyFolder.feeder(root)
            .table("renewable", "id,bus,capacity / w,3,1")
            .settings(
                "testSamples: 2 / cases: [{name: n, sweep: {sampleCount: [1, " + most + "]}}]");
    if (table.equals("sample")) {
      folder.table(table, "sample,period,renewable_w / 1,1,0 / 2,1,0 / 3,1,0 / 4,1,-0.1");
    } else if (table.equals("history")) {
      folder.table(
          table,
          "time,w_forecast,w_actual / 2025-01-01 00:00,1,1 / 2025-01-01 01:00,1,1 / 2025-01-02 00:00,1,1 / 2025-01-02 01:00,1,1"
              + " / 2025-01-03 00:00,1,1 / 2025-01-03 01:00,1,1 / 2025-01-04 00:00,1,0.9");
    }
    LoadedStudy study = folder.load();
    Uncertainty few = new Uncertainty(study.system(), study.cases().get(0).settings());
    double[][][] days = new Samples(few).test();

    assertThat(days)
        .isDeepEqualTo(
            new Samples(new Uncertainty(study.system(), study.cases().get(1).settings())).test());
    assertThat(days[0].length).isEqualTo(lastError == null ? 2 : 1);
    if (lastError != null) {
      assertThat(days[0][0][few.ofRenewable(0)] * few.unit()).isCloseTo(lastError, within(1e-12));
    }
  }

  @Test
  void anEmptySampleTableIsRefusedWhereTheStudyNamesIt() {
    assertThat(
            StudyFolder.feeder(root.resolve("a"))
                .file("sample.csv", "sample,period")
                .source("sample.csv")
                .error())
        .contains("has no rows");
    assertThat(StudyFolder.feeder(root.resolve("b")).table("sample", "sample,period").warning())
        .contains("they are drawn");
  }
}
