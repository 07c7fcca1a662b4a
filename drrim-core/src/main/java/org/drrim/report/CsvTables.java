package org.drrim.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.drrim.result.ResultTable;
import org.drrim.text.Csv;

/** Writes tables as CSV in UTF-8. */
public final class CsvTables {
  private CsvTables() {}

  public static void write(ResultTable table, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write(Csv.line(table.columns().stream().map(ResultTable.Column::header).toList()));
    for (List<Object> row : table.rows()) {
      out.write(Csv.line(row));
    }
    out.flush();
  }
}
