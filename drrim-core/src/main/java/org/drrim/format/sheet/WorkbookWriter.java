package org.drrim.format.sheet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.table.InputException;
import org.jspecify.annotations.Nullable;

/** Streams sheets into an .xlsx workbook. On one JDK, the same rows give the same bytes. */
public final class WorkbookWriter implements Closeable {
  /** Excel's limit, with the header. */
  public static final int MOST_ROWS = 1 << 20;

  public static final String GENERAL = "General";

  private static final byte[] HEADER_COLOUR = HexFormat.of().parseHex("E3EBF3");

  /** What XML cannot hold, and the start of a text that looks like the escape for it. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  /**
   * A column.
   *
   * @param format Excel's number format for the column's Doubles
   * @param width in characters; a longer text wraps
   */
  public record Heading(String text, String format, int width) {}

  /** POI's own folder would belong to the first user of a shared machine. */
  private final Path spool;

  private final SXSSFWorkbook book = new Reproducible();
  private final CellStyle plain = book.getCellStyleAt(0);
  private final CellStyle header = book.createCellStyle();
  private final CellStyle wrapped = book.createCellStyle();

  /** Keeps a text such as "=1+1" from turning into a formula when its cell is edited. */
  private final CellStyle quoted = book.createCellStyle();

  private final Map<String, CellStyle> numberStyles = new HashMap<>(Map.of(GENERAL, plain));
  private final Map<String, String> escaped = new HashMap<>();

  public WorkbookWriter() {
    try {
      spool = Files.createTempDirectory("drrim-workbook");
    } catch (IOException unwritable) {
      throw noRoom();
    }
    Font bold = book.createFont();
    bold.setBold(true);
    header.setFont(bold);
    header.setFillForegroundColor(new XSSFColor(HEADER_COLOUR));
    header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    header.setAlignment(HorizontalAlignment.CENTER);
    wrapped.setWrapText(true);
    quoted.setQuotePrefixed(true);
  }

  private static InputException noRoom() {
    return new InputException(
        "cannot write a workbook's sheets in the temporary folder %s; make room there, or name another folder with -Djava.io.tmpdir in .mvn/jvm.config"
            .formatted(System.getProperty("java.io.tmpdir")));
  }

  /** Loads POI's classes, which takes about a second. It touches no file. */
  public static void rehearse() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet();
      sheet.createFreezePane(1, 1);
      sheet.setColumnWidth(0, 1);
      book.write(OutputStream.nullOutputStream());
    }
  }

  /** Begins a sheet with a frozen header. Rows may then be added to any sheet in any order. */
  public Rows sheet(String name, List<Heading> headings, int frozenColumns) {
    SXSSFSheet sheet =
        TempFile.withStrategy(
            new DefaultTempFileCreationStrategy(spool.toFile()), () -> book.createSheet(name));
    sheet.createFreezePane(frozenColumns, 1);
    Row row = sheet.createRow(0);
    for (int index = 0; index < headings.size(); index++) {
      sheet.setColumnWidth(index, 256 * headings.get(index).width());
      text(row.createCell(index), headings.get(index).text(), header);
    }
    return new Rows(sheet, headings);
  }

  /** Ends the workbook, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    book.writeAvoidingTempFiles(CloseShieldOutputStream.wrap(out));
  }

  @Override
  public void close() throws IOException {
    book.close();
    PathUtils.deleteDirectory(spool);
  }

  private void text(Cell cell, String text, CellStyle style) {
    cell.setCellValue(escaped.computeIfAbsent(text, WorkbookWriter::escape));
    cell.setCellStyle(style);
  }

  private static String escape(String text) {
    String safe =
        UNSAFE
            .matcher(text)
            .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    return safe.substring(
        0, Math.min(safe.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength()));
  }

  private CellStyle numberStyle(String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    return style;
  }

  /** A sheet that is being written. Its rows are not kept. */
  public final class Rows {
    private final SXSSFSheet sheet;
    private final List<Heading> headings;
    private final List<CellStyle> styles;
    private int count;

    private Rows(SXSSFSheet sheet, List<Heading> headings) {
      this.sheet = sheet;
      this.headings = headings;
      styles =
          headings.stream()
              .map(
                  heading ->
                      numberStyles.computeIfAbsent(
                          heading.format(), WorkbookWriter.this::numberStyle))
              .toList();
    }

    /** Adds a row of Strings, Integers and finite Doubles. The empty string is no cell. */
    public void add(List<Object> cells) {
      Row row;
      try {
        row = sheet.createRow(++count);
      } catch (IllegalStateException failure) {
        // POI writes the row before at this point.
        throw failure.getCause() instanceof IOException ? noRoom() : failure;
      }
      for (int index = 0; index < cells.size(); index++) {
        if (cells.get(index) instanceof Number number) {
          Cell cell = row.createCell(index);
          cell.setCellValue(number.doubleValue());
          // For a cell with no style, POI looks that of its column up, which is slow.
          cell.setCellStyle(number instanceof Double ? styles.get(index) : plain);
        } else if (cells.get(index) instanceof String text && !text.isEmpty()) {
          CellStyle fitted = text.length() > headings.get(index).width() ? wrapped : plain;
          text(row.createCell(index), text, "=+-@".indexOf(text.charAt(0)) >= 0 ? quoted : fitted);
        }
      }
    }
  }

  /** Holds one row of each sheet, and writes no time of day. */
  private static final class Reproducible extends SXSSFWorkbook {
    Reproducible() {
      super(1);
      setEscapeLiteralUnicodeSequences(false);
      getXSSFWorkbook().getProperties().getCoreProperties().setCreated(Optional.empty());
      getXSSFWorkbook().getProperties().getCoreProperties().setCreator("DR-RIM");
    }

    /**
     * Each new sheet would start AWT to measure this font, for widths that are never fitted. POI
     * takes this message to mean that the machine has no fonts, and goes on without.
     */
    @Override
    public Font getFontAt(int index) {
      throw new IndexOutOfBoundsException("X11FontManager is not wanted");
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
      return new SheetDataWriter() {
        /** Most of the time of POI's own method goes into a cell's address and digits. */
        @Override
        public void writeCell(int column, @Nullable Cell cell) throws IOException {
          if (cell == null) {
            return;
          }
          int style = cell.getCellStyle().getIndex();
          String start =
              "<c r=\""
                  + CellReference.convertNumToColString(column)
                  + (cell.getRowIndex() + 1)
                  + (style == 0 ? "" : "\" s=\"" + style);
          if (cell.getCellType() == CellType.NUMERIC) {
            _out.write(
                start
                    + "\"><v>"
                    + NumberOutput.toString(cell.getNumericCellValue(), true)
                    + "</v></c>");
          } else {
            String text = cell.getStringCellValue();
            _out.write(
                start
                    + "\" t=\"inlineStr\"><is>"
                    + (text.equals(text.strip()) ? "<t>" : "<t xml:space=\"preserve\">"));
            outputEscapedString(text);
            _out.write("</t></is></c>");
          }
        }
      };
    }

    @Override
    protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
      ZipArchiveOutputStream zip =
          new ZipArchiveOutputStream(out) {
            @Override
            public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
              ZipArchiveEntry timeless = new ZipArchiveEntry(entry.getName());
              // A zip file holds local times.
              timeless.setTime(
                  LocalDate.of(2000, 1, 1)
                      .atStartOfDay(ZoneId.systemDefault())
                      .toInstant()
                      .toEpochMilli());
              super.putArchiveEntry(timeless);
            }
          };
      zip.setLevel(Deflater.BEST_SPEED);
      return zip;
    }
  }
}
