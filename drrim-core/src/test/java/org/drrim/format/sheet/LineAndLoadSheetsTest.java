package org.drrim.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.table.TableKind;
import org.drrim.tabulate.NetworkCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On 11 kV and 10 MVA one per unit is 12.1 ohms, so each form here is the same feeder. */
class LineAndLoadSheetsTest {
  private static final String LINES =
      "From Bus,To Bus,R (ohm),X (ohm) / 1,2,0.121,0.242 / 2,3,0.242,0.242";
  private static final String LOADS = "Bus No.,P (kW),Q (kVAr) / 2,1000,300 / 3,500,200";

  @TempDir Path root;

  private StudyFolder study(String lines, String loads) {
    return new StudyFolder(root)
        .source("tables")
        .table("config", "Sbase,10,MVA / Vbase,11 kV")
        .table("linedata", lines)
        .table("Load Data", loads);
  }

  private static void assertIsTheFeeder(StudyFolder study) {
    EnergySystem system = study.system();
    assertThat(system.branches().get(0).r()).isCloseTo(0.01, within(1e-12));
    assertThat(system.branches().get(1).x()).isCloseTo(0.02, within(1e-12));
    Map<String, Object> network = NetworkCheck.describe(system);
    assertThat(network).containsEntry("loadMw", 1.5).containsEntry("loadMvar", 0.5);
    assertThat((double) network.get("acMinVoltage")).isCloseTo(0.99608, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINES,
        "Line No.,Sending node,Receiving node,Resistance (\u2126),Reactance (\u03A9) / 1,1,2,0.121,0.242 / 2,2,3,0.242,0.242",
        "from,to,Length (m),R [\u03A9/km],X [\u03A9/km] / 1,2,500,0.242,0.484 / 2,3,2000,0.121,0.121",
        "from_bus,to_bus,length_km,r_ohm_per_km,x_ohm_per_km / 1,2,0.5,0.242,0.484 / 2,3,2,0.121,0.121",
        "Node A,Node B,Length ft,R ohm/mile,X ohm/mile / 1,2,2640,0.242,0.484 / 2,3,5280,0.242,0.242",
        "Feeder north / Sending end,Receiving end,R,X / ,,ohm,ohm / 1,2,0.121,0.242 / 2,3,0.242,0.242",
        "f;t;r/mohm;x/mohm;X/R / 1;2;121;242;2 / 2;3;242;242;1",
        "From,To,R (p.u.),X (p.u.),Status / 1,2,0.01,0.02,closed / 2,3,0.02,0.02,Closed / 3,1,1,1,open"
      })
  void linesAreReadAsTyped(String lines) {
    assertIsTheFeeder(study(lines, LOADS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sl. No.,Node,PL (kW),QL (kvar) / 1,1,0,0 / 2,2,1000,300 / 3,3,500,200",
        "No.,Active power [MW],Reactive power [Mvar] / 2,1,0.3 / 3,0.5,0.2",
        "Bus,kW,kVAr / 2,1000,300 / 3,500,200 / Total,1500,500",
        "Bus,P\uFF08kW\uFF09,Q (kvar) / ,(kW),(kvar) / 2,1000,300 / 3,500,200",
        "Bus,Load, / ,kW,kVAr / 2,1000,300 / 3,500,200",
        "Bus ID,Type,V Mag,P load (pu),Q load (pu) / 1,Slack,1,0,0 / 2,PQ,1,0.1,0.03 / 3,PQ,1,0.05,0.02"
      })
  void loadsAreReadAsTyped(String loads) {
    assertIsTheFeeder(study(LINES, loads));
  }

  @Test
  void aLoadMayStandInTheRowOfItsLine() {
    assertIsTheFeeder(
        new StudyFolder(root)
            .source("info.csv")
            .file("info.csv", "baseMVA,baseKV\n10,11")
            .source("feeder3.csv")
            .file(
                "feeder3.csv",
                StudyFolder.lines(
                    "Sending bus,Receiving bus,R (ohm),X (ohm),PL (kW),QL (kVAr),status / 1,2,0.121,0.242,1000,300,1 / 2,3,0.242,0.242,500,200,1 / 1,3,1,1,-,-,0")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bus,Load (kVA),PF / 2,1000,0.8", "Bus,P (kW),Power factor / 2,800,80%"})
  void aPowerFactorGivesTheReactiveLoad(String loads) {
    assertThat(NetworkCheck.describe(study(LINES, loads).system()))
        .containsEntry("loadMw", 0.8)
        .containsEntry("loadMvar", 0.6);
  }

  @ParameterizedTest
  @CsvSource({"B (uS), 100, 0.00121", "B/2 (p.u.), 0.01, 0.02", "C (nF), 1000, 0.0038013"})
  void chargingAndAmperesAreConverted(String header, String value, double perUnit) {
    Branch line =
        study(
                "From,To,R (ohm),X (ohm),Imax (A),%s / 1,2,1,1,200,%s / 2,3,1,1,,"
                    .formatted(header, value),
                LOADS)
            .overlay("info", "Frequency (Hz) / 50")
            .system()
            .branches()
            .get(0);
    assertThat(line.b()).isCloseTo(perUnit, within(1e-7));
    assertThat(line.rating(0)).isCloseTo(3.8105, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      linedata  | From,To,R,X (ohm) / 1,2,1,1 / 2,3,1,1 | column R: could be in two units; name it "R (ohm)" or "R (p.u.)"
      linedata  | From,To,R (ohm/km),X (ohm) / 1,2,1,1 / 2,3,0,1 | row 2, column R: 1 ohm/km needs the line's length
      linedata  | From,To,Length,R (ohm/km),X (ohm) / 1,2,1,1,1 / 2,3,1,1,1 | name the column "Length (km)" or "Length (m)"
      Load Data | Bus,P / 2,1 | column P: could be in two units; name it "P (kW)" or "P (MW)"
      Load Data | Bus,Consumption / 2,1 | no column gives the loads
      Load Data | Bus,Load (kVA) / 2,1 | needs a power factor
      Load Data | Bus,P (kW),Voltage (kV) / 2,1,11 / 3,1,0.4 | joins buses of 11 and 0.4 kV
      config    | Sbase,10 | needs baseKV
      config    | Vbase,11 | the required column baseMVA is missing
      config    | Sbase,10 / Vbase,400 | config.csv, row 2, column Vbase: 400 could be in two units
      """)
  void whatIsMissingOrInDoubtIsAskedFor(String table, String rows, String message) {
    assertThat(study(LINES, LOADS).table(table, rows).errors().get(0)).contains(message);
  }

  @Test
  void whatIsTakenForGrantedIsSaidAndCanBeOverruled() {
    StudyFolder study = study(LINES, LOADS);
    assertThat(study.load().warnings())
        .anyMatch(warning -> warning.contains("bus 1 is taken as the supply"))
        .anyMatch(warning -> warning.contains("no gen table"));
    study.overlay("bus", "bus_i,type / 1,1 / 3,3").overlay("gen", "bus,Pmax,c1 / 3,5,20");
    assertThat(study.load().warnings()).isEmpty();
    assertThat(study.system().buses())
        .filteredOn(Bus::reference)
        .map(Bus::number)
        .containsExactly(3);
  }

  @Test
  void eachColumnsReadingIsShown() {
    assertThat(study(LINES, LOADS).load().tables().get(TableKind.BRANCH).sheets().get(0).readings())
        .containsExactly(
            "tables/linedata.csv, as table branch: 2 rows, encoding UTF-8, separator \",\", header in row 1, decimal mark \".\"",
            "  \"From Bus\" is fbus",
            "  \"To Bus\" is tbus",
            "  \"R\" in ohm is r in p.u.",
            "  \"X\" in ohm is x in p.u.");
  }

  @ParameterizedTest
  @CsvSource({
    "bus, 'bus_i,Pmax / 2,1'",
    "branch, 'fbus,tbus,Vmax / 1,2,1'",
    "gen, 'id,Vmin / grid,1'"
  })
  void noSuggestionChangesAMeaning(String table, String rows) {
    assertThat(StudyFolder.feeder(root).overlay(table, rows).warning()).endsWith("is not read");
  }

  @Test
  void otherFilesBesideMatpowerTablesStayUnread() {
    StudyFolder study =
        StudyFolder.feeder(root)
            .table("lines", LINES)
            .table("loads", LOADS)
            .overlay("load", "hour,kW / 1,5")
            .overlay("branch_old", "fbus,tbus,r,x / 1,2,9,9");
    assertThat(study.load().warnings())
        .hasSize(4)
        .allMatch(warning -> warning.contains("is not read"));
    assertThat(study.system().branches().get(0).r()).isEqualTo(0.01);
  }
}
