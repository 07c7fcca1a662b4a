package org.drrim.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.drrim.result.ResultTable;
import org.drrim.text.Decimals;

/** Writes tables as RFC 4180 CSV in UTF-8, with line feeds and decimal points. */
public final class CsvTables {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  /** The semicolon and the tab separate cells where a spreadsheet's locale has decimal commas. */
  private static final String NEED_QUOTES = ",;\t\"\r\n";

  private CsvTables() {}

  public static void write(ResultTable table, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    writeRow(out, table.columns().stream().map(ResultTable.Column::header).toList());
    for (List<Object> row : table.rows()) {
      writeRow(out, row);
    }
    out.flush();
  }

  private static void writeRow(Writer out, List<?> row) throws IOException {
    String separator = "";
    for (Object cell : row) {
      out.write(separator);
      out.write(cell instanceof String text ? asText(text) : Decimals.plain(cell));
      separator = ",";
    }
    out.write('\n');
  }

  private static String asText(String text) {
    String inert =
        !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    for (int i = 0; i < inert.length(); i++) {
      if (NEED_QUOTES.indexOf(inert.charAt(i)) >= 0) {
        return '"' + inert.replace("\"", "\"\"") + '"';
      }
    }
    return inert;
  }
}
