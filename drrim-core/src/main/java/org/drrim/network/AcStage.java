package org.drrim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.drrim.math.Complex;
import org.drrim.powerflow.AcNetwork;
import org.drrim.powerflow.AcState;
import org.drrim.powerflow.End;
import org.drrim.powerflow.Injections;
import org.drrim.powerflow.PowerSlopes;
import org.drrim.powerflow.Slope;
import org.drrim.program.Element;
import org.drrim.program.Exact;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * The AC equations of one stage, to first order about an operating point. The sweeps through the
 * Jacobian's factors are states. So is each quantity that is limited or shown, which lets a true
 * power flow take its place.
 */
final class AcStage {
  /** A rating's tangents, in degrees from the point's own flow. */
  private static final double[] TANGENTS = {
    0, 2, -2, 6, -6, 14, -14, 28, -28, 50, -50, 85, -85, 130, -130, 180
  };

  /** A state, and what it truly is. */
  private record Truth(Expression state, ToDoubleFunction<AcState> value) {}

  private final Stage stage;
  private final EnergySystem system;
  private final NameOrder names;
  private final OperatingPoint point;
  private final List<Truth> truths = new ArrayList<>();

  /** By bus: its P and Q, and a reference bus's squared voltage. */
  private final Expression[][] inputs;

  private final List<Expression> moves;
  private final List<Expression> changes;

  AcStage(Stage stage, EnergySystem system, NameOrder names, OperatingPoint point) {
    this.names = names;
    this.stage = stage;
    this.system = system;
    this.point = point;
    inputs = new Expression[system.buses().size()][];
    moves = new ArrayList<>(Collections.nCopies(2 * inputs.length, Expression.ZERO));
    for (int bus : names.buses()) {
      boolean reference = system.buses().get(bus).reference();
      inputs[bus] =
          new Expression[] {
            stage.report(Quantity.INJECTION, bus, stage.supplied(Terminal.BUS, bus)),
            stage.report(
                Quantity.INJECTION_REACTIVE, bus, stage.supplied(Terminal.BUS_REACTIVE, bus)),
            reference ? Voltages.atReference(stage, system, bus) : Expression.ZERO
          };
      Complex injection = point.state().injection(bus);
      double voltage = point.state().magnitude(bus);
      moves.set(2 * bus, reference ? Expression.ZERO : inputs[bus][0].plus(-injection.re()));
      moves.set(
          2 * bus + 1,
          reference
              ? inputs[bus][2].plus(-voltage * voltage).times(1 / (2 * voltage))
              : inputs[bus][1].plus(-injection.im()));
    }
    changes = point.linearisation().forward(moves, new Formulas(stage));
  }

  /** How far each input is from the point's, laid out like the state. */
  List<Expression> moves() {
    return moves;
  }

  void write(AcNetwork network, double tolerance) {
    for (int bus : names.buses()) {
      writeBus(bus);
      stage.supply(Terminal.BUS, bus, "Losses", inputs[bus][0].times(-1));
    }
    names.branches().forEach(this::writeBranch);
    stage.approximate(solver(network, point, inputs, truths, tolerance));
  }

  private static Supplier<Exact> solver(
      AcNetwork network,
      OperatingPoint point,
      Expression[][] inputs,
      List<Truth> truths,
      double tolerance) {
    return () -> {
      AcState[] last = {point.state()};
      return values -> {
        Injections injections =
            new Injections(
                new double[inputs.length], new double[inputs.length], new double[inputs.length]);
        for (int bus = 0; bus < inputs.length; bus++) {
          injections.power()[bus] = inputs[bus][0].valueAt(values);
          injections.reactive()[bus] = inputs[bus][1].valueAt(values);
          injections.voltages()[bus] =
              inputs[bus][2].size() == 0 ? Double.NaN : Math.sqrt(inputs[bus][2].valueAt(values));
        }
        Optional<AcState> state = point.flow(network, injections, last[0], tolerance);
        last[0] = state.orElse(point.state());
        for (Truth truth : truths) {
          values[truth.state().slot(0, values.length)] =
              state.isPresent() ? truth.value().applyAsDouble(state.get()) : Double.NaN;
        }
        return state.isPresent();
      };
    };
  }

  private Expression linear(ToDoubleFunction<AcState> value, Slope slope, double factor) {
    Expression sum = Expression.constant(value.applyAsDouble(point.state()));
    for (int at = 0; at < slope.places().length; at++) {
      sum = sum.plus(factor * slope.values()[at], changes.get(slope.places()[at]));
    }
    return standIn(sum, value);
  }

