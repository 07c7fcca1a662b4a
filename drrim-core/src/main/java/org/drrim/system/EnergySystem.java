package org.drrim.system;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A checked system, before any setting is applied. It holds only what is in service. Each island of
 * branches has a reference bus, and pipes form a forest.
 *
 * @param others the rows of the tables that kinds of device bring themselves
 */
public record EnergySystem(
    double baseMva,
    int periods,
    List<Bus> buses,
    List<Branch> branches,
    List<Generator> generators,
    List<Renewable> renewables,
    List<GasNode> gasNodes,
    List<GasPipe> gasPipes,
    List<GasSource> gasSources,
    List<Hub> hubs,
    List<Store> stores,
    List<Record> others,
    SampleTable samples,
    Horizon horizon) {

  /** This system with other values at the same buses. */
  public EnergySystem withBuses(List<Bus> changed) {
    return new EnergySystem(
        baseMva,
        periods,
        changed,
        branches,
        generators,
        renewables,
        gasNodes,
        gasPipes,
        gasSources,
        hubs,
        stores,
        others,
        samples,
        horizon);
  }

  public EnergySystem withBranches(List<Branch> changed) {
    return new EnergySystem(
        baseMva,
        periods,
        buses,
        changed,
        generators,
        renewables,
        gasNodes,
        gasPipes,
        gasSources,
        hubs,
        stores,
        others,
        samples,
        horizon);
  }

  /** The voltage that a reference bus holds. */
  public double setPointOf(int bus) {
    return generators.stream().filter(unit -> unit.bus() == bus).findFirst().orElseThrow().vg();
  }

  /** Voltages by bus as results give them: NaN at a point within an element. */
  public double[] measurable(double[] voltages) {
    return IntStream.range(0, voltages.length)
        .mapToDouble(bus -> buses.get(bus).traits().internal() ? Double.NaN : voltages[bus])
        .toArray();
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
    return Demand.bySeries(buses, gasNodes, hubs);
  }
}
