package org.drrim.lp;

import java.util.Locale;
import java.util.Optional;

/** The values of the setting {@code solver}: who takes the large linear programs. */
public enum Solver {
  OJALGO(3_500, 4.0e8),
  GLOP(12_000, 2.0e10),
  HIGHS(12_000, 2.0e10);

  /** On a smaller network, HiGHS saves less time than it takes to load. */
  private static final int FEWEST_BUSES_FOR_HIGHS = 100;

  private final int mostRows;
  private final double mostWork;

  Solver(int mostRows, double mostWork) {
    this.mostRows = mostRows;
    this.mostWork = mostWork;
  }

  public static Solver of(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** What {@code solver: auto} stands for, on this machine. */
  public static Solver fastest(int buses, boolean hasAffineRules) {
    return (buses >= FEWEST_BUSES_FOR_HIGHS || hasAffineRules) && HIGHS.whyUnavailable().isEmpty()
        ? HIGHS
        : OJALGO;
  }

  /** The rows of the largest program that it should be given, if its factor may be dense. */
  public int mostRows() {
    return mostRows;
  }

  /** Some minutes of its work, with each program counted as the square of its rows. */
  public double mostWork() {
    return mostWork;
  }

  /** Loads the solver, or says why it cannot run here and what to do about that. */
  public Optional<String> whyUnavailable() {
    return switch (this) {
      case OJALGO -> Optional.empty();
      case GLOP -> whyNoGlop();
      case HIGHS -> HighsLibrary.whyUnavailable();
    };
  }

  private static Optional<String> whyNoGlop() {
    if (Solver.class.getClassLoader().getResource("com/google/ortools/Loader.class") == null) {
      return Optional.of(
          """
          "solver: glop" needs OR-Tools. Add it to the <plugin> element of drrim-maven-plugin \
          in pom.xml, or set "solver: highs", which needs no change to pom.xml.
            <dependencies>
              <dependency>
                <groupId>com.google.ortools</groupId>
                <artifactId>ortools-java</artifactId>
                <version>9.15.6755</version>
              </dependency>
            </dependencies>""");
    }
    try {
      Glop.load();
      return Optional.empty();
    } catch (RuntimeException | LinkageError unloadable) {
      return Optional.of(
          "\"solver: glop\" needs the native library of OR-Tools, which does not load on this machine. It takes Linux with glibc, macOS or Windows, and a temporary folder in which programs may run. Set \"solver: ojalgo\", or name another folder with -Djava.io.tmpdir in .mvn/jvm.config.");
    }
  }
}
