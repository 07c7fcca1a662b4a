package org.drrim.format.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import org.drrim.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values follow MATLAB's rules. In a script, " // " ends a line. */
class MatlabScriptTest {
  private static final String[] VALUES = "0 1 2 -1 0.5 Inf NaN [] A v m end 'a' s".split(" ", -1);
  private static final String[] FORMS =
      ("#+# #*# #./# #^# #:# #:#:# #' ~# #>#  [#,#] [#;#] (#) A(#) A(#,#) A(:,#) v(#) A(m) sum(#)"
              + " max(#) min(#,#) find(#) zeros(#,#) ones(#) size(#,#) repmat(#,#,#) mod(#,#)")
          .split(" +", -1);

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          x = 1 + 2 * 3 - 4 / 8                       => 6.5
          x = [-2^2, 2^-1, 2^3^2, -2*-3]              => -4 0.5 64 6
          x = [1 -2, 1 - 2, 1-2, 3 +4]                => 1 -2 -1 -1 3 4
          a = 2; x = [a (1), a(1) -a]                 => 2 1 2 -2
          x = [1e3 .5 2. 1.5D-1 -Inf]                 => 1000 0.5 2 0.15 -Inf
          x = 0; for k = 1:4, x = x + k; end => 10
          x = []; for c = [1 2; 3 4] // x = [x; c(2)]; // end => 3; 4
          x = 1; for (k = 3:2) x = 2; end => 1
          x = []; for k = 1:9, if k == 2, continue, elseif k > 3, break, else x(end+1) = k; end, end => 1 3
          x = 0; for a = 1:2, for b = 1:3, if b == 3, break, end, x = x + 1; end, end => 4
          x = 1; while x < 9 // x = 2 * x; // end => 16
          x = 1; if [1 0], x = 2; end, if [], x = 3; end => 1
          v = 5; k = 1; x = k > 1 && v(k - 1) > 0 || k == 1 => 1
          for k = 1:3, x = k; if k == 2, return, end, end, x = 9 => 2
          clc; close all; y = 2; clear y // x = 1; fprintf('%d', x); disp(x'), x => 1
          x = 1; r = runpf(x); if r.success, plot(x), y = 2; else error('no'), end => 1
          s.z = 1 + 2i; s.t(2).u = 1; s.a = 3; x = s.a => 3
          [n, x] = size(ones(2, 3)) => 3
          function x = f // x = 1; // end // function y = g // x = 2; // end => 1
          x = 1:2+1                                   => 1 2 3
          x = [0:0.1:0.3, 5:-2:1, 3:2]                => 0 0.1 0.2 0.3 5 3 1
          x = [1 2; 3 4] * [1 1]'                     => 3; 7
          x = [1 2; 3 4] .* [10 100] ./ 2.^[1; 0]     => 5 100; 30 400
          a = [1 2]; x = [a' a']                      => 1 1; 2 2
          A = [1 2; 3 4]; x = [A(2), A(end), A(end, 1), A(:)'] => 3 4 3 1 3 2 4
          x = [1 2; 3 4]; x(:, [2 1]) = x             => 2 1; 4 3
          x = [1 2]; x(end + 1, 2:3) = 7              => 1 2 0; 0 7 7
          x = [1 2; 3 4; 5 6]; x([1 3], :) = []       => 3 4
          x = [1 2; 3 4]; x(x(:, 1) > 1, 2) = 0       => 1 2; 3 0
          x = [5 0 5]; x(find(x == 5 & [0 1 1])) = 1  => 5 0 1
          x = [1 2]; y = x; y(1) = 9                  => 1 2
          s.a.b = 1; t = s; t.a.b = 2; x = s.a.b      => 1
          x = [sin(acos(0.8)) sqrt(16) round(-2.5) mod(-1, 3) pi] => 0.6 4 -3 2 3.142
          A = ones(2, 3); x = [sum(A) size(A, 1) max([1 NaN 4])]  => 2 2 2 2 4
          x = [1 2 % one; two // % 8 9 //  // 3 4]    => 1 2; 3 4
          x = [1 ... and; more // 2]                  => 1 2
          x = 1; // %{ // x = 2; // %{ // %} // x = 3; // %} => 1
          x = 1; %{ // x = 2;                         => 2
          n = {'a%]', 'it''s'; "b", 'c'}; x = 1       => 1
          function x = f() // x = 1; // return // x = 2; => 1
          define_constants; x = [REF PD VMIN RATE_A BR_STATUS ANGMIN PMAX NCOST] => 3 3 13 6 11 12 9 4
          [~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, x] = idx_brch => 14
          """)
  void evaluatesAsMatlabDoes(String script, String expected) {
    Matrix x = (Matrix) Objects.requireNonNull(evaluate(script).variables().get("x"));

    StringJoiner rows = new StringJoiner("; ");
    for (int row = 0; row < x.rows(); row++) {
      StringJoiner values = new StringJoiner(" ");
      for (int column = 0; column < x.columns(); column++) {
        values.add(Numbers.rounded(x.get(row, column)));
      }
      rows.add(values.toString());
    }
    assertThat(rows).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          x = 1; // if x // x = 2; => 2 => this "if" is never closed
          x = 1; // if exist('y') // x = 2; // end => 2 => "exist" is neither a variable
          x = 1; // switch x // case 1 // x = 2; // end => 2 => the statement with "switch" is outside
          x = 1; // if f(1), return, end => 2 => "f" is neither a variable
          y = f(1); // x = y + 1 => 1 => "f" is neither a variable
          x = 1; // convert_units => 2 => the statement with "convert_units" is outside
          x = 1; // load('more.mat') => 2 => the statement with "load" is outside
          x = 1; // x++ => 2 => the statement with "x" is outside
          x = 1; // y = 3 x = 2 => 2 => expected the end of the statement
          x = 1; // while true, end => 2 => more than the limit of 30000000 elements in all
          x = eval('1')                     => 1 => "eval" is neither a variable
          x = 1; // x *= 2                  => 2 => the statement with "x" is outside
          Vbase = 1; // x = vbase           => 2 => did you mean "Vbase"?
          x = PD                            => 1 => put define_constants before it
          x = [1 2 // 3 4,5]                => 2 => this row has 3 values, but the one on line 1 has 2
          x = [1 2 // 3 4 // s.y = 1        => 3 => the bracket of line 1 is still open
          x = 1; // %{ // x = 2             => 2 => this block comment is never closed
          x = 1 + 2i                        => 1 => "2i" is not a real number
          x = sqrt(-1)                      => 1 => a result is complex
          x = [1 2] / [3 4]                 => 1 => for each element, write ./
          x = [1 2]; // x = x(3)            => 2 => the index 3 is past the matrix's 2 elements
          x = [1 2]; x(0) = 1               => 1 => the index 0 is not a whole number from 1
          x = [1 2; 3 4]; x(:, 1) = [1 2 3] => 1 => a 1x3 matrix does not fit 2x1 places
          x = 'a' + 1                       => 1 => numbers are needed here
          x = 1:1e12                        => 1 => above the limit of 5000000 elements
          x(1e6, 1e6) = 1                   => 1 => above the limit of 5000000 elements
          x = ones(500); x = x * x          => 1 => more than the limit of 30000000 elements in all
          """)
  void refusesWithTheLine(String script, int line, String reason) {
    MatlabFault fault = assertThrows(MatlabFault.class, () -> evaluate(script));

    assertThat(fault.reason()).contains(reason);
    assertThat(fault.line()).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource({"x=, (", "x=, [", "x=, -", "x=, abs(", "'', 'if 1,'", "x, .a"})
  void nestingIsLimited(String start, String level) {
    assertThat(
            assertThrows(MatlabFault.class, () -> evaluate(start + level.repeat(100_000) + " = 1")))
        .hasMessage("is nested deeper than the limit of 50 levels");
  }

  /** Well-formed statements reach the arithmetic, which damaged text seldom does. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void randomStatementsGiveAValueOrAFaultWithItsLine() {
    Random random = new Random(4);
    String[] targets = {"x", "A(#)", "A(#,#)", "A(#,:)", "v(#)", "z(:,#)", "z(#)", "s.a(#)"};
    int evaluated = 0;
    for (int round = 0; round < 20_000; round++) {
      String statement = filled(targets[random.nextInt(targets.length)] + " = #", random, 3);
      try {
        evaluate("A = [1 2; 3 4]; v = [1 2 3]; m = A > 2; s.a = 1; // " + statement);
        evaluated++;
      } catch (MatlabFault fault) {
        assertThat(fault.line()).as(statement).isEqualTo(2);
      } catch (RuntimeException crash) {
        throw new AssertionError(statement, crash);
      }
    }
    assertThat(evaluated).isGreaterThan(1000);
  }

  private static String filled(String form, Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (char letter : form.toCharArray()) {
      if (letter != '#') {
        text.append(letter);
      } else if (depth == 0 || random.nextBoolean()) {
        text.append(VALUES[random.nextInt(VALUES.length)]);
      } else {
        text.append(filled(FORMS[random.nextInt(FORMS.length)], random, depth - 1));
      }
    }
    return text.toString();
  }

  private static MatlabScript.Result evaluate(String script) {
    MatlabScript.Result result = MatlabScript.evaluate(script.replace(" // ", "\n"));
    for (String name : List.of("x", "A", "v", "z")) {
      MatlabValue.known(result.variables().getOrDefault(name, new MatlabValue.Words()));
    }
    return result;
  }
}
