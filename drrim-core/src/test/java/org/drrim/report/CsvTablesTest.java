package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.drrim.result.ResultTable;
import org.drrim.result.ResultTable.Column;
import org.junit.jupiter.api.Test;

class CsvTablesTest {
  @Test
  void textStaysTextAndNegativeNumbersStayNumbers() throws IOException {
    ResultTable table =
        new ResultTable(
            "units",
            List.of(new Column("id", ""), new Column("power", "MW")),
            List.of(
                List.of("=1+1", -0.25),
                List.of("@x", -3),
                List.of("-a", 1e-7),
                List.of("a;=1", ""),
                List.of("say \"hi\",\nthen", 2.0)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    CsvTables.write(table, out);

    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            id,power (MW)
            '=1+1,-0.25
            '@x,-3
            '-a,0.0000001
            "a;=1",
            "say ""hi"",
            then",2
            """);
  }
}
