package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.ArrayList;
import java.util.List;
import org.drrim.program.Contingency;
import org.drrim.program.Expression;
import org.drrim.program.Stage;
import org.drrim.system.Asset;
import org.drrim.system.CostCurve;
import org.drrim.system.Dispatchable;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.Switching;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/**
 * Turns what one terminal gives into what up to three others take. It may also be a supply alone,
 * or a sale.
 */
public record Converter(String id, List<Flow> flows, Dispatchable unit, Origin origin)
    implements Asset {

  /** The MW that it feeds into a terminal for each MW of its level: −1 where it draws that. */
  public record Flow(Port port, Series factor) {}

  private static final List<String> OUTLETS = List.of("", "2", "3");

  private static final List<String> RESERVE_COLUMNS =
      List.of("reserve_up_max", "reserve_down_max", "reserve_up_cost", "reserve_down_cost");

  public static final TableKind KIND =
      new TableKind(
          "converter",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id from to to2 to3")
              .add(Dimension.SHARE, "efficiency efficiency2 efficiency3")
              .add(Dimension.MW, "min max initial_output")
              .add(Dimension.PRICE, "cost")
              .addReserve(Dimension.MW, Dimension.PRICE)
              .add(Dimension.RAMP, "ramp_up ramp_down")
              .add(Dimension.EMISSIONS, "emissions")
              .addCommitment(""));

  public static final DeviceTable<Converter> TABLE =
      new DeviceTable<>(KIND, Converter.class, Converter::readAll);

  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (converter, index, uncertainty) ->
              new Model(
                  converter,
                  new UnitModel(
                      UnitKind.CONVERTER,
                      converter.id(),
                      index,
                      converter.unit(),
                      converter.origin(),
                      uncertainty.settings())));

  private static List<Converter> readAll(Reading reading) {
    return reading.each(
        KIND, row -> Port.isLeftOut(row, "from", "to", "to2", "to3"), (row, index) -> read(row));
  }

  private static Converter read(Fields row) {
    List<Flow> flows = new ArrayList<>();
    if (row.has("from")) {
      flows.add(new Flow(Port.read(row, "from"), Series.constant(-1)));
    }
    for (String outlet : OUTLETS) {
      if (row.has("to" + outlet)) {
        flows.add(
            new Flow(
                Port.read(row, "to" + outlet), row.varying("efficiency" + outlet, Range.ANY, 1)));
      } else {
        row.warn("efficiency" + outlet, "has no effect without a terminal in column to" + outlet);
      }
    }
    if (flows.isEmpty()) {
      row.problems()
          .error(
              row.row().place(),
              "converter %s is joined to nothing; name a terminal, such as bus:5, in column from or to"
                  .formatted(Names.quote(row.id())));
    }
    Series min = row.varying("min", Range.NOT_NEGATIVE, 0);
    Series max = row.requiredVarying("max", Range.LIMIT);
    Switching switching = UnitColumns.ownSwitching(row, "");
    Dispatchable unit =
        new Dispatchable(
            min,
            max,
            CostCurve.of(row.price("cost", Range.ANY, Series.ZERO)),
            UnitColumns.emissions(row, min),
            UnitColumns.reserve(row, UnitKind.CONVERTER, min, max),
            RESERVE_COLUMNS.stream().anyMatch(row::has),
            UnitColumns.ramps(row, switching, min),
            switching);
    return new Converter(row.id(), List.copyOf(flows), unit, row.origin());
  }

  private record Model(Converter converter, UnitModel model) implements UnitDevice {

    @Override
    public boolean isOut(Contingency contingency) {
      return contingency.takesOut("converter", converter.id())
          || converter.flows().stream().anyMatch(flow -> flow.port().isDead(contingency));
    }

    @Override
    public void write(Stage stage) {
      Expression level = model.write(stage);
      for (Flow flow : converter.flows()) {
        flow.port()
            .supply(stage, model.kind().part(), level.times(flow.factor().at(stage.period())));
      }
    }

    @Override
    public void tabulate(DeviceRows rows) {
      DeviceRows.Name name = new DeviceRows.Name("converter", converter.id());
      double level = rows.planned(model.kind().output(), model.index());
      double worst = rows.worst(model.kind().output(), model.index());
      for (Flow flow : converter.flows()) {
        double factor = flow.factor().at(rows.period());
        rows.add(
            "converters",
            "id, level (MW), terminal, supply (MW), on the costliest day (MW)",
            converter.id(),
            level,
            flow.port().name(),
            factor * level,
            factor * worst);
      }
      model.tabulate(rows, name, NONE);
    }
  }
}
