package org.drrim.solve.recourse;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.outage.Emergency;
import org.drrim.outage.Outage;
import org.drrim.outage.Remains;
import org.drrim.program.Contingency;
import org.drrim.program.Quantity;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Uncertainty;

/**
 * Chooses the open branch that an outage closes. The choice comes before any plan, so that a
 * protected plan and an unprotected one are judged with the same ties.
 *
 * <p>Each tie is tried in the period of the highest load, with every unit free to move. The one
 * that loses the least load wins. Of equals, it is the one that loses least at ever higher loads.
 */
public final class TieChoice {
  private static final double[] LOAD_FACTORS = {1, 1.5, 3};

  /** As a share of the solver's unit of power. */
  private static final double SAME_LOSS = 1e-4;

  private final SystemModel model;
  private final Monitor monitor;
  private final int peak;
  private final Map<Double, SystemModel> byLoadFactor = new ConcurrentHashMap<>();

  private TieChoice(SystemModel model, Monitor monitor) {
    this.model = model;
    this.monitor = monitor;
    Uncertainty loads = model.uncertainty();
    peak =
        IntStream.range(0, model.periods())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    period ->
                        IntStream.range(0, loads.loads())
                            .mapToDouble(load -> loads.demand(load, period))
                            .sum()))
            .orElseThrow();
    byLoadFactor.put(1.0, model);
  }

  /** The same outages, each with its ties chosen. */
  public static List<Outage> of(
      SystemModel model, List<Outage> outages, Workers workers, Monitor monitor) {
    TieChoice choice = new TieChoice(model, monitor);
    return workers.map(outages.size(), index -> choice.choose(outages.get(index)));
  }

  private Outage choose(Outage outage) {
    if (!outage.choosesTie()) {
      return outage;
    }
    List<String> ties = new Remains(model.system(), outage).ties(model.settings().network());
    for (int at = 0; at < LOAD_FACTORS.length && ties.size() > 1; at++) {
      SystemModel loaded = byLoadFactor.computeIfAbsent(LOAD_FACTORS[at], this::withLoadsTimes);
      Map<String, Double> lost = new HashMap<>();
      ties.forEach(tie -> lost.put(tie, lostLoad(loaded, outage.closing(List.of(tie)))));
      double enough = Collections.min(lost.values()) + SAME_LOSS * model.scales().power();
      ties = ties.stream().filter(tie -> lost.getOrDefault(tie, 0.0) <= enough).toList();
    }
    return outage.closing(ties.stream().limit(1).toList());
  }

  private SystemModel withLoadsTimes(double factor) {
    EnergySystem system = model.system();
    return new SystemModel(
        system.withBuses(system.buses().stream().map(bus -> bus.withLoadTimes(factor)).toList()),
        model.settings(),
        model.scales());
  }

  /** In MW. A balance that is missed counts as load. */
  private double lostLoad(SystemModel loaded, Outage outage) {
    TrueRealTime.Answer answer =
        OutageRealTime.unscheduled(
            loaded.during(outage, Contingency.Shedding.IN_FULL), peak, monitor);
    return answer.met()
        ? answer.dispatch().total(Quantity.SHED, model.system().buses().size())
            + Emergency.missed(answer.dispatch()).values().stream().mapToDouble(each -> each).sum()
        : Double.POSITIVE_INFINITY;
  }
}
