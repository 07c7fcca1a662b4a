package org.drrim.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.math.Cholesky;
import org.drrim.math.Complex;
import org.drrim.math.Vectors;
import org.drrim.powerflow.End;
import org.drrim.powerflow.Linearisation;
import org.drrim.powerflow.PowerSlopes;
import org.drrim.powerflow.Slope;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Scales;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.CostCurve;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * The second-order cost of moving away from an operating point, which a linear model leaves out.
 * Without it an LP would run to a corner of whatever is free, such as reactive power.
 *
 * <p>A branch loses r |S / V|². So a move that changes S / V by d costs price × r |d|² beyond the
 * first order. Over all branches that is a quadratic form in the inputs that devices control. Its
 * Cholesky factor turns it into a sum of squares, each of which is a decision with a cost curve.
 */
final class LossCurvature {
  /** Reactive losses count at this share of the price, so that a transformer has curvature too. */
  private static final double REACTIVE_WORTH = 0.05;

  /** A price counts as at least this share of a usual one. */
  private static final double LEAST_PRICE = 0.05;

  /** Keeps the form definite, as a share of its largest diagonal. */
  private static final double RIDGE = 1e-9;

  /** A square is a broken line. Its corners begin at this many units, and grow by a factor. */
  private static final double FIRST_CORNER = 1e-3;

  private static final double CORNER_RATIO = 2.5;
  private static final int CORNERS = 8;
  private static final double FARTHEST = 1e4;

  private final EnergySystem system;
  private final List<Integer> branches;
  private final double unit;
  private final double usualPrice;
  private final CostCurve square;

  /** The places, in the layout of the state, of the inputs that devices control. */
  private final int[] controls;

  LossCurvature(EnergySystem system, Settings settings, Program devices) {
    this.system = system;
    branches = NameOrder.of(system).branches();
    unit = devices.scales().power();
    usualPrice = Scales.USUAL_PRICE * devices.scales().money() / (unit * settings.periodHours());
    BitSet places = new BitSet();
    devices.supplies().stream()
        .filter(
            supply ->
                supply.terminal() == Terminal.BUS
                    && IntStream.range(0, supply.amount().size())
                        .anyMatch(
                            term ->
                                devices.decisions().get(supply.amount().slot(term, 0)).role()
                                    == Decision.Role.ORDINARY))
        .forEach(supply -> places.set(2 * supply.index()));
    system.generators().stream()
        .filter(each -> each.qMax() > each.qMin())
        .forEach(each -> places.set(2 * each.bus() + 1));
    for (int bus = 0; bus < system.buses().size(); bus++) {
      if (system.buses().get(bus).reference()) {
        places.clear(2 * bus);
        places.set(2 * bus + 1, settings.freesVoltage(system.buses().get(bus)));
      }
    }
    controls =
        places.stream()
            .boxed()
            .sorted(Comparator.comparingInt(place -> system.buses().get(place / 2).number()))
            .mapToInt(place -> place)
            .toArray();
    square =
        new CostCurve.PiecewiseLinear(
            IntStream.rangeClosed(-CORNERS, CORNERS)
                .mapToDouble(
                    k ->
                        Math.signum(k)
                            * unit
                            * FIRST_CORNER
                            * StrictMath.pow(CORNER_RATIO, Math.abs(k) - 1))
                .mapToObj(size -> new CostCurve.Point(size, usualPrice * size * size / (2 * unit)))
                .toList());
  }

  boolean controls(int place) {
    return Arrays.stream(controls).anyMatch(control -> control == place);
  }

  double usualPrice() {
    return usualPrice;
  }

