package org.drrim.format.pandapower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.ExportFormat;
import org.drrim.StudyProject;
import org.drrim.device.store.Store;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.drrim.system.Bus;
import org.drrim.tabulate.NetworkCheck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fields that change pandapower's answer. Figures are those of runpp and runopp in its 3.3.2. */
class PandapowerFieldsTest {
  private static final String LINES =
      "from_bus,to_bus,length_km,r_ohm_per_km,x_ohm_per_km,max_i_ka";
  private static final String COSTS = "et,element,cp1_eur_per_mw / 'ext_grid',0,50";

  @TempDir Path root;
  private final Map<String, String> entries = new TreeMap<>();

  /** Buses 0, 1 and 2 in a row, with the grid at the first and a load at the last. */
  @BeforeEach
  void writeFeeder() {
    table("bus", "vn_kv / 20 / 20 / 20");
    table("line", LINES + " / 0,1,2,0.2,0.12,0.4 / 1,2,2,0.2,0.12,0.4");
    table("load", "bus,p_mw,q_mvar / 2,5,1");
    table("ext_grid", "bus / 0");
    table("poly_cost", COSTS);
  }

  private void table(String name, String text) {
    List<String> rows = List.of(text.split(" / ", -1));
    entries.put(
        name,
        "{'_class': 'DataFrame', 'orient': 'split', '_object': {'columns': ['%s'], 'index': %s, 'data': [[%s]]}}"
            .formatted(
                rows.get(0).replace(",", "','"),
                IntStream.range(0, rows.size() - 1).boxed().toList(),
                String.join("],[", rows.subList(1, rows.size()))));
  }

  private StudyFolder study(String network) {
    String body =
        entries.entrySet().stream()
            .map(entry -> "'" + entry.getKey() + "': " + entry.getValue())
            .collect(Collectors.joining(", "));
    return new StudyFolder(root)
        .source("net.json")
        .file(
            "net.json",
            ("{'_class': 'pandapowerNet', '_object': {" + body + "}}").replace('\'', '"'))
        .settings("method: deterministic / testSamples: 0 / network: " + network);
  }

  private double cost(String network) {
    return study(network).solve().metric(Metric.TOTAL_COST).orElseThrow();
  }

  private double asGiven(String figure) {
    return (double) NetworkCheck.describe(study("ac").system()).get(figure);
  }

  /** Without losses, each grid feeds half of the middle load, and the second its own bus. */
  @Test
  void theNetworkSharesTheLoadBetweenTwoGrids() {
    table("ext_grid", "bus / 0 / 2");
    table("load", "bus,p_mw,q_mvar / 2,5,1 / 1,2,0");
    table("poly_cost", COSTS + " / 'ext_grid',1,80");
    assertThat(cost("ac")).isCloseTo(530.13, within(0.005));
    assertThat(cost("dc")).isCloseTo(1 * 50 + 6 * 80, within(1e-4));
    assertThat(study("distflow").error()).contains("supplied from the buses 0", "network: ac");
  }

  @Test
  void twoGridsOnBusbarsThatASwitchJoinsDoNotTrade() {
    table("bus", "vn_kv / 20 / 20 / 20 / 20");
    table("switch", "bus,element,et / 0,3,'b'");
    table("ext_grid", "bus / 0 / 3");
    table("poly_cost", COSTS + " / 'ext_grid',1,80");
    assertThat(study("dc").warning()).startsWith("net.json, ext_grid 1: is left out");
    assertThat(cost("dc")).isCloseTo(250, within(1e-4));
  }

  @Test
  void anImpedanceIsRated() {
    table("line", LINES + " / 0,1,2,0.2,0.12,0.4");
    table(
        "impedance",
        "from_bus,to_bus,rft_pu,xft_pu,rtf_pu,xtf_pu,sn_mva / 1,2,0.001,0.002,0.001,0.002,3");
    table("gen", "bus,p_mw,min_p_mw,max_p_mw,min_q_mvar,max_q_mvar / 2,1,0,3,-1,1");
    table("poly_cost", COSTS + " / 'gen',0,80");
    assertThat(cost("ac")).isCloseTo(310.96, within(0.005));
  }

  @Test
  void aRatingLimitsTheCurrent() {
    table("line", LINES + " / 0,1,22,0.2,0.12,1 / 1,2,2,0.2,0.12,0.12");
    table("sgen", "bus,p_mw,controllable,max_p_mw / 2,0,true,3");
    table("poly_cost", COSTS + " / 'sgen',0,80");
    CaseResult result = study("ac").solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(296.53, within(0.005));
    assertThat(result.metrics().get("acMaxLoading")).isCloseTo(1, within(1e-6));
    assertThat(study("ac").warning()).contains("sgen 0: has no min_p_mw or min_q_mvar");
  }

  @Test
  void aLoadOfConstantImpedanceFollowsItsProfile() {
    table("load", "bus,p_mw,q_mvar,const_z_percent / 2,5,1,50");
    StudyFolder study =
        study("dc")
            .overlay("profile", "period,low / 1,0.2")
            .overlay("bus", "bus_i,profile / 2,low");
    assertThat(study.solve().metrics().get("totalCost")).isCloseTo(50, within(1e-4));
    assertThat(study.warning()).contains("constant power");
  }

  /** A current of 5 p.u. through a resistance of 0.002 loses 0.01 p.u. of voltage. */
  @Test
  void aLoadOfConstantCurrentIsOneInThePowerFlow() {
    table("line", LINES + " / 0,1,2,0.2,0,0.4 / 1,2,2,0.2,0,0.4");
    table("load", "bus,p_mw,const_i_p_percent / 2,5,100");
    assertThat(asGiven("acMinVoltage")).isCloseTo(0.99, within(1e-9));
  }

