package org.drrim.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;

/** GLOP, from OR-Tools. This class is loaded only where that optional library is present. */
final class Glop {
  /** Tried in turn, until one gives an answer that can be verified. */
  private static final List<String> PARAMETERS =
      List.of(
          "use_dual_simplex:true",
          "use_dual_simplex:true use_preprocessing:false use_scaling:false",
          "use_dual_simplex:false");

  private static final double LENIENCY = 10;

  private Glop() {}

  /** Throws an unchecked exception or a linkage error where the native library does not load. */
  static void load() {
    Loader.loadNativeLibraries();
    MPSolver.infinity();
  }

  static LpResult solve(LinearProgram program, Runnable checkpoint) {
    load();
    MPModelProto model = toProto(program);
    // Nothing can cancel a native call, so one that cycles must end by itself.
    String limit = " max_number_of_iterations:" + program.mostPivots();
    for (String parameters : PARAMETERS) {
      checkpoint.run();
      MPSolutionResponse response =
          MPSolver.solveWithProto(
              MPModelRequest.newBuilder()
                  .setModel(model)
                  .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                  .setSolverSpecificParameters(parameters + limit)
                  .build());
      if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_INFEASIBLE
          && parameters.contains("use_preprocessing:false")
          && !Rescaling.isWanted(program)) {
        break;
      }
      if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
        LpSolution solution =
            LpSolution.of(
                program,
                unbox(response.getVariableValueList()),
                unbox(response.getDualValueList()));
        if (solution.isVerified(LENIENCY)) {
          return LpResult.optimal(solution);
        }
      }
    }
    return LpResult.of(LpResult.Status.FAILED);
  }

  private static MPModelProto toProto(LinearProgram program) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (int column = 0; column < program.columns(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(program.lower(column))
              .setUpperBound(program.upper(column))
              .setObjectiveCoefficient(program.cost(column)));
    }
    for (int row = 0; row < program.rows(); row++) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder()
              .setLowerBound(program.rowLower(row))
              .setUpperBound(program.rowUpper(row));
      LinearProgram.Row terms = program.row(row);
      for (int k = 0; k < terms.columns().length; k++) {
        constraint.addVarIndex(terms.columns()[k]).addCoefficient(terms.factors()[k]);
      }
      model.addConstraint(constraint);
    }
    return model.build();
  }

  private static double[] unbox(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
