package org.drrim.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.system.EnergySystem;
import org.drrim.system.Renewable;
import org.drrim.system.SampleTable;
import org.drrim.system.Series;

/**
 * The renewables behind one coordinate: a single plant, or with shared errors all that follow one
 * series of shares.
 *
 * @param name the plant's id, or the series' name
 * @param plants their indices, in the order of their table
 */
public record PlantGroup(
    String name, boolean shared, List<Integer> plants, double capacity, Series profile) {
  /** In the order of their names. */
  static List<PlantGroup> of(EnergySystem system, boolean sharedErrors) {
    List<Renewable> all = system.renewables();
    Map<String, List<Integer>> bySeries = new TreeMap<>();
    List<PlantGroup> groups = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      Renewable plant = all.get(index);
      if (sharedErrors && !plant.weather().isEmpty()) {
        bySeries.computeIfAbsent(plant.weather(), name -> new ArrayList<>()).add(index);
      } else {
        groups.add(
            new PlantGroup(plant.id(), false, List.of(index), plant.capacity(), plant.profile()));
      }
    }
    bySeries.forEach(
        (name, plants) -> {
          double capacity =
              plants.stream().mapToDouble(plant -> all.get(plant).capacity()).sorted().sum();
          groups.add(
              new PlantGroup(name, true, plants, capacity, all.get(plants.get(0)).profile()));
        });
    groups.sort(Comparator.comparing(PlantGroup::name));
    return groups;
  }

  /** The share of the group's error that falls to one of its plants. */
  double partOf(Renewable plant) {
    return capacity == 0 ? 1.0 / plants.size() : plant.capacity() / capacity;
  }

  /**
   * A recorded error as a share of the capacity: the series' own, or else the sum of the plants'.
   */
  double recordedShare(EnergySystem system, int day, int period) {
    SampleTable table = system.samples();
    if (shared && table.byWeather().containsKey(name)) {
      return table.weatherShare(day, period, name);
    }
    double share = 0;
    for (int plant : plants) {
      share += partOf(system.renewables().get(plant)) * table.renewableShare(day, period, plant);
    }
    return share;
  }
}
