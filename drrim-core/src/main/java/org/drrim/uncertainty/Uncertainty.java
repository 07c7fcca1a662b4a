package org.drrim.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;

/**
 * The uncertain coordinates of a case, and their support in each period. Loads go by their bus
 * numbers and renewables by their ids, so the order of rows changes nothing.
 */
public final class Uncertainty {
  private final EnergySystem system;
  private final Settings settings;
  private final double unit;
  private final int[] loadBuses;
  private final List<PlantGroup> groups;
  private final int[] coordinateOfBus;
  private final int[] coordinateOfPlant;
  private final Map<String, List<Demand>> demands;
  private final List<String> series;
  private final List<Support> supports;

  /** With outcomes in MW. */
  public Uncertainty(EnergySystem system, Settings settings) {
    this(system, settings, 1);
  }

  /** With outcomes in units of so many MW. */
  public Uncertainty(EnergySystem system, Settings settings, double unit) {
    this.unit = unit;
    this.system = system;
    this.settings = settings;
    loadBuses =
        IntStream.range(0, system.buses().size())
            .filter(bus -> system.buses().get(bus).pd() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(bus -> system.busNumber(bus)))
            .mapToInt(bus -> bus)
            .toArray();
    groups = PlantGroup.of(system, settings.sharedErrors());
    coordinateOfBus = new int[system.buses().size()];
    Arrays.fill(coordinateOfBus, -1);
    for (int load = 0; load < loadBuses.length; load++) {
      coordinateOfBus[loadBuses[load]] = load;
    }
    coordinateOfPlant = new int[system.renewables().size()];
    for (int group = 0; group < groups.size(); group++) {
      for (int plant : groups.get(group).plants()) {
        coordinateOfPlant[plant] = loadBuses.length + group;
      }
    }
    demands = settings.demandDeviation() > 0 ? system.demands() : Map.of();
    series = List.copyOf(demands.keySet());
    supports = IntStream.range(0, system.periods()).mapToObj(this::buildSupport).toList();
  }

  private Support buildSupport(int period) {
    double[] lower = new double[size()];
    double[] upper = new double[size()];
    for (int load = 0; load < loads(); load++) {
      Bus bus = system.buses().get(loadBuses[load]);
      upper[load] = settings.attackLevel() * bus.attackWeight() * demand(load, period) / unit;
      lower[load] = -upper[load];
    }
    for (int i = firstSeries(); i < size(); i++) {
      upper[i] = settings.demandDeviation() * seriesDemand(i, period) / unit;
      lower[i] = -upper[i];
    }
    for (int i = loads(); i < firstSeries(); i++) {
      PlantGroup renewable = groupOf(i);
      double forecast = renewable.capacity() * renewable.profile().at(period);
      double range = forecast == 0 ? 0 : settings.renewableDeviation() * renewable.capacity();
      lower[i] = -Math.min(range, forecast) / unit;
      upper[i] = Math.min(range, renewable.capacity() - forecast) / unit;
    }
    return new Support(loads(), lower, upper);
  }

  public EnergySystem system() {
    return system;
  }

  public Settings settings() {
    return settings;
  }

  /**
   * The number of coordinates: each bus with a positive Pd, each group of renewables, each demand
   * series.
   */
  public int size() {
    return firstSeries() + series.size();
  }

  /** The first coordinate of a series' demand error. There are none while demandDeviation is 0. */
  public int firstSeries() {
    return loads() + groups.size();
  }

  /** The coordinate of a series' demand error, or -1 where it has none. */
  public int ofSeries(Series profile) {
    int index = series.indexOf(profile.name());
    return index < 0 ? -1 : firstSeries() + index;
  }

  public String seriesOf(int coordinate) {
    return series.get(coordinate - firstSeries());
  }

  /**
   * The forecast of all the demands behind a series' coordinate, in MW, with gas at its heating
   * value.
   */
  public double seriesDemand(int coordinate, int period) {
    double total = 0;
    for (Demand demand : demands.getOrDefault(seriesOf(coordinate), List.of())) {
      total +=
          demand.amount()
              * demand.profile().at(period)
              * (demand.gas() ? settings.heatingValue() : 1);
    }
    return total * settings.loadScale();
  }

  public int loads() {
    return loadBuses.length;
  }

  /** The index of a load's bus. */
  public int busOf(int load) {
    return loadBuses[load];
  }

  /** The coordinate of a bus's shift, or -1 where Pd ≤ 0. */
  public int ofBus(int bus) {
    return coordinateOfBus[bus];
  }

  /** By how many MW an outcome overstates each bus's load. */
  public double[] shiftsByBus(double[] outcome) {
    return Arrays.stream(coordinateOfBus)
        .mapToDouble(load -> load < 0 ? 0 : unit * outcome[load])
        .toArray();
  }

  public int ofRenewable(int plant) {
    return coordinateOfPlant[plant];
  }

  /** The renewables behind a coordinate between the loads' and the series'. */
  public PlantGroup groupOf(int coordinate) {
    return groups.get(coordinate - loads());
  }

  /** The share of its coordinate's error that falls to a plant. */
  public double partOf(int plant) {
    return groupOf(ofRenewable(plant)).partOf(system.renewables().get(plant));
  }

  /** The MW in one unit of an outcome. */
  public double unit() {
    return unit;
  }

  /** A coordinate's name, as in the sample table. */
  public String nameOf(int coordinate) {
    if (coordinate >= firstSeries()) {
      return "demand_" + seriesOf(coordinate);
    }
    return coordinate < loads()
        ? "load_" + system.busNumber(loadBuses[coordinate])
        : "renewable_" + groupOf(coordinate).name();
  }

  /** The true demand of a load, in MW. */
  public double demand(int load, int period) {
    return settings.load(system.buses().get(loadBuses[load]), period);
  }

  public Support support(int period) {
    return supports.get(period);
  }

  /** The Wasserstein radius η, in units × hours. */
  public double radius() {
    double halfWidths = 0;
    for (Support support : supports) {
      halfWidths += support.totalHalfWidth();
    }
    return settings.radius() * settings.periodHours() * halfWidths;
  }
}
