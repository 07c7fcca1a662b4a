package org.drrim.maven;

import org.drrim.result.Rule;
import org.jspecify.annotations.Nullable;

/** A <code>&lt;rule&gt;</code> of the POM. Maven fills it in. */
public final class RuleElement {
  private String study = "*";
  private String cases = "*";
  private String metric = "";
  private String relativeTo = "";
  private @Nullable String minimum;
  private @Nullable String maximum;

  /**
   * Takes the element <code>&lt;case&gt;</code>, which no field can be named for.
   *
   * @param names comma-separated names, with <code>*</code>
   */
  public void setCase(String names) {
    cases = names;
  }

  Rule toRule() {
    Rule rule = Rule.on(metric).studies(study).cases(cases).relativeTo(relativeTo);
    rule = minimum == null ? rule : rule.minimum(minimum);
    return maximum == null ? rule : rule.maximum(maximum);
  }
}
