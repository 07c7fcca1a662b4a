package org.drrim.device.generator;

import static org.drrim.draft.TableDraft.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drrim.device.Device;
import org.drrim.device.DeviceRows;
import org.drrim.device.DeviceType;
import org.drrim.device.ReserveModel;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.Generator;
import org.drrim.system.read.DeviceTable;
import org.drrim.table.TableKind;

/**
 * A generator or a market purchase (19, 21-25, 49-50), with its fuel and its ramps.
 *
 * @param reactive whether it sets its reactive power; if not, the AC check takes its Qg
 */
public record GeneratorModel(Generator generator, int index, int busNumber, boolean reactive)
    implements Device {
  private static final Quantity GAS = new Quantity("generator's gas");

  /** The table and the record are MATPOWER's, which formats and networks use too. */
  public static final DeviceType TYPE =
      DeviceType.of(
          new DeviceTable<>(
              TableKind.GEN, Generator.class, reading -> new GeneratorBuilder(reading).build()),
          (unit, index, uncertainty) ->
              new GeneratorModel(
                  unit,
                  index,
                  uncertainty.system().buses().get(unit.bus()).number(),
                  uncertainty.settings().network().hasVoltages()));

  @Override
  public String key() {
    return busNumber + " " + generator.id();
  }

  private Element element() {
    return Element.device(
        (generator.market() ? "market purchase " : "generator ") + generator.id(),
        generator.origin());
  }

  private ReserveModel reserve() {
    return new ReserveModel(
        element(),
        index,
        generator.reserve(),
        Terminal.BUS,
        generator.market() ? "Market" : "Generators");
  }

  @Override
  public void write(Stage stage) {
    Element element = element();
    ReserveModel reserve = reserve();
    Expression output = stage.report(Quantity.GENERATION, index, output(stage, reserve));
    stage.supply(Terminal.BUS, generator.bus(), reserve.part(), output);
    Expression reactiveOutput =
        !reactive
            ? Expression.constant(generator.qg())
            : stage.free(
                Quantity.GENERATION_REACTIVE,
                index,
                element
                    .atLeast("reactive output", generator.qMin(), Unit.MVAR, "Qmin")
                    .as(OperatingLimit.Kind.DEVICE),
                element.atMost("reactive output", generator.qMax(), Unit.MVAR, "Qmax"));
    stage.supply(
        Terminal.BUS_REACTIVE,
        generator.bus(),
        reserve.part(),
        stage.report(Quantity.GENERATION_REACTIVE, index, reactiveOutput));
    Generator.Fuel fuel = generator.fuel();
    if (fuel != null) {
      Expression gas = output.times(-1 / (fuel.efficiency() * stage.settings().heatingValue()));
      stage.supply(Terminal.GAS_NODE, fuel.node(), "Generators", stage.report(GAS, index, gas));
    }
  }

  private Expression output(Stage stage, ReserveModel reserve) {
    Element element = reserve.element();
    OperatingLimit least =
        element.atLeast(
            "output",
            Math.min(generator.pMax(), stage.finite(generator.pMin(), Unit.MW)),
            Unit.MW,
            "Pmin");
    OperatingLimit most =
        element.atMost(
            "output",
            Math.max(generator.pMin(), stage.finite(generator.pMax(), Unit.MW)),
            Unit.MW,
            "Pmax");
    Expression scheduled = stage.scheduled(Quantity.GENERATION, index);
    if (generator.market()) {
      // That a market may not export is a choice, unlike a generator's floor of 0.
      least = least.as(OperatingLimit.Kind.DEVICE);
      return stage.isDayAhead()
          ? stage.decide(most).from(least).costing(Decision.Account.MARKET, generator.cost()).add()
          : scheduled
              .plus(reserve.move(stage, "rise", scheduled.times(-1).plus(most.bound()), most))
              .minus(reserve.move(stage, "fall", scheduled.plus(-least.bound()), least));
    }
    if (!stage.isDayAhead()) {
      return scheduled.plus(reserve.call(stage));
    }
    Expression output =
        stage.decide(most).from(least).costing(Decision.Account.GENERATORS, generator.cost()).add();
    reserve.holdAround(stage, output, least, most);
    return output;
  }

  /** Ramps hold whatever reserve is called in either period. */
  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    String called = generator.market() ? "" : ", with reserves called,";
    OperatingLimit up =
        element()
            .atMost(
                "rise from the period before" + called,
                generator.rampUp() * hours,
                Unit.MW,
                "ramp_up");
    OperatingLimit down =
        element()
            .atMost(
                "fall from the period before" + called,
                generator.rampDown() * hours,
                Unit.MW,
                "ramp_down");
    List<Tie> ramps = new ArrayList<>();
    for (int period = 1; period < dayAhead.size(); period++) {
      Program before = dayAhead.get(period - 1);
      Program now = dayAhead.get(period);
      if (Double.isFinite(up.bound())) {
        ramps.add(
            Tie.of(
                Map.of(period - 1, lowest(before).times(-1), period, highest(now)),
                up.as(OperatingLimit.Kind.TIE)));
      }
      if (Double.isFinite(down.bound())) {
        ramps.add(
            Tie.of(
                Map.of(period - 1, highest(before), period, lowest(now).times(-1)),
                down.as(OperatingLimit.Kind.TIE)));
      }
    }
    return ramps;
  }

  private Expression highest(Program program) {
    return program.reading(Quantity.GENERATION, index).plus(program.reading(reserve().up(), index));
  }

  private Expression lowest(Program program) {
    return program
        .reading(Quantity.GENERATION, index)
        .minus(program.reading(reserve().down(), index));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    DeviceRows.Name name =
        new DeviceRows.Name(generator.market() ? "market" : "generator", generator.id());
    rows.power(
        name,
        generator.bus(),
        rows.planned(Quantity.GENERATION, index),
        reactive ? rows.planned(Quantity.GENERATION_REACTIVE, index) : NONE,
        NONE);
    if (!generator.market()) {
      reserve().tabulate(rows, name);
    }
    if (generator.fuel() != null) {
      rows.gas(name, generator.fuel().node(), GAS, index);
    }
    rows.redispatch(
        name,
        Unit.MW,
        Quantity.GENERATION,
        index,
        reactive ? rows.worst(Quantity.GENERATION_REACTIVE, index) : NONE);
  }
}