  @Test
  void aControllableGridFreesItsVoltageUnlessTheStudyHoldsIt() {
    table("bus", "vn_kv,min_vm_pu / 20,1 / 20,1 / 20,1");
    table("ext_grid", "bus,controllable / 0,true");
    CaseResult free = study("distflow").solve();
    assertThat(free.settings()).containsEntry("supplyVoltage", "free");
    assertThat(free.metrics().get("totalCost")).isCloseTo(250, within(1e-4));
    assertThat(study("distflow / supplyVoltage: held").solve().metrics().get("plannedPowerShed"))
        .isCloseTo(5, within(1e-4));
  }

  @Test
  void thePowerFlowKeepsReactiveLimitsWhereTheFileSaysSo() {
    table("gen", "bus,p_mw,vm_pu,min_q_mvar,max_q_mvar / 2,1,1.03,-0.5,0.5");
    assertThat(asGiven("acMinVoltage")).isEqualTo(1);
    entries.put(
        "user_pf_options",
        "{'enforce_q_lims': true, 'distributed_slack': true, 'tdpf': false, 'numba': true}");
    assertThat(asGiven("acLossesMw")).isCloseTo(0.0331, within(5e-5));
    assertThat(asGiven("acMinVoltage")).isCloseTo(0.9913, within(5e-5));
    assertThat(study("ac").load().warnings())
        .anyMatch(warning -> warning.matches(".*runpp: .?distributed_slack.?"));
  }

  @Test
  void aLineThatIsOpenAtOneEndIsChargedUnlessItIsNeglected() {
    table(
        "line",
        LINES
            + ",c_nf_per_km / 0,1,2,0.2,0.12,0.4,0 / 1,2,2,0.2,0.12,0.4,0 / 0,2,1,0.2,0.12,0.4,200");
    table("switch", "bus,element,et,closed / 2,2,'l',false");
    assertThat(study("ac").system().buses().get(0).bs())
        .isCloseTo(400 * 100 * Math.PI * 200e-9, within(1e-6));
    entries.put("user_pf_options", "{'neglect_open_switch_branches': true}");
    assertThat(study("ac").system().buses().get(0).bs()).isZero();
  }

  @Test
  void aGeneratorNarrowsTheVoltageOfItsBus() {
    table("gen", "bus,p_mw,controllable,min_vm_pu,max_vm_pu / 2,1,false,0.97,1.02");
    Bus bus = study("ac").system().buses().get(2);
    assertThat(List.of(bus.vMin(), bus.vMax())).containsExactly(0.97, 1.02);
    assertThat(study("ac").warning()).contains("holds vm_pu only in network.json");
  }

  @Test
  void aStarPointHasNoVoltageInTheResults() {
    entries.remove("line");
    table("bus", "vn_kv / 110 / 20 / 10");
    table("load", "bus,p_mw,q_mvar / 1,18,10 / 2,10,6");
    table(
        "trafo3w",
        "hv_bus,mv_bus,lv_bus,sn_hv_mva,sn_mv_mva,sn_lv_mva,vn_hv_kv,vn_mv_kv,vn_lv_kv,vk_hv_percent,vk_mv_percent,vk_lv_percent,vkr_hv_percent,vkr_mv_percent,vkr_lv_percent"
            + " / 0,1,2,40,25,15,110,22,11,12,6,9,0.3,0.3,0.3");
    assertThat(asGiven("acMinVoltage")).isEqualTo(1);
    assertThat(study("ac / voltageMin: 0.95").solve().metrics())
        .containsEntry("minVoltage", 1.0)
        .containsEntry("acMinVoltage", 1.0)
        .containsEntry("trueMinVoltage", 1.0)
        .containsEntry("plannedPowerShed", 0.0);
  }

  @Test
  void aPlantThatIsScaledToZeroIsWarnedOf() {
    table("sgen", "bus,p_mw,scaling / 1,1,0 / 2,1,0 / 2,1,1");
    assertThat(study("dc").warning()).contains("sgen 0: has scaling 0", "2 such renewables");
  }

  @Test
  void simBenchsStoresChargeAndItsProfilesAreWarnedOf() {
    table(
        "storage",
        "bus,p_mw,sn_mva,soc_percent,max_e_mwh,max_p_mw,controllable / 2,-1,1,0,2,0,false / 2,-1,1,0,2,0,true");
    entries.put("profiles", "{'load': {}}");
    assertThat(study("dc").system().all(Store.class))
        .map(store -> store.chargeMax().at(0))
        .containsExactly(1.0, 0.0);
    assertThat(study("dc").load().warnings())
        .anyMatch(warning -> warning.startsWith("net.json, profiles: are not read"));
  }

  @Test
  void aTableOfTheUsersOwnIsPassedOver() {
    table("notes", "text / 'a' / 'b'");
    entries.put("notes", entries.get("notes").replace("[0, 1]", "[0, 0]"));
    assertThat(study("dc").load().warnings()).isEmpty();
  }

  @Test
  void exportsSuitOtherPrograms() throws IOException {
    study("ac").load();
    StudyProject.of(root, root.resolve("target/out"))
        .export(root.resolve("target/export"), Set.of(ExportFormat.MATPOWER, ExportFormat.CSV));
    assertThat(Files.readString(root.resolve("target/export/s/tables/gen.csv")))
        .contains(",-Inf,Inf,")
        .doesNotContain("'");
    StudyFolder exported =
        new StudyFolder(root.resolve("target/again"))
            .source("../export/s/matpower/base/period_1.m");
    assertThat(exported.system().buses()).map(Bus::number).containsExactly(1, 2, 3);
    assertThat(exported.system().buses().get(2).pd()).isEqualTo(5);
  }
}
