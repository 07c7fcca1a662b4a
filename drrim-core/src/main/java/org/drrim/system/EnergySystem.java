package org.drrim.system;

import java.util.List;

/**
 * A checked system, before any setting is applied. It holds only what is in service. Branches form
 * a forest with one reference bus a tree, and pipes form a forest.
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
    SampleTable samples) {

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
        samples);
  }
}
