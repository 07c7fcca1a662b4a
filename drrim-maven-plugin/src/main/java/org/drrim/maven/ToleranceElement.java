package org.drrim.maven;

import org.drrim.result.Tolerance;

/** A <code>&lt;tolerance&gt;</code> of the POM. Maven fills it in. */
public final class ToleranceElement {
  private String metric = "*";
  private String relative = "0";
  private String absolute = "0";

  Tolerance toTolerance() {
    return Tolerance.parse(metric, relative, absolute);
  }
}
