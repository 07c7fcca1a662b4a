package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import org.drrim.draft.Figures;
import org.drrim.program.Contingency;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;

/** The shedding of a demand: what was planned, and in real time some of what is left. */
record Shedding(Quantity quantity, Terminal terminal, int index, String carrier) {
  private Unit unit() {
    return terminal == Terminal.GAS_NODE ? Unit.GAS : Unit.MW;
  }

  /** Returns all that is shed, in the terminal's own unit. */
  Expression write(Stage stage, Element element, double demand, double share, double price) {
    Expression planned = stage.scheduled(quantity, index);
    Expression lowered = stage.reported(Shiftable.loweredAt(terminal), index);
    Contingency.Shedding allowed = stage.contingency().shedding();
    if (allowed == Contingency.Shedding.NOTHING) {
      return stage.report(quantity, index, planned);
    }
    boolean inFull = allowed == Contingency.Shedding.IN_FULL;
    // A stage with no schedule has the shifting among its own decisions, which no bound may follow.
    boolean withinBound = inFull && !stage.isDayAhead();
    double most = inFull ? demand : share * demand;
    Expression shed =
        stage
            .decide(element, stage.isDayAhead() ? "shedding" : "further shedding", unit())
            .as(Decision.Role.SELDOM)
            .upTo(
                planned.times(-1).plus(most).plus(withinBound ? -1 : 0, lowered),
                inFull
                    ? null
                    : element
                        .atMost("shedding", most, unit(), "shed_max")
                        .as(OperatingLimit.Kind.SHEDDING))
            .costing(Decision.Account.SHEDDING, price)
            .add();
    if (lowered.size() > 0 && !withinBound) {
      stage.require(
          planned.plus(shed).plus(lowered),
          element
              .atMost("demand shed or shifted away", demand, unit(), "")
              .as(OperatingLimit.Kind.NATURE));
    }
    return stage.report(quantity, index, planned.plus(shed));
  }

  /** Lets a demand be shed, as a part of its terminal's balance. */
  Expression supply(Stage stage, Element element, double demand, double share, double price) {
    Expression shed = write(stage, element, demand, share, price);
    stage.supply(terminal, index, Supply.SHED, shed);
    return shed;
  }

  Control control(String element) {
    return new Control(element, Control.SHED, quantity, index, unit());
  }

  void tabulate(DeviceRows rows, Object node) {
    if (Figures.rounded(rows.worst(quantity, index) / rows.scales().of(unit())) > 0) {
      double planned = rows.planned(quantity, index);
      double further = rows.worst(quantity, index) - planned;
      boolean gas = unit() == Unit.GAS;
      rows.add(
          "worst-shedding",
          "carrier, node, planned (MW), further (MW), gas planned (gas/h), gas further (gas/h)",
          carrier,
          node,
          gas ? NONE : planned,
          gas ? NONE : further,
          gas ? planned : NONE,
          gas ? further : NONE);
    }
  }
}
