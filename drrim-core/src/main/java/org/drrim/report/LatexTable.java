package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.StudyResult;

/** A study's {@code summary.tex}: its cases as a booktabs table, for a paper. */
public final class LatexTable {
  public static final String FILE = "summary.tex";

  /**
   * A heading is broken into lines of about this many characters, so that the table fits a page.
   */
  private static final Pattern HEADING_LINE = Pattern.compile("\\S.{0,9}(?= |$)|\\S+");

  private LatexTable() {}

  public static void write(StudyResult study, OutputStream out) throws IOException {
    TextTable table = StudyTables.overview(study.cases());
    List<TextTable.Heading> headings = table.headings();
    List<String> lines = new ArrayList<>();
    lines.add(
        "% The cases of a DR-RIM study. Load the package booktabs, and \\input this file in a table.");
    lines.add(
        headings.stream()
            .map(heading -> heading.numeric() ? "r" : "l")
            .collect(Collectors.joining("", "\\begin{tabular}{", "}")));
    lines.add("\\toprule");
    lines.add(row(headings.stream().map(LatexTable::heading)));
    lines.add("\\midrule");
    for (List<String> cells : table.rows()) {
      lines.add(
          row(
              IntStream.range(0, cells.size())
                  .mapToObj(
                      at ->
                          headings.get(at).numeric()
                              ? cells.get(at).replace("-", "$-$")
                              : escape(cells.get(at)))));
    }
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}\n");
    out.write(String.join("\n", lines).getBytes(UTF_8));
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\"));
  }

  private static String heading(TextTable.Heading heading) {
    if (heading.unit().isEmpty()) {
      return escape(heading.name());
    }
    return Stream.concat(
            HEADING_LINE.matcher(heading.name()).results().map(line -> line.group()),
            Stream.of("(" + heading.unit() + ")"))
        .map(LatexTable::escape)
        .collect(Collectors.joining("\\\\", "\\begin{tabular}[b]{@{}r@{}}", "\\end{tabular}"));
  }

  /** Braces keep a sign from a ligature, and from being read as an option of the line before. */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            sign ->
                switch (sign) {
                  case '\\' -> "\\textbackslash{}";
                  case '~' -> "\\textasciitilde{}";
                  case '^' -> "\\textasciicircum{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  case '"' -> "\\texttt{\\char34}";
                  case '\u00a0' -> "~";
                  case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(sign);
                  case '[', ']', '*', '`' -> "{" + Character.toString(sign) + "}";
                  default -> Character.isISOControl(sign) ? " " : Character.toString(sign);
                })
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }
}
