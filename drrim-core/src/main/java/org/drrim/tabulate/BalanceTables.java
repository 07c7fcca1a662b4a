package org.drrim.tabulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.analysis.Findings;
import org.drrim.device.DeviceRows;
import org.drrim.draft.TableDraft;
import org.drrim.program.Dispatch;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;

/** The schedule's totals of power, gas and heat. In each, the supplies add up to the demand. */
public final class BalanceTables {
  private BalanceTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(
        balance(findings, "power-balance", Terminal.BUS, Unit.MW),
        balance(findings, "gas-balance", Terminal.GAS_NODE, Unit.GAS),
        balance(findings, "heat-balance", Terminal.HUB_HEAT, Unit.MW));
  }

  private static TableDraft balance(Findings findings, String name, Terminal terminal, Unit unit) {
    List<Map<String, Double>> day =
        findings.periods().stream().map(period -> totals(period.devices(), terminal)).toList();
    List<String> parts =
        day.stream().flatMap(totals -> totals.keySet().stream()).distinct().toList();
    TableDraft table =
        new TableDraft(
            name,
            Stream.concat(
                    Stream.of("period"),
                    parts.stream().map(part -> part + " (" + unit.label() + ")"))
                .toArray(String[]::new));
    for (int period = 0; period < day.size() && !parts.isEmpty(); period++) {
      Map<String, Double> totals = day.get(period);
      table.add(
          Stream.concat(
                  Stream.of(period + 1), parts.stream().map(part -> totals.getOrDefault(part, 0.0)))
              .toArray());
    }
    return table;
  }

  private static Map<String, Double> totals(DeviceRows.Period period, Terminal terminal) {
    Dispatch schedule = period.schedule();
    Map<String, Double> totals = new LinkedHashMap<>();
    for (Supply supply : schedule.program().supplies()) {
      if (supply.terminal() == terminal) {
        double amount = supply.amount().valueAt(schedule.values());
        totals.putIfAbsent(Supply.DEMAND, 0.0);
        totals.merge(
            supply.part(), supply.part().equals(Supply.DEMAND) ? -amount : amount, Double::sum);
      }
    }
    for (Supply.Held held : schedule.program().reserves()) {
      if (held.terminal() == terminal) {
        totals.merge(held.part() + " up", held.up().valueAt(schedule.values()), Double::sum);
        totals.merge(held.part() + " down", held.down().valueAt(schedule.values()), Double::sum);
      }
    }
    for (Supply.Held held : schedule.program().reserves()) {
      if (held.terminal() == terminal) {
        Supply.Called called = period.called().getOrDefault(held.unit(), Supply.Called.NOTHING);
        totals.merge(held.part() + " called up", called.up(), Double::sum);
        totals.merge(held.part() + " called down", called.down(), Double::sum);
      }
    }
    return totals;
  }
}