  /**
   * Day-ahead: a cost on the moves of the controls, and of the loads that are shed at the margin.
   */
  void write(Stage stage, OperatingPoint point, List<Expression> moves) {
    int[] places =
        IntStream.concat(
                Arrays.stream(controls), point.marginal().stream().mapToInt(bus -> 2 * bus))
            .toArray();
    double[][] form = form(point, places);
    double largest =
        IntStream.range(0, form.length).mapToDouble(k -> form[k][k]).reduce(RIDGE, Math::max);
    IntStream.range(0, form.length).forEach(k -> form[k][k] += RIDGE * largest);
    Cholesky factor = new Cholesky(form);
    Element losses = Element.device("the losses", column -> "");
    for (int k = 0; k < places.length; k++) {
      Expression sum = Expression.ZERO;
      for (int other = k; other < places.length; other++) {
        sum = sum.plus(factor.get(other, k), moves.get(places[other]));
      }
      String name = "curvature " + (k + 1);
      Expression size =
          stage
              .decide(
                  losses.atMost(name, FARTHEST * unit, Unit.MW, "").as(OperatingLimit.Kind.NATURE))
              .from(
                  losses
                      .atLeast(name, -FARTHEST * unit, Unit.MW, "")
                      .as(OperatingLimit.Kind.NATURE))
              .costing(Decision.Account.CURVATURE, square)
              .add();
      stage.require(sum.minus(size), losses.balanced(name, Unit.MW));
    }
  }

  /** For each reactive control and voltage: the cost per hour of a move, over its square. */
  Map<Integer, Double> ownCosts(OperatingPoint point) {
    Map<Integer, Double> costs = new HashMap<>();
    Slope[] weights = weights(point);
    for (int place : Arrays.stream(controls).filter(each -> each % 2 == 1).toArray()) {
      double[] change = change(point, weights, place);
      costs.put(place, usualPrice * Vectors.dot(change, change) / (2 * unit));
    }
    return costs;
  }

  /** The lower triangle of a form whose value is the sum of the squares. */
  private double[][] form(OperatingPoint point, int[] places) {
    Slope[] weights = weights(point);
    double[][] changes =
        Arrays.stream(places)
            .mapToObj(place -> change(point, weights, place))
            .toArray(double[][]::new);
    double[][] form = new double[places.length][];
    Arrays.setAll(
        form,
        k ->
            IntStream.rangeClosed(0, k)
                .mapToDouble(other -> point.damping() * Vectors.dot(changes[k], changes[other]))
                .toArray());
    return form;
  }

  private double[] change(OperatingPoint point, Slope[] weights, int place) {
    Linearisation.Inputs move = Linearisation.Inputs.zero(system.buses().size());
    (place % 2 == 0
                ? move.power()
                : system.buses().get(place / 2).reference() ? move.voltage() : move.reactive())
            [place / 2] =
        1;
    Bus bus = system.buses().get(place / 2);
    if (!controls(place) && !controls(place + 1)) {
      move.reactive()[place / 2] = bus.qd() / bus.pd();
    }
    double[] state = point.linearisation().forward(move);
    double[] change = new double[weights.length];
    Arrays.setAll(change, k -> weights[k].along(state));
    return change;
  }

  /** The slopes of each branch's P / V and Q / V, times the root of what their squares cost. */
  private Slope[] weights(OperatingPoint point) {
    Slope[] weights = new Slope[2 * system.branches().size()];
    for (int at = 0; at < branches.size(); at++) {
      int index = branches.get(at);
      Branch branch = system.branches().get(index);
      double price =
          Math.max(
              LEAST_PRICE,
              Math.max(
                      Math.abs(point.prices()[branch.from()]),
                      Math.abs(point.prices()[branch.to()]))
                  / usualPrice);
      double voltage = point.state().magnitude(branch.from());
      double root =
          Math.sqrt(
                  2
                      * unit
                      * price
                      * (Math.abs(branch.r()) + REACTIVE_WORTH * Math.abs(branch.x()))
                      / system.baseMva())
              / voltage;
      PowerSlopes slopes = point.state().flowSlopes(index, End.FROM);
      Complex flow = point.state().flow(index, End.FROM);
      weights[2 * at] = weighted(slopes.power(), root, 2 * branch.from() + 1, flow.re() / voltage);
      weights[2 * at + 1] =
          weighted(slopes.reactive(), root, 2 * branch.from() + 1, flow.im() / voltage);
    }
    return weights;
  }

  private static Slope weighted(Slope slope, double root, int magnitude, double current) {
    return new Slope(
        slope.places(),
        IntStream.range(0, slope.places().length)
            .mapToDouble(
                at -> root * (slope.values()[at] - (slope.places()[at] == magnitude ? current : 0)))
            .toArray());
  }
}
