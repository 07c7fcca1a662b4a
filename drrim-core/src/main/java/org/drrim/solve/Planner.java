package org.drrim.solve;

import org.drrim.lp.LpSolver;
import org.drrim.model.SystemModel;
import org.drrim.study.Method;
import org.drrim.table.InputException;

/** Chooses how a case is solved. */
public final class Planner {
  private Planner() {}

  public static Plan plan(SystemModel model, Workers workers, Monitor monitor) {
    LpSolver solver =
        model.settings().glop() ? LpSolver.glop().orElseThrow(Planner::noGlop) : LpSolver.ojAlgo();
    if (model.settings().method() == Method.DETERMINISTIC) {
      return Deterministic.solve(model, solver, workers, monitor);
    }
    return new CuttingPlanes(model, solver, workers, monitor).solve();
  }

  private static InputException noGlop() {
    return new InputException(
        """
        "solver: glop" needs OR-Tools. Paste this into the <plugin> element of drrim-maven-plugin \
        in pom.xml, or set "solver: ojalgo":
          <dependencies>
            <dependency>
              <groupId>com.google.ortools</groupId>
              <artifactId>ortools-java</artifactId>
              <version>9.15.6755</version>
            </dependency>
          </dependencies>""");
  }
}
