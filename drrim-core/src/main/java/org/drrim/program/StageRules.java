package org.drrim.program;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the algorithms assume of a stage. A device that breaks a rule is a programmer's fault, and
 * is refused here, since the solve would give a wrong answer in silence.
 *
 * @param scheduled the number of inputs that are day-ahead decisions; the rest are the outcome
 */
record StageRules(int scheduled, int inputs, boolean dayAhead) {
  void check(
      List<Decision> decisions,
      List<State> states,
      List<Constraint> constraints,
      List<List<Expression>> fixedCosts) {
    decisions.forEach(this::check);
    for (List<Expression> terms : fixedCosts) {
      Expression size = terms.get(0);
      require(
          !dayAhead
              && isOfInputs(size)
              && nodes(size).filter(node -> node >= scheduled).distinct().count()
                  == terms.size() - 1,
          "a price on a size",
          "needs real time, and a quantity of the schedule and of one coordinate");
    }
    // A state is curved if it is the largest of several terms, or is built on one that is.
    BitSet curved = new BitSet();
    for (int state = 0; state < states.size(); state++) {
      curved.set(state, isCurved(states.get(state).terms(), curved));
    }
    if (!curved.isEmpty()) {
      constraints.forEach(constraint -> check(constraint, curved));
    }
  }

  private static boolean isCurved(List<Expression> terms, BitSet curved) {
    boolean found = terms.size() > 1;
    for (Expression term : terms) {
      require(!subtractsCurved(term, curved), "a state", "must be convex");
      found |= addsCurved(term, 1, curved);
    }
    return found;
  }

  private static void check(Constraint constraint, BitSet curved) {
    require(
        !subtractsCurved(constraint.excess(), curved)
            && !(constraint.isBalance() && addsCurved(constraint.excess(), 1, curved)),
        constraint.limit().element().name(),
        "a limit must be convex, and a balance linear");
  }

  private void check(Decision decision) {
    String name = decision.name();
    if (dayAhead) {
      require(decision.upper().size() == 0, name, "a day-ahead bound must be a constant");
    } else {
      require(isOfInputs(decision.upper()), name, "a bound may follow only the inputs");
      require(decision.curve() == null, name, "real time takes no cost curve");
      require(decision.role() != Decision.Role.INTEGER, name, "real time takes no integers");
      require(
          decision.price() == 0 || decision.lower() >= 0,
          name,
          "a decision with a price must not be negative");
      require(
          decision.price() >= 0 || nodes(decision.upper()).allMatch(node -> node < scheduled),
          name,
          "the bound of a decision that earns may follow only the schedule");
    }
    require(
        decision.role() == Decision.Role.ORDINARY
            || decision.role() == Decision.Role.INTEGER
            || (decision.lower() == 0 && decision.curve() == null),
        name,
        "a decision that may get no column must start at 0, and have no cost curve");
  }

  private boolean isOfInputs(Expression expression) {
    for (int term = 0; term < expression.size(); term++) {
      if (expression.slot(term, 0) < 0 || expression.slot(term, 0) >= inputs) {
        return false;
      }
    }
    return true;
  }

  private static IntStream nodes(Expression expression) {
    return IntStream.range(0, expression.size()).map(term -> expression.slot(term, 0));
  }

  private static boolean subtractsCurved(Expression expression, BitSet curved) {
    return addsCurved(expression, -1, curved);
  }

  private static boolean addsCurved(Expression expression, int sign, BitSet curved) {
    for (int term = 0; !curved.isEmpty() && term < expression.size(); term++) {
      int node = expression.slot(term, 0);
      if (node < 0 && sign * expression.factor(term) > 0 && curved.get(-1 - node)) {
        return true;
      }
    }
    return false;
  }

  private static void require(boolean holds, String subject, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(subject + ": " + rule);
    }
  }
}
