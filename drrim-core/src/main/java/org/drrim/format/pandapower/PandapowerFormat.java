package org.drrim.format.pandapower;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.EquipmentSheets;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.Islands;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** A network that pandapower's to_json has written, in version 1.6 or later. */
public final class PandapowerFormat extends SourceFormat {
  private static final Pattern START =
      Pattern.compile("(?s)\\A\\P{ASCII}{0,3}\\s*\\{.*?\"(pandapowerNet|pandas\\.core\\.frame)\"");

  /** The tables that are read, and those that name buses but carry no power. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "bus|line|trafo|trafo3w|impedance|switch|ext_grid|s?gen|(asymmetric_)?(load|sgen)|motor|storage|shunt|x?ward|dcline|measurement|_?(empty_)?res_.*|.*geodata");

  /** The options of a power flow that are applied, and those that only steer its iterations. */
  private static final String OPTIONS =
      "calculate_voltage_angles|trafo_model|trafo3w_losses|switch_rx_ratio|enforce_q_lims|voltage_depend_loads|consider_line_temperature|neglect_open_switch_branches"
          + "|algorithm|init.*|max_iteration|tolerance_.*|numba|lightsim2grid|recycle|check_connectivity|v_debug|mode|ac|delta|copy_constraints_to_ppc|use_umfpack|permc_spec|only_v_results";

  public PandapowerFormat() {
    super("a pandapower JSON file", "json");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return source.startHolds(START);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    return read(
        source.text(SizeLimits.NETWORK_BYTES, name()).content(),
        source.schema(),
        source.key(),
        source.problems());
  }

  static List<Sheet> read(String text, Schema schema, String key, Problems problems) {
    return read(new Net(text, key, problems), schema, key, problems);
  }

  static List<Sheet> read(Net net, Schema schema, String key, Problems problems) {
    int errors = problems.errorCount();
    Equipment equipment = new Equipment(net.values.positive("sn_mva", 1));
    Wiring wiring = new Wiring(net, equipment);
    wiring.readBuses();
    problems.stopIfMoreThan(errors);
    wiring.readBranches();
    problems.stopIfMoreThan(errors);
    net.each("switch", wiring::readSwitch);
    Costs.read(net, new BusElements(net, equipment, wiring, problems).read(), problems);
    refuseOthers(net);
    problems.stopIfMoreThan(errors);
    if (net.table("controller").stream()
        .anyMatch(controller -> controller.flag("in_service", true))) {
      problems.warn(
          key + ", controller",
          "controllers are not run; taps and set points stay as they are stored");
    }
    net.tablesRead()
        .forEach(
            element ->
                equipment.name(
                    element.place(),
                    element.text("name").equals(element.id()) ? "" : element.text("name")));
    warnOfUnread(net, key, problems);
    Islands.settle(equipment, problems);
    return EquipmentSheets.of(equipment, schema, key);
  }

  private static void warnOfUnread(Net net, String key, Problems problems) {
    ForeignRow options = net.options();
    List<String> unread =
        options.fields().keySet().stream()
            .filter(option -> !option.matches(OPTIONS) && !options.text(option).matches("false|0|"))
            .sorted()
            .toList();
    if (!unread.isEmpty()) {
      problems.warn(
          options.place(),
          "these options are not applied, so network.json may differ from runpp: "
              + Names.list(unread));
    }
    if (net.hasProfiles()) {
      problems.warn(
          key + ", profiles",
          "are not read, so loads and plants are constant; give the series in a profile table, or write the network as a SimBench folder with simbench's pp2csv");
    }
  }

  /** Any other table that is tied to buses, such as svc, tcsc or vsc, would change the flows. */
  private static void refuseOthers(Net net) {
    for (String table : net.tableNames()) {
      if (!KNOWN.matcher(table).matches()
          && net.hasColumn(table, "(\\w+_)?bus(_dc(_\\w+)?)?")
          && net.hasColumn(table, "in_service")) {
        net.eachInService(
            table,
            element -> {
              throw new InputException(
                  element.place()
                      + ": an element of this kind is not modelled; set its in_service to False, and put a gen, sgen or shunt in its place");
            });
      }
    }
  }
}
