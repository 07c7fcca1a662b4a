package org.drrim.study;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Scales;

/**
 * The example of the page on the algorithm. Two loads of 1 MW, at buses 2 and 3, are bought at 50.
 * Branch 1-2 is full. A false shift ξ from bus 3 to bus 2, with |ξ| ≤ 0.1, is met at bus 2: by a
 * generator at 20 within its reserve r, which costs 10, or by shedding at 1,000. The market falls
 * by ξ, at 5. So Q = max(0, 25 ξ, 1005 ξ − 980 r).
 */
public final class TwoLoads {
  private TwoLoads() {}

  public static StudyFolder in(Path root, String settings) {
    return new StudyFolder(root)
        .source("tables")
        .table("info", "baseMVA / 10")
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1")
        .table("branch", "fbus,tbus,r,x,p_max / 1,2,0.01,0.01,1 / 1,3,0.01,0.01,")
        .table(
            "gen",
            "id,bus,Pmax,c1,reserve_up_cost,reserve_down_cost,regulation_cost / grid,1,10,50,,,5 / dg,2,1,200,10,10,20")
        .table("sample", "sample,period,load_2,load_3 / 1,1,0.05,-0.05 / 2,1,-0.05,0.05")
        .settings("attackLevel: 0.1 / testSamples: 0 / " + settings);
  }

  /** In the user's own units. */
  public static SystemModel model(Path root, String settings) {
    LoadedStudy study = in(root, settings).load();
    return new SystemModel(study.system(), study.cases().get(0).settings(), Scales.NONE);
  }

  public static int slot(SystemModel model, String decision) {
    return model.dayAhead(0).decisions().stream().map(Decision::name).toList().indexOf(decision);
  }

  /** The market supplies both loads, and the generator holds an up reserve. */
  public static double[] schedule(SystemModel model, double reserve) {
    double[] schedule = new double[model.dayAhead(0).leaves()];
    schedule[slot(model, "market purchase grid: output")] = 2;
    schedule[slot(model, "generator dg: up reserve")] = reserve;
    return schedule;
  }

  public static double[] shift(double toBus2) {
    return new double[] {toBus2, -toBus2};
  }
}
