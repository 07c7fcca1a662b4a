package org.drrim.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program's states and constraints, which are swept after every solve. */
final class Equations {
  /** The constraints' expressions come first, and then each state's terms. */
  private final int[] firstExpression;

  private final PackedExpressions packed;
  private final OperatingLimit[] limits;
  private final Map<Integer, OperatingLimit> firstLimits = new HashMap<>();
  private final int slotCount;

  Equations(List<State> states, List<Constraint> constraints, int slotCount, Interner interner) {
    this.slotCount = slotCount;
    List<Expression> expressions = new ArrayList<>();
    constraints.forEach(constraint -> expressions.add(constraint.excess()));
    limits = constraints.stream().map(Constraint::limit).toArray(OperatingLimit[]::new);
    firstExpression = new int[states.size() + 1];
    for (int state = 0; state < states.size(); state++) {
      firstExpression[state] = expressions.size();
      expressions.addAll(states.get(state).terms());
      OperatingLimit limit = states.get(state).firstLimit();
      if (limit != null) {
        firstLimits.put(state, limit);
      }
    }
    firstExpression[states.size()] = expressions.size();
    packed = new PackedExpressions(expressions, slotCount - states.size(), slotCount, interner);
  }

  int states() {
    return firstExpression.length - 1;
  }

  int constraints() {
    return limits.length;
  }

  OperatingLimit limit(int constraint) {
    return limits[constraint];
  }

  Constraint constraint(int index) {
    return new Constraint(packed.get(index), limits[index]);
  }

  State state(int state) {
    return new State(
        IntStream.range(firstExpression[state], firstExpression[state + 1])
            .mapToObj(packed::get)
            .toList(),
        firstLimits.get(state));
  }

  void evaluate(double[] values) {
    for (int state = 0; state < states(); state++) {
      double largest = value(firstExpression[state], values);
      for (int index = firstExpression[state] + 1; index < firstExpression[state + 1]; index++) {
        double value = value(index, values);
        largest = value > largest ? value : largest;
      }
      values[slotCount - 1 - state] = largest;
    }
  }

  /** Of an expression, such as a constraint's excess. */
  double value(int index, double[] values) {
    return packed.value(index, values);
  }

  /**
   * Sweeps a gradient back to the leaves, and returns the constant that it gathers. Each kink
   * passes it on to its largest term, the first of equals. Without values the kinks keep it.
   */
  double sweepBack(double[] gradient, double @Nullable [] values, List<OperatingLimit> through) {
    double offset = 0;
    for (int state = states() - 1; state >= 0; state--) {
      double weight = gradient[slotCount - 1 - state];
      boolean kink = firstExpression[state + 1] - firstExpression[state] > 1;
      if (weight != 0 && (values != null || !kink)) {
        int index = kink && values != null ? largest(state, values) : firstExpression[state];
        packed.addSlopes(index, weight, gradient);
        gradient[slotCount - 1 - state] = 0;
        offset += weight * packed.offset(index);
        OperatingLimit limit =
            index == firstExpression[state] && (kink || packed.isConstant(index))
                ? firstLimits.get(state)
                : null;
        if (limit != null) {
          through.add(limit);
        }
      }
    }
    return offset;
  }

  private int largest(int state, double[] values) {
    int largest = firstExpression[state];
    for (int index = largest + 1; index < firstExpression[state + 1]; index++) {
      largest = value(index, values) > value(largest, values) ? index : largest;
    }
    return largest;
  }

  /**
   * By interval arithmetic: fills in how far each state can swing, given how far the leaves can.
   */
  void spread(double[] swings) {
    for (int state = 0; state < states(); state++) {
      for (int index = firstExpression[state]; index < firstExpression[state + 1]; index++) {
        swings[slotCount - 1 - state] =
            Math.max(swings[slotCount - 1 - state], swing(index, swings));
      }
    }
  }

  double swing(int index, double[] swings) {
    return packed.swing(index, swings);
  }

  /** The terms of the kinks that swing at all. */
  List<Expression> swingingKinks(double[] swings) {
    return IntStream.range(0, states())
        .filter(
            state ->
                firstExpression[state + 1] - firstExpression[state] > 1
                    && swings[slotCount - 1 - state] > 0)
        .mapToObj(this::state)
        .flatMap(state -> state.terms().stream())
        .toList();
  }
}
