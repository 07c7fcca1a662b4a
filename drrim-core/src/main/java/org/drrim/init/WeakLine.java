package org.drrim.init;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;

/**
 * A what-if in which an attack costs something: one branch is rated below its scheduled flow, and a
 * dear engine stands behind it, so that no load need be shed.
 */
public final class WeakLine {
  /** The branch is the one that carries nearest to this share of the load. */
  private static final double SHARE_OF_LOAD = 0.25;

  private static final double RATING_PER_FLOW = 0.9;

  /** The engine's prices, as multiples of the dearest generator's. */
  private static final double ENERGY_PRICE = 2;

  private static final double RESERVE_PRICE = 0.25;

  /** Keeps the engine cheaper than shedding load, which the study file puts at 1000. */
  private static final double HIGHEST_PRICE = 250;

  private WeakLine() {}

  /** Adds its tables, from a deterministic plan . Nothing where no power flows. */
  public static void propose(Scaffold scaffold, EnergySystem system, CaseResult plan) {
    double[] flows = peakFlows(system, plan);
    double[] loads =
        Vectors.of(
            system.periods(),
            period ->
                system.buses().stream()
                    .mapToDouble(bus -> Math.max(0, bus.pd()) * bus.profile().at(period))
                    .sum());
    double wanted = SHARE_OF_LOAD * Arrays.stream(loads).max().orElse(0);
    int weak =
        IntStream.range(0, flows.length)
            .boxed()
            .filter(
                index ->
                    Math.abs(flows[index]) > wanted / 100
                        && system.branches().get(index).circuit() == 0)
            .min(Comparator.comparingDouble(index -> Math.abs(Math.abs(flows[index]) - wanted)))
            .orElse(-1);
    if (weak < 0 || wanted == 0) {
      return;
    }
    Branch branch = system.branches().get(weak);
    double flow = Math.abs(flows[weak]);
    double price = dearest(system);
    scaffold.addWhatIf(
        new CsvDraft("fbus,tbus,circuit,p_max,note")
            .add(
                system.busNumber(branch.from()),
                system.busNumber(branch.to()),
                branch.circuitNumber(),
                CsvDraft.roundedUp(RATING_PER_FLOW * flow),
                "made up: a tenth below the scheduled flow"),
        new CsvDraft("id,bus,market,Pmax,Vg,c1,reserve_up_cost,note")
            .add(
                "engine",
                system.busNumber(flows[weak] > 0 ? branch.to() : branch.from()),
                0,
                CsvDraft.roundedUp(flow),
                voltageAt(system, flows[weak] > 0 ? branch.to() : branch.from()),
                CsvDraft.roundedUp(ENERGY_PRICE * price),
                CsvDraft.roundedUp(RESERVE_PRICE * price),
                "made up: at twice the highest price"));
  }

  private static double dearest(EnergySystem system) {
    double price =
        system.generators().stream()
            .filter(unit -> unit.pMax() > unit.pMin())
            .flatMapToDouble(
                unit ->
                    IntStream.range(0, system.periods())
                        .mapToDouble(
                            period ->
                                unit.cost()
                                    .marginalCost(
                                        period,
                                        Double.isFinite(unit.pMax()) ? unit.pMax() : unit.pg())))
            .max()
            .orElse(0);
    return price > 0 ? Math.min(price, HIGHEST_PRICE) : StartValue.PRICE.in(Map.of());
  }

  /** The generators of one bus must agree on its voltage. */
  private static double voltageAt(EnergySystem system, int bus) {
    return system.generators().stream()
        .filter(unit -> unit.bus() == bus)
        .mapToDouble(Generator::vg)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * Each branch's largest active flow, with its sign. The table has each period's branches in
   * order.
   */
  private static double[] peakFlows(EnergySystem system, CaseResult plan) {
    double[] flows = new double[system.branches().size()];
    ResultTable table = plan.table("flows").orElseThrow();
    int power = table.columns().stream().map(ResultTable.Column::name).toList().indexOf("power");
    // Under DistFlow parallel branches share a row, and then none is chosen.
    for (int row = 0;
        row < table.rows().size() && table.rows().size() == flows.length * system.periods();
        row++) {
      if (table.rows().get(row).get(power) instanceof Double flow
          && Math.abs(flow) > Math.abs(flows[row % flows.length])) {
        flows[row % flows.length] = flow;
      }
    }
    return flows;
  }
}
