package org.drrim.format.pandapower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.drrim.format.equipment.Busbar;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.PowerUnit;
import org.drrim.math.Complex;
import org.drrim.table.Problems;
import org.drrim.text.Prose;

/** Reads all that draws or feeds power at a bus. */
final class BusElements {
  private static final String VOLTAGE_NOT_HELD =
      "holds vm_pu only in network.json, as do the others of its kind; a schedule may choose the voltage within Vmin and Vmax";

  private final Net net;
  private final Equipment equipment;
  private final Wiring wiring;
  private final Problems problems;
  private final Map<String, PowerUnit> units = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  BusElements(Net net, Equipment equipment, Wiring wiring, Problems problems) {
    this.net = net;
    this.equipment = equipment;
    this.wiring = wiring;
    this.problems = problems;
  }

  /** Returns the generators by their ids, such as "gen_0". */
  Map<String, PowerUnit> read() {
    net.each("ext_grid", this::readGrid);
    net.each("gen", this::readGenerator);
    net.eachInService("sgen", this::readStaticGenerator);
    net.eachInService(
        "asymmetric_sgen", plant -> addPlant("asymmetric_sgen", plant, phases(plant)));
    net.eachInService("load", this::readLoad);
    net.eachInService("asymmetric_load", load -> equipment.load(bus(load), phases(load), ""));
    net.eachInService("motor", this::readMotor);
    net.eachInService("storage", this::readStorage);
    net.eachInService("shunt", this::readShunt);
    net.eachInService("ward", this::readWard);
    net.eachInService(
        "xward",
        ward -> {
          readWard(ward);
          warnOnce(ward, VOLTAGE_NOT_HELD);
          equipment.wardSource(
              "xward_" + ward.id(),
              ward.place(),
              bus(ward),
              new Complex(ward.number("r_ohm"), ward.number("x_ohm")),
              ward.positive("vm_pu"));
        });
    net.eachInService("dcline", this::readDcLine);
    List<ForeignRow> idle = net.table("sgen").stream().filter(BusElements::isScaledToZero).toList();
    if (!idle.isEmpty()) {
      problems.warn(
          idle.get(0).place(),
          "has scaling 0, so its capacity is 0 and no profile gives it any power (%s in all); set capacity in a renewable table, or scaling to 1"
              .formatted(Prose.count(idle.size(), "such renewable")));
    }
    return units;
  }

  private static boolean isScaledToZero(ForeignRow sgen) {
    return sgen.text("scaling").equals("0")
        && !sgen.text("p_mw").equals("0")
        && sgen.flag("in_service", true)
        && !sgen.flag("controllable", false);
  }

  private void readGrid(ForeignRow grid) {
    PowerUnit unit =
        unit("ext_grid", grid, Complex.ZERO)
            .holding(grid.positive("vm_pu", 1))
            .balancing(wiring.angle(grid, "va_degree"));
    limit(grid, unit);
    unit.freeVoltage(grid.flag("controllable", false));
  }

  private Busbar bus(ForeignRow element) {
    return wiring.bus(element, "bus");
  }

  private static Complex power(ForeignRow element) {
    return new Complex(element.number("p_mw"), element.number("q_mvar", 0))
        .times(element.number("scaling", 1));
  }

  private Complex phases(ForeignRow element) {
    warnOnce(
        element,
        "counts as the sum of its phases, as do the others of its kind: the model is balanced");
    return Stream.of("a", "b", "c")
        .map(
            phase ->
                new Complex(
                    element.number("p_" + phase + "_mw", 0),
                    element.number("q_" + phase + "_mvar", 0)))
        .reduce(Complex.ZERO, Complex::plus)
        .times(element.number("scaling", 1));
  }

  private void warnOnce(ForeignRow element, String message) {
    if (warned.add(message)) {
      problems.warn(element.place(), message);
    }
  }

