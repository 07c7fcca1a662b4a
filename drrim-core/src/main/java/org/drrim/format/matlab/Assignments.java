package org.drrim.format.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.format.matlab.MatlabTokens.Kind;
import org.drrim.format.matlab.MatlabValue.Struct;
import org.drrim.format.matlab.MatlabValue.Unknown;
import org.drrim.format.matlab.MatlabValue.Words;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** The statements that are no loop or condition. What cannot be worked out becomes unknown. */
record Assignments(
    MatlabTokens tokens,
    Map<String, MatlabValue> variables,
    Matrices matrices,
    MatlabExpressions expressions) {
  /** Commands that change no variable. Any other lone word could be a script that does. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "clc|clf|cla|close|format|tic|toc|warning|disp|display|figure|hold|grid|legend|axis|box|drawnow|more|diary|echo|addpath|cd|pkg|save|whos?|pause|beep|rng");

  /** The functions that can change their caller's variables, or that stop it. */
  private static final Pattern HARMFUL =
      Pattern.compile("evalc?|evalin|assignin|load|run|source|feval|error");

  private static final String SUBSET =
      " is outside the part of MATLAB that is read (assignments, arithmetic, indexing, for, while and if); remove it, or "
          + MatlabFault.SAVE_CASE;

  /**
   * Carries out one statement.
   *
   * @param doubt why it is unknown whether the statement is reached, or null if it is
   */
  void run(@Nullable MatlabFault doubt) {
    int line = tokens.line();
    MatlabTokens ahead = tokens.mark();
    boolean closed = ahead.skipExpression("");
    if (tokens.is("[") && ahead.is("=")) {
      unpack(names(), line, doubt);
      return;
    }
    String name = tokens.name();
    if (ahead.is("=") && closed) {
      assign(name, line, doubt);
    } else if (name.equals("define_constants")) {
      tokens.moveTo(ahead);
      IndexFunctions.constants()
          .forEach((constant, value) -> variables.put(constant, Matrix.of(value)));
    } else if (name.matches("clear|clearvars") && doubt == null && !variables.containsKey(name)) {
      clear(line);
    } else if (closed && changesNothing(name, doubt != null)) {
      tokens.moveTo(ahead);
    } else {
      throw outsideSubset(name, line);
    }
  }

  /** A check such as "if ~ok, error(..), end" does not fire in a file that is in use. */
  private boolean changesNothing(String name, boolean inDoubt) {
    if (!variables.containsKey(name)) {
      return HARMLESS.matcher(name).matches()
          || (tokens.is("(")
              && (!HARMFUL.matcher(name).matches() || (inDoubt && name.equals("error"))));
    }
    // A variable alone is only displayed, but Octave's "k++" changes it.
    return Stream.of("+", "-")
        .allMatch(
            sign -> {
              MatlabTokens ahead = tokens.mark();
              return ahead.skipExpression(sign) && ahead.endsStatement();
            });
  }

  private void clear(int line) {
    List<String> names = new ArrayList<>();
    while (!tokens.endsStatement()) {
      if (tokens.kind() != Kind.NAME) {
        throw outsideSubset("clear", line);
      }
      names.add(tokens.name());
    }
    boolean all = names.isEmpty() || names.contains("all") || names.contains("variables");
    variables.keySet().removeIf(name -> all || names.contains(name));
  }

  List<String> names() {
    tokens.expect("[");
    List<String> names = new ArrayList<>();
    while (!tokens.take("]")) {
      names.add(tokens.take("~") ? "~" : tokens.name());
      tokens.take(",");
    }
    return names;
  }

  /** As in MATLAB, the names take idx_bus's values by position, however they are spelt. */
  private void unpack(List<String> names, int line, @Nullable MatlabFault doubt) {
    tokens.expect("=");
    String function = tokens.text();
    MatlabValue all = attempt(doubt, () -> outputs(function, names.size(), line));
    for (int at = 0; at < names.size(); at++) {
      variables.put(names.get(at), all instanceof Matrix values ? Matrix.of(values.get(at)) : all);
    }
  }

  private Matrix outputs(String function, int count, int line) {
    List<Integer> values = IndexFunctions.returnedBy(function);
    if (function.equals("size")
        && count == 2
        && expressions.expression() instanceof Matrix size
        && size.size() == 2) {
      return size;
    } else if (values.isEmpty()) {
      throw outsideSubset(function, line);
    } else if (count > values.size()) {
      throw new MatlabFault(function + " gives " + values.size() + " values, not " + count);
    }
    tokens.next();
    if (tokens.take("(")) {
      tokens.expect(")");
    }
    return Matrix.stored(1, count, values::get);
  }

  static MatlabFault outsideSubset(String word, int line) {
    return new MatlabFault("the statement with " + Names.quote(word) + SUBSET, line);
  }

  private void assign(String variable, int line, @Nullable MatlabFault doubt) {
    Map<String, MatlabValue> owner = variables;
    String name = variable;
    for (int depth = 0;
        startsField()
            && owner.computeIfAbsent(name, unused -> new Struct(new LinkedHashMap<>()))
                instanceof Struct struct;
        depth++) {
      MatlabExpressions.checkDepth(depth);
      owner = struct.fields();
      tokens.next();
      name = tokens.name();
    }
    MatlabValue old = owner.get(name);
    owner.put(
        name,
        attempt(
            doubt,
            () -> {
              if (tokens.take("=")) {
                return copy(expressions.expression(), line, 0);
              } else if (old instanceof Unknown unknown) {
                throw unknown.fault();
              } else if ((tokens.is("(") || tokens.is("{")) && tokens.opensAssignedPart()) {
                return assignPart(old, line);
              }
              throw outsideSubset(variable, line);
            }));
  }

  private boolean startsField() {
    MatlabTokens ahead = tokens.mark();
    return ahead.take(".") && ahead.kind() == Kind.NAME;
  }

  /** Works out the rest of a statement, or else passes over it and gives an unknown value. */
  private MatlabValue attempt(@Nullable MatlabFault doubt, Supplier<MatlabValue> rest) {
    MatlabTokens start = tokens.mark();
    MatlabFault fault = doubt;
    try {
      if (fault == null) {
        MatlabValue value = rest.get();
        if (tokens.endsStatement()) {
          return value;
        }
        fault = tokens.unexpected("the end of the statement");
      }
    } catch (MatlabFault failure) {
      fault = failure;
    }
    fault = fault.locatedAt(tokens.line());
    expressions.reset();
    tokens.moveTo(start);
    // Only a statement whose end is beyond doubt can be passed over.
    if (!skip(tokens) || fault.reason().matches("\"evalc?(in)?\".*")) {
      throw fault;
    }
    return new Unknown(fault);
  }

  /** Moves to the end of a statement, and tells whether that is beyond doubt. */
  static boolean skip(MatlabTokens tokens) {
    return tokens.skipExpression("")
        && (!tokens.take("=") || tokens.skipExpression(""))
        && tokens.endsStatement();
  }

  private MatlabValue assignPart(@Nullable MatlabValue old, int line) {
    boolean words = old instanceof Words || (tokens.is("{") && old == null);
    if (tokens.is("{") && !words) {
      throw new MatlabFault("braces index only a cell array; use parentheses");
    }
    Matrix matrix = old == null || words ? new Matrix(0, 0) : MatlabValue.numbers(old);
    List<Matrix> subscripts = expressions.subscripts(matrix);
    tokens.expect("=");
    boolean literal = tokens.is("[");
    MatlabValue value = expressions.expression();
    if (words) {
      return new Words();
    }
    Matrix numbers = matrices.copy(MatlabValue.numbers(value));
    MatrixIndexing indexing = new MatrixIndexing(matrices);
    Matrix changed =
        literal && numbers.rows() == 0 && numbers.columns() == 0
            ? indexing.delete(matrix, subscripts)
            : indexing.set(matrix, subscripts, numbers);
    if (!changed.equals(matrix)) {
      changed.fillUnknownLines(line);
    }
    return changed;
  }

  /** Every variable owns its values, so that a part can be assigned in place. */
  private MatlabValue copy(MatlabValue value, int line, int depth) {
    if (value instanceof Matrix matrix) {
      Matrix copy = matrices.copy(matrix);
      copy.fillUnknownLines(line);
      return copy;
    } else if (value instanceof Struct struct) {
      MatlabExpressions.checkDepth(depth);
      // A field costs about as much memory as this many elements.
      matrices.spend(32.0 * (1 + struct.fields().size()));
      Map<String, MatlabValue> fields = new LinkedHashMap<>();
      struct.fields().forEach((name, field) -> fields.put(name, copy(field, line, depth + 1)));
      return new Struct(fields);
    }
    return value;
  }
}
