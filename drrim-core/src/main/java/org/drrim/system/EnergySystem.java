package org.drrim.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.math.Vectors;

/**
 * A checked system, before any setting is applied. It holds only what is in service. Each island of
 * branches has a reference bus, and pipes form a forest.
 *
 * @param equipment the rows of each table of equipment, by the class of their records
 */
public record EnergySystem(
    double baseMva,
    int periods,
    List<Bus> buses,
    List<Branch> branches,
    List<GasNode> gasNodes,
    List<GasPipe> gasPipes,
    Map<Class<?>, List<? extends Asset>> equipment,
    SampleTable samples,
    Horizon horizon) {

  /** This system with other values at the same buses. */
  public EnergySystem withBuses(List<Bus> changed) {
    return new EnergySystem(
        baseMva, periods, changed, branches, gasNodes, gasPipes, equipment, samples, horizon);
  }

  public EnergySystem withBranches(List<Branch> changed) {
    return new EnergySystem(
        baseMva, periods, buses, changed, gasNodes, gasPipes, equipment, samples, horizon);
  }

  /** This system with other values for the same plants. */
  public EnergySystem withRenewables(List<Renewable> changed) {
    Map<Class<?>, List<? extends Asset>> all = new LinkedHashMap<>(equipment);
    all.put(Renewable.class, changed);
    return new EnergySystem(
        baseMva, periods, buses, branches, gasNodes, gasPipes, all, samples, horizon);
  }

  public EnergySystem withSamples(SampleTable read) {
    return new EnergySystem(
        baseMva, periods, buses, branches, gasNodes, gasPipes, equipment, read, horizon);
  }

  /** The equipment of one kind, in the order of its table. */
  @SuppressWarnings("unchecked") // Each list is kept under the class of its items.
  public <T extends Asset> List<T> all(Class<T> kind) {
    return (List<T>) equipment.getOrDefault(kind, List.of());
  }

  public Stream<? extends Asset> assets() {
    return equipment.values().stream().flatMap(List::stream);
  }

  public List<Generator> generators() {
    return all(Generator.class);
  }

  public List<Renewable> renewables() {
    return all(Renewable.class);
  }

  /** The voltage that a reference bus holds. An island's or a dead bus starts from 1 p.u. */
  public double setPointOf(int bus) {
    return buses.get(bus).feed() != Bus.Feed.AS_GIVEN
        ? 1
        : generators().stream().filter(unit -> unit.bus() == bus).findFirst().orElseThrow().vg();
  }

  /** Voltages by bus as results give them: NaN at a point within an element, or a dead one. */
  public double[] measurable(double[] voltages) {
    return Vectors.of(
        voltages.length,
        bus ->
            buses.get(bus).traits().internal() || buses.get(bus).isDead()
                ? Double.NaN
                : voltages[bus]);
  }

  /** The number that users know a bus by. */
  public int busNumber(int bus) {
    return buses.get(bus).number();
  }

  /** Such as "6-7", or "6-7 circuit 2" for one of several. */
  public String nameOf(Branch branch) {
    return buses.get(branch.from()).number()
        + "-"
        + buses.get(branch.to()).number()
        + (branch.circuit() == 0 ? "" : " circuit " + branch.circuit());
  }

  /** The demands that follow each series. */
  public Map<String, List<Demand>> demands() {
    return Demand.bySeries(buses, gasNodes, assets());
  }
}
