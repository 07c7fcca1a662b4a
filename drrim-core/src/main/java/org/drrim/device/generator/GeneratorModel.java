package org.drrim.device.generator;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import org.drrim.device.DeviceRows;
import org.drrim.device.DeviceType;
import org.drrim.device.UnitDevice;
import org.drrim.device.UnitKind;
import org.drrim.device.UnitModel;
import org.drrim.program.Contingency;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Generator;
import org.drrim.system.Switching;
import org.drrim.system.read.DeviceTable;
import org.drrim.table.Problems;
import org.drrim.table.TableKind;
import org.drrim.text.Numbers;

/** A generator or a market purchase, with its reactive power and its fuel. */
public record GeneratorModel(Generator generator, int busNumber, UnitModel model)
    implements UnitDevice {

  private static final Quantity GAS = new Quantity("generator's gas");

  /** The table and the record are MATPOWER's, which formats and networks use too. */
  public static final DeviceTable<Generator> TABLE =
      new DeviceTable<>(
          TableKind.GEN, Generator.class, reading -> new GeneratorBuilder(reading).build());

  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (unit, index, uncertainty) ->
              new GeneratorModel(
                  unit,
                  uncertainty.system().busNumber(unit.bus()),
                  new UnitModel(
                      unit.market() ? UnitKind.MARKET : UnitKind.GENERATOR,
                      unit.id(),
                      index,
                      unit.unit(),
                      unit.origin(),
                      uncertainty.settings())));

  @Override
  public String id() {
    return busNumber + " " + generator.id();
  }

  /** Names the first cost of a start or a stop, where no generator is to be switched. */
  public static void warnOfUnusedStarts(
      List<Generator> generators, Settings settings, Problems problems) {
    if (settings.operation().commitment()
        || generators.stream().anyMatch(each -> each.unit().switching().committable() != null)) {
      return;
    }
    for (Generator each : generators) {
      Switching switching = each.unit().switching();
      boolean start = switching.startCost().highest() != 0;
      double cost = (start ? switching.startCost() : switching.stopCost()).highest();
      if (cost != 0) {
        problems.warn(
            each.origin().cell(start ? "startup_cost" : "shutdown_cost"),
            Numbers.format(cost)
                + " is not charged, nor is any other start-up or shut-down cost: every generator in service is on all day in a case without \"commitment: true\"");
        return;
      }
    }
  }

  /** If it does not set its reactive power, the AC check takes its Qg. */
  private boolean isReactive() {
    return model.settings().network().hasVoltages();
  }

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.takesOut("gen", generator.id()) || contingency.isDead(generator.bus());
  }

  @Override
  public void write(Stage stage) {
    String part = model.kind().part();
    Expression output = model.write(stage);
    stage.supply(Terminal.BUS, generator.bus(), part, output);
    stage.supply(
        Terminal.BUS_REACTIVE,
        generator.bus(),
        part,
        stage.report(Quantity.GENERATION_REACTIVE, model.index(), reactiveOutput(stage)));
    Generator.Fuel fuel = generator.fuel();
    if (fuel != null) {
      Expression gas = output.times(-1 / (fuel.efficiency() * stage.settings().heatingValue()));
      stage.supply(
          Terminal.GAS_NODE, fuel.node(), "Generators", stage.report(GAS, model.index(), gas));
    }
  }

  private Expression reactiveOutput(Stage stage) {
    Expression on = stage.reported(model.kind().on(), model.index());
    if (!isReactive()) {
      return on.times(generator.qg());
    }
    String name = "reactive output" + (model.isCommitted() ? " (0 while off)" : "");
    return stage.freeWhile(
        on,
        Quantity.GENERATION_REACTIVE,
        model.index(),
        model
            .element()
            .atLeast(name, generator.qMin(), Unit.MVAR, "Qmin")
            .as(OperatingLimit.Kind.DEVICE),
        model.element().atMost(name, generator.qMax(), Unit.MVAR, "Qmax"));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    int index = model.index();
    DeviceRows.Name name =
        new DeviceRows.Name(generator.market() ? "market" : "generator", generator.id());
    rows.power(
        name,
        generator.bus(),
        rows.planned(Quantity.GENERATION, index),
        isReactive() ? rows.planned(Quantity.GENERATION_REACTIVE, index) : NONE,
        NONE);
    model.tabulate(
        rows, name, isReactive() ? rows.worst(Quantity.GENERATION_REACTIVE, index) : NONE);
    if (generator.fuel() != null) {
      rows.gas(name, generator.fuel().node(), GAS, index);
    }
  }
}
