package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.ArrayList;
import java.util.List;
import org.drrim.draft.Figures;
import org.drrim.program.Contingency;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.Asset;
import org.drrim.system.Demand;
import org.drrim.system.Dispatchable;
import org.drrim.system.GasNode;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.Switching;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Framing;
import org.drrim.system.read.Index;
import org.drrim.system.read.Profiles;
import org.drrim.system.read.Range;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;

/**
 * An energy hub, which meets firm power and heat loads from the grid and the gas network.
 *
 * @param bus index into the system's buses
 * @param gasNode index into the system's gas nodes, or -1 for a hub that can burn no gas
 * @param importMax infinite where the table gives none
 */
public record Hub(
    String id,
    int bus,
    int gasNode,
    double powerLoad,
    Series powerProfile,
    double heatLoad,
    Series heatProfile,
    Plant chp,
    Switching chpSwitching,
    Plant heatPump,
    Plant furnace,
    double importMax,
    double exportMax,
    Origin origin)
    implements Asset {

  /** Limits on a converter's input in MW, and the power and heat that one MW of input gives. */
  public record Plant(double min, double max, double powerEfficiency, double heatEfficiency) {}

  /** What stores and other devices supply behind a hub's meter. */
  public static final Quantity INNER_SUPPLY = new Quantity("supply within a hub");

  private static final Quantity POWER_LOAD = new Quantity("hub's power load");
  private static final Quantity EXTRA_POWER_LOAD = new Quantity("hub's extra power load");
  private static final Quantity HEAT_LOAD = new Quantity("hub's heat load");
  private static final Quantity IMPORT = new Quantity("hub's import");
  private static final Quantity GAS = new Quantity("hub's gas");
  private static final Quantity CHP = new Quantity("CHP input");
  private static final Quantity CHP_ON = new Quantity("CHP on");
  private static final Quantity PUMP = new Quantity("heat pump input");
  private static final Quantity FURNACE = new Quantity("furnace input");

  private static final String CHP_PREFIX = "chp_";

  /** A condensing furnace passes 1 on the lower heating value, but none comes near this. */
  private static final double HIGHEST_BURNER_EFFICIENCY = 1.5;

  public static final TableKind KIND =
      new TableKind(
          "hub",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id")
              .add(Dimension.PLAIN, "bus")
              .add(Dimension.TEXT, "gas_node")
              .add(Dimension.MW, "power_load heat_load")
              .add(Dimension.TEXT, "power_profile heat_profile")
              .add(
                  Dimension.MW,
                  "chp_min chp_max heat_pump_min heat_pump_max furnace_min furnace_max")
              .add(Dimension.SHARE, "chp_power_eff chp_heat_eff heat_pump_cop furnace_eff")
              .addCommitment(CHP_PREFIX)
              .add(Dimension.MW, "import_max export_max")
              .add(Dimension.PRICE, "gas_price"));

  public static final DeviceTable<Hub> TABLE = DeviceTable.byRow(KIND, Hub.class, Hub::read);
  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (hub, index, uncertainty) ->
              new Model(
                  hub,
                  index,
                  DemandError.of(uncertainty, hub.powerProfile(), hub.powerLoad()),
                  DemandError.of(uncertainty, hub.heatProfile(), hub.heatLoad())));

  private static Hub read(Fields row, int index) {
    int bus = row.bus();
    Plant chp = converter(row, "chp", "chp_power_eff", "chp_heat_eff");
    Plant heatPump = converter(row, "heat_pump", "", "heat_pump_cop");
    Plant furnace = converter(row, "furnace", "", "furnace_eff");
    boolean burnsGas = chp.max() > 0 || furnace.max() > 0;
    return new Hub(
        row.id(),
        bus,
        burnsGas || row.has("gas_node") ? nodeOf(row, chp.max() + furnace.max()) : -1,
        row.number("power_load", Range.ANY, 0),
        row.loadProfile("power_profile", Framing.Carrier.POWER),
        row.number("heat_load", Range.NOT_NEGATIVE, 0),
        row.loadProfile("heat_profile", Framing.Carrier.HEAT),
        chp,
        UnitColumns.ownSwitching(row, CHP_PREFIX),
        heatPump,
        furnace,
        row.number("import_max", Range.LIMIT, Double.POSITIVE_INFINITY),
        row.number("export_max", Range.LIMIT, 0),
        row.origin());
  }

  /** A converter that gives no power has no column for it. */
  private static Plant converter(Fields row, String name, String powerColumn, String heatColumn) {
    double min = row.number(name + "_min", Range.NOT_NEGATIVE, 0);
    double max = row.number(name + "_max", Range.NOT_NEGATIVE, 0);
    row.checkOrder(name + "_min", min, name + "_max", max);
    double power = powerColumn.isEmpty() ? 0 : efficiency(row, powerColumn, max > 0);
    return new Plant(min, max, power, efficiency(row, heatColumn, max > 0));
  }

  private static double efficiency(Fields row, String column, boolean needed) {
    double value = row.requiredIf(needed, column, Range.NOT_NEGATIVE);
    if (needed && column.endsWith("_eff") && value > HIGHEST_BURNER_EFFICIENCY) {
      row.error(column, "is not an efficiency; write a share, such as 0.85 or 85%");
    }
    return value;
  }

  /**
   * The node of a hub that burns up to some MW: its gas_node, or one of its own at its gas_price.
   */
  private static int nodeOf(Fields hub, double mostMw) {
    List<GasNode> nodes = hub.reading().gasNodes();
    if (!hub.has("gas_node") && !hub.has("gas_price") && nodes.isEmpty()) {
      hub.requiredPrice("gas_price");
      return Index.UNKNOWN;
    } else if (hub.has("gas_node") || !hub.has("gas_price")) {
      hub.warn(
          "gas_price", "is not used, since the hub has a gas_node, whose sources set the price");
      return hub.reference("gas_node", TableKind.GAS_NODE);
    }
    Profiles profiles = hub.profiles();
    List<GasSource> sources = hub.reading().all(GasSource.TABLE);
    Series perMwh = hub.requiredPrice("gas_price");
    Series cost = profiles.each(period -> perMwh.at(period) * profiles.heatingValue());
    double most = mostMw / profiles.heatingValue();
    String id = "hub " + hub.id();
    Origin origin = column -> hub.origin().cell("gas_price");
    nodes.add(new GasNode(id, 0, 0, 0, Series.ONE, null, 1, origin));
    Dispatchable supply =
        Dispatchable.source(
            Series.ZERO, Series.constant(most), cost, Series.ZERO, hub.reserve(most));
    sources.add(new GasSource(id, nodes.size() - 1, supply, origin));
    return nodes.size() - 1;
  }

  @Override
  public List<Demand> demands() {
    return List.of(
        new Demand(powerProfile, powerLoad, false), new Demand(heatProfile, heatLoad, false));
  }

  /** Its converters and its two balances (38-41, 45). It follows all that supplies it. */
  private record Model(Hub hub, int index, DemandError powerError, DemandError heatError)
      implements Device {
    @Override
    public String id() {
      return hub.id();
    }

    @Override
    public void write(Stage stage) {
      Element element = Element.device("hub " + hub.id(), hub.origin());
      double scale = stage.settings().loadScale();
      Expression chp =
          isCommitted() ? committedChp(stage) : input(stage, element, CHP, "chp", hub.chp());
      Expression pump = input(stage, element, PUMP, "heat_pump", hub.heatPump());
      Expression furnace = input(stage, element, FURNACE, "furnace", hub.furnace());

      OperatingLimit heat =
          element.exactly(
              "heat supply",
              hub.heatLoad() * hub.heatProfile().at(stage.period()) * scale,
              Unit.MW,
              "heat_load");
      stage.supply(Terminal.HUB_HEAT, index, "CHP", chp.times(hub.chp().heatEfficiency()));
      stage.supply(
          Terminal.HUB_HEAT, index, "Heat pumps", pump.times(hub.heatPump().heatEfficiency()));
      stage.supply(
          Terminal.HUB_HEAT, index, "Furnaces", furnace.times(hub.furnace().heatEfficiency()));
      stage.supply(
          Terminal.HUB_HEAT,
          index,
          Supply.DEMAND,
          stage
              .report(
                  HEAT_LOAD,
                  index,
                  stage
                      .demand(Quantity.EXTRA_HEAT_DEMAND, index, heat)
                      .plus(heatError.in(stage, heat.bound())))
              .times(-1));
      shed(stage, Terminal.HUB_HEAT, Quantity.HUB_HEAT_SHED, heat);
      stage.constrain(stage.supplied(Terminal.HUB_HEAT, index), heat);

      OperatingLimit firm =
          element.exactly(
              "power load",
              hub.powerLoad() * hub.powerProfile().at(stage.period()) * scale,
              Unit.MW,
              "power_load");
      Expression drawn =
          stage
              .report(
                  POWER_LOAD,
                  index,
                  stage
                      .demand(EXTRA_POWER_LOAD, index, firm)
                      .plus(powerError.in(stage, firm.bound())))
              .plus(pump);
      shed(stage, Terminal.HUB_POWER, Quantity.HUB_POWER_SHED, firm);
      Expression made = chp.times(hub.chp().powerEfficiency());
      stage.supply(Terminal.BUS, hub.bus(), Supply.DEMAND, drawn.times(-1));
      stage.supply(Terminal.BUS, hub.bus(), "CHP", made);
      limitExchange(
          stage,
          element,
          stage.report(
              IMPORT, index, drawn.minus(made).minus(stage.reported(INNER_SUPPLY, index))));

      Expression gas =
          stage.report(GAS, index, chp.plus(furnace).times(1 / stage.settings().heatingValue()));
      if (hub.gasNode() >= 0) {
        stage.supply(Terminal.GAS_NODE, hub.gasNode(), Supply.DEMAND, gas.times(-1));
      }
    }

    /** Its loads are firm, but in a priced outage. */
    private void shed(Stage stage, Terminal terminal, Quantity quantity, OperatingLimit load) {
      if (stage.contingency().shedding() == Contingency.Shedding.IN_FULL && load.bound() > 0) {
        new Port(terminal, index, terminal == Terminal.HUB_POWER ? hub.bus() : -1, "")
            .supply(
                stage,
                Supply.SHED,
                new Shedding(quantity, terminal, index, "")
                    .write(stage, load.element(), load.bound(), 1, stage.settings().shedCost()));
      }
    }

    private void limitExchange(Stage stage, Element element, Expression grid) {
      if (stage.contingency().isDead(hub.bus())) {
        stage.require(grid, element.exactly("import from its dead bus", 0, Unit.MW, "bus"));
      } else {
        stage.require(grid, element.atMost("import", hub.importMax(), Unit.MW, "import_max"));
        stage.require(
            grid.times(-1), element.atMost("export", hub.exportMax(), Unit.MW, "export_max"));
      }
    }

    private boolean isCommitted() {
      return hub.chpSwitching().isCommitted(false);
    }

    private Commitment commitment() {
      Element element = Element.device("CHP unit of hub " + hub.id(), hub.origin());
      return new Commitment(element, hub.chpSwitching(), CHP_ON, index, CHP_PREFIX);
    }

    /** While it is on, each stage sets it freely between its limits. */
    private Expression committedChp(Stage stage) {
      Element element = commitment().element();
      String name = "CHP input (0 while off)";
      return stage.report(
          CHP,
          index,
          stage.freeWhile(
              commitment().write(stage, Decision.Account.STARTS, 0),
              CHP,
              index,
              element.atLeast(name, hub.chp().min(), Unit.MW, "chp_min"),
              element.atMost(name, hub.chp().max(), Unit.MW, "chp_max")));
    }

    @Override
    public List<Tie> ties(List<Program> dayAhead, double hours) {
      return isCommitted() ? commitment().ties(dayAhead, hours) : List.of();
    }

    private Expression input(
        Stage stage, Element element, Quantity input, String prefix, Hub.Plant converter) {
      return stage.report(
          input,
          index,
          stage
              .decide(element.atMost(input.name(), converter.max(), Unit.MW, prefix + "_max"))
              .from(element.atLeast(input.name(), converter.min(), Unit.MW, prefix + "_min"))
              .add());
    }

    @Override
    public List<Control> controls() {
      String name = "hub:" + hub.id();
      List<Control> controls = new ArrayList<>();
      if (hub.chp().max() > 0) {
        controls.add(new Control(name + ".chp", "input", CHP, index, Unit.MW));
      }
      if (hub.heatPump().max() > 0) {
        controls.add(new Control(name + ".heat_pump", "input", PUMP, index, Unit.MW));
      }
      if (hub.furnace().max() > 0) {
        controls.add(new Control(name + ".furnace", "input", FURNACE, index, Unit.MW));
      }
      controls.add(new Control(name, Control.SHED, Quantity.HUB_POWER_SHED, index, Unit.MW));
      controls.add(
          new Control("heat:" + hub.id(), Control.SHED, Quantity.HUB_HEAT_SHED, index, Unit.MW));
      return controls;
    }

    @Override
    public void tabulate(DeviceRows rows) {
      double chp = rows.planned(CHP, index);
      double pump = rows.planned(PUMP, index);
      double furnace = rows.planned(FURNACE, index);
      double power = chp * hub.chp().powerEfficiency();
      rows.add(
          "hubs",
          "id, bus, power load (MW), heat load (MW), import (MW), gas (gas/h), CHP input (MW), "
              + "heat pump input (MW), furnace input (MW), CHP power (MW), CHP heat (MW), heat pump heat (MW), "
              + "furnace heat (MW), power dispatch factor (share), gas dispatch factor (share)",
          hub.id(),
          rows.busNumber(hub.bus()),
          rows.planned(POWER_LOAD, index),
          rows.planned(HEAT_LOAD, index),
          rows.planned(IMPORT, index),
          rows.planned(GAS, index),
          chp,
          pump,
          furnace,
          power,
          chp * hub.chp().heatEfficiency(),
          pump * hub.heatPump().heatEfficiency(),
          furnace * hub.furnace().heatEfficiency(),
          share(rows, pump, rows.planned(IMPORT, index) + power),
          share(rows, chp, chp + furnace));
      if (isCommitted()) {
        commitment().tabulate(rows, new DeviceRows.Name("CHP unit", hub.id()));
      }
      for (Quantity input : List.of(CHP, PUMP, FURNACE)) {
        rows.redispatch(new DeviceRows.Name(input.name(), hub.id()), Unit.MW, input, index, NONE);
      }
    }

    private static double share(DeviceRows rows, double part, double whole) {
      return Figures.rounded(whole / rows.scales().power()) > 0 ? part / whole : NONE;
    }
  }
}
