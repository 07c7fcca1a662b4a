package org.drrim;

import java.nio.file.Path;

/**
 * Three evening hours, worked on paper. At 22:00 the load at bus 2 fills branch 1-2 in the middle
 * of a side of its polygon: P = cos²(π/16) = 0.9619, Q = 0.1913, and the loading is 98.08 %. The
 * engine gives the other 0.2381 MW. The battery charges 0.1 MW at 20:00, and gives it at 22:00.
 */
final class EveningProject {
  private EveningProject() {}

  static TwoBusProject create(Path root) {
    TwoBusProject project = new TwoBusProject(root);
    project.write(
        "tables/profile.csv",
        "time,load,price\n2025-01-31 20:00,0.5,20\n2025-01-31 21:00,0.6,40\n2025-01-31 22:00,1,60\n");
    project.write(
        "tables/bus.csv",
        "bus_i,type,Pd,Qd,profile\n1,3,0,0,\n2,1,1.2,0.19134,load\n3,1,0.5,0,load\n4,1,0.5,0,load\n");
    project.write(
        "tables/branch.csv",
        "fbus,tbus,r,x,rateA,status\n1,2,0.2,0.05,1,1\n1,3,0.1,0.1,5,1\n3,4,0.1,0.1,,1\n2,4,0.1,0.1,,0\n");
    project.write(
        "tables/gen.csv",
        "id,bus,Pmax,c1,reserve_up_cost,reserve_down_cost\ngrid,1,10,price,,\n=engine,2,0.6,90,2,2\n");
    project.write(
        "tables/storage.csv",
        "id,bus,energy_max,energy_initial,charge_max,discharge_max\nbattery,3,0.1,0,0.1,0.1\n");
    project.write(
        TwoBusProject.STUDY,
        """
        data: [tables]
        attackLevel: 0.1
        sampleCount: 3
        testSamples: 4
        cases:
          - {name: plain, method: deterministic}
          - {name: guarded, method: robust}
          - {name: free, method: deterministic, settlement: energy, redispatch: any}
          - {name: dc, method: deterministic, network: dc, analysis: plan}
        """);
    return project;
  }
}
