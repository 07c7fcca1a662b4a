package org.drrim.format.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.study.StudyFolder;
import org.drrim.table.InputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookReaderTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aColleaguesWorkbookReadsAsThePlainTablesDo(String format) throws IOException {
    Workbook book = create(format);
    sheet(book, "Notes", "Drawn up for the winter review");
    sheet(book, "Info", "Base MVA,10");
    Sheet buses =
        sheet(
            book,
            " BUS",
            "Feeder north /  / ,Bus I,Type,Pd (kW),Qd (MVAr),shed_max,Comment / ,1,3,0,0"
                + " / ,'2,1,=1000+500,'0.5,0.4,school /  / ,3,1,250,0.125");
    buses.addMergedRegion(CellRangeAddress.valueOf("A1:E1"));
    format(buses.getRow(4).getCell(5), "0%");
    format(buses.getRow(6).getCell(4), "0.0");
    sheet(book, "Branch", "F_BUS,T_BUS,BR_R,BR_X / 1,2,0.01,0.02 / 2,3,0.03,=2*0.02");
    sheet(book, "gen", "id,bus,Pmax,c1 / =LOWER(\"GRID\"),1,10,50");
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();

    StudyFolder study = save(book, format, new StudyFolder(root.resolve("book")));

    study.assertSameSystemAs(
        StudyFolder.feeder(root.resolve("csv")).overlay("bus", "bus_i,shed_max / 2,0.4"));
    assertThat(study.load().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void cellsThatHoldNoPlainNumberAreNamed(String format) throws IOException {
    Workbook book = create(format);
    Sheet buses = sheet(book, "bus", "bus_i,Pd,Qd,Gs / 2,=1/0,45413,0.5 / 3,0.05");
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    format(buses.getRow(1).getCell(2), "d-mmm");
    format(buses.getRow(2).getCell(1), "0%");
    buses.addMergedRegion(CellRangeAddress.valueOf("D2:D3"));

    assertThat(save(book, format, StudyFolder.feeder(root)).errors())
        .map(error -> error.replace("assets." + format + ", sheet bus, ", "").split(";", -1)[0])
        .containsExactlyInAnyOrder(
            "row 2, column Pd: holds the spreadsheet error #DIV/0!",
            "row 2, column Qd: \"2024-05-01\" is not a number",
            "row 2, column Gs: 0.5 is in merged cells",
            "row 3, column Pd: \"5%\" is not a number here: this column holds no shares");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFormulaThatWasNeverCalculatedIsRefused(boolean savedAsZero) throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    Cell cell = sheet(book, "bus", "bus_i,Pd / 2,=1+1").getRow(1).getCell(1);
    if (savedAsZero) {
      cell.setCellValue(0);
      book.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
    }

    assertThat(save(book, "xlsx", StudyFolder.feeder(root)).error())
        .startsWith("assets.xlsx, sheet bus, row 2, column Pd: the formula was saved without");
  }

  @Test
  void aMisspeltSheetIsAnErrorAndAnUnrelatedOneAWarning() throws IOException {
    Workbook book = create("xlsx");
    sheet(book, "bus", "bus_i,Pd / 2,1");
    sheet(book, "Budget", "year,sum");
    assertThat(save(book, "xlsx", StudyFolder.feeder(root)).warning())
        .isEqualTo("assets.xlsx, sheet Budget: unknown table \"Budget\" is not read");

    sheet(book, "renewbles", "id,bus,capacity / pv,2,1");
    assertThat(save(book, "xlsx", StudyFolder.feeder(root)).error())
        .startsWith(
            "assets.xlsx, sheet renewbles: unknown table \"renewbles\"; did you mean \"renewable\"?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void whatIsNoWholeWorkbookIsExplained(String format) throws IOException {
    Workbook book = create(format);
    sheet(book, "bus", "bus_i,Pd / 2,1");
    byte[] bytes = bytes(book);
    String name = "assets." + format;
    StudyFolder study = StudyFolder.feeder(root).source(name);

    assertThat(study.file(name, Arrays.copyOf(bytes, bytes.length / 2)).error())
        .startsWith(name + ": cannot be read as a workbook");
    assertThat(study.file(name, "bus_i,Pd".getBytes(UTF_8)).error())
        .startsWith(name + ": is not an Excel workbook");
    assertThat(study.file(name, bytes).file("tables/hub.csv", bytes).error())
        .startsWith("tables/hub.csv: is a workbook or an archive, not text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Hour \"0",
        "0\\ \\h",
        "0.0 \"days\"",
        "[Red]0;[Blue]-0",
        "0E+00",
        "General \"MW\"",
        "0_s"
      })
  void wordsInANumberFormatMakeNoDate(String code) throws IOException {
    for (String format : List.of("xlsx", "xls")) {
      Workbook book = create(format);
      format(sheet(book, "bus", "bus_i,Pd / 2,3").getRow(1).getCell(1), code);
      StudyFolder study = save(book, format, StudyFolder.feeder(root.resolve(format)));
      assertThat(study.system().buses().get(1).pd()).isEqualTo(3);
    }
  }

  @Test
  void theSystemOf1904CountsFromFourYearsLater() throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    format(
        sheet(book, "bus", "bus_i,Pd / 2,45413.5520833333").getRow(1).getCell(1), "dd.mm.yy h:mm");
    assertThat(save(book, "xlsx", StudyFolder.feeder(root)).error())
        .contains("\"2028-05-02T13:15\"");
  }

  @Test
  @Tag("slow")
  void aWorkbookWithADamagedPartGivesTablesOrAMessage() throws IOException {
    Workbook book = create("xlsx");
    sheet(book, "bus", "bus_i,Pd / 2,3");
    byte[] sound = bytes(book);
    Random random = new Random(18);
    StudyFolder study = StudyFolder.feeder(root).source("a.xlsx");
    int refused = 0;
    for (int round = 0; round < 100; round++) {
      try {
        study.file("a.xlsx", damaged(sound, random)).load();
      } catch (InputException failure) {
        assertThat(failure.problems()).allMatch(problem -> problem.startsWith("a.xlsx"));
        refused++;
      }
    }
    assertThat(refused).isBetween(10, 90);
  }

  /** Each is a part, a pattern in it and what replaces that. A part that is absent is added. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          docProps/core.xml        | <dcterms:created.*?Z     | <dcterms:created>yesterday
          _rels/.rels              | <Relationship Id="(\\w+)"([^>]*core-properties[^>]*>) | $0<Relationship Id="$1b"$2
          [Content_Types].xml      | <Override[^>]*>          | ''
          xl/.DS_Store             | ^                        | stray
          xl/worksheets/sheet1.xml | ' r="[A-Z]*[0-9]+"'      | ''
          xl/worksheets/sheet1.xml | t="s"[^>]*><v>1</v>      | t="inlineStr"><is><r><t>P</t></r><r><t>_x0064_</t></r><rPh><t>x</t></rPh></is>
          xl/sharedStrings.xml     | <t>Pd</t>                | <r><t>P</t></r><r><t>_x0064_</t></r><rPh><t>x</t></rPh>
          xl/sharedStrings.xml     | ' (count|uniqueCount)="[0-9]+"' | ''
          xl/worksheets/sheet1.xml | </sheetData>             | PADDING</sheetData>
          """)
  void whatOtherProgramsWriteIsRead(String part, String pattern, String replacement)
      throws IOException {
    Workbook book = create("xlsx");
    sheet(book, "bus", "bus_i,Pd / 2,3");
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes(book)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    String before = parts.getOrDefault(part, "");
    // The padding packs to a thousandth, which POI alone would take for a zip bomb.
    parts.put(
        part, before.replaceAll(pattern, replacement.replace("PADDING", " ".repeat(1 << 22))));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    StudyFolder study =
        StudyFolder.feeder(root).source("a.xlsx").file("a.xlsx", bytes.toByteArray());

    assertThat(parts.get(part)).isNotEqualTo(before);
    assertThat(study.system().buses().get(1).pd()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"2000000000, above the limit of 1024 MB", "50, cannot be read as a workbook"})
  void theDeclaredSizeOfAPartIsLimitedAndHeldTo(int declared, String message) throws IOException {
    Workbook book = create("xlsx");
    sheet(book, "bus", "bus_i,Pd / 2,3");
    byte[] bytes = bytes(book);
    // In the zip file's directory, an entry's unpacked size stands 22 bytes before its name.
    int name = new String(bytes, ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, declared);

    assertThat(StudyFolder.feeder(root).source("a.xlsx").file("a.xlsx", bytes).error())
        .contains(message);
  }

  private static byte[] damaged(byte[] workbook, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] part = in.readAllBytes();
        if (random.nextInt(4) == 0) {
          part[random.nextInt(part.length)] = (byte) "09a-<\"".charAt(random.nextInt(6));
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(part);
      }
    }
    return bytes.toByteArray();
  }

  private static Workbook create(String format) {
    return format.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
  }

  /** Fills cells as typing does: = starts a formula, and an apostrophe keeps a number as text. */
  private static Sheet sheet(Workbook book, String name, String rows) {
    Sheet sheet = book.createSheet(name);
    for (String line : rows.split(" / ", -1)) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      String[] texts = line.split(",", -1);
      for (int column = 0; column < texts.length; column++) {
        String text = texts[column];
        if (text.startsWith("=")) {
          row.createCell(column).setCellFormula(text.substring(1));
        } else if (text.matches("[\\d.]+")) {
          row.createCell(column).setCellValue(Double.parseDouble(text));
        } else if (!text.isEmpty()) {
          row.createCell(column).setCellValue(text.replace("'", ""));
        }
      }
    }
    return sheet;
  }

  private static void format(Cell cell, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
  }

  private static StudyFolder save(Workbook book, String format, StudyFolder study)
      throws IOException {
    return study.source("assets." + format).file("assets." + format, bytes(book));
  }

  private static byte[] bytes(Workbook book) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    book.write(bytes);
    return bytes.toByteArray();
  }
}
