package org.drrim.attack;

import java.util.Arrays;
import java.util.Optional;
import org.drrim.draft.Figures;
import org.drrim.result.Metric;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** What securing meters should lower. */
public enum Objective {
  TOTAL_COST(Metric.TOTAL_COST),
  WORST_COST(Metric.WORST_COST),
  WORST_POWER_SHED(Metric.WORST_POWER_SHED),
  TRUE_MAX_LOADING(Metric.TRUE_MAX_LOADING);

  private final Metric metric;

  Objective(Metric metric) {
    this.metric = metric;
  }

  public static Optional<Objective> named(String name) {
    return Arrays.stream(values())
        .filter(each -> each.label().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  public String label() {
    return metric.label();
  }

  String header() {
    return label() + " (" + metric.unit() + ")";
  }

  public boolean isCost() {
    return this == TOTAL_COST || this == WORST_COST;
  }

  /** A deterministic plan's total cost takes no notice of attacks, so its costliest day counts. */
  public Objective whenPlanning(Settings settings) {
    return this == TOTAL_COST && settings.method() == Method.DETERMINISTIC ? WORST_COST : this;
  }

  /** A value in a sentence. */
  public String text(double value) {
    return switch (this) {
      case TOTAL_COST, WORST_COST -> Prose.format("%.2f", value);
      case WORST_POWER_SHED -> Words.number(Figures.rounded(value)) + " MWh";
      case TRUE_MAX_LOADING -> Prose.format("%.2f %%", 100 * value);
    };
  }
}
