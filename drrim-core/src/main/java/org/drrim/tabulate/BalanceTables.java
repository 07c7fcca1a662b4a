package org.drrim.tabulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drrim.analysis.Findings;
import org.drrim.device.CarrierNode;
import org.drrim.device.DeviceRows;
import org.drrim.draft.TableDraft;
import org.drrim.program.Dispatch;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;

/**
 * The schedule's totals of power, gas, heat and other carriers. In each, the supplies add up to the
 * demand.
 */
public final class BalanceTables {
  private BalanceTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(
        balance(findings, "power-balance", Terminal.BUS, Unit.MW),
        balance(findings, "gas-balance", Terminal.GAS_NODE, Unit.GAS),
        balance(findings, "heat-balance", Terminal.HUB_HEAT, Unit.MW),
        ofNodes(findings));
  }

  /** A row for each period and carrier. */
  private static TableDraft ofNodes(Findings findings) {
    List<CarrierNode> nodes = findings.system().all(CarrierNode.class);
    Map<List<Object>, Map<String, Double>> rows = new LinkedHashMap<>();
    for (Findings.Period period : findings.periods()) {
      for (String carrier : nodes.stream().map(CarrierNode::carrier).distinct().toList()) {
        rows.put(
            List.of(period.number(), carrier),
            supplies(
                period.devices().schedule(),
                supply ->
                    supply.terminal() == Terminal.NODE
                        && nodes.get(supply.index()).carrier().equals(carrier)));
      }
    }
    return table("node-balance", List.of("period", "carrier"), rows, Unit.MW);
  }

  private static TableDraft balance(Findings findings, String name, Terminal terminal, Unit unit) {
    Map<List<Object>, Map<String, Double>> rows = new LinkedHashMap<>();
    findings
        .periods()
        .forEach(period -> rows.put(List.of(period.number()), totals(period.devices(), terminal)));
    return table(name, List.of("period"), rows, unit);
  }

  private static TableDraft table(
      String name, List<String> keys, Map<List<Object>, Map<String, Double>> rows, Unit unit) {
    List<String> parts =
        rows.values().stream().flatMap(totals -> totals.keySet().stream()).distinct().toList();
    TableDraft table =
        new TableDraft(
            name,
            Stream.concat(
                    keys.stream(), parts.stream().map(part -> part + " (" + unit.label() + ")"))
                .toArray(String[]::new));
    if (!parts.isEmpty()) {
      rows.forEach(
          (key, totals) ->
              table.add(
                  Stream.concat(
                          key.stream(), parts.stream().map(part -> totals.getOrDefault(part, 0.0)))
                      .toArray()));
    }
    return table;
  }

  private static Map<String, Double> supplies(Dispatch schedule, Predicate<Supply> counted) {
    Map<String, Double> totals = new LinkedHashMap<>();
    for (Supply supply : schedule.program().supplies()) {
      if (counted.test(supply)) {
        double amount = supply.amount().valueAt(schedule.values());
        totals.putIfAbsent(Supply.DEMAND, 0.0);
        totals.merge(
            supply.part(), supply.part().equals(Supply.DEMAND) ? -amount : amount, Double::sum);
      }
    }
    return totals;
  }

  private static Map<String, Double> totals(DeviceRows.Period period, Terminal terminal) {
    Dispatch schedule = period.schedule();
    Map<String, Double> totals = supplies(schedule, supply -> supply.terminal() == terminal);
    List<Supply.Held> reserves =
        schedule.program().reserves().stream().filter(held -> held.terminal() == terminal).toList();
    for (Supply.Held held : reserves) {
      totals.merge(held.part() + " up", held.up().valueAt(schedule.values()), Double::sum);
      totals.merge(held.part() + " down", held.down().valueAt(schedule.values()), Double::sum);
    }
    for (Supply.Held held : reserves) {
      Supply.Called called = period.calledOf(held.unit());
      totals.merge(held.part() + " called up", called.up(), Double::sum);
      totals.merge(held.part() + " called down", called.down(), Double::sum);
    }
    return totals;
  }
}
