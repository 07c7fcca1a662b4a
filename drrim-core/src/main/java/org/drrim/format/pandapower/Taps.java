package org.drrim.format.pandapower;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.Transformer;
import org.drrim.math.Complex;

/** What the position of a transformer's tap changer does, by the rules of the file's version. */
record Taps(Net net) {

  /**
   * The factor on the voltage of the winding that a tap changer is at.
   *
   * @param tap "tap" or "tap2"
   */
  Complex factor(ForeignRow trafo, String tap) {
    if (tap.equals("tap") && trafo.flag("tap_dependency_table", false)) {
      ForeignRow step = stepOf(trafo);
      return Complex.polar(
          step.positive("voltage_ratio"), StrictMath.toRadians(step.number("angle_deg", 0)));
    }
    double position = trafo.number(tap + "_pos", Double.NaN);
    double steps = position - trafo.number(tap + "_neutral", Double.NaN);
    double percent = trafo.number(tap + "_step_percent", 0);
    double degrees = trafo.number(tap + "_step_degree", 0);
    String type =
        trafo.fields().containsKey(tap + "_changer_type")
            ? trafo.text(tap + "_changer_type")
            : trafo.flag(tap + "_phase_shifter", false) ? "Ideal" : "Ratio";
    if (Double.isNaN(steps) || !type.matches("Ideal|Ratio|Symmetrical")) {
      return new Complex(1, 0);
    }
    Complex factor =
        !type.equals("Ideal")
            ? Transformer.tap(steps, percent, degrees)
            : Complex.polar(
                1,
                degrees != 0
                    ? StrictMath.toRadians(steps * degrees)
                    : 2 * StrictMath.asin(steps * percent / 200));
    if (!(factor.size() > 0)) {
      throw trafo.fault(tap + "_pos", "is beyond what steps of this size allow");
    }
    return factor;
  }

  /** A short-circuit voltage, which may depend on the tap's position. */
  double percent(ForeignRow trafo, String column) {
    if (trafo.flag("tap_dependency_table", false)) {
      return stepOf(trafo).number(column, trafo.number(column));
    }
    String curve = column + "_characteristic";
    return trafo.flag("tap_dependent_impedance", false) && trafo.value(curve) != null
        ? onCurve(trafo, curve)
        : trafo.number(column);
  }

  private ForeignRow stepOf(ForeignRow trafo) {
    return rowFor(trafo, "tap_pos", "trafo_characteristic_table");
  }

  /** The row of a characteristic table for an element's position. */
  ForeignRow rowFor(ForeignRow element, String position, String table) {
    return net.table(table).stream()
        .filter(
            row ->
                row.text("id_characteristic").equals(element.text("id_characteristic_table"))
                    && row.text("step").equals(element.text(position)))
        .findFirst()
        .orElseThrow(() -> element.fault(position, "has no row in " + table + "; add one"));
  }

  private double onCurve(ForeignRow trafo, String column) {
    Object wrapper =
        net.table("characteristic").stream()
            .filter(row -> row.id().equals(trafo.text(column)))
            .findFirst()
            .map(row -> row.value("object"))
            .orElse("");
    if (Net.content(wrapper, trafo.place()) instanceof Map<?, ?> curve
        && curve.get("x_vals") instanceof List<?> xs
        && curve.get("y_vals") instanceof List<?> ys
        && xs.size() == ys.size()) {
      double position = trafo.number("tap_pos");
      boolean straight =
          wrapper instanceof Map<?, ?> map && "Characteristic".equals(map.get("_class"));
      // A quadratic spline through three points is their parabola.
      boolean parabola =
          !straight
              && xs.size() == 3
              && !"Pchip".equals(curve.get("interpolator_kind"))
              && !String.valueOf(curve.get("kwargs")).contains("kind");
      double value = interpolate(numbers(xs), numbers(ys), position, straight, parabola);
      if (Double.isFinite(value)) {
        return value;
      }
    }
    throw trafo.fault(
        column,
        "is not a curve that can be read at this tap_pos; write the value into the transformer's own column, and set tap_dependent_impedance to False");
  }

  private static double[] numbers(List<?> items) {
    return items.stream()
        .mapToDouble(item -> item instanceof Double number ? number : Double.NaN)
        .toArray();
  }

  private static double interpolate(
      double[] x, double[] y, double at, boolean straight, boolean parabola) {
    for (int point = 0; point < x.length; point++) {
      if (x[point] == at) {
        return y[point];
      } else if (straight && point > 0 && x[point - 1] < at && at < x[point]) {
        return y[point - 1]
            + (y[point] - y[point - 1]) * (at - x[point - 1]) / (x[point] - x[point - 1]);
      }
    }
    return !parabola
        ? Double.NaN
        : IntStream.range(0, 3)
            .mapToDouble(
                k ->
                    y[k]
                        * (at - x[(k + 1) % 3])
                        * (at - x[(k + 2) % 3])
                        / (x[k] - x[(k + 1) % 3])
                        / (x[k] - x[(k + 2) % 3]))
            .sum();
  }
}
