package org.drrim.device;

import java.util.List;
import java.util.Optional;
import org.drrim.math.Indices;
import org.drrim.program.Dispatch;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Asset;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Framing;
import org.drrim.system.read.Range;
import org.drrim.table.Cell;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;
import org.jspecify.annotations.Nullable;

/**
 * A balance of anything else, such as hydrogen, cooling or a district's heat, in MW.
 *
 * @param carrier the label by which results are grouped
 * @param shedCost null where the study's {@code shedCost} applies
 */
public record CarrierNode(
    String id,
    String carrier,
    double demand,
    Series profile,
    @Nullable Series shedCost,
    double shedMax,
    Origin origin)
    implements Asset {
  public static final TableKind KIND =
      new TableKind(
          "carrier_node",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id carrier")
              .add(Dimension.MW, "demand")
              .add(Dimension.TEXT, "profile")
              .add(Dimension.PRICE, "shed_cost")
              .add(Dimension.SHARE, "shed_max"));

  public static final DeviceTable<CarrierNode> TABLE =
      DeviceTable.byRow(KIND, CarrierNode.class, (row, index) -> read(row));

  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (node, index, uncertainty) ->
              new Model(node, index, DemandError.of(uncertainty, node.profile(), node.demand())));

  private static final Quantity DEMAND = new Quantity("node's demand");

  private static CarrierNode read(Fields row) {
    Cell carrier = row.row().cell("carrier");
    return new CarrierNode(
        row.id(),
        carrier == null ? row.id() : carrier.text(),
        row.number("demand", Range.NOT_NEGATIVE, 0),
        row.has("profile") ? row.loadProfile("profile", Framing.Carrier.POWER) : Series.ONE,
        row.optionalPrice("shed_cost", Range.NOT_NEGATIVE),
        row.number("shed_max", Range.SHARE, 1),
        row.origin());
  }

  /** The MW that all nodes shed. */
  public static double shed(EnergySystem system, Dispatch dispatch) {
    return Math.max(0, dispatch.total(Quantity.NODE_SHED, system.all(CarrierNode.class).size()));
  }

  @Override
  public List<Demand> demands() {
    return List.of(new Demand(profile, demand, false));
  }

  /** Its demand, its shedding and its balance. It follows all that supplies it. */
  private record Model(CarrierNode node, int index, DemandError error) implements Device {
    @Override
    public String id() {
      return node.id();
    }

    private Shedding shedding() {
      return new Shedding(Quantity.NODE_SHED, Terminal.NODE, index, node.carrier());
    }

    @Override
    public void write(Stage stage) {
      Element element = Element.device("node " + node.id(), node.origin());
      Settings settings = stage.settings();
      double demand = node.demand() * node.profile().at(stage.period()) * settings.loadScale();
      OperatingLimit met = element.exactly("supply", demand, Unit.MW, "demand");
      Expression drawn =
          stage.demand(Quantity.EXTRA_NODE_DEMAND, index, met).plus(error.in(stage, demand));
      stage.supply(
          Terminal.NODE, index, Supply.DEMAND, stage.report(DEMAND, index, drawn).times(-1));
      if (demand > 0) {
        double price =
            node.shedCost() == null ? settings.shedCost() : node.shedCost().at(stage.period());
        shedding().supply(stage, element, demand, node.shedMax(), price);
      }
      stage.constrain(stage.supplied(Terminal.NODE, index), met);
    }

    @Override
    public List<Control> controls() {
      return List.of(shedding().control("node:" + node.id()));
    }

    @Override
    public void tabulate(DeviceRows rows) {
      rows.add(
          "nodes",
          "id, carrier, demand (MW), shed (MW), demand on the costliest day (MW)",
          node.id(),
          node.carrier(),
          rows.planned(DEMAND, index),
          rows.planned(Quantity.NODE_SHED, index),
          rows.worst(DEMAND, index));
      shedding().tabulate(rows, node.id());
    }

    @Override
    public Optional<String> warning(List<Dispatch> schedule, Horizon horizon) {
      List<Integer> periods =
          Indices.where(schedule.size(), period -> isShed(schedule.get(period)));
      return periods.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "The plan sheds demand at node %s in %s. The tables nodes, binding-limits and prices show how much, and what limits the supply."
                  .formatted(node.id(), horizon.names(periods)));
    }

    private boolean isShed(Dispatch schedule) {
      return schedule.withoutNoise(schedule.program()).get(Quantity.NODE_SHED, index) > 0;
    }
  }
}
