package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LatexTableTest {
  @Test
  void writesTheCasesWithTheirNamesEscaped() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    LatexTable.write(
        Made.study(
            "", new Made("[a_b]&50%--\\input{x}#$~^", "robust").metric("totalCost", -1234.5)),
        out);

    assertThat(out.toString(UTF_8).lines().skip(1))
        .containsExactly(
            "\\begin{tabular}{lllr}",
            "\\toprule",
            "Case & Method & Status & \\begin{tabular}[b]{@{}r@{}}Total cost\\\\(\\$)\\end{tabular} \\\\",
            "\\midrule",
            "{[}a\\_b{]}\\&50\\%-{}-\\textbackslash{}input\\{x\\}\\#\\$\\textasciitilde{}\\textasciicircum{} & robust & optimal & $-$1,234.50 \\\\",
            "\\bottomrule",
            "\\end{tabular}");
  }
}
