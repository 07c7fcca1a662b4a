package org.drrim.device;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drrim.program.Contingency;
import org.drrim.program.Expression;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Index;
import org.drrim.system.read.Namespace;
import org.drrim.system.read.Reading;
import org.drrim.table.Cell;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/**
 * Where a device meets a balance: a bus, a gas node, a hub's power or heat, or a carrier node. A
 * device with a port must be written before the hubs and the nodes.
 *
 * @param index of the bus, gas node, hub or node; negative after a fault
 * @param bus the index of the bus whose balance it counts in, or -1
 * @param name as users write it, such as "heat:h1"
 */
public record Port(Terminal terminal, int index, int bus, String name) {
  /** Stands in after a fault that has been reported. */
  public static final Port FAULTY = new Port(Terminal.NODE, Index.UNKNOWN, -1, "");

  private static final Map<String, TableKind> TABLES =
      Map.of(
          "bus", TableKind.BUS,
          "gas", TableKind.GAS_NODE,
          "hub", Hub.KIND,
          "heat", Hub.KIND,
          "node", CarrierNode.KIND);

  /** The terminal that a required column names. */
  public static Port read(Fields row, String column) {
    Cell cell = row.require(column);
    if (cell == null) {
      return FAULTY;
    }
    return new Namespace(row.reading(), TABLES)
        .find(cell.id(), fault -> row.error(column, fault))
        .map(name -> of(row.reading(), name))
        .orElse(FAULTY);
  }

  /**
   * Whether a column names what is isolated. Then the row is to be left out, and a warning says so.
   */
  public static boolean isLeftOut(Fields row, String... columns) {
    Namespace terminals = new Namespace(row.reading(), TABLES);
    for (String column : columns) {
      Cell cell = row.row().cell(column);
      List<Namespace.Name> found = cell == null ? List.of() : terminals.matches(cell.id());
      if (found.size() == 1 && of(row.reading(), found.get(0)).index() == Index.LEFT_OUT) {
        row.warn(column, "is isolated, so " + Names.quote(row.id()) + " is left out");
        return true;
      }
    }
    return false;
  }

  /** The terminal that has a prefix and a key. */
  private static Port of(Reading reading, Namespace.Name name) {
    List<Hub> hubs = reading.all(Hub.TABLE);
    reading.all(CarrierNode.TABLE);
    int index = reading.positionOf(Objects.requireNonNull(TABLES.get(name.prefix())), name.key());
    String text = name.toString();
    return switch (name.prefix()) {
      case "bus" -> new Port(Terminal.BUS, index, index, text);
      case "gas" -> new Port(Terminal.GAS_NODE, index, -1, text);
      case "hub" ->
          new Port(Terminal.HUB_POWER, index, index < 0 ? -1 : hubs.get(index).bus(), text);
      case "heat" -> new Port(Terminal.HUB_HEAT, index, -1, text);
      default -> new Port(Terminal.NODE, index, -1, text);
    };
  }

  /** The terminal of a kind that has an index, which is negative after a fault. */
  public static Port at(Reading reading, Terminal terminal, int index) {
    if (index < 0) {
      return FAULTY;
    }
    return of(
        reading,
        switch (terminal) {
          case BUS, BUS_REACTIVE ->
              new Namespace.Name("bus", Integer.toString(reading.buses().get(index).number()));
          case GAS_NODE -> new Namespace.Name("gas", reading.gasNodes().get(index).id());
          case HUB_POWER -> new Namespace.Name("hub", reading.all(Hub.TABLE).get(index).id());
          case HUB_HEAT -> new Namespace.Name("heat", reading.all(Hub.TABLE).get(index).id());
          case NODE -> new Namespace.Name("node", reading.all(CarrierNode.TABLE).get(index).id());
        });
  }

  /** The demand that the tables give it. */
  Demand demand(EnergySystem system) {
    return switch (terminal) {
      case BUS, BUS_REACTIVE ->
          new Demand(system.buses().get(index).profile(), system.buses().get(index).pd(), false);
      case GAS_NODE ->
          new Demand(
              system.gasNodes().get(index).profile(), system.gasNodes().get(index).demand(), true);
      case HUB_POWER -> system.all(Hub.class).get(index).demands().get(0);
      case HUB_HEAT -> system.all(Hub.class).get(index).demands().get(1);
      case NODE -> system.all(CarrierNode.class).get(index).demands().get(0);
    };
  }

  /** Whether it is a dead bus. A hub at such a bus runs on inside. */
  public boolean isDead(Contingency contingency) {
    return terminal == Terminal.BUS && contingency.isDead(bus);
  }

  /** The terminal in whose balance it counts. */
  public Terminal balance() {
    return terminal == Terminal.HUB_POWER ? Terminal.BUS : terminal;
  }

  /** Puts some MW in, as a part of the balance. Gas counts at its heating value. */
  public void supply(Stage stage, String part, Expression megawatts) {
    if (terminal == Terminal.HUB_POWER) {
      stage.reportMore(Hub.INNER_SUPPLY, index, megawatts);
    }
    stage.supply(balance(), bus >= 0 ? bus : index, part, inOwnUnit(stage, megawatts));
  }

  Expression inOwnUnit(Stage stage, Expression megawatts) {
    return terminal == Terminal.GAS_NODE
        ? megawatts.times(1 / stage.settings().heatingValue())
        : megawatts;
  }
}
