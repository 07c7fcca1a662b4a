package org.drrim.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** pandapower's own workbook, and the names and places that other programs give their elements. */
class ForeignNamesTest {
  @TempDir Path root;

  private StudyFolder workbook(String geodata) throws IOException {
    Map<String, String> sheets = new LinkedHashMap<>();
    sheets.put("parameters", ";version;f_hz;sn_mva / 0;2.14.0;50;2");
    sheets.put(
        "bus",
        ";name;vn_kv;in_service;geo / 0;Town;10;TRUE;"
            + (geodata.isEmpty() ? "{\"coordinates\": [7.5, 48.25], \"type\": \"Point\"}" : "")
            + " / 4;Mill;10;TRUE");
    sheets.put(
        "line",
        ";name;from_bus;to_bus;length_km;r_ohm_per_km;x_ohm_per_km;in_service / 7;Line 162;0;4;2;0.25;0.5;TRUE / 8;Spare;0;4;2;1;1;FALSE");
    sheets.put("load", ";bus;p_mw;q_mvar / 0;4;1.5;0");
    sheets.put("ext_grid", ";name;bus;vm_pu / 0;Infeed;0;1");
    sheets.put(
        "pwl_cost", ";power_type;element;et;points / 0;p;0;ext_grid;[[0, 1, 10], [1, 5, 30]]");
    sheets.put("bus_geodata", ";x;y" + geodata);
    sheets.put("dtypes", ";element;column;dtype / 0;bus;name;object");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      sheets.forEach((name, rows) -> DataEntriesTest.fill(book, name, rows, ";"));
      book.write(bytes);
    }
    return new StudyFolder(root)
        .file("net.xlsx", bytes.toByteArray())
        .source("net.xlsx")
        .settings("method: deterministic / testSamples: 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " / 0;7.5;48.25"})
  void pandapowersWorkbookIsReadWithItsNames(String geodata) throws IOException {
    StudyFolder study = workbook(geodata);
    CaseResult result = study.solve();

    // 0.5 ohm on a base of 50 ohm; 1 MW at 10 and 0.5 MW at 30.
    assertThat(study.system().branches()).extracting(Branch::r).containsExactly(0.01);
    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow()).isCloseTo(25, within(1e-6));
    assertThat(result.table("flows").orElseThrow().rows().get(0)).endsWith("Line 162");
    assertThat(result.table("worst-voltages").orElseThrow().rows().get(1)).endsWith("Mill");
    assertThat(result.table("names").orElseThrow().rows())
        .contains(
            List.of("bus", "0", "Town", 7.5, 48.25),
            List.of("generator", "ext_grid_0", "Infeed", "", ""));
  }

  @Test
  void simBenchGivesItsIdsAndCoordinates() {
    EnergySystem system =
        new StudyFolder(root)
            .source("grid")
            .file(
                "grid/Node.csv",
                StudyFolder.lines("id;vmR;vmSetp;coordID / North;20;1;c1 / South;20;NULL;NULL"))
            .file("grid/Coordinates.csv", StudyFolder.lines("id;x;y / c1;11.5;53.5"))
            .file("grid/LineType.csv", StudyFolder.lines("id;r;x / cable;0.1;0.1"))
            .file(
                "grid/Line.csv",
                StudyFolder.lines("id;nodeA;nodeB;type;length / Line 162;North;South;cable;1"))
            .file("grid/ExternalNet.csv", StudyFolder.lines("id;node;calc_type / grid;North;vavm"))
            .system();

    assertThat(system.buses())
        .extracting(bus -> bus.origin().name())
        .containsExactly("North", "South");
    assertThat(system.buses().get(0).origin().position()).containsExactly(11.5, 53.5);
    assertThat(system.branches().get(0).origin().name()).isEqualTo("Line 162");
  }

  @Test
  void parallelBranchesThatCountAsOneKeepBothNames() {
    CaseResult result =
        StudyFolder.feeder(root)
            .table(
                "branch",
                "fbus,tbus,r,x,name / 1,2,0.01,0.01,East / 1,2,0.01,0.01,West / ,,,,Spurs / 2,3,0.01,0.01,")
            .settings("method: deterministic / testSamples: 0")
            .solve();
    assertThat(result.table("flows").orElseThrow().rows())
        .extracting(row -> row.get(row.size() - 1))
        .containsExactly("East + West", "");
  }
}