  private PowerUnit unit(String table, ForeignRow element, Complex output) {
    String id = table + "_" + element.id();
    PowerUnit unit =
        equipment
            .unit(id, element.place(), bus(element), output)
            .inService(element.flag("in_service", true));
    units.put(id, unit);
    if (element.flag("reactive_capability_curve", false)) {
      warnOnce(
          element, "has a capability curve, which is not modelled; min_q_mvar and max_q_mvar hold");
    }
    return unit;
  }

  private static void limit(ForeignRow element, PowerUnit unit) {
    unit.activeWithin(element.limit("min_p_mw", Double.NaN), element.limit("max_p_mw", Double.NaN))
        .reactiveWithin(element, "min_q_mvar", "max_q_mvar");
  }

  private void readGenerator(ForeignRow gen) {
    PowerUnit unit =
        unit("gen", gen, new Complex(gen.number("p_mw") * gen.number("scaling", 1), 0))
            .holding(gen.positive("vm_pu", 1));
    if (gen.flag("in_service", true)) {
      bus(gen)
          .limitVoltage(gen.number("min_vm_pu", Double.NaN), gen.limit("max_vm_pu", Double.NaN));
    }
    unit.keepReactiveLimits(
        net.options().flag("enforce_q_lims", false)
            && (gen.value("min_q_mvar") != null || gen.value("max_q_mvar") != null));
    if (gen.flag("slack", false)) {
      limit(gen, unit.balancing(0));
      unit.freeVoltage(gen.flag("controllable", false));
    } else if (gen.flag("controllable", true)) {
      limit(gen, unit);
      warnIfUnlimited(gen, "min_p_mw", "max_p_mw");
    } else {
      unit.reactiveWithin(gen, "min_q_mvar", "max_q_mvar");
      warnOnce(gen, VOLTAGE_NOT_HELD);
    }
  }

  private void warnIfUnlimited(ForeignRow unit, String... limits) {
    List<String> missing = Stream.of(limits).filter(limit -> unit.value(limit) == null).toList();
    if (!missing.isEmpty() && unit.flag("in_service", true)) {
      warnOnce(
          unit,
          "has no "
              + String.join(" or ", missing)
              + ". For pandapower's OPF that means no limit. Here its set point takes the place of the limit, or 0 below a given max_p_mw; give the limits to every unit that lacks them");
    }
  }

  private void readStaticGenerator(ForeignRow sgen) {
    if (sgen.flag("controllable", false)) {
      limit(sgen, unit("sgen", sgen, power(sgen)));
      warnIfUnlimited(sgen, "min_p_mw", "max_p_mw", "min_q_mvar", "max_q_mvar");
    } else {
      addPlant("sgen", sgen, power(sgen));
    }
  }

  private void addPlant(String table, ForeignRow element, Complex output) {
    equipment.add(
        new Equipment.Plant(
            table + "_" + element.id(), element.place(), bus(element), output.re(), "", output));
  }

  private void readLoad(ForeignRow load) {
    Complex power = power(load);
    Complex current = part(load, "const_i");
    Complex impedance = part(load, "const_z");
    equipment.load(bus(load), power, "");
    bus(load).varyLoad(current, impedance);
    if (current.size() + impedance.size() > 0) {
      warnOnce(
          load,
          "depends on its voltage only in network.json, as do other such loads; a schedule takes it as constant power, as pandapower's OPF does");
    }
    if (load.flag("controllable", false)) {
      warnOnce(
          load,
          "is controllable, but is read as a demand of p_mw, as are other such loads; bus's shed_cost and shed_max make a load flexible");
    }
  }

  /** The part of a load that is of some kind, which older files give for P and Q together. */
  private Complex part(ForeignRow load, String kind) {
    double both = load.number(kind + "_percent", 0);
    return new Complex(
            power(load).re() * (both + load.number(kind + "_p_percent", 0)),
            power(load).im() * (both + load.number(kind + "_q_percent", 0)))
        .times(net.options().flag("voltage_depend_loads", true) ? 0.01 : 0);
  }

