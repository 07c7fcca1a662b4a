package org.drrim.format.pandapower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.device.store.Store;
import org.drrim.format.Fuzz;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.model.Devices;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.study.StudyFolder;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.Renewable;
import org.drrim.table.Problems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected voltages and losses are those that pandapower stored in each file. */
class PandapowerTest {
  private static final Path EVERY_ELEMENT =
      Path.of("src/test/resources/pandapower/every-element.json");

  @TempDir Path root;

  private StudyFolder study(String text) {
    return new StudyFolder(root).source("net.json").file("net.json", text).settings("network: dc");
  }

  private void assertStoredResults(Path file) throws IOException {
    String text = Files.readString(file);
    EnergySystem system = study(text).system();
    AcFlow flow = AcPowerFlow.asGiven(system).orElseThrow();
    Net net = new Net(text, "net.json", new Problems());
    List<String> numbers =
        system.buses().stream().map(bus -> Integer.toString(bus.number())).toList();
    List<ForeignRow> stored =
        net.table("res_bus").stream().filter(bus -> numbers.contains(bus.id())).toList();
    assertThat(stored)
        .hasSizeGreaterThan(3)
        .allSatisfy(
            bus ->
                assertThat(flow.voltages()[numbers.indexOf(bus.id())])
                    .isCloseTo(bus.number("vm_pu"), within(1e-7)));
    double losses =
        Stream.of("line", "trafo", "trafo3w", "impedance")
            .flatMap(table -> net.table("res_" + table).stream())
            .mapToDouble(row -> row.number("pl_mw", 0))
            .sum();
    assertThat(flow.losses()).isCloseTo(losses, within(1e-6));
  }

  @Test
  void everyKindOfElementGivesPandapowersPowerFlow() throws IOException {
    assertStoredResults(EVERY_ELEMENT);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "drrim.test.data", matches = ".+")
  @ValueSource(strings = {"mv_oberrhein", "example_1.6.1", "example_2.3.1", "example_3.1.2"})
  void aPublishedNetworkGivesItsStoredResults(String name) throws IOException {
    assertStoredResults(
        Path.of(System.getProperty("drrim.test.data"), "pandapower", name + ".json"));
  }

  @Test
  void ratingsLimitsAndCostsAreRead() throws IOException {
    EnergySystem system = study(Files.readString(EVERY_ELEMENT)).system();
    // Root 3 x 110 kV x 0.4 kA, for two circuits at a derating of 0.8 and half of the loading.
    assertThat(system.branches().get(0).rating(0)).isCloseTo(60.968, within(1e-3));
    Generator engine =
        system.generators().stream()
            .filter(unit -> unit.id().equals("gen_0"))
            .findFirst()
            .orElseThrow();
    assertThat(List.of(engine.pMin(), engine.pMax(), engine.cost().cost(0, 2)))
        .containsExactly(0.5, 3.0, 90.0);
    assertThat(system.generators().get(0).cost().cost(0, 2)).isEqualTo(80);
    assertThat(system.renewables()).map(Renewable::capacity).containsExactly(0.8);
    assertThat(system.all(Store.class))
        .map(store -> List.of(store.energyInitial(), store.chargeMax().at(0)))
        .containsExactly(List.of(0.8, 0.5));
  }

  @Test
  void anOverlayMergesByIndexAndAFaultNamesTheElement() throws IOException {
    StudyFolder study =
        study(Files.readString(EVERY_ELEMENT)).overlay("renewable", "id,capacity / sgen_0,2");
    assertThat(study.system().renewables()).map(Renewable::capacity).containsExactly(2.0);
    assertThat(study.overlay("bus", "bus_i,Vmin / 12,1.2").error())
        .contains("more/bus.csv, row 2, column Vmin");
    assertThat(
            study.overlay("bus", "bus_i").overlay("storage", "id,energy_min / storage_0,1").error())
        .startsWith("net.json, storage 0, column energy_initial");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      svc       | "bus","in_service"                     | 12,true     | net.json, svc 7: an element of this kind is not modelled
      load      | "bus","p_mw"                           | 99,1        | net.json, load 7, column bus: 99 is not among the buses
      load      | "bus","p_mw"                           | 12,null     | net.json, load 7, column p_mw: the value is missing
      impedance | "rft_pu","rtf_pu"                      | 1,2         | net.json, impedance 7, column rtf_pu: 2 differs from rft_pu
      """)
  void whatIsNotModelledIsAnError(String table, String columns, String cells, String message)
      throws IOException {
    String text =
        Files.readString(EVERY_ELEMENT)
            .replace("\"" + table + "\": {", "\"res_old\": {")
            .replace(
                "\"f_hz\"",
                "\"%s\": {\"_class\": \"DataFrame\", \"orient\": \"split\", \"_object\": {\"columns\": [%s], \"index\": [7], \"data\": [[%s]]}}, \"f_hz\""
                    .formatted(table, columns, cells));
    assertThat(study(text).error()).startsWith(message);
  }

  @Test
  void otherJsonIsRefusedByName() {
    assertThat(study("{\"nodes\": []}").error())
        .startsWith("net.json: is not a pandapower network");
    assertThat(study("[".repeat(100_000)).error()).contains("nested deeper than the limit of 50");
  }

  @Test
  @Tag("slow")
  void aDamagedFileGivesTablesOrAMessage() throws IOException {
    Fuzz.assertReadOrRefused(
        Files.readString(EVERY_ELEMENT),
        "net.json",
        600,
        (text, problems) -> PandapowerFormat.read(text, Devices.schema(), "net.json", problems));
  }
}
