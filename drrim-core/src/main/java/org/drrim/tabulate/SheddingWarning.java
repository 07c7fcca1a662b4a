package org.drrim.tabulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.Diagnosis;
import org.drrim.analysis.Findings;
import org.drrim.math.Indices;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;
import org.drrim.program.Unit;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Binding;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** Says how much a schedule sheds of one carrier, and which limits make it. */
record SheddingWarning(Findings findings, boolean gas) {

  private static final int CAUSES_SHOWN = 3;

  Optional<String> text() {
    int elements = elements();
    double[] shed = byPeriod(schedule -> schedule.shed(gas, elements));
    double[] demand = byPeriod(schedule -> schedule.demand(gas, elements));
    List<Integer> periods = Indices.where(shed.length, period -> shed[period] > 0);
    if (periods.isEmpty()) {
      return Optional.empty();
    }
    int worst = Collections.max(periods, Comparator.comparingDouble(period -> shed[period]));
    double total = Arrays.stream(shed).sum();
    return Optional.of(
        "The plan sheds "
            + Words.number(total * findings.hours())
            + (gas ? " units of gas, " : " MWh of load, ")
            + Words.number(100 * total / Arrays.stream(demand).sum())
            + " % of the demand, in "
            + findings.system().horizon().names(periods)
            + ". "
            + cause(findings.periods().get(worst)));
  }

  private int elements() {
    return gas ? findings.system().gasNodes().size() : findings.system().buses().size();
  }

  private double[] byPeriod(ToDoubleFunction<Dispatch> amount) {
    return findings.periods().stream()
        .mapToDouble(period -> amount.applyAsDouble(period.devices().schedule()))
        .toArray();
  }

  private String cause(Findings.Period period) {
    List<Binding> dayAhead =
        findings.plan().duals().bindings().stream()
            .filter(binding -> binding.period() == period.index())
            .toList();
    List<Binding> causes = networkLimits(dayAhead);
    if (causes.isEmpty() && pays(period)) {
      return "In "
          + findings.system().horizon().name(period.index())
          + " shedding costs no more than supply: raise shed_cost or shedCost.";
    }
    // A protected plan may shed to leave room in the network for real time.
    if (causes.isEmpty()
        && findings.isFull()
        && findings.settings().method() != Method.DETERMINISTIC) {
      causes = networkLimits(period.costliest().bindings());
    }
    causes = causes.isEmpty() ? limits(dayAhead, false) : causes;
    if (causes.isEmpty()) {
      return "The tables binding-limits and prices show what limits the supply.";
    }
    boolean held =
        causes.stream()
            .anyMatch(binding -> binding.limit().sense() == OperatingLimit.Sense.EXACTLY);
    return "In "
        + findings.system().horizon().name(period.index())
        + " the cause is "
        + Words.stop(
            Prose.list(causes.stream().map(Diagnosis::withCell).distinct().toList(), CAUSES_SHOWN)
                .replace("), ", "); "))
        + (held ? " Raise Vg, or set \"supplyVoltage: free\"." : "");
  }

  /**
   * A higher voltage is always worth a little, as it lowers losses and draws more from capacitors.
   * It is the cure only where some voltage is at its floor.
   */
  private List<Binding> networkLimits(List<Binding> bindings) {
    List<Binding> network = limits(bindings, true);
    if (network.stream().anyMatch(each -> is(each, Unit.PER_UNIT, OperatingLimit.Sense.AT_LEAST))) {
      return network;
    }
    List<Binding> reactive =
        limits(bindings, false).stream()
            .filter(each -> is(each, Unit.MVAR, OperatingLimit.Sense.AT_MOST))
            .toList();
    return Stream.concat(
            network.stream()
                .filter(
                    each ->
                        !is(each, Unit.PER_UNIT, OperatingLimit.Sense.EXACTLY)
                            && (reactive.isEmpty() || each.limit().unit() != Unit.PER_UNIT)),
            reactive.stream())
        .toList();
  }

  private static boolean is(Binding binding, Unit unit, OperatingLimit.Sense sense) {
    return binding.limit().unit() == unit && binding.limit().sense() == sense;
  }

  /** This carrier's limits with a price: those of the network, or those of devices. */
  private List<Binding> limits(List<Binding> bindings, boolean network) {
    Scales scales = findings.model().scales();
    return bindings.stream()
        .filter(
            binding -> {
              OperatingLimit limit = binding.limit();
              boolean ofGas = limit.unit() == Unit.GAS || limit.unit() == Unit.PRESSURE;
              boolean ofDevice =
                  limit.kind() == OperatingLimit.Kind.TIE
                      || (limit.kind() == OperatingLimit.Kind.DEVICE
                          && limit.sense() != OperatingLimit.Sense.EXACTLY);
              return ofGas == gas
                  && (network ? limit.kind() == OperatingLimit.Kind.NETWORK : ofDevice);
            })
        .sorted(
            Comparator.comparingDouble(
                binding -> -binding.price() * scales.of(binding.limit().unit())))
        .toList();
  }

  /** Whether some supply with room to spare costs at least as much as a load that is shed. */
  private boolean pays(Findings.Period period) {
    Program program = period.schedule().program();
    double[] values = period.devices().schedule().values();
    double dearestShed =
        IntStream.range(0, elements())
            .map(index -> program.slotOf(gas ? Quantity.GAS_SHED : Quantity.SHED, index))
            .filter(slot -> slot >= 0 && values[slot] > 0)
            .mapToDouble(slot -> program.decisions().get(slot).price())
            .max()
            .orElse(0);
    Set<Decision.Account> supplies =
        gas
            ? Set.of(Decision.Account.GAS)
            : Set.of(Decision.Account.MARKET, Decision.Account.GENERATORS);
    return IntStream.range(0, program.leaves())
        .anyMatch(
            slot -> {
              Decision decision = program.decisions().get(slot);
              return supplies.contains(decision.cost().account())
                  && decision.role() != Decision.Role.INTEGER
                  && values[slot] < decision.upperAt(values)
                  && decision.slopeAt(values[slot]) >= dearestShed;
            });
  }
}
