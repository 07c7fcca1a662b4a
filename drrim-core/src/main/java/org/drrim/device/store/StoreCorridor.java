package org.drrim.device.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drrim.device.ReserveModel;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Repair;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;

/**
 * A store's energy if all of its up reserve is called, and if all of its down reserve is (42-44).
 * Each edge is a decision of each period, which a tie carries forward to the next.
 */
record StoreCorridor(Store store, int index, ReserveModel reserve) {
  private static final Quantity LOW = new Quantity("low edge of a store's corridor");
  private static final Quantity HIGH = new Quantity("high edge of a store's corridor");

  /** In the solver's units. */
  private static final double NO_OVERLAP = 1e-9;

  private Element element() {
    return new Element(reserve.element().name(), store.origin(), OperatingLimit.Kind.TIE);
  }

  void write(Stage stage, int periods) {
    int period = stage.period();
    double min = store.energyMin().at(period);
    double max = store.energyMax().at(period);
    OperatingLimit least =
        period == periods - 1 && store.energyFinal() >= min
            ? element()
                .atLeast(
                    "final energy after calling all up reserve",
                    store.energyFinal(),
                    Unit.MWH,
                    store.energyFinal() == store.energyInitial()
                        ? "energy_initial"
                        : "energy_final")
            : element().atLeast("energy after calling all up reserve", min, Unit.MWH, "energy_min");
    OperatingLimit most =
        element().atMost("energy after calling all down reserve", max, Unit.MWH, "energy_max");
    // The edges hold each other in, so each gets on its other side a bound that it never reaches.
    double mostGain = store.chargeMax().highest() - Math.min(0, store.outflow().lowest());
    double charged = periods * stage.settings().periodHours() * mostGain;
    double highest = Math.max(least.bound(), Math.min(max, store.energyInitial() + charged));
    double beyond = highest - min + stage.unitOf(Unit.MWH);
    stage.report(
        LOW,
        index,
        stage
            .decide(element(), "low edge of the corridor", Unit.MWH)
            .from(least)
            .upTo(Expression.constant(highest + beyond), null)
            .add());
    stage.report(
        HIGH,
        index,
        stage
            .decide(element(), "high edge of the corridor", Unit.MWH)
            .from(min - beyond)
            .upTo(most)
            .add());
  }

  List<Tie> ties(List<Program> dayAhead, double hours) {
    List<Tie> ties = new ArrayList<>();
    double kept = store.kept(hours);
    for (Quantity edge : List.of(LOW, HIGH)) {
      OperatingLimit balance =
          element()
              .balanced(
                  "balance of the " + (edge.equals(LOW) ? "low" : "high") + " edge", Unit.MWH);
      for (int period = 0; period < dayAhead.size(); period++) {
        Program now = dayAhead.get(period);
        Expression part = change(now, edge).times(hours).minus(now.reading(edge, index));
        ties.add(
            Tie.of(
                period == 0
                    ? Map.of(0, part.plus(kept * store.energyInitial()))
                    : Map.of(
                        period - 1,
                        dayAhead.get(period - 1).reading(edge, index).times(kept),
                        period,
                        part),
                balance));
      }
    }
    return ties;
  }

  /** What an hour adds to an edge. */
  private Expression change(Program program, Quantity edge) {
    double in = store.chargeEfficiency();
    double out = -1 / store.dischargeEfficiency();
    return program
        .reading(Quantity.CHARGE, index)
        .times(in)
        .plus(-store.outflow().at(program.period()))
        .plus(out, program.reading(Quantity.DISCHARGE, index))
        .plus(
            edge.equals(LOW) ? out : in,
            program.reading(edge.equals(LOW) ? reserve.up() : reserve.down(), index));
  }

  /** Nets out charging and discharging at once, wherever the waste saves no money. */
  void netOut(List<Program> dayAhead, double hours, double[][] schedule, Repair repair) {
    double roundTrip = store.chargeEfficiency() * store.dischargeEfficiency();
    for (int period = 0; period < schedule.length; period++) {
      if (store.cost().at(period) < 0) {
        continue;
      }
      netAtSamePower(dayAhead, hours, schedule, period);
      int charge = dayAhead.get(period).slotOf(Quantity.CHARGE, index);
      int discharge = dayAhead.get(period).slotOf(Quantity.DISCHARGE, index);
      double[] before = schedule[period];
      if (Math.min(before[charge], before[discharge]) > NO_OVERLAP) {
        // The same energy with less waste leaves power over, which the period must place.
        double[] wanted = before.clone();
        wanted[charge] = Math.max(0, before[charge] - before[discharge] / roundTrip);
        wanted[discharge] = Math.max(0, before[discharge] - before[charge] * roundTrip);
        repair.moveTowards(period, wanted);
      }
    }
  }

  /** Nets as far as the store has room for the energy saved. Nothing else sees a change. */
  private void netAtSamePower(
      List<Program> dayAhead, double hours, double[][] schedule, int period) {
    int charge = dayAhead.get(period).slotOf(Quantity.CHARGE, index);
    int discharge = dayAhead.get(period).slotOf(Quantity.DISCHARGE, index);
    double overlap = Math.min(schedule[period][charge], schedule[period][discharge]);
    double saved = hours * (1 / store.dischargeEfficiency() - store.chargeEfficiency());
    for (int later = period; later < schedule.length && saved > 0 && overlap > 0; later++) {
      int high = dayAhead.get(later).slotOf(HIGH, index);
      double room =
          dayAhead.get(later).decisions().get(high).upper().offset() - schedule[later][high];
      overlap = Math.min(overlap, Math.max(0, room) / left(saved, hours, later - period));
    }
    schedule[period][charge] -= overlap;
    schedule[period][discharge] -= overlap;
    for (int later = period; later < schedule.length && overlap > 0; later++) {
      double more = left(saved, hours, later - period) * overlap;
      schedule[later][dayAhead.get(later).slotOf(LOW, index)] += more;
      schedule[later][dayAhead.get(later).slotOf(HIGH, index)] += more;
    }
  }

  /** What is left of some energy after some periods. It is never 0, so that it can divide. */
  private double left(double energy, double hours, int periods) {
    return Math.max(Double.MIN_NORMAL, energy * store.kept(hours * periods));
  }
}