  private Expression standIn(Expression sum, ToDoubleFunction<AcState> value) {
    Expression state = stage.largestOf(List.of(sum), null);
    truths.add(new Truth(state, value));
    return state;
  }

  private void writeBus(int index) {
    Bus bus = system.buses().get(index);
    if (bus.isDead()) {
      return;
    }
    if (bus.reference()) {
      PowerSlopes slopes = point.state().injectionSlopes(index);
      Element grid = Element.network("the network of bus " + bus.number(), bus.origin());
      stage.require(
          linear(state -> state.injection(index).re(), slopes.power(), 1).minus(inputs[index][0]),
          grid.balanced("demand and losses less supply", Unit.MW));
      stage.require(
          linear(state -> state.injection(index).im(), slopes.reactive(), 1)
              .minus(inputs[index][1]),
          grid.balanced("reactive demand and losses less supply", Unit.MVAR));
      stage.report(Quantity.VOLTAGE_SQUARED, index, inputs[index][2]);
    } else {
      Expression squared =
          linear(
              state -> state.magnitude(index) * state.magnitude(index),
              Slope.ofMagnitude(index),
              2 * point.state().magnitude(index));
      stage.require(
          stage.report(Quantity.VOLTAGE_SQUARED, index, squared),
          Voltages.least(stage.settings(), bus));
      stage.require(squared, Voltages.most(stage.settings(), bus));
    }
  }

  private void writeBranch(int index) {
    Branch branch = system.branches().get(index);
    BranchLimits limits = new BranchLimits(system, branch, stage.period());
    if (Double.isFinite(branch.angleMin()) || Double.isFinite(branch.angleMax())) {
      Expression angle =
          stage.report(
              Quantity.ANGLE,
              index,
              linear(
                  state -> Math.toDegrees(state.angle(branch.from()) - state.angle(branch.to())),
                  Slope.ofAngleAcross(branch),
                  Math.toDegrees(1)));
      stage.require(angle, limits.leastAngle());
      stage.require(angle, limits.mostAngle());
    }
    boolean limited =
        Double.isFinite(
            Math.min(branch.rating(stage.period()), Math.min(branch.pMax(), branch.qMax())));
    for (End end : limited ? List.of(End.FROM, End.TO) : List.of(End.FROM)) {
      PowerSlopes slopes = point.state().flowSlopes(index, end);
      Expression power =
          stage.report(
              end == End.FROM ? Quantity.FLOW : Quantity.FAR_FLOW,
              index,
              linear(state -> state.flow(index, end).re(), slopes.power(), 1));
      Expression reactive =
          stage.report(
              end == End.FROM ? Quantity.FLOW_REACTIVE : Quantity.FAR_FLOW_REACTIVE,
              index,
              linear(state -> state.flow(index, end).im(), slopes.reactive(), 1));
      for (int sign = 1; sign >= -1 && limited; sign -= 2) {
        stage.require(power.times(sign), limits.active());
        stage.require(reactive.times(sign), limits.reactive());
      }
      if (Double.isFinite(branch.rating(stage.period()))) {
        writeRating(
            state -> state.flow(index, end),
            power,
            reactive,
            extraRating(branch, end),
            limits.rating());
      }
    }
  }

  /** A current carries more MVA than at 1 p.u. where the voltage is higher. */
  private Expression extraRating(Branch branch, End end) {
    int bus = end.of(branch);
    double rating = branch.rating(stage.period());
    return branch.limitsCurrent()
        ? linear(state -> rating * (state.magnitude(bus) - 1), Slope.ofMagnitude(bus), rating)
        : Expression.ZERO;
  }

  private void writeRating(
      Function<AcState, Complex> flow,
      Expression power,
      Expression reactive,
      Expression extra,
      OperatingLimit rating) {
    Complex own = flow.apply(point.state());
    double direction = StrictMath.atan2(own.im(), own.re());
    List<Complex> normals =
        Arrays.stream(TANGENTS)
            .mapToObj(turn -> Complex.polar(1, direction + Math.toRadians(turn)))
            .toList();
    // What the circle asks beyond its tangents.
    Expression rest =
        standIn(
            Expression.ZERO,
            state -> {
              Complex carried = flow.apply(state);
              double nearest = Double.NEGATIVE_INFINITY;
              for (Complex normal : normals) {
                nearest =
                    Math.max(nearest, normal.re() * carried.re() + normal.im() * carried.im());
              }
              return carried.size() - nearest;
            });
    normals.forEach(
        normal ->
            stage.require(
                power.times(normal.re()).plus(normal.im(), reactive).plus(rest).minus(extra),
                rating));
  }
}
