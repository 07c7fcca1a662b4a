package org.drrim.analysis;

import java.util.Arrays;
import org.drrim.device.UnitKind;
import org.drrim.math.Complex;
import org.drrim.math.Indices;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.Injections;
import org.drrim.powerflow.Loading;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.settings.Network;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/**
 * The power network under a dispatch, in the case's own model. What the model lacks is NaN.
 *
 * @param power by branch, in MW
 * @param reactive by branch, in MVAr
 * @param farPower with {@code farReactive}, the same at a limited branch's second end
 * @param ratedFlows by branch: what is held to its rating, at the more loaded end
 * @param loading by branch; NaN without a limit
 * @param angles across each branch, in degrees
 * @param voltages by bus, in p.u.
 */
public record NetworkState(
    double[] power,
    double[] reactive,
    double[] farPower,
    double[] farReactive,
    double[] ratedFlows,
    double[] loading,
    double[] angles,
    double[] voltages) {
  public static NetworkState of(SystemModel model, Dispatch dispatch) {
    EnergySystem system = model.system();
    Network network = model.settings().network();
    int period = dispatch.program().period();
    int branches = system.branches().size();
    double[] power = dispatch.all(Quantity.FLOW, branches);
    double[] reactive = dispatch.all(Quantity.FLOW_REACTIVE, branches);
    boolean lossy = network == Network.AC;
    double[] farPower = lossy ? dispatch.all(Quantity.FAR_FLOW, branches) : power;
    double[] farReactive = lossy ? dispatch.all(Quantity.FAR_FLOW_REACTIVE, branches) : reactive;
    double[] voltages = dispatch.all(Quantity.VOLTAGE_SQUARED, system.buses().size());
    Arrays.setAll(voltages, bus -> Math.sqrt(Math.max(0, voltages[bus])));
    double[] ratedFlows = new double[branches];
    double[] loading = new double[branches];
    for (int index = 0; index < branches; index++) {
      Branch branch = system.branches().get(index);
      // The linear models take a current at 1 p.u.
      double near = lossy ? voltages[branch.from()] : 1;
      double far = lossy ? voltages[branch.to()] : 1;
      ratedFlows[index] =
          Math.max(
              branch.ratedFlow(new Complex(power[index], reactive[index]).size(), near),
              branch.ratedFlow(new Complex(farPower[index], farReactive[index]).size(), far));
      loading[index] =
          network.hasVoltages()
              ? Math.max(
                  Loading.of(branch, period, power[index], reactive[index], near),
                  Loading.of(branch, period, farPower[index], farReactive[index], far))
              : Loading.active(branch, period, power[index]);
    }
    double[] angles = dispatch.all(Quantity.ANGLE, branches);
    if (network == Network.DISTFLOW) {
      Arrays.fill(angles, Double.NaN);
    } else if (network == Network.DC) {
      Arrays.fill(reactive, Double.NaN);
      Arrays.fill(voltages, Double.NaN);
    }
    return new NetworkState(
        power,
        reactive,
        farPower,
        farReactive,
        ratedFlows,
        loading,
        angles,
        system.measurable(voltages));
  }

  /** What a dispatch puts into the network. Under DC, generators give their Qg. */
  public static Injections injections(SystemModel model, Dispatch dispatch) {
    EnergySystem system = model.system();
    int buses = system.buses().size();
    double[] voltages =
        Vectors.of(
            buses,
            bus ->
                !system.buses().get(bus).reference()
                    ? Double.NaN
                    : model.settings().network().hasVoltages()
                        ? Math.sqrt(dispatch.get(Quantity.VOLTAGE_SQUARED, bus))
                        : system.setPointOf(bus));
    return new Injections(
        dispatch.all(Quantity.INJECTION, buses),
        dispatch.all(Quantity.INJECTION_REACTIVE, buses),
        voltages,
        Indices.where(
            system.generators().size(),
            unit -> Math.round(dispatch.get(UnitKind.GENERATOR.on(), unit)) == 0));
  }
}
