package org.drrim.format.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.format.matlab.MatlabTokens.Kind;
import org.drrim.format.matlab.MatlabValue.Struct;
import org.drrim.format.matlab.MatlabValue.Words;
import org.drrim.text.Names;

/** Evaluates expressions as it parses them. A loop parses its body anew each time. */
final class MatlabExpressions {
  /** The binary operators, from the loosest to the tightest. Powers bind tighter than signs. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("&"),
          List.of("==", "~=", "<", "<=", ">", ">="),
          List.of(":"),
          List.of("+", "-"),
          List.of("*", "/", ".*", "./"));

  private static final int DEEPEST = 50;
  private static final int MOST_WRITTEN = 1_000_000;
  private static final int NO_END = -1;

  private final MatlabTokens tokens;
  private final Map<String, MatlabValue> variables;
  private final Matrices matrices;
  private final MatrixIndexing indexing;
  private final MatlabFunctions functions;
  private boolean inBrackets;
  private int depth;

  /** What "end" stands for in the subscript being read. */
  private int end = NO_END;

  MatlabExpressions(MatlabTokens tokens, Map<String, MatlabValue> variables, Matrices matrices) {
    this.tokens = tokens;
    this.variables = variables;
    this.matrices = matrices;
    this.indexing = new MatrixIndexing(matrices);
    this.functions = new MatlabFunctions(matrices);
  }

  MatlabValue expression() {
    descend();
    MatlabValue value = binary(0);
    depth--;
    return value;
  }

  /** Forgets where it was, after a fault. */
  void reset() {
    inBrackets = false;
    depth = 0;
    end = NO_END;
  }

  /** As for "if": not empty, and no element is 0. */
  static boolean isTrue(MatlabValue value) {
    Matrix matrix = MatlabValue.numbers(value);
    if (IntStream.range(0, matrix.size()).anyMatch(at -> Double.isNaN(matrix.get(at)))) {
      throw new MatlabFault("NaN is neither true nor false");
    }
    return matrix.size() > 0
        && IntStream.range(0, matrix.size()).allMatch(at -> matrix.get(at) != 0);
  }

  /** The right side is evaluated only where it decides. */
  private Matrix shortCircuit(boolean either, MatlabValue left, int level) {
    boolean truth = isTrue(left);
    if (truth != either) {
      truth = isTrue(binary(level + 1));
    } else if (!tokens.skipExpression("||")) {
      throw tokens.unexpected("a closing bracket");
    }
    return Matrix.of(truth ? 1 : 0).logical(true);
  }

  private void descend() {
    checkDepth(++depth);
  }

