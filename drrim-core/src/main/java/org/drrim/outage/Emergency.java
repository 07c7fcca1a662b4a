package org.drrim.outage;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.device.CarrierNode;
import org.drrim.device.Hub;
import org.drrim.device.Port;
import org.drrim.device.store.Store;
import org.drrim.math.Indices;
import org.drrim.program.Component;
import org.drrim.program.Contingency;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.Series;
import org.jspecify.annotations.Nullable;

/**
 * What only an outage may use: the reactive power of grid-forming stores, and, where it is priced,
 * missed balances. These stand for units that trip. It comes before the devices.
 */
public record Emergency(EnergySystem system) implements Component {
  private static final double TIMES_SHED_COST = 10;
  private static final double TIMES_HIGHEST_SHED_COST = 2;

  /** In the solver's units: far more than all the loads. */
  private static final double MOST_MISSED = 1e3;

  /** Likewise: what a solve leaves behind by accident. */
  private static final double NOISE = 1e-5;

  private static final Quantity STORE_REACTIVE = new Quantity("reactive power of a store");
  private static final String PART = "Missed";

  @Override
  public void write(Stage stage) {
    if (stage.contingency().isOutage() && stage.settings().network().hasVoltages()) {
      writeStores(stage);
    }
    if (stage.contingency().shedding() == Contingency.Shedding.IN_FULL) {
      writeMisses(stage, price(stage.settings()));
    }
  }

  private void writeStores(Stage stage) {
    List<GridFormer> formers = system.all(GridFormer.class);
    for (int index = 0; index < formers.size(); index++) {
      GridFormer former = formers.get(index);
      Series most = former.dischargeMax();
      if (most != null && !stage.contingency().out().contains(former.name())) {
        Element element =
            Element.device(
                "store " + former.name().substring("storage:".length()), former.origin());
        double range = most.at(stage.period());
        stage.supply(
            Terminal.BUS_REACTIVE,
            former.bus(),
            Store.PART,
            stage.free(
                STORE_REACTIVE,
                index,
                element.atLeast("reactive output", -range, Unit.MVAR, "discharge_max"),
                element.atMost("reactive output", range, Unit.MVAR, "discharge_max")));
      }
    }
  }

  /** Per MWh or MVArh. */
  private double price(Settings settings) {
    double highest =
        Stream.of(
                highest(system.buses().stream().map(Bus::shedCost)),
                highest(system.gasNodes().stream().map(GasNode::shedCost))
                    / settings.heatingValue(),
                highest(system.all(CarrierNode.class).stream().map(CarrierNode::shedCost)))
            .reduce(0.0, Math::max);
    return Math.max(TIMES_SHED_COST * settings.shedCost(), TIMES_HIGHEST_SHED_COST * highest);
  }

  private static double highest(Stream<@Nullable Series> prices) {
    return prices.mapToDouble(price -> price == null ? 0 : price.highest()).max().orElse(0);
  }

  private void writeMisses(Stage stage, double price) {
    for (int index : sorted(system.buses(), Bus::number)) {
      Bus bus = system.buses().get(index);
      if (!bus.isDead()) {
        Element element = Element.device("bus " + bus.number(), bus.origin());
        stage.supply(Terminal.BUS, index, PART, miss(stage, element, "power", Unit.MW, price));
        if (stage.settings().network().hasVoltages()) {
          stage.supply(
              Terminal.BUS_REACTIVE,
              index,
              PART,
              miss(stage, element, "reactive power", Unit.MVAR, price));
        }
      }
    }
    for (int index : sorted(system.gasNodes(), GasNode::id)) {
      GasNode node = system.gasNodes().get(index);
      stage.supply(
          Terminal.GAS_NODE,
          index,
          PART,
          miss(
              stage,
              Element.device("gas node " + node.id(), node.origin()),
              "gas",
              Unit.GAS,
              price * stage.settings().heatingValue()));
    }
    for (int index : sorted(system.all(Hub.class), Hub::id)) {
      Hub hub = system.all(Hub.class).get(index);
      Element element = Element.device("hub " + hub.id(), hub.origin());
      new Port(Terminal.HUB_POWER, index, hub.bus(), "")
          .supply(stage, PART, miss(stage, element, "power", Unit.MW, price));
      stage.supply(Terminal.HUB_HEAT, index, PART, miss(stage, element, "heat", Unit.MW, price));
    }
    for (int index : sorted(system.all(CarrierNode.class), CarrierNode::id)) {
      CarrierNode node = system.all(CarrierNode.class).get(index);
      stage.supply(
          Terminal.NODE,
          index,
          PART,
          miss(
              stage, Element.device("node " + node.id(), node.origin()), "supply", Unit.MW, price));
    }
  }

  private static <T, K extends Comparable<K>> List<Integer> sorted(
      List<T> items, Function<T, K> key) {
    return Indices.sorted(items.size(), Comparator.comparing(index -> key.apply(items.get(index))));
  }

  private static Expression miss(
      Stage stage, Element element, String what, Unit unit, double price) {
    return oneWay(stage, element, "lack of " + what, unit, price)
        .minus(oneWay(stage, element, "surplus of " + what, unit, price));
  }

  private static Expression oneWay(
      Stage stage, Element element, String name, Unit unit, double price) {
    return stage
        .decide(element, name, unit)
        .as(Decision.Role.SELDOM)
        .upTo(Expression.constant(MOST_MISSED * stage.unitOf(unit)), null)
        .costing(Decision.Account.IMBALANCE, price)
        .add();
  }

  /** The balances that a dispatch misses, such as "bus 5: lack of power", in their own units. */
  public static Map<String, Double> missed(Dispatch dispatch) {
    Program program = dispatch.program();
    Map<String, Double> missed = new LinkedHashMap<>();
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      double value = dispatch.values()[program.inputs() + index];
      if (decision.cost().account() == Decision.Account.IMBALANCE && value > NOISE) {
        missed.put(decision.name(), value * decision.unit());
      }
    }
    return missed;
  }

  /** That of a balance that is missed. */
  public static String unitOf(String miss) {
    return (miss.endsWith("reactive power") ? Unit.MVAR : miss.endsWith("gas") ? Unit.GAS : Unit.MW)
        .label();
  }
}
