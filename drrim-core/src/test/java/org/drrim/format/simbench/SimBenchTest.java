package org.drrim.format.simbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drrim.device.store.Store;
import org.drrim.format.Fuzz;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class SimBenchTest {
  private static final Map<String, String> VILLAGE =
      new TreeMap<>(
          Map.of(
              "Node",
                  "id;type;vmSetp;vaSetp;vmR;vmMin;vmMax / MV 1;busbar;1.02;0;20;NULL;NULL / LV 1;busbar;;;0.4;0.9;1.1 / LV 2;busbar;;;0.4;0.9;1.1 / LV 2_1;auxiliary;;;0.4;0.95;1.1",
              "Switch", "id;nodeA;nodeB;cond / S1;LV 2;LV 2_1;1 / S2;LV 1;LV 2;0",
              "Line", "id;nodeA;nodeB;type;length;loadingMax / L1;LV 1;LV 2_1;cable;0.1;50",
              "LineType", "id;r;x;b;iMax / cable;0.2;0.08;260;270",
              "Transformer", "id;nodeHV;nodeLV;type;tappos;loadingMax / T1;MV 1;LV 1;small;-1;100",
              "TransformerType",
                  "id;sR;vmHV;vmLV;va0;vmImp;pCu;pFe;iNoLoad;tapside;dVm;dVa;tapNeutr / small;0.25;20;0.4;150;5;7.5;0;0;HV;2.5;0;0",
              "ExternalNet", "id;node;calc_type / Grid;MV 1;vavm",
              "Load",
                  "id;node;profile;pLoad;qLoad / House;LV 2;H0;0.01;0.004 / Shop;LV 2_1;G0;0.03;0.01",
              "RES", "id;node;profile;calc_type;pRES;qRES / Roof;LV 2;PV1;pq;0.02;0",
              "Storage",
                  "id;node;pStor;qStor;chargeLevel;sR;eStore;etaStore;pMin;pMax / Cellar;LV 1;-0.005;0;0.5;0.005;0.01;0.95;-0.005;0"));

  @TempDir Path root;

  private StudyFolder village() {
    StudyFolder study = new StudyFolder(root).source("tables");
    VILLAGE.forEach(study::table);
    return study
        .overlay("gen", "id,c1 / Grid,100")
        .settings("method: deterministic / testSamples: 0")
        .table(
            "LoadProfile",
            "time;H0_qload;H0_pload;G0_qload;G0_pload / 01.02.2016 00:00;-0.5;0.2;0.1;0.4 / 01.02.2016 00:15;1;1;0.5;0.5")
        .table("RESProfile", "time;PV1 / 01.02.2016 00:00;0 / 01.02.2016 00:15;0.5");
  }

  @Test
  void typesTapsAndSwitchesGiveTheBranches() {
    EnergySystem system = village().system();
    assertThat(system.buses()).map(Bus::number).containsExactly(1, 2, 3);
    assertThat(system.buses().get(2).vMin()).isEqualTo(0.95);
    Branch line = system.branches().get(0);
    Branch transformer = system.branches().get(1);
    // On 1 MVA, 0.02 ohm at 0.4 kV is 0.125; and 3 % and 4 % on 0.25 MVA are 0.12 and 0.16.
    assertThat(
            new double[] {
              line.r(),
              line.rating(0),
              transformer.r(),
              transformer.x(),
              transformer.ratio(),
              transformer.shift()
            })
        .containsExactly(new double[] {0.125, 0.093531, 0.12, 0.16, 0.975, 0}, within(1e-6));
    assertThat(system.all(Store.class))
        .map(store -> store.chargeMax().at(0))
        .containsExactly(0.005);
  }

  @Test
  void theLoadsOfABusAddUpInEachQuarterHour() {
    StudyFolder study = village().overlay("storage", "id,charge_max,discharge_max / Cellar,0,0");
    Bus bus = study.system().buses().get(2);
    assertThat(bus.pd() * bus.profile().at(0)).isCloseTo(0.002 + 0.012, within(1e-12));
    assertThat(bus.qd() * bus.reactiveProfile().at(0)).isCloseTo(-0.002 + 0.001, within(1e-12));
    CaseResult result = study.solve();
    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow())
        .isCloseTo((0.014 + 0.025 - 0.01) * 100 / 4, within(1e-5));
    assertThat(result.table("loads").orElseThrow().rows().get(0)).contains(-0.001);
  }

  /** The simbench package wrote this folder from a network for which runpp gives these voltages. */
  @Test
  void threeWindingsAreReadAsTheSimbenchPackageWritesThem() {
    EnergySystem system =
        StudyLoader.load(Path.of("src/test/resources/faults/simbench-three-windings/s.study.yaml"))
            .system();
    assertThat(Arrays.copyOf(AcPowerFlow.asGiven(system).orElseThrow().voltages(), 3))
        .containsExactly(new double[] {1, 0.963426, 0.929572}, within(1e-6));
  }

  @Test
  void aFaultNamesItsRow() {
    assertThat(village().table("Line", "id;nodeA;nodeB;type;length / L1;LV 1;LV 2;wire;1").error())
        .isEqualTo(
            "tables/Line.csv, row 2 \"L1\", column type: \"wire\" is not among the ids of LineType.csv; name one of them");
  }

  @Test
  void aDamagedFolderGivesTablesOrAMessage() {
    StudyFolder study = village();
    Fuzz.assertReadOrRefused(
        String.join("@", VILLAGE.values()),
        "",
        120,
        (text, unused) -> {
          Iterator<String> parts = List.of((text + "@").split("@", -1)).iterator();
          VILLAGE.keySet().forEach(name -> study.table(name, parts.next()));
          study.load();
        });
  }

  @Test
  @EnabledIfSystemProperty(named = "drrim.test.data", matches = ".+")
  void aPublishedGridGivesItsStoredVoltages() throws IOException {
    Path folder = Path.of(System.getProperty("drrim.test.data"), "simbench/1-LV-rural1--0-no_sw");
    EnergySystem system = new StudyFolder(root).source("'" + folder + "'").system();
    double[] voltages = AcPowerFlow.asGiven(system).orElseThrow().voltages();
    List<String> stored = Files.readAllLines(folder.resolve("NodePFResult.csv"));
    assertThat(stored).hasSize(voltages.length + 1);
    for (String line : stored.subList(1, stored.size())) {
      String[] cells = line.split(";", -1);
      int bus =
          IntStream.range(0, voltages.length)
              .filter(
                  at -> system.buses().get(at).origin().cell("Pd").contains("\"" + cells[0] + "\""))
              .findFirst()
              .orElseThrow();
      assertThat(voltages[bus]).isCloseTo(Double.parseDouble(cells[1]), within(1e-5));
    }
    assertThat(system.periods()).isEqualTo(96);
  }
}