  private void readMotor(ForeignRow motor) {
    double power =
        motor.number("pn_mech_mw")
            / motor.positive("efficiency_percent", 100)
            * motor.number("loading_percent", 100)
            * motor.number("scaling", 1);
    if (motor.positive("cos_phi") > 1) {
      throw motor.fault("cos_phi", "must be at most 1");
    }
    equipment.load(
        bus(motor),
        new Complex(
            power, Math.abs(power) * StrictMath.tan(StrictMath.acos(motor.number("cos_phi")))),
        "");
  }

  private void readStorage(ForeignRow store) {
    double rated = store.number("sn_mva", Math.abs(store.number("p_mw")));
    double least = store.number("min_e_mwh", 0);
    double most = store.number("max_e_mwh", Double.NaN);
    if (store.value("soc_percent") == null || Double.isNaN(most)) {
      warnOnce(
          store,
          "a store without soc_percent starts empty, and one without max_e_mwh holds nothing; a storage table can set energy_initial and energy_max");
    }
    most = Double.isNaN(most) ? least : most;
    warnOnce(
        store,
        "stores are scheduled by the study; their p_mw counts only in network.json, and their q_mvar is fixed");
    // SimBench's stores have a max_p_mw of 0, which pandapower heeds only if they are controllable.
    double charge = store.number("max_p_mw", rated);
    charge = charge == 0 && !store.flag("controllable", false) ? rated : charge;
    // SimBench's converter puts a share into this column.
    double efficiency = store.positive("efficiency_percent", 1);
    efficiency = efficiency > 1 ? efficiency / 100 : efficiency;
    equipment.add(
        new Equipment.Battery(
            "storage_" + store.id(),
            store.place(),
            bus(store),
            power(store).times(-1),
            Map.of(
                "energy_min",
                least,
                "energy_max",
                most,
                "energy_initial",
                Math.max(least, most * store.number("soc_percent", 0) / 100),
                "charge_max",
                Math.max(0, charge),
                "charge_eff",
                efficiency,
                "discharge_eff",
                efficiency,
                "discharge_max",
                Math.max(0, -store.number("min_p_mw", -rated)))));
  }

  private void readShunt(ForeignRow shunt) {
    Busbar bus = bus(shunt);
    double ratio = bus.kv() / shunt.positive("vn_kv", bus.kv());
    boolean tabled = shunt.flag("step_dependency_table", false);
    ForeignRow row =
        tabled ? new Taps(net).rowFor(shunt, "step", "shunt_characteristic_table") : shunt;
    double factor = ratio * ratio * (tabled ? 1 : shunt.number("step", 1));
    bus.addShunt(row.number("p_mw", 0) * factor, row.number("q_mvar", 0) * factor);
  }

  private void readWard(ForeignRow ward) {
    equipment.load(bus(ward), new Complex(ward.number("ps_mw"), ward.number("qs_mvar")), "");
    bus(ward).addShunt(ward.number("pz_mw"), ward.number("qz_mvar"));
  }

  private void readDcLine(ForeignRow line) {
    double sent = line.number("p_mw");
    double received =
        Math.abs(sent) * (1 - line.number("loss_percent", 0) / 100) - line.number("loss_mw", 0);
    for (String end : List.of("from", "to")) {
      double output = end.equals("from") == (sent > 0) ? -Math.abs(sent) : received;
      equipment
          .converter(
              "dcline_" + line.id() + "_" + end,
              line.place(),
              wiring.bus(line, end + "_bus"),
              output,
              line.positive("vm_" + end + "_pu"))
          .reactiveWithin(line, "min_q_" + end + "_mvar", "max_q_" + end + "_mvar");
    }
    warnOnce(line, "a DC line keeps the transfer p_mw, as a fixed generator at each end");
  }
}
