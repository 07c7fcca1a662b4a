package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import java.util.OptionalInt;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Asset;
import org.drrim.system.Origin;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;

/** A gas source with its reserves (19, 33, 51). */
public record GasSource(
    String id,
    int index,
    int node,
    double min,
    double max,
    Series cost,
    Reserve reserve,
    Origin origin)
    implements Asset, Device {
  private static final Quantity SUPPLY = new Quantity("gas supply");

  private static final TableKind KIND =
      new TableKind(
          "gas_source",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id node")
              .add(Dimension.GAS_FLOW, "min max")
              .add(Dimension.GAS_PRICE, "cost")
              .addReserve(Dimension.GAS_FLOW, Dimension.GAS_PRICE));

  static final DeviceTable<GasSource> TABLE =
      DeviceTable.byRow(KIND, GasSource.class, GasSource::read);
  public static final DeviceType TYPE = DeviceType.of(TABLE);

  private static GasSource read(Fields row, int index) {
    int node = row.reference("node", TableKind.GAS_NODE);
    double min = row.number("min", Range.NOT_NEGATIVE, 0);
    double max = row.required("max", Range.NOT_NEGATIVE);
    row.checkOrder("min", min, "max", max);
    Series cost = row.requiredPrice("cost");
    return new GasSource(
        row.id(), index, node, min, max, cost, row.reserve(max - min, cost::at), row.origin());
  }

  @Override
  public OptionalInt gasSourceNode() {
    return OptionalInt.of(node);
  }

  @Override
  public String key() {
    return id;
  }

  private ReserveModel reserves() {
    return new ReserveModel(
        Element.device("gas source " + id, origin), index, reserve, Terminal.GAS_NODE, "Sources");
  }

  @Override
  public void write(Stage stage) {
    ReserveModel reserves = reserves();
    Expression supply;
    if (stage.isDayAhead()) {
      OperatingLimit least = reserves.element().atLeast("supply", min, Unit.GAS, "min");
      OperatingLimit most = reserves.element().atMost("supply", max, Unit.GAS, "max");
      supply =
          stage
              .decide(most)
              .from(least)
              .costing(Decision.Account.GAS, cost.at(stage.period()))
              .add();
      reserves.holdAround(stage, supply, least, most);
    } else {
      supply = stage.scheduled(SUPPLY, index).plus(reserves.call(stage));
    }
    stage.supply(Terminal.GAS_NODE, node, reserves.part(), stage.report(SUPPLY, index, supply));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    DeviceRows.Name name = new DeviceRows.Name("gas source", id);
    rows.add(
        "gas-supply",
        "id, node, supply (gas/h)",
        id,
        rows.gasNodeId(node),
        rows.planned(SUPPLY, index));
    reserves().tabulate(rows, name);
    rows.redispatch(name, Unit.GAS, SUPPLY, index, NONE);
  }
}
