package org.drrim.operate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.model.SystemModel;
import org.drrim.system.EnergySystem;
import org.drrim.system.Renewable;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.uncertainty.Uncertainty;

/** Finds a plan's meters by their names, and checks what they read. */
final class MeterNames {
  /** Meters read a little below 0 or above the capacity. Past these shares, the unit is wrong. */
  private static final double LEAST_OUTPUT = -0.5;

  private static final double MOST_OUTPUT = 1.5;

  /** One reading of more than so many times the whole system's demand has the wrong unit. */
  private static final double MOST_LOAD = 1e6;

  private final EnergySystem system;
  private final double mostLoad;
  private final Map<String, List<Meter>> byKey = new LinkedHashMap<>();

  /** The model has a coordinate for every series. */
  MeterNames(SystemModel model) {
    system = model.system();
    mostLoad = MOST_LOAD * model.scales().power();
    Uncertainty uncertainty = model.uncertainty();
    for (int plant = 0; plant < system.renewables().size(); plant++) {
      add(Meter.Kind.RENEWABLE, plant, system.renewables().get(plant).id());
    }
    for (int at = uncertainty.firstSeries(); at < uncertainty.size(); at++) {
      add(Meter.Kind.DEMAND, at, uncertainty.seriesOf(at));
    }
    for (int bus = 0; bus < system.buses().size(); bus++) {
      add(Meter.Kind.LOAD, bus, Integer.toString(system.busNumber(bus)));
      add(Meter.Kind.REACTIVE, bus, Integer.toString(system.busNumber(bus)));
    }
  }

  private void add(Meter.Kind kind, int index, String id) {
    byKey
        .computeIfAbsent(Names.normal(kind.prefix + id), key -> new ArrayList<>())
        .add(new Meter(kind, index, kind.prefix + id));
  }

  /** Names ignore case, spaces and underscores, unless two differ in nothing else. */
  Optional<Meter> find(String name) {
    List<Meter> alike = byKey.getOrDefault(Names.normal(name), List.of());
    return alike.stream()
        .filter(meter -> alike.size() == 1 || meter.name().equals(name))
        .findFirst();
  }

  /**
   * Whether a name that is not found is meant for a meter all the same, so that its values would be
   * lost.
   */
  boolean isMeant(String name) {
    return Names.normal(name).matches("(load|q|p)\\d+.*|renewable.+|demand.+")
        || nearest(name).isPresent();
  }

  private Optional<String> nearest(String name) {
    List<String> known = byKey.values().stream().map(alike -> alike.get(0).name()).toList();
    return Names.nearest(name, known)
        .or(() -> find(Meter.Kind.RENEWABLE.prefix + name).map(Meter::name));
  }

  /** Words that go on from a name that is not found. */
  String whyUnknown(String name) {
    String key = Names.normal(name);
    return key.matches("(load|q)\\d+")
        ? "names no bus in service; give a bus_i, or remove it"
        : "names no meter"
            + nearest(name)
                .map(Names::didYouMean)
                .orElse(
                    "; the names are load_<bus>, q_<bus>, renewable_<id> and demand_<series>, with any unit in brackets");
  }

  /** Words that go on from a value that cannot be right; empty for one that can. */
  Optional<String> whyWrong(Meter meter, double value) {
    if (meter.kind() == Meter.Kind.RENEWABLE) {
      Renewable plant = system.renewables().get(meter.index());
      return value >= LEAST_OUTPUT * plant.capacity() && value <= MOST_OUTPUT * plant.capacity()
          ? Optional.empty()
          : Optional.of(
              "is far outside 0 to the capacity of %s MW; give the output in MW, or end the header in its unit, such as (kW)"
                  .formatted(Numbers.format(plant.capacity())));
    }
    return Math.abs(value) <= mostLoad && (value >= 0 || meter.kind() != Meter.Kind.DEMAND)
        ? Optional.empty()
        : Optional.of(
            "is not a plausible reading for this system; give it in MW or MVAr, or leave it out for the forecast");
  }
}
