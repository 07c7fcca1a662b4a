package org.drrim.format.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.math.Complex;
import org.drrim.table.CostParameters;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.SheetWriter;
import org.drrim.table.TableKind;
import org.drrim.text.Lists;
import org.drrim.text.Prose;
import org.jspecify.annotations.Nullable;

/** Writes settled equipment as the model's tables, each row with the place of its element. */
public final class EquipmentSheets {
  private final Equipment equipment;
  private final String place;

  /** The unit that sets each bus's voltage in a power flow. */
  private final Map<Busbar, PowerUnit> holders = new HashMap<>();

  private EquipmentSheets(Equipment equipment, String place) {
    this.equipment = equipment;
    this.place = place;
    for (PowerUnit unit : equipment.units) {
      if (unit.inService && !Double.isNaN(unit.voltage)) {
        holders.merge(
            unit.node.root(), unit, (first, next) -> next.slack && !first.slack ? next : first);
      }
    }
  }

  public static List<Sheet> of(Equipment equipment, Schema schema, String place) {
    EquipmentSheets all = new EquipmentSheets(equipment, place);
    // The branches come first, since they add to their buses' shunts.
    Sheet branches = all.branches();
    Sheet info =
        new SheetWriter(TableKind.INFO, place)
            .row(place)
            .set("baseMVA", equipment.baseMva)
            .finish();
    return Stream.concat(
            Stream.of(info, all.buses(), branches, all.generators()),
            Stream.of(
                    all.costs(),
                    all.plants(schema.get("renewable")),
                    all.batteries(schema.get("storage")))
                .filter(sheet -> sheet.rows() > 0))
        .toList();
  }

  /** Begins the row of an element at a bus. */
  private SheetWriter row(SheetWriter sheet, String id, String at, Busbar node, Complex output) {
    return sheet
        .row(at)
        .set("id", id)
        .set("name", equipment.nameAt(at))
        .set("bus", node.root().number)
        .set("Pg", output.re());
  }

  private Sheet branches() {
    SheetWriter sheet = new SheetWriter(TableKind.BRANCH, place);
    Set<Set<Busbar>> corridors =
        equipment.links.stream()
            .filter(link -> !link.isSwitch)
            .map(Link::ends)
            .collect(Collectors.toCollection(HashSet::new));
    for (Link link : equipment.links) {
      // A switch beside a branch would make the key of that branch ambiguous.
      if (link.isSwitch && (link.ends().size() == 1 || !corridors.add(link.ends()))) {
        continue;
      }
      if (link.from.root().equals(link.to.root()) && link.isClosed()) {
        earth(link.from, link.seenFromBoth());
        continue;
      }
      double charging = link.fromShunt.equals(link.toShunt) ? link.toShunt.im() : 0;
      if (link.isClosed()) {
        Complex own = new Complex(0, charging);
        earth(link.from, link.fromShunt.minus(own).times(1 / (link.ratio * link.ratio)));
        earth(link.to, link.toShunt.minus(own));
      } else if (link.inService && link.fromOpen != link.toOpen) {
        earth(
            link.toOpen ? link.from : link.to,
            link.toOpen ? link.seenFromFirst() : link.seenFromSecond());
      }
      sheet
          .row(link.place)
          .set("name", equipment.nameAt(link.place))
          .set("fbus", link.from.root().number)
          .set("tbus", link.to.root().number)
          .set("r", link.series.re())
          .set("x", link.series.im())
          .set("b", 2 * charging)
          .set("rateA", link.rating)
          .set("limits_current", link.rating > 0)
          .set("ratio", link.ratio)
          .set("angle", link.shift)
          .set("status", link.isClosed() ? 1 : 0);
    }
    return sheet.finish();
  }

  private void earth(Busbar node, Complex perUnit) {
    node.noLoadLoss += perUnit.re() * equipment.baseMva;
    node.addShunt(0, -perUnit.im() * equipment.baseMva);
  }

  private Sheet buses() {
    Map<Busbar, List<Busbar>> fused =
        Lists.groupedBy(
            equipment.nodes.stream()
                .sorted(Comparator.comparingInt(node -> node.root().number))
                .toList(),
            Busbar::root);
    Map<Busbar, List<Equipment.Load>> loads = equipment.loadsByBus();
    SheetWriter writer = new SheetWriter(TableKind.BUS, place);
    List<String> joined = new ArrayList<>();
    fused.forEach(
        (bus, nodes) -> {
          nodes.forEach(node -> bus.limitVoltage(node.vMin, node.vMax));
          nodes.stream()
              .filter(node -> !node.equals(bus))
              .forEach(node -> joined.add(node.number + " in " + bus.number));
          Complex load =
              loads.getOrDefault(bus, List.of()).stream()
                  .map(Equipment.Load::power)
                  .reduce(Complex.ZERO, Complex::plus);
          Complex shunt =
              nodes.stream().map(node -> node.shunt).reduce(Complex.ZERO, Complex::plus);
          PowerUnit holder = holders.get(bus);
          writer
              .row(bus.place)
              .set("bus_i", bus.number)
              .set("type", !bus.supplied ? 4 : holder == null ? 1 : holder.slack ? 3 : 2)
              .set("Pd", load.re())
              .set("Qd", load.im())
              .set("Gs", shunt.re())
              .set("Bs", -shunt.im())
              .set("no_load_loss", nodes.stream().mapToDouble(node -> node.noLoadLoss).sum())
              .set("baseKV", bus.kv)
              .set("Vmin", bus.vMin)
              .set("Vmax", bus.vMax)
              .set("profile", bus.profile)
              .set("q_profile", bus.reactiveProfile);
          writeTraits(writer, bus, load, holder);
          writeNameAndPlace(writer, nodes);
        });
    Sheet sheet = writer.finish();
    if (!joined.isEmpty()) {
      sheet.note(
          "buses that closed switches join, and that share one number: " + Prose.list(joined));
    }
    return sheet;
  }

