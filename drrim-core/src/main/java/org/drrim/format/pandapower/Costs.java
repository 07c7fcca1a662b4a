package org.drrim.format.pandapower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.PowerUnit;
import org.drrim.table.Problems;
import org.drrim.text.Lists;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Gives the generators their costs. */
record Costs(Map<String, PowerUnit> units, Problems problems) {

  static void read(Net net, Map<String, PowerUnit> units, Problems problems) {
    Costs costs = new Costs(units, problems);
    net.each("poly_cost", costs::readPolynomial);
    net.each("pwl_cost", costs::readPiecewise);
    net.each("polynomial_cost", costs::readOldPolynomial);
    net.each("piecewise_linear_cost", costs::readOldPiecewise);
  }

  private Optional<PowerUnit> owner(ForeignRow cost, String typeColumn, boolean reactive) {
    String type = cost.text(typeColumn);
    PowerUnit unit = units.get(type + "_" + cost.text("element"));
    if (reactive || unit == null) {
      problems.warn(
          cost.place(),
          reactive
              ? "prices reactive power, which is free in this model"
              : "is not charged: "
                  + Names.oneLine(type + " " + cost.text("element"))
                  + " is not a generator that the study dispatches");
    }
    return Optional.ofNullable(unit);
  }

  private void readPolynomial(ForeignRow cost) {
    boolean reactive =
        cost.number("cq1_eur_per_mvar", 0) != 0 || cost.number("cq2_eur_per_mvar2", 0) != 0;
    owner(cost, "et", reactive)
        .ifPresent(
            unit ->
                unit.cost(
                    cost.number("cp2_eur_per_mw2", 0),
                    cost.number("cp1_eur_per_mw", 0),
                    cost.number("cp0_eur", 0)));
  }

  /**
   * Each segment is its first output, its last and its slope. The first one's line goes through 0.
   */
  private void readPiecewise(ForeignRow cost) {
    boolean reactive = cost.text("power_type").equals("q");
    List<Double> flat = numbers(cost.value("points"));
    List<Double> points = new ArrayList<>();
    double total = 0;
    for (int at = 0; at + 2 < flat.size(); at += 3) {
      // An infinite end is stored as null. The curve goes on beyond its points anyway.
      double low = Double.isFinite(flat.get(at)) ? flat.get(at) : flat.get(at + 1) - 1;
      double high = Double.isFinite(flat.get(at + 1)) ? flat.get(at + 1) : low + 1;
      if (at == 0) {
        total = low * flat.get(2);
        points.addAll(List.of(low, total));
      } else if (low != points.get(points.size() - 2)) {
        throw cost.fault("points", "has a segment that does not start where the last one ends");
      }
      total += (high - low) * flat.get(at + 2);
      points.addAll(List.of(high, total));
    }
    if (flat.isEmpty() || flat.size() % 3 != 0 || !Double.isFinite(total)) {
      throw cost.fault(
          "points", "must list segments, each as its first output, its last and its slope");
    }
    owner(cost, "et", reactive)
        .filter(unit -> !reactive)
        .ifPresent(unit -> unit.costThrough(points));
  }

  /** Version 1 counts kilowatts. Its files give a generator's cost with either sign. */
  private void readOldPolynomial(ForeignRow cost) {
    List<Double> given = numbers(cost.value("c"));
    if (given.isEmpty() || given.size() > 3 || given.contains(Double.NaN)) {
      throw cost.fault("c", "must be the coefficients of a polynomial of degree 2 at most");
    }
    List<Double> c = Lists.concat(Collections.nCopies(3 - given.size(), 0.0), given);
    boolean reactive = cost.text("type").equals("q");
    owner(cost, "element_type", reactive)
        .filter(unit -> !reactive)
        .ifPresent(
            unit -> {
              double sign = c.get(1) < 0 || (c.get(1) == 0 && c.get(0) < 0) ? -1 : 1;
              unit.cost(Math.abs(c.get(0)) * 1e6, sign * c.get(1) * 1e3, sign * c.get(2));
              problems.warn(
                  cost.place(),
                  "is read as a price of "
                      + Numbers.rounded(sign * c.get(1) * 1e3)
                      + " a MWh, since its sign is in doubt in version 1; a gen table can set c2, c1 and c0");
            });
  }

  private void readOldPiecewise(ForeignRow cost) {
    problems.warn(
        cost.place(),
        "is not charged: piecewise-linear costs of version 1 are not read; give the price in a gen table");
  }

  /** The numbers of nested lists, in their order. */
  private static List<Double> numbers(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().flatMap(item -> numbers(item).stream()).toList()
        : List.of(value instanceof Double number ? number : Double.NaN);
  }
}
