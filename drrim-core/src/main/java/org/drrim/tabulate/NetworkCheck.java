package org.drrim.tabulate;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.draft.Figures;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;

/** The power network as given: table loads, and generators at Pg and Qg. */
public final class NetworkCheck {
  private NetworkCheck() {}

  /** The entries of network.json. The AC ones are absent where the voltages collapse. */
  public static Map<String, Object> describe(EnergySystem system) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("buses", system.buses().size());
    entries.put("branchesInService", system.branches().size());
    entries.put("loadMw", Figures.rounded(system.buses().stream().mapToDouble(Bus::pd).sum()));
    entries.put("loadMvar", Figures.rounded(system.buses().stream().mapToDouble(Bus::qd).sum()));
    AcPowerFlow.asGiven(system)
        .ifPresent(
            flow -> {
              int lowest =
                  IntStream.range(0, flow.voltages().length)
                      .filter(bus -> !Double.isNaN(flow.voltages()[bus]))
                      .boxed()
                      .min(Comparator.comparingDouble(bus -> Figures.rounded(flow.voltages()[bus])))
                      .orElseThrow();
              entries.put("acLossesMw", Figures.rounded(flow.losses()));
              entries.put("acMinVoltage", Figures.rounded(flow.voltages()[lowest]));
              entries.put("acMinVoltageBus", system.busNumber(lowest));
            });
    return Collections.unmodifiableMap(entries);
  }
}
