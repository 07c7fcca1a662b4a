package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import java.util.OptionalInt;
import org.drrim.program.Contingency;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.system.Asset;
import org.drrim.system.Dispatchable;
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
public record GasSource(String id, int node, Dispatchable unit, Origin origin) implements Asset {
  public static final TableKind KIND =
      new TableKind(
          "gas_source",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id node")
              .add(Dimension.GAS_FLOW, "min max")
              .add(Dimension.GAS_PRICE, "cost")
              .addReserve(Dimension.GAS_FLOW, Dimension.GAS_PRICE)
              .add(Dimension.GAS_EMISSIONS, "emissions"));

  public static final DeviceTable<GasSource> TABLE =
      DeviceTable.byRow(KIND, GasSource.class, (row, index) -> read(row));

  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (source, index, uncertainty) ->
              new Model(
                  source.node(),
                  new UnitModel(
                      UnitKind.GAS_SOURCE,
                      source.id(),
                      index,
                      source.unit(),
                      source.origin(),
                      uncertainty.settings())));

  private static GasSource read(Fields row) {
    int node = row.reference("node", TableKind.GAS_NODE);
    Series min = row.varying("min", Range.NOT_NEGATIVE, 0);
    Series max = row.requiredVarying("max", Range.NOT_NEGATIVE);
    Reserve reserve = UnitColumns.reserve(row, UnitKind.GAS_SOURCE, min, max);
    return new GasSource(
        row.id(),
        node,
        Dispatchable.source(
            min, max, row.requiredPrice("cost"), UnitColumns.emissions(row, min), reserve),
        row.origin());
  }

  @Override
  public OptionalInt gasSourceNode() {
    return OptionalInt.of(node);
  }

  private record Model(int node, UnitModel model) implements UnitDevice {

    @Override
    public boolean isOut(Contingency contingency) {
      return contingency.takesOut("gas_source", model.id());
    }

    @Override
    public void write(Stage stage) {
      stage.supply(Terminal.GAS_NODE, node, model.kind().part(), model.write(stage));
    }

    @Override
    public void tabulate(DeviceRows rows) {
      rows.add(
          "gas-supply",
          "id, node, supply (gas/h)",
          model.id(),
          rows.gasNodeId(node),
          rows.planned(model.kind().output(), model.index()));
      model.tabulate(rows, new DeviceRows.Name("gas source", model.id()), NONE);
    }
  }
}
