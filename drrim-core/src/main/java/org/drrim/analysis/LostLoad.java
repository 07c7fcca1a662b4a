package org.drrim.analysis;

import java.util.function.ToDoubleBiFunction;
import org.drrim.device.CarrierNode;
import org.drrim.device.Hub;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.system.EnergySystem;

/**
 * What real time sheds beyond the schedule, in MW.
 *
 * @param power at the buses and in the hubs
 * @param other gas at its heating value, heat, and the other carriers
 */
public record LostLoad(double power, double other) {
  /** As a share of the solver's unit of power. */
  private static final double NOISE = 1e-6;

  public static LostLoad of(SystemModel model, Dispatch schedule, Dispatch realTime) {
    EnergySystem system = model.system();
    int hubs = system.all(Hub.class).size();
    ToDoubleBiFunction<Quantity, Integer> further =
        (quantity, elements) ->
            realTime.total(quantity, elements) - schedule.total(quantity, elements);
    double power =
        further.applyAsDouble(Quantity.SHED, system.buses().size())
            + further.applyAsDouble(Quantity.HUB_POWER_SHED, hubs);
    double other =
        further.applyAsDouble(Quantity.GAS_SHED, system.gasNodes().size())
                * model.settings().heatingValue()
            + further.applyAsDouble(Quantity.HUB_HEAT_SHED, hubs)
            + further.applyAsDouble(Quantity.NODE_SHED, system.all(CarrierNode.class).size());
    double noise = NOISE * model.scales().power();
    return new LostLoad(power > noise ? power : 0, other > noise ? other : 0);
  }

  public double total() {
    return power + other;
  }
}
