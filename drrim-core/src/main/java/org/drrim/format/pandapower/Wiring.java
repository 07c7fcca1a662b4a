package org.drrim.format.pandapower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.format.equipment.Busbar;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.Link;
import org.drrim.format.equipment.ThreeWindings;
import org.drrim.format.equipment.Transformer;
import org.drrim.math.Complex;
import org.drrim.table.InputException;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the buses, and all that joins them. */
final class Wiring {
  /** Before version 3, pandapower left angles out unless a line was above this voltage. */
  private static final double ANGLES_ABOVE_KV = 70;

  /** In GeoJSON, where version 3 keeps a bus's coordinates. */
  private static final Pattern POINT =
      Pattern.compile("coordinates\\W{1,4}\\[ *([-+\\d.eE]+), *([-+\\d.eE]+)");

  private final Net net;
  private final Equipment equipment;
  private final Taps taps;
  private final Map<String, Busbar> buses = new HashMap<>();

  /** The branches of each element that may have switches, by its type as a switch names it. */
  private final Map<String, Map<String, List<Link>>> switched =
      Map.of("l", new HashMap<>(), "t", new HashMap<>(), "t3", new HashMap<>());

  private boolean hasHighVoltageLine;

  Wiring(Net net, Equipment equipment) {
    this.net = net;
    this.equipment = equipment;
    taps = new Taps(net);
  }

  void readBuses() {
    net.each(
        "bus",
        bus -> {
          if (!bus.id().matches("\\d{1,9}")) {
            throw new InputException(
                bus.place()
                    + ": its index is not a whole number of nine digits at most; use pandapower's create_continuous_bus_index");
          }
          Busbar node =
              equipment.node(
                  Integer.parseInt(bus.id()),
                  bus.place(),
                  bus.positive("vn_kv"),
                  bus.flag("in_service", true));
          node.limitVoltage(
              bus.number("min_vm_pu", Double.NaN), bus.limit("max_vm_pu", Double.NaN));
          buses.put(bus.id(), node);
          Matcher point = POINT.matcher(bus.text("geo"));
          if (point.find()) {
            node.locate(Numbers.parse(point.group(1)), Numbers.parse(point.group(2)));
          }
        });
    for (ForeignRow row : geodata()) {
      Busbar node = buses.get(row.id());
      if (node != null) {
        node.locate(Numbers.parse(row.text("x")), Numbers.parse(row.text("y")));
      }
    }
  }

  /** Coordinates only serve the picture, so a fault in their table stops nothing. */
  private List<ForeignRow> geodata() {
    try {
      return net.table("bus_geodata");
    } catch (InputException faulty) {
      return List.of();
    }
  }

  void readBranches() {
    net.each("line", this::readLine);
    net.each("trafo", this::readTransformer);
    net.each("trafo3w", this::readThreeWindings);
    net.each("impedance", this::readImpedance);
  }

  Busbar bus(ForeignRow element, String column) {
    return element.find(column, buses, "buses");
  }

  /** An angle in degrees, or 0 where pandapower's power flow of this file would leave it out. */
  double angle(ForeignRow element, String column) {
    ForeignRow options = net.options();
    boolean counts =
        options.value("calculate_voltage_angles") instanceof Boolean chosen
            ? chosen
            : hasHighVoltageLine
                || !(net.values.text("version").matches("[12](\\..*)?")
                    || options.value("calculate_voltage_angles") != null);
    return counts ? element.number(column, 0) : 0;
  }

  private void readLine(ForeignRow line) {
    Busbar from = bus(line, "from_bus");
    Busbar to = bus(line, "to_bus");
    double km = line.number("length_km");
    double parallel = line.positive("parallel", 1);
    Complex ohms =
        new Complex(line.number("r_ohm_per_km") * warming(line), line.number("x_ohm_per_km"));
    Complex siemens =
        new Complex(
            line.number("g_us_per_km", 0) * 1e-6,
            2 * Math.PI * net.values.positive("f_hz", 50) * line.number("c_nf_per_km", 0) * 1e-9);
    Link link =
        equipment.line(
            line.place(), from, to, ohms.times(km / parallel), siemens.times(km * parallel));
    finish("l", line, link, Math.sqrt(3) * from.kv() * line.limit("max_i_ka", 0) * parallel);
    // A line to a bus that is out of service is still charged from its other end.
    Stream.of(from, to).filter(end -> !end.isInService()).forEach(link::openAt);
    hasHighVoltageLine |= from.kv() > ANGLES_ABOVE_KV;
  }

  private double warming(ForeignRow line) {
    return net.options().flag("consider_line_temperature", false)
        ? 1 + line.number("alpha", 4e-3) * (line.number("temperature_degree_celsius") - 20)
        : 1;
  }

  private void finish(String type, ForeignRow element, Link link, double mva) {
    link.rated(mva * element.number("df", 1) * element.limit("max_loading_percent", 100) / 100)
        .inService(element.flag("in_service", true));
    Objects.requireNonNull(switched.get(type))
        .computeIfAbsent(element.id(), unused -> new ArrayList<>())
        .add(link);
  }

