package org.drrim.format.matlab;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.text.Numbers;

/** Reads, sets and deletes parts of a matrix by MATLAB's subscripts. */
record MatrixIndexing(Matrices matrices) {
  /** Stands for a lone colon among subscripts, and is known by its identity. */
  static final Matrix ALL = new Matrix(0, 0);

  Matrix get(Matrix matrix, List<Matrix> subscripts) {
    if (isLinear(subscripts)) {
      Matrix index = subscripts.get(0);
      int[] at = within(index, matrix.size(), "elements");
      boolean vector = matrix.size() > 1 && (matrix.rows() == 1 || matrix.columns() == 1);
      boolean row = !index.equals(ALL) && (vector ? matrix.rows() == 1 : index.rows() == 1);
      boolean block = index.rows() > 1 && index.columns() > 1 && !index.isLogical();
      int rows = block ? index.rows() : row ? 1 : at.length;
      Matrix part = matrices.zeros(rows, block ? index.columns() : row ? at.length : 1);
      for (int position = 0; position < at.length; position++) {
        part.set(position, matrix.get(at[position]));
      }
      return part.logical(matrix.isLogical());
    }
    return block(
        matrix,
        within(subscripts.get(0), matrix.rows(), "rows"),
        within(subscripts.get(1), matrix.columns(), "columns"));
  }

  private Matrix block(Matrix matrix, int[] rows, int[] columns) {
    Matrix part = matrices.zeros(rows.length, columns.length);
    for (int row = 0; row < rows.length; row++) {
      part.setLine(row, matrix.line(rows[row]));
      for (int column = 0; column < columns.length; column++) {
        part.set(row, column, matrix.get(rows[row], columns[column]));
      }
    }
    return part.logical(matrix.isLogical());
  }

  /** Changes the matrix in place, unless it has to grow. */
  Matrix set(Matrix matrix, List<Matrix> subscripts, Matrix value) {
    boolean logical = matrix.isLogical() && value.isLogical();
    if (isLinear(subscripts)) {
      return setElements(matrix, subscripts.get(0), value).logical(logical);
    }
    boolean fresh = matrix.rows() == 0 && matrix.columns() == 0;
    int[] rows = positions(subscripts.get(0), fresh ? value.rows() : matrix.rows());
    int[] columns = positions(subscripts.get(1), fresh ? value.columns() : matrix.columns());
    boolean vectors =
        (rows.length == 1 || columns.length == 1) && (value.rows() == 1 || value.columns() == 1);
    boolean fits =
        vectors
            ? value.size() == (long) rows.length * columns.length
            : value.rows() == rows.length && value.columns() == columns.length;
    if (!fits && value.size() != 1) {
      throw new MatlabFault(
          "a "
              + value.shape()
              + " matrix does not fit "
              + rows.length
              + "x"
              + columns.length
              + " places");
    }
    matrices.spend((double) rows.length * columns.length);
    Matrix target = grown(matrix, extent(rows), extent(columns));
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < rows.length; row++) {
        int source = value.size() == 1 ? 0 : column * rows.length + row;
        target.set(rows[row], columns[column], value.get(source));
      }
    }
    return target.logical(logical);
  }

  private Matrix setElements(Matrix matrix, Matrix index, Matrix value) {
    int[] at = positions(index, matrix.size());
    if (value.size() != 1 && value.size() != at.length) {
      throw new MatlabFault(value.size() + " values do not fit " + at.length + " places");
    }
    Matrix target = matrix;
    if (extent(at) > matrix.size()) {
      if (matrix.rows() > 1 && matrix.columns() != 1) {
        throw new MatlabFault("a " + matrix.shape() + " matrix cannot grow by one subscript");
      }
      target = matrix.rows() > 1 ? grown(matrix, extent(at), 1) : grown(matrix, 1, extent(at));
    }
    for (int position = 0; position < at.length; position++) {
      target.set(at[position], value.get(value.size() == 1 ? 0 : position));
    }
    return target;
  }

  Matrix delete(Matrix matrix, List<Matrix> subscripts) {
    if (isLinear(subscripts)) {
      if (matrix.rows() != 1 && matrix.columns() != 1) {
        throw new MatlabFault("delete whole rows or columns, as in A(3, :) = []");
      }
      Matrix index = subscripts.get(0);
      return delete(matrix, matrix.rows() == 1 ? List.of(ALL, index) : List.of(index, ALL));
    }
    boolean ofRows = subscripts.get(1).equals(ALL);
    if (!ofRows && !subscripts.get(0).equals(ALL)) {
      throw new MatlabFault("delete whole rows or columns, as in A(3, :) = []");
    }
    int length = ofRows ? matrix.rows() : matrix.columns();
    BitSet kept = new BitSet();
    kept.set(0, length);
    for (int gone : within(subscripts.get(ofRows ? 0 : 1), length, ofRows ? "rows" : "columns")) {
      kept.clear(gone);
    }
    return ofRows
        ? block(matrix, kept.stream().toArray(), positions(ALL, matrix.columns()))
        : block(matrix, positions(ALL, matrix.rows()), kept.stream().toArray());
  }

  private Matrix grown(Matrix matrix, int rows, int columns) {
    if (rows <= matrix.rows() && columns <= matrix.columns()) {
      return matrix;
    }
    Matrix larger =
        matrices.zeros(Math.max(rows, matrix.rows()), Math.max(columns, matrix.columns()));
    Matrices.paste(matrix, larger, 0, 0);
    return larger;
  }

  private static boolean isLinear(List<Matrix> subscripts) {
    if (subscripts.isEmpty() || subscripts.size() > 2) {
      throw new MatlabFault("a matrix takes one or two subscripts, not " + subscripts.size());
    }
    return subscripts.size() == 1;
  }

  private static int extent(int[] positions) {
    return IntStream.of(positions).max().orElse(-1) + 1;
  }

  private int[] within(Matrix index, int length, String things) {
    int[] positions = positions(index, length);
    if (extent(positions) > length) {
      throw new MatlabFault(
          "the index " + extent(positions) + " is past the matrix's " + length + " " + things);
    }
    return positions;
  }

  /** The places, from 0, that a subscript picks along a dimension of some length. */
  private int[] positions(Matrix index, int length) {
    matrices.spend(index.equals(ALL) ? length : index.size());
    if (index.equals(ALL)) {
      return IntStream.range(0, length).toArray();
    }
    if (index.isLogical()) {
      return IntStream.range(0, index.size()).filter(at -> index.get(at) != 0).toArray();
    }
    int[] positions = new int[index.size()];
    for (int at = 0; at < positions.length; at++) {
      double value = index.get(at);
      if (!(value >= 1) || value != Math.rint(value)) {
        throw new MatlabFault(
            "the index " + Numbers.format(value) + " is not a whole number from 1");
      }
      positions[at] = (int) value - 1;
    }
    return positions;
  }
}
