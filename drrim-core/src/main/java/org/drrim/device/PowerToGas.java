package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import org.drrim.program.Contingency;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Asset;
import org.drrim.system.Origin;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;

/** A plant that turns power into gas. It is set freely in each stage, at no cost. */
public record PowerToGas(
    String id, int index, int bus, int gasNode, double max, double efficiency, Origin origin)
    implements Asset, Device {

  private static final TableKind KIND =
      new TableKind(
          "power_to_gas",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id")
              .add(Dimension.PLAIN, "bus")
              .add(Dimension.TEXT, "gas_node")
              .add(Dimension.MW, "max")
              .add(Dimension.SHARE, "efficiency"));

  public static final DeviceType TYPE =
      DeviceType.of(DeviceTable.byRow(KIND, PowerToGas.class, PowerToGas::read));

  private static final String PART = "Power to gas";
  private static final Quantity POWER = new Quantity("power of power to gas");
  private static final Quantity INPUT = new Quantity("input of power to gas");
  private static final Quantity GAS = new Quantity("gas of power to gas");

  private static PowerToGas read(Fields row, int index) {
    return new PowerToGas(
        row.id(),
        index,
        row.bus(),
        row.reference("gas_node", TableKind.GAS_NODE),
        row.required("max", Range.NOT_NEGATIVE),
        row.required("efficiency", Range.EFFICIENCY),
        row.origin());
  }

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.takesOut("power_to_gas", id) || contingency.isDead(bus);
  }

  @Override
  public void write(Stage stage) {
    Element element = Element.device("power-to-gas plant " + id, origin);
    Expression input = stage.decide(element.atMost("input", max, Unit.MW, "max")).add();
    Expression gas = input.times(efficiency / stage.settings().heatingValue());
    stage.supply(
        Terminal.BUS,
        bus,
        PART,
        stage.report(POWER, index, stage.report(INPUT, index, input).times(-1)));
    stage.supply(Terminal.GAS_NODE, gasNode, PART, stage.report(GAS, index, gas));
  }

  @Override
  public List<Control> controls() {
    return List.of(new Control("power_to_gas:" + id, "input", INPUT, index, Unit.MW));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    DeviceRows.Name name = new DeviceRows.Name("power to gas", id);
    rows.power(name, bus, rows.planned(POWER, index), 0, NONE);
    rows.gas(name, gasNode, GAS, index);
    rows.redispatch(name, Unit.MW, POWER, index, NONE);
  }
}
