package org.drrim.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What can be read from a stage, in the user's units. */
final class Ledger {

  /** Makes a solver of the true equations, where the stage is a linear model of them. */
  @Nullable Supplier<Exact> exact;

  final List<Supply> supplies = new ArrayList<>();
  final List<Supply.Held> held = new ArrayList<>();
  final Map<Quantity, List<Expression>> byQuantity = new HashMap<>();

  void put(Quantity quantity, int element, Expression value) {
    List<Expression> byElement = byQuantity.computeIfAbsent(quantity, absent -> new ArrayList<>());
    while (byElement.size() <= element) {
      byElement.add(Expression.ZERO);
    }
    byElement.set(element, value);
  }

  Expression get(Quantity quantity, int element) {
    List<Expression> byElement = byQuantity.getOrDefault(quantity, List.of());
    return element < byElement.size() ? byElement.get(element) : Expression.ZERO;
  }

  PackedLedger pack(int period, int leaves, int slots, Interner interner) {
    Map<Quantity, PackedExpressions> packed = new HashMap<>();
    byQuantity.forEach(
        (quantity, byElement) ->
            packed.put(quantity, new PackedExpressions(byElement, leaves, slots, interner)));
    return new PackedLedger(period, exact, supplies, held, packed);
  }
}