  private void readTransformer(ForeignRow trafo) {
    double parallel = trafo.positive("parallel", 1);
    double mva = trafo.positive("sn_mva");
    Transformer data =
        new Transformer(
            mva * parallel,
            trafo.positive("vn_hv_kv"),
            trafo.positive("vn_lv_kv"),
            impedance(trafo, ""),
            noLoad(trafo, mva).times(parallel),
            angle(trafo, "shift_degree"),
            0);
    for (String tap : List.of("tap", "tap2")) {
      if (trafo.text(tap + "_side").matches("[hl]v")) {
        data = data.tapped(trafo.text(tap + "_side").equals("hv"), taps.factor(trafo, tap));
      }
    }
    finish(
        "t",
        trafo,
        equipment.transformer(
            trafo.place(), bus(trafo, "hv_bus"), bus(trafo, "lv_bus"), data, leakage(trafo)),
        data.mva());
  }

  private Complex impedance(ForeignRow trafo, String side) {
    String column = "vk" + side + "_percent";
    return Transformer.impedance(
        trafo, column, taps.percent(trafo, column), taps.percent(trafo, "vkr" + side + "_percent"));
  }

  private static Complex noLoad(ForeignRow trafo, double mva) {
    return Transformer.noLoad(trafo.number("pfe_kw", 0), trafo.number("i0_percent", 0), mva);
  }

  private @Nullable Complex leakage(ForeignRow trafo) {
    return net.options().text("trafo_model").equals("pi")
        ? null
        : new Complex(
            trafo.number("leakage_resistance_ratio_hv", 0.5),
            trafo.number("leakage_reactance_ratio_hv", 0.5));
  }

  private void readThreeWindings(ForeignRow trafo) {
    List<String> sides = ThreeWindings.SIDES;
    ThreeWindings data =
        new ThreeWindings(
            sides.stream().map(side -> trafo.positive("sn_" + side + "_mva")).toList(),
            sides.stream().map(side -> trafo.positive("vn_" + side + "_kv")).toList(),
            sides.stream().map(side -> impedance(trafo, "_" + side)).toList(),
            List.of(0.0, angle(trafo, "shift_mv_degree"), angle(trafo, "shift_lv_degree")));
    Busbar star =
        equipment.innerNode(trafo.place() + ", its star point", bus(trafo, "hv_bus").kv(), true);
    String lossSide =
        Stream.of(trafo.text("loss_side"), net.options().text("trafo3w_losses"), "hv")
            .filter(side -> !side.isEmpty())
            .findFirst()
            .orElseThrow();
    if (!sides.contains(lossSide)) {
      throw trafo.fault(
          "loss_side",
          "puts the iron losses at the star point, which is not read; choose hv, mv or lv, here or in trafo3w_losses");
    }
    for (int side = 0; side < sides.size(); side++) {
      String name = sides.get(side);
      Transformer arm =
          data.arm(
              side, name.equals(lossSide) ? noLoad(trafo, data.mva().get(side)) : Complex.ZERO);
      if (name.equals(trafo.text("tap_side"))) {
        boolean atStar = trafo.flag("tap_at_star_point", false);
        Complex factor = taps.factor(trafo, "tap");
        arm = arm.tapped((side == 0) != atStar, atStar ? factor.inverse() : factor);
      }
      Busbar end = bus(trafo, name + "_bus");
      finish(
          "t3",
          trafo,
          equipment.winding(trafo.place(), name, end, star, arm, leakage(trafo)),
          arm.mva());
    }
  }

  private void readImpedance(ForeignRow element) {
    boolean inService = element.flag("in_service", true);
    for (String part : List.of("r", "x")) {
      if (inService && element.number(part + "tf_pu") != element.number(part + "ft_pu")) {
        throw element.fault(
            part + "tf_pu",
            "differs from "
                + part
                + "ft_pu, and a branch with an impedance for each direction is not modelled; make them equal");
      }
    }
    double mva = element.positive("sn_mva");
    double share = mva / net.values.positive("sn_mva", 1);
    equipment
        .impedance(
            element.place(),
            bus(element, "from_bus"),
            bus(element, "to_bus"),
            new Complex(element.number("rft_pu"), element.number("xft_pu")),
            mva)
        .shunts(
            new Complex(element.number("gf_pu", 0), element.number("bf_pu", 0)).times(share),
            new Complex(element.number("gt_pu", 0), element.number("bt_pu", 0)).times(share))
        .rated(mva)
        .inService(inService);
  }

  void readSwitch(ForeignRow element) {
    Busbar bus = bus(element, "bus");
    boolean closed = element.flag("closed", true);
    if (element.text("et").equals("b")) {
      double ohms = element.number("z_ohm", 0);
      if (ohms > 0) {
        double ratio = net.options().number("switch_rx_ratio", 2);
        equipment
            .line(
                element.place(),
                bus,
                bus(element, "element"),
                new Complex(ratio, 1).times(ohms / Math.sqrt(1 + ratio * ratio)),
                Complex.ZERO)
            .rated(Math.sqrt(3) * bus.kv() * element.limit("in_ka", 0))
            .inService(closed);
      } else if (closed) {
        equipment.fuse(bus, bus(element, "element"));
      } else {
        equipment.openSwitch(
            element.place(),
            bus,
            bus(element, "element"),
            Math.sqrt(3) * bus.kv() * element.limit("in_ka", 0));
      }
    } else if (!closed) {
      boolean found = false;
      for (Link link :
          element.find(
              "element",
              element.find("et", switched, "types b, l, t and t3"),
              "elements of its type")) {
        found |= link.openAt(bus);
        if (net.options().flag("neglect_open_switch_branches", false)) {
          link.neglectIfOpen();
        }
      }
      if (!found) {
        throw element.fault(
            "bus",
            "is not at either end of the element that the switch opens; name one of its buses");
      }
    }
  }
}
