package org.drrim.lp;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a program in free-format MPS. */
public final class MpsWriter {
  private final LinearProgram program;
  private final Map<Integer, String> columnLabels;
  private final Map<Integer, String> rowLabels;
  private final StringBuilder text = new StringBuilder();

  private MpsWriter(
      LinearProgram program, Map<Integer, String> columnLabels, Map<Integer, String> rowLabels) {
    this.program = program;
    this.columnLabels = columnLabels;
    this.rowLabels = rowLabels;
  }

  /** Labels may be any text: names are their letters and digits, after a unique number. */
  public static String write(
      LinearProgram program,
      String title,
      Map<Integer, String> columnLabels,
      Map<Integer, String> rowLabels) {
    MpsWriter writer = new MpsWriter(program, columnLabels, rowLabels);
    writer.text.append("NAME ").append(plain(title)).append('\n');
    writer.writeRows();
    writer.writeColumns();
    writer.writeRightSides();
    writer.writeBounds();
    return writer.text.append("ENDATA\n").toString();
  }

  private void writeRows() {
    text.append("ROWS\n N cost\n");
    for (int row = 0; row < program.rows(); row++) {
      boolean equal = program.rowLower(row) == program.rowUpper(row);
      if (!equal && Double.isFinite(program.rowLower(row))) {
        throw new IllegalArgumentException(
            "row " + row + " is neither an equation nor an upper limit");
      }
      text.append(equal ? " E " : " L ").append(rowName(row)).append('\n');
    }
  }

  private void writeColumns() {
    List<StringBuilder> entries = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int column = 0; column < program.columns(); column++) {
      names.add(columnName(column));
      entries.add(new StringBuilder(line(names.get(column), "cost", program.cost(column))));
    }
    for (int row = 0; row < program.rows(); row++) {
      LinearProgram.Row terms = program.row(row);
      String name = rowName(row);
      for (int k = 0; k < terms.columns().length; k++) {
        entries
            .get(terms.columns()[k])
            .append(line(names.get(terms.columns()[k]), name, terms.factors()[k]));
      }
    }
    text.append("COLUMNS\n");
    for (int column = 0; column < entries.size(); column++) {
      boolean integer = program.isInteger(column);
      text.append(integer ? " marker 'MARKER' 'INTORG'\n" : "")
          .append(entries.get(column))
          .append(integer ? " marker 'MARKER' 'INTEND'\n" : "");
    }
    // Solvers disagree on the sign of a constant in the cost row, but not on a column held at 1.
    text.append(line("fixed_cost", "cost", program.fixedCost()));
  }

  private void writeRightSides() {
    text.append("RHS\n");
    for (int row = 0; row < program.rows(); row++) {
      if (program.rowUpper(row) != 0) {
        text.append(line("rhs", rowName(row), program.rowUpper(row)));
      }
    }
  }

  private void writeBounds() {
    text.append("BOUNDS\n");
    for (int column = 0; column < program.columns(); column++) {
      double lower = program.lower(column);
      double upper = program.upper(column);
      if (Double.isFinite(lower)) {
        text.append(line("LO bound", columnName(column), lower));
      } else {
        text.append(Double.isFinite(upper) ? " MI bound " : " FR bound ")
            .append(columnName(column))
            .append('\n');
      }
      if (Double.isFinite(upper)) {
        text.append(line("UP bound", columnName(column), upper));
      }
    }
    text.append(line("FX bound", "fixed_cost", 1));
  }

  private String columnName(int column) {
    return name("x" + column, columnLabels.getOrDefault(column, ""));
  }

  private String rowName(int row) {
    return name("r" + row, rowLabels.getOrDefault(row, ""));
  }

  private static String name(String number, String label) {
    return label.isEmpty() ? number : number + "_" + plain(label);
  }

  private static String plain(String label) {
    String plain = label.replaceAll("[^A-Za-z0-9]+", "_");
    return plain.substring(0, Math.min(plain.length(), 80));
  }

  private static String line(String first, String second, double value) {
    // Jackson's shortest digits are the same on every JDK; Double.toString's are not.
    return " " + first + " " + second + " " + NumberOutput.toString(value + 0.0, true) + "\n";
  }
}
