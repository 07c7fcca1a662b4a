package org.drrim.operate;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.NetworkState;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.Loading;
import org.drrim.program.Dispatch;
import org.drrim.program.Exact;
import org.drrim.program.Program;
import org.drrim.system.Branch;
import org.drrim.uncertainty.Support;

/**
 * How high each flow and how low each voltage could truly be under a dispatch, if the loads'
 * readings hold any shift of the support. It is exact under the linear models. Under AC it is the
 * power flow at the shift that is worst to first order.
 *
 * @param power by branch, the size of its active power, in MW
 */
record TrueRange(double[] power, double[] loading, double[] voltages) {
  static TrueRange of(SystemModel model, Dispatch dispatch, NetworkState seen, ShiftSlopes slopes) {
    TrueRange range =
        new TrueRange(
            Arrays.stream(seen.power()).map(Math::abs).toArray(),
            seen.loading().clone(),
            seen.voltages().clone());
    if (dispatch.program().isLinearised()) {
      range.widenByPowerFlows(model, dispatch, seen, slopes);
    } else {
      range.widenByMargins(model, dispatch.program().period(), seen, slopes);
    }
    return range;
  }

  private void widenByMargins(
      SystemModel model, int period, NetworkState seen, ShiftSlopes slopes) {
    Support support = model.uncertainty().support(period);
    for (int index = 0; index < power.length; index++) {
      Branch branch = model.system().branches().get(index);
      power[index] += slopes.ofFlows()[index].margin(support);
      loading[index] =
          model.settings().network().hasVoltages()
              ? Loading.of(branch, period, power[index], seen.reactive()[index], 1)
              : Loading.active(branch, period, power[index]);
    }
    for (int bus = 0; bus < slopes.ofVoltages().length; bus++) {
      voltages[bus] =
          Math.sqrt(
              Math.max(
                  0, voltages[bus] * voltages[bus] - slopes.ofVoltages()[bus].margin(support)));
    }
  }

  /**
   * A power flow that diverges leaves every figure NaN, since it is worse than any that does not.
   */
  private void widenByPowerFlows(
      SystemModel model, Dispatch dispatch, NetworkState seen, ShiftSlopes slopes) {
    Program program = dispatch.program();
    Support support = model.uncertainty().support(program.period());
    Set<List<Double>> distinct = new LinkedHashSet<>();
    for (int index = 0; index < power.length; index++) {
      distinct.add(
          times(
              Math.copySign(1, seen.power()[index]),
              support.steepest(slopes.ofFlows()[index].values())));
    }
    Stream.of(slopes.ofVoltages())
        .forEach(each -> distinct.add(times(-1, support.steepest(each.values()))));
    Exact exact = program.exact().orElseThrow();
    int first = program.inputs() - model.uncertainty().size();
    for (List<Double> shift : distinct) {
      double[] leaves = dispatch.values().clone();
      IntStream.range(0, shift.size()).forEach(at -> leaves[first + at] += shift.get(at));
      Dispatch truth = Dispatch.of(program, leaves);
      exact.correct(truth.values());
      NetworkState state = NetworkState.of(model, truth);
      Arrays.setAll(power, at -> Math.max(power[at], Math.abs(state.power()[at])));
      Arrays.setAll(loading, at -> Math.max(loading[at], state.loading()[at]));
      Arrays.setAll(voltages, at -> Math.min(voltages[at], state.voltages()[at]));
    }
  }

  private static List<Double> times(double sign, double[] shift) {
    return Arrays.stream(shift).map(value -> sign * value + 0.0).boxed().toList();
  }
}
