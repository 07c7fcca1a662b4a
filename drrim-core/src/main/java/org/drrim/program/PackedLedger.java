package org.drrim.program;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A finished stage's ledger. */
record PackedLedger(
    int period,
    @Nullable Supplier<Exact> exact,
    List<Supply> supplies,
    List<Supply.Held> held,
    Map<Quantity, PackedExpressions> byQuantity) {
  Expression get(Quantity quantity, int element) {
    PackedExpressions byElement = byQuantity.get(quantity);
    return byElement == null || element >= byElement.size()
        ? Expression.ZERO
        : byElement.get(element);
  }

  double[] values(Quantity quantity, double[] values, int elements) {
    double[] all = new double[elements];
    PackedExpressions byElement = byQuantity.get(quantity);
    for (int element = 0;
        byElement != null && element < Math.min(elements, byElement.size());
        element++) {
      all[element] = byElement.value(element, values);
    }
    return all;
  }

  double value(Quantity quantity, int element, double[] values) {
    PackedExpressions byElement = byQuantity.get(quantity);
    return byElement == null || element >= byElement.size() ? 0 : byElement.value(element, values);
  }
}
