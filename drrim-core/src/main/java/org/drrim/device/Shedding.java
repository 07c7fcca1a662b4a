package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import org.drrim.draft.Figures;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Unit;

/** The shedding of a demand: what was planned, and in real time some of what is left. */
record Shedding(Quantity quantity, int index, Unit unit, String carrier) {
  Expression write(Stage stage, Element element, double most, double price) {
    Expression planned = stage.scheduled(quantity, index);
    Expression shed =
        stage
            .decide(element, stage.isDayAhead() ? "shedding" : "further shedding", unit)
            .as(Decision.Role.SELDOM)
            .upTo(
                planned.times(-1).plus(most),
                element.atMost("shedding", most, unit, "shed_max").as(OperatingLimit.Kind.SHEDDING))
            .costing(Decision.Account.SHEDDING, price)
            .add();
    return stage.report(quantity, index, planned.plus(shed));
  }

  void tabulate(DeviceRows rows, Object node) {
    if (Figures.rounded(rows.worst(quantity, index) / rows.scales().of(unit)) > 0) {
      double planned = rows.planned(quantity, index);
      double further = rows.worst(quantity, index) - planned;
      boolean gas = unit == Unit.GAS;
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
