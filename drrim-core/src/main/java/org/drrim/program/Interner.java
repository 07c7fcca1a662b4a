package org.drrim.program;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * One copy of each name, limit and array, which the periods of a case would otherwise each keep.
 */
public final class Interner {
  private static final int ARRAY_PLACES = 1 << 13;

  /** Shares nothing: for programs that are thrown away at once. */
  public static final Interner NONE = new Interner(false);

  private final Map<Object, Object> known = new ConcurrentHashMap<>();

  /** By hash, and weakly, since a linear model is written anew many times. A miss costs memory. */
  private final AtomicReferenceArray<WeakReference<Object>> arrays =
      new AtomicReferenceArray<>(ARRAY_PLACES);

  /** An equal array, which no one may change. */
  private final boolean shares;

  public Interner() {
    this(true);
  }

  private Interner(boolean shares) {
    this.shares = shares;
  }

  double[] array(double[] values) {
    return shares ? (double[]) array(values, Arrays.hashCode(values)) : values;
  }

  int[] array(int[] values) {
    return shares ? (int[]) array(values, Arrays.hashCode(values)) : values;
  }

  private Object array(Object values, int hash) {
    int place = (hash ^ (hash >>> 16)) & (ARRAY_PLACES - 1);
    WeakReference<Object> held = arrays.get(place);
    Object same = held == null ? null : held.get();
    if (same != null && Objects.deepEquals(same, values)) {
      return same;
    }
    arrays.set(place, new WeakReference<>(values));
    return values;
  }

  @SuppressWarnings("unchecked") // What equals a T is a T.
  <T> T shared(T value) {
    return shares ? (T) known.computeIfAbsent(value, absent -> value) : value;
  }

  OperatingLimit limit(OperatingLimit limit) {
    if (!shares) {
      return limit;
    } else if (known.get(limit) instanceof OperatingLimit same) {
      return same;
    }
    return shared(
        new OperatingLimit(
            shared(limit.element()),
            limit.quantity(),
            limit.sense(),
            limit.bound(),
            limit.unit(),
            limit.column(),
            limit.kind(),
            limit.hasMargin()));
  }
}
