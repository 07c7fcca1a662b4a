package org.drrim.format.matlab;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions and constants that a case file may use. Nothing else is ever called. */
record MatlabFunctions(Matrices matrices) {

  /** Null where there is no such function for so many arguments. */
  @Nullable Matrix call(String name, List<Matrix> arguments) {
    if (arguments.contains(MatrixIndexing.ALL)) {
      return null;
    }
    return switch (arguments.size()) {
      case 0 -> constant(name);
      case 1 -> ofOne(name, arguments.get(0));
      case 2 -> ofTwo(name, arguments.get(0), arguments.get(1));
      default ->
          name.equals("repmat") && arguments.size() == 3
              ? repeat(repeat(arguments.get(0), arguments.get(1), true), arguments.get(2), false)
              : null;
    };
  }

  private static @Nullable Matrix constant(String name) {
    return switch (name) {
      case "pi" -> Matrix.of(Math.PI);
      case "Inf", "inf" -> Matrix.of(Double.POSITIVE_INFINITY);
      case "NaN", "nan" -> Matrix.of(Double.NaN);
      case "nargin" -> Matrix.of(0);
      case "eps" -> Matrix.of(Math.ulp(1.0));
      case "true" -> Matrix.of(1).logical(true);
      case "false" -> Matrix.of(0).logical(true);
      default -> null;
    };
  }

  private @Nullable Matrix ofOne(String name, Matrix a) {
    DoubleUnaryOperator function = elementary(name);
    if (function != null) {
      return matrices.map(a, x -> Matrices.real(function.applyAsDouble(x), x));
    }
    return switch (name) {
      case "isinf" -> matrices.map(a, x -> Double.isInfinite(x) ? 1 : 0).logical(true);
      case "isnan" -> matrices.map(a, x -> Double.isNaN(x) ? 1 : 0).logical(true);
      case "isempty" -> Matrix.of(a.size() == 0 ? 1 : 0).logical(true);
      case "any" -> reduce(a, 0, (x, y) -> x != 0 || Math.abs(y) > 0 ? 1 : 0).logical(true);
      case "all" ->
          a.size() == 0
              ? constant("true")
              : reduce(a, 1, (x, y) -> x != 0 && y != 0 ? 1 : 0).logical(true);
      case "numel" -> Matrix.of(a.size());
      case "length" -> Matrix.of(a.size() == 0 ? 0 : Math.max(a.rows(), a.columns()));
      case "size" -> matrices.join(List.of(Matrix.of(a.rows()), Matrix.of(a.columns())), false);
      case "zeros", "ones" ->
          a.size() == 2 ? ofTwo(name, Matrix.of(a.get(0)), Matrix.of(a.get(1))) : ofTwo(name, a, a);
      case "sum" -> reduce(a, 0, Double::sum);
      case "max", "min" -> a.size() == 0 ? a : reduce(a, Double.NaN, extreme(name));
      case "find" -> find(a);
      default -> null;
    };
  }

  private static @Nullable DoubleUnaryOperator elementary(String name) {
    return switch (name) {
      case "sqrt" -> StrictMath::sqrt;
      case "exp" -> StrictMath::exp;
      case "log" -> StrictMath::log;
      case "log10" -> StrictMath::log10;
      case "sin" -> StrictMath::sin;
      case "cos" -> StrictMath::cos;
      case "tan" -> StrictMath::tan;
      case "asin" -> StrictMath::asin;
      case "acos" -> StrictMath::acos;
      case "atan" -> StrictMath::atan;
      case "sind" -> x -> StrictMath.sin(StrictMath.toRadians(x));
      case "cosd" -> x -> StrictMath.cos(StrictMath.toRadians(x));
      case "tand" -> x -> StrictMath.tan(StrictMath.toRadians(x));
      case "asind" -> x -> StrictMath.toDegrees(StrictMath.asin(x));
      case "acosd" -> x -> StrictMath.toDegrees(StrictMath.acos(x));
      case "atand" -> x -> StrictMath.toDegrees(StrictMath.atan(x));
      case "deg2rad" -> StrictMath::toRadians;
      case "rad2deg" -> StrictMath::toDegrees;
      case "abs" -> Math::abs;
      case "sign" -> Math::signum;
      case "floor" -> Math::floor;
      case "ceil" -> Math::ceil;
      case "fix" -> x -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "round" -> x -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x);
      default -> null;
    };
  }

  private @Nullable Matrix ofTwo(String name, Matrix a, Matrix b) {
    return switch (name) {
      case "zeros" -> matrices.zeros(a.scalar(), b.scalar());
      case "ones" -> matrices.map(matrices.zeros(a.scalar(), b.scalar()), x -> 1);
      case "size" -> Matrix.of(b.scalar() == 1 ? a.rows() : b.scalar() == 2 ? a.columns() : 1);
      case "max", "min" -> matrices.zip(a, b, extreme(name));
      case "power" -> matrices.apply(".^", a, b);
      case "atan2" -> matrices.zip(a, b, StrictMath::atan2);
      case "hypot" -> matrices.zip(a, b, StrictMath::hypot);
      case "rem" -> matrices.zip(a, b, (x, y) -> x % y);
      case "ismember" -> {
        matrices.spend((double) a.size() * b.size());
        yield matrices
            .map(a, x -> IntStream.range(0, b.size()).anyMatch(at -> b.get(at) == x) ? 1 : 0)
            .logical(true);
      }
      case "mod" -> matrices.zip(a, b, (x, y) -> y == 0 ? x : x - Math.floor(x / y) * y);
      default -> null;
    };
  }

  /** MATLAB's max and min pass over NaN. */
  private static DoubleBinaryOperator extreme(String name) {
    return (x, y) -> Double.isNaN(x) || (name.equals("max") ? y > x : y < x) ? y : x;
  }

  /** Along a vector, or down each column of a matrix. */
  private Matrix reduce(Matrix a, double start, DoubleBinaryOperator step) {
    Matrix columns = a.rows() == 1 ? matrices.transpose(a) : a;
    matrices.spend(a.size());
    Matrix result = matrices.zeros(1, Math.max(1, columns.columns()));
    for (int column = 0; column < columns.columns(); column++) {
      double total = start;
      for (int row = 0; row < columns.rows(); row++) {
        total = step.applyAsDouble(total, columns.get(row, column));
      }
      result.set(column, total);
    }
    return result;
  }

  private Matrix find(Matrix a) {
    matrices.spend(a.size());
    int[] found = IntStream.range(0, a.size()).filter(at -> a.get(at) != 0).toArray();
    Matrix result =
        a.rows() == 1 ? matrices.zeros(1, found.length) : matrices.zeros(found.length, 1);
    for (int at = 0; at < found.length; at++) {
      result.set(at, found[at] + 1);
    }
    return result;
  }

  private Matrix repeat(Matrix a, Matrix times, boolean beneath) {
    int count = matrices.zeros(1, times.scalar()).size();
    return matrices.join(Collections.nCopies(count, a), beneath);
  }
}
