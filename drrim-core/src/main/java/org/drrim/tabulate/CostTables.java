package org.drrim.tabulate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drrim.analysis.CostliestOutcome;
import org.drrim.analysis.Findings;
import org.drrim.device.CarrierNode;
import org.drrim.device.Hub;
import org.drrim.draft.TableDraft;
import org.drrim.program.Decision.Account;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;
import org.drrim.program.Unit;
import org.drrim.solve.plan.Binding;
import org.drrim.system.EnergySystem;
import org.drrim.text.Lists;

/** What the day ahead costs, and what one more unit of anything would. */
public final class CostTables {
  /** Less than this share of a usual price is no shadow price, but noise. */
  private static final double PRICE_NOISE = 1e-6;

  private CostTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(
        costs(findings),
        prices(findings),
        bindingLimits(findings),
        new CarbonResults(findings).table());
  }

  private static TableDraft costs(Findings findings) {
    TableDraft table = new TableDraft("costs");
    for (Findings.Period period : findings.periods()) {
      table
          .rowIn(period.index())
          .put("market ($)", costOf(period, Account.MARKET))
          .put("generators ($)", costOf(period, Account.GENERATORS))
          .put("gas ($)", costOf(period, Account.GAS))
          .put("reserves ($)", costOf(period, Account.RESERVES))
          .put("planned shedding ($)", costOf(period, Account.SHEDDING))
          .put(
              "day-ahead ($)",
              findings.model().scales().money()
                  * findings.model().dayAheadCost(period.index(), period.schedule().values()))
          .put(
              "real time on the costliest day ($)",
              period.searched().map(CostliestOutcome::cost).orElse(NONE))
          .put("carbon ($)", costOf(period, Account.CARBON))
          .put("converters ($)", costOf(period, Account.CONVERTERS))
          .put("starts and stops ($)", costOf(period, Account.STARTS))
          .put("stores and shifting ($)", costOf(period, Account.FLEXIBILITY));
    }
    return table;
  }

  static double costOf(Findings findings, Account account) {
    return findings.sum(period -> costOf(period, account));
  }

  static boolean isUsed(Findings findings, Account account) {
    return findings.model().dayAhead(0).decisions().stream()
        .anyMatch(decision -> decision.cost().account() == account);
  }

  static double costOf(Findings.Period period, Account account) {
    Program program = period.schedule().program();
    return program.scales().money() * program.costOf(account, period.devices().schedule().values());
  }

  private static TableDraft prices(Findings findings) {
    EnergySystem system = findings.system();
    TableDraft table =
        new TableDraft("prices", "period", "carrier", "node", "price ($/MWh)", "gas price ($/gas)");
    for (Findings.Period period : findings.periods()) {
      for (int bus = 0; bus < system.buses().size(); bus++) {
        table.add(
            period.number(),
            "power",
            findings.busNumber(bus),
            price(findings, period, Quantity.EXTRA_DEMAND, bus),
            NONE);
      }
      for (int node = 0; node < system.gasNodes().size(); node++) {
        double price = price(findings, period, Quantity.EXTRA_GAS_DEMAND, node);
        table.add(
            period.number(),
            "gas",
            findings.gasNodeId(node),
            price / findings.settings().heatingValue(),
            price);
      }
      for (int hub = 0; hub < system.all(Hub.class).size(); hub++) {
        table.add(
            period.number(),
            "heat",
            system.all(Hub.class).get(hub).id(),
            price(findings, period, Quantity.EXTRA_HEAT_DEMAND, hub),
            NONE);
      }
      List<CarrierNode> nodes = system.all(CarrierNode.class);
      for (int node = 0; node < nodes.size(); node++) {
        table.add(
            period.number(),
            nodes.get(node).carrier(),
            nodes.get(node).id(),
            price(findings, period, Quantity.EXTRA_NODE_DEMAND, node),
            NONE);
      }
    }
    return table;
  }

  private static double price(
      Findings findings, Findings.Period period, Quantity marginal, int element) {
    Program program = period.schedule().program();
    int slot = program.slotOf(marginal, element);
    return findings.plan().duals().reducedCosts()[period.index()][slot]
        * program.scales().money()
        / (program.decisions().get(slot).unit() * findings.hours());
  }

  private static TableDraft bindingLimits(Findings findings) {
    Scales scales = findings.model().scales();
    // The sides of a rating, and the chords of a pressure drop, are one limit to a user.
    Map<List<Object>, Double> prices = new LinkedHashMap<>();
    List<Set<String>> off =
        findings.periods().stream().map(period -> period.schedule().switchedOff()).toList();
    for (Binding binding : findings.plan().duals().bindings()) {
      OperatingLimit limit = binding.limit();
      if (limit.sense() != OperatingLimit.Sense.EXACTLY
          && limit.kind() != OperatingLimit.Kind.NATURE
          // With the commitment held, no least time has a price, and no limit of a unit that is
          // off.
          && limit.unit() != Unit.HOURS
          && (limit.kind() == OperatingLimit.Kind.TIE
              || !off.get(binding.period()).contains(limit.element().name()))
          && binding.price() * scales.of(limit.unit()) / scales.money()
              > PRICE_NOISE * Scales.USUAL_PRICE) {
        prices.merge(
            List.of(
                binding.period() + 1,
                limit.element().name(),
                limit.quantity(),
                limit.sense().words(),
                limit.bound(),
                limit.unit().label(),
                limit.column()),
            limit.price(binding.price()),
            Double::sum);
      }
    }
    TableDraft table =
        new TableDraft(
            "binding-limits",
            "period",
            "element",
            "quantity",
            "sense",
            "bound (see unit)",
            "unit",
            "column",
            "shadow price ($/unit)");
    prices.forEach((limit, price) -> table.add(Lists.concat(limit, List.of(price)).toArray()));
    return table;
  }
}
