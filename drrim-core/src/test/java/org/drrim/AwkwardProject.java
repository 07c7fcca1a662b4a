package org.drrim;

import java.nio.file.Path;

/** Three hours of power, gas and heat, in which every name looks like markup or a formula. */
final class AwkwardProject {
  static final String MARKUP = "</script><b>";

  private AwkwardProject() {}

  static TwoBusProject create(Path root) {
    TwoBusProject project = new TwoBusProject(root);
    project.write("tables/profile.csv", "period,load,price\n1,0.6,-5\n2,1,60\n3,0.8,40\n");
    project.write(
        "tables/bus.csv", "bus_i,type,Pd,profile\n1,3,0,\n2,1,1,load\n3,1,1,load\n4,1,0.5,load\n");
    project.write(
        "tables/branch.csv",
        "fbus,tbus,r,x,rateA\n1,2,0.05,0.05,\n2,3,0.2,0.1,0.9\n2,4,0.1,0.1,\n");
    project.write("tables/gen.csv", "id,bus,Pmax,c1\ngrid,1,10,price\n=1+1,3,0.5,90\n");
    project.write("tables/renewable.csv", "id,bus,capacity,profile\n<!--,4,0.3,load\n");
    project.write(
        "tables/gas_node.csv",
        "id,pressure_min,pressure_max,demand\n@x,40,60,0\n__proto__,30,60,2\n");
    project.write("tables/gas_pipe.csv", "from,to,weymouth\n@x,__proto__,0.5\n");
    project.write("tables/gas_source.csv", "id,node,max,cost\n" + MARKUP + ",@x,20,3\n");
    project.write(
        "tables/hub.csv",
        "id,bus,gas_node,power_load,heat_load,chp_max,chp_power_eff,chp_heat_eff,furnace_max,"
            + "furnace_eff\n"
            + MARKUP
            + ",4,__proto__,0.2,0.5,0.5,0.3,0.5,1,0.9\n");
    project.write(
        "tables/storage.csv",
        "id,bus,energy_max,energy_initial,charge_max,discharge_max\n-x,2,0.4,0.2,0.1,0.1\n");
    project.write(
        TwoBusProject.STUDY,
        """
        title: "</script><b>=1+1 \u00e9"
        data: [tables]
        attackLevel: 0.1
        sampleCount: 3
        testSamples: 8
        cases:
          - {name: "=1+1", method: deterministic}
          - {name: "@x"}
          - {name: line, method: deterministic, sweep: {loadScale: [0.8, 1.1]}}
          - {name: map, method: deterministic, sweep: {attackLevel: [0, 0.2], loadScale: [1, 9]}}
        """);
    return project;
  }
}