  /** Fused buses keep all their names, and the first place that one of them has. */
  private void writeNameAndPlace(SheetWriter row, List<Busbar> fused) {
    row.set(
        "name",
        fused.stream()
            .map(node -> equipment.nameAt(node.place))
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(" + ")));
    fused.stream()
        .filter(node -> Double.isFinite(node.x + node.y))
        .limit(1)
        .forEach(node -> row.set("geo_x", node.x).set("geo_y", node.y));
  }

  private static void writeTraits(
      SheetWriter row, Busbar bus, Complex load, @Nullable PowerUnit holder) {
    row.set("internal", bus.internal)
        .set("shares_island", bus.sharesIsland)
        .set("free_voltage", holder != null && holder.freeVoltage)
        .set("enforce_q_limits", holder != null && holder.keepsReactiveLimits)
        .set("const_i_p", share(bus.constantCurrent.re(), load.re()))
        .set("const_i_q", share(bus.constantCurrent.im(), load.im()))
        .set("const_z_p", share(bus.constantImpedance.re(), load.re()))
        .set("const_z_q", share(bus.constantImpedance.im(), load.im()));
  }

  private static double share(double part, double whole) {
    return part == 0 || whole == 0 ? Double.NaN : part / whole;
  }

  private Sheet generators() {
    SheetWriter sheet = new SheetWriter(TableKind.GEN, place);
    // An ordinary generator needs finite limits. All the power in the network is as good as none.
    double ample =
        Stream.of(
                equipment.loads.stream().map(Equipment.Load::power),
                equipment.units.stream().map(unit -> unit.output),
                equipment.plants.stream().map(Equipment.Plant::output),
                equipment.nodes.stream().map(node -> node.shunt))
            .flatMap(powers -> powers)
            .mapToDouble(Complex::size)
            .sum();
    for (PowerUnit unit : equipment.units) {
      PowerUnit holder = holders.getOrDefault(unit.node.root(), unit);
      row(sheet, unit.id, unit.place, unit.node, unit.output)
          .set("status", unit.inService ? 1 : 0)
          .set("Qg", unit.output.im())
          .set("Vg", holder.voltage)
          .set("Pmin", unit.least.re())
          .set("Pmax", unit.most.re())
          .set("Qmin", unit.slack ? unit.least.im() : finite(unit.least.im(), ample))
          .set("Qmax", unit.slack ? unit.most.im() : finite(unit.most.im(), ample))
          .set("market", unit.slack ? 1 : 0);
      for (int at = 0; at < unit.coefficients.size(); at++) {
        sheet.set("c" + (2 - at), unit.coefficients.get(at));
      }
    }
    return sheet.finish();
  }

  private static double finite(double limit, double ample) {
    return Double.isInfinite(limit) ? Math.copySign(ample, limit) : limit;
  }

  /** Needed only for piecewise-linear costs, but then with a row for every generator. */
  private Sheet costs() {
    SheetWriter sheet = new SheetWriter(TableKind.GENCOST, place);
    if (equipment.units.stream().anyMatch(unit -> !unit.points.isEmpty())) {
      for (PowerUnit unit : equipment.units) {
        sheet
            .row(unit.place + ", its cost")
            .set("model", unit.points.isEmpty() ? 2 : 1)
            .set("ncost", unit.points.size() / 2.0);
        IntStream.range(0, unit.points.size())
            .forEach(at -> sheet.set(CostParameters.column(at), unit.points.get(at)));
      }
    }
    return sheet.finish();
  }

  private Sheet plants(TableKind kind) {
    SheetWriter sheet = new SheetWriter(kind, place);
    for (Equipment.Plant plant : equipment.plants) {
      row(sheet, plant.id(), plant.place(), plant.node(), plant.output())
          .set("capacity", plant.capacity())
          .set("profile", plant.profile());
    }
    return sheet.finish();
  }

  private Sheet batteries(TableKind kind) {
    SheetWriter sheet = new SheetWriter(kind, place);
    for (Equipment.Battery battery : equipment.batteries) {
      row(sheet, battery.id(), battery.place(), battery.node(), battery.output());
      new TreeMap<>(battery.columns()).forEach(sheet::set);
    }
    return sheet.finish();
  }
}
