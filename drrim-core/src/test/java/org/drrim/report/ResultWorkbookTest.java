package org.drrim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.result.StudyResult;
import org.junit.jupiter.api.Test;

class ResultWorkbookTest {
  private static final String FLOWS = "period,id,power:MW,loading:share";

  private static byte[] write(StudyResult study, int rowsASheet) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultWorkbook.write(study, rowsASheet, out);
    return out.toByteArray();
  }

  private static Workbook open(StudyResult study, int rowsASheet) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(write(study, rowsASheet)));
  }

  /** The rows as a spreadsheet shows them. */
  private static List<String> shown(Sheet sheet) {
    DataFormatter formatter = new DataFormatter(Locale.US);
    List<String> lines = new ArrayList<>();
    for (Row row : sheet) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(formatter.formatCellValue(cell)));
      lines.add(String.join("|", cells));
    }
    return lines;
  }

  @Test
  void holdsRealNumbersWithFormatsUnderFrozenAndFittedHeaders() throws IOException {
    String id = "a generator with a long name";
    Made base =
        new Made("base", "dr-rim")
            .metric("totalCost", 12893.126)
            .table(
                "flows",
                FLOWS,
                List.of(List.of(1, id, -1.23456789, 0.5), List.of(2, "", 1e-7, "")));

    try (Workbook book = open(Made.study("Winter", base), 100)) {
      assertThat(shown(book.getSheetAt(0)))
          .containsExactly(
              "case|status|totalCost ($)|method|attackLevel (share of a load)|loadScale (factor)|certify",
              "base|optimal|12,893.13|dr-rim|0.05|1|false");
      Sheet flows = book.getSheet("flows");
      assertThat(shown(flows))
          .containsExactly(
              "case|period|id|power (MW)|loading (share)",
              "base|1|" + id + "|-1.235|50.0%",
              "base|2|0.000");
      assertThat(flows.getRow(1).getCell(3).getNumericCellValue()).isEqualTo(-1.23456789);
      assertThat(flows.getRow(2).getCell(3).getNumericCellValue()).isEqualTo(1e-7);
      assertThat(flows.getPaneInformation().isFreezePane()).isTrue();
      assertThat(flows.getPaneInformation().getHorizontalSplitPosition()).isOne();
      assertThat(flows.getColumnWidth(2) / 256).isBetween(id.length(), id.length() + 5);
    }
  }

  @Test
  void textStaysText() throws IOException {
    List<String> texts = List.of("</script><b>", "=1+1", "@x", "-5", " a\t\u0001\"&", "_x0041_");
    Made base =
        new Made("=2+2", "dr-rim")
            .table("hubs", "id", texts.stream().map(List::<Object>of).toList());

    try (Workbook book = open(Made.study("=3+3", base), 100)) {
      List<Cell> cells =
          IntStream.rangeClosed(1, texts.size())
              .mapToObj(row -> book.getSheet("hubs").getRow(row).getCell(1))
              .toList();
      assertThat(cells).extracting(Cell::getStringCellValue).isEqualTo(texts);
      assertThat(cells).extracting(Cell::getCellType).containsOnly(CellType.STRING);
      assertThat(cells.get(1).getCellStyle().getQuotePrefixed()).isTrue();
      assertThat(shown(book.getSheet("notes"))).contains("title|winter|=3+3");
    }
  }

  @Test
  void splitsATablePastTheRowLimitAndSaysSo() throws IOException {
    List<List<Object>> rows = Stream.of(1, 2, 3).map(List::<Object>of).toList();
    Made first = new Made("a", "dr-rim").table("flows", "period", rows);
    Made second = new Made("b", "dr-rim").table("flows", "period", rows);
    Made none = new Made("c", "dr-rim").infeasible("Too much load.");

    try (Workbook book = open(Made.study("Winter", first, none, second), 4)) {
      assertThat(book)
          .extracting(Sheet::getSheetName)
          .containsExactly("summary", "notes", "flows 1 of 2", "flows 2 of 2");
      assertThat(shown(book.getSheetAt(2)))
          .containsExactly("case|period", "a|1", "a|2", "a|3", "b|1");
      assertThat(shown(book.getSheetAt(3))).containsExactly("case|period", "b|2", "b|3");
      assertThat(shown(book.getSheet("notes")))
          .contains(
              "split table|flows|It is past Excel's row limit, so it is split over the sheets"
                  + " flows 1 of 2, flows 2 of 2.",
              "infeasible|c|Too much load.");
    }
    try (Workbook book = open(Made.study("Winter", first, second), 6)) {
      assertThat(book.getSheet("flows").getLastRowNum()).isEqualTo(6);
    }
  }

  @Test
  void aSheetTooLargeForMemoryComesOutWhole() throws IOException {
    List<List<Object>> rows = new Random(1).doubles(120_000).mapToObj(List::<Object>of).toList();
    byte[] file =
        write(Made.study("Winter", new Made("a", "dr-rim").table("t", "x", rows)), 1 << 19);

    assertThat(file.length).isGreaterThan(2 << 20);
    // The JDK's reader checks each entry's length and checksum.
    String last = "";
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String part = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
        last = entry.getName().endsWith("sheet3.xml") ? part : last;
        assertThat(entry.getTimeLocal()).hasYear(2000);
        assertThat(part).doesNotContain("dcterms:created");
      }
    }
    assertThat(last.split("<row ", -1)).hasSize(120_002);
  }
}