  static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw new MatlabFault("is nested deeper than the limit of " + DEEPEST + " levels");
    }
  }

  private MatlabValue binary(int level) {
    if (level == LEVELS.size()) {
      return signed(true);
    }
    MatlabValue left = binary(level + 1);
    while (tokens.kind() == Kind.SYMBOL && LEVELS.get(level).contains(tokens.text())) {
      String operator = tokens.text();
      boolean sign = operator.equals("-") || operator.equals("+");
      if (sign && startsElement() && !tokens.spaceAfter()) {
        break;
      }
      tokens.next();
      if (operator.equals("||") || operator.equals("&&")) {
        left = shortCircuit(operator.equals("||"), left, level);
        continue;
      }
      Matrix first = MatlabValue.numbers(left);
      Matrix second = MatlabValue.numbers(binary(level + 1));
      if (!operator.equals(":")) {
        left = matrices.apply(operator, first, second);
      } else if (tokens.take(":")) {
        double last = MatlabValue.numbers(binary(level + 1)).scalar();
        left = matrices.range(first.scalar(), second.scalar(), last);
      } else {
        left = matrices.range(first.scalar(), 1, second.scalar());
      }
    }
    return left;
  }

  private boolean startsElement() {
    return inBrackets && tokens.spaceBefore();
  }

  /** An exponent takes signs but no power of its own, since 2^3^2 is (2^3)^2. */
  private MatlabValue signed(boolean withPowers) {
    if (!tokens.is("-") && !tokens.is("+") && !tokens.is("~")) {
      return withPowers ? powers() : primary();
    }
    String sign = tokens.text();
    tokens.next();
    descend();
    Matrix value = MatlabValue.numbers(signed(withPowers));
    depth--;
    return matrices.apply(sign.equals("~") ? "==" : sign, Matrix.of(0), value);
  }

  private MatlabValue powers() {
    MatlabValue value = primary();
    while (true) {
      String operator = tokens.text();
      if (tokens.take("'") || tokens.take(".'")) {
        value = value instanceof Words ? value : matrices.transpose(MatlabValue.numbers(value));
      } else if (tokens.take("^") || tokens.take(".^")) {
        Matrix base = MatlabValue.numbers(value);
        value = matrices.apply(operator, base, MatlabValue.numbers(signed(false)));
      } else {
        return value;
      }
    }
  }

  private MatlabValue primary() {
    String text = tokens.text();
    if (tokens.kind() == Kind.NUMBER) {
      tokens.next();
      matrices.spend(1);
      return Matrix.of(Double.parseDouble(text.replace('d', 'e').replace('D', 'e')));
    } else if (tokens.kind() == Kind.COMPLEX) {
      throw new MatlabFault(Names.quote(text) + " is not a real number");
    } else if (tokens.kind() == Kind.STRING) {
      tokens.next();
      return new Words();
    } else if (tokens.kind() == Kind.NAME) {
      return named(tokens.name());
    } else if (!tokens.is("(") && !tokens.is("[") && !tokens.is("{")) {
      throw tokens.unexpected("a value");
    }
    boolean outer = inBrackets;
    inBrackets = !text.equals("(");
    MatlabValue value;
    if (tokens.take("(")) {
      value = expression();
      tokens.expect(")");
    } else {
      value = literal(text.equals("[") ? "]" : "}");
    }
    inBrackets = outer;
    return value;
  }

  private MatlabValue named(String name) {
    MatlabValue value = variables.get(name);
    if (value == null) {
      return name.equals("end") && end != NO_END ? Matrix.of(end) : call(name);
    }
    while (!startsElement() && tokens.take(".")) {
      String field = tokens.name();
      value = MatlabValue.known(value) instanceof Struct struct ? struct.fields().get(field) : null;
      if (value == null) {
        throw new MatlabFault("the field " + Names.quote(field) + " is used before it is set");
      }
    }
    if (startsElement() || !tokens.is("(")) {
      return MatlabValue.known(value);
    }
    Matrix matrix = MatlabValue.numbers(value);
    return indexing.get(matrix, subscripts(matrix));
  }

  private MatlabValue call(String name) {
    int line = tokens.line();
    List<Matrix> arguments = new ArrayList<>();
    boolean known = true;
    boolean outer = inBrackets;
    if (!startsElement() && tokens.take("(")) {
      inBrackets = false;
      for (boolean more = !tokens.is(")"); more; more = tokens.take(",")) {
        if (expression() instanceof Matrix argument) {
          arguments.add(argument);
        } else {
          known = false;
        }
      }
      tokens.expect(")");
      inBrackets = outer;
    }
    if (name.equals("struct") && known && arguments.isEmpty()) {
      return new Struct(new LinkedHashMap<>());
    }
    Matrix result = known ? functions.call(name, arguments) : null;
    if (result == null) {
      throw new MatlabFault(Names.quote(name) + whyUnknown(name), line);
    }
    return result;
  }

  private String whyUnknown(String name) {
    if (IndexFunctions.constants().containsKey(name)) {
      return " is not defined yet; put define_constants before it";
    }
    return " is neither a variable nor a function that is read in this form"
        + Names.nearest(name, variables.keySet())
            .map(Names::didYouMean)
            .orElse("; " + MatlabFault.SAVE_CASE);
  }

  /** Reads the subscripts of a matrix, from the opening bracket to the closing one. */
  List<Matrix> subscripts(Matrix matrix) {
    String closing = tokens.is("(") ? ")" : "}";
    boolean single = tokens.opensOneArgument();
    int outerEnd = end;
    boolean outer = inBrackets;
    inBrackets = false;
    tokens.next();
    List<Matrix> subscripts = new ArrayList<>();
    do {
      end = single ? matrix.size() : subscripts.isEmpty() ? matrix.rows() : matrix.columns();
      subscripts.add(tokens.take(":") ? MatrixIndexing.ALL : MatlabValue.numbers(expression()));
    } while (tokens.take(","));
    tokens.expect(closing);
    end = outerEnd;
    inBrackets = outer;
    return subscripts;
  }

  private MatlabValue literal(String closing) {
    int opened = tokens.line();
    tokens.next();
    boolean words = closing.equals("}");
    List<Matrix> rows = new ArrayList<>();
    while (!tokens.take(closing)) {
      if (tokens.take(";") || tokens.take("\n")) {
        continue;
      }
      int line = tokens.line();
      List<MatlabValue> elements = row(closing, opened);
      words |= elements.stream().allMatch(Words.class::isInstance) && rows.isEmpty();
      if (!words) {
        Matrix row = matrices.join(elements.stream().map(MatlabValue::numbers).toList(), false);
        row.fillUnknownLines(line);
        addRow(rows, row, line);
      }
    }
    return words ? new Words() : matrices.join(rows, true);
  }

  private List<MatlabValue> row(String closing, int opened) {
    List<MatlabValue> elements = new ArrayList<>();
    while (!tokens.is(";") && !tokens.is("\n") && !tokens.is(closing)) {
      if (tokens.kind() == Kind.END_OF_FILE) {
        throw new MatlabFault("this bracket is never closed; end it with " + closing, opened);
      }
      if (!elements.isEmpty() && !tokens.take(",") && !tokens.spaceBefore()) {
        throw tokens.unexpected("a space, a comma or " + closing);
      }
      if (elements.isEmpty() || !(tokens.is(";") || tokens.is("\n") || tokens.is(closing))) {
        elements.add(element(closing, opened));
        checkLength(elements);
      }
    }
    return elements;
  }

  private MatlabValue element(String closing, int opened) {
    if (tokens.startsAssignment()) {
      throw new MatlabFault(
          "the bracket of line " + opened + " is still open; end it with " + closing);
    }
    return expression();
  }

  private static void addRow(List<Matrix> rows, Matrix row, int line) {
    if (row.size() == 0) {
      return;
    }
    if (!rows.isEmpty() && row.columns() != rows.get(0).columns()) {
      throw new MatlabFault(
          "this row has "
              + row.columns()
              + " values, but the one on line "
              + rows.get(0).line(0)
              + " has "
              + rows.get(0).columns()
              + "; give every row as many, with decimal points",
          line);
    }
    rows.add(row);
    checkLength(rows);
  }

  private static void checkLength(List<?> parts) {
    if (parts.size() > MOST_WRITTEN) {
      throw new MatlabFault("a matrix is above the limit of " + MOST_WRITTEN + " rows or columns");
    }
  }
}
