package org.drrim.format.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** A workbook in the format of Excel 97 to 2003, which is small enough to be held whole. */
record XlsBook(HSSFWorkbook workbook) implements Book {

  static XlsBook open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new XlsBook(new HSSFWorkbook(in, false));
    }
  }

  @Override
  public List<String> sheetNames() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public void read(String name, Rows builder) {
    HSSFSheet sheet = workbook.getSheet(name);
    for (Row row : sheet) {
      List<Object> cells = new ArrayList<>();
      for (Cell cell : row) {
        Book.put(cells, cell.getColumnIndex(), content(cell));
      }
      builder.add(row.getRowNum() + 1, cells);
    }
    sheet.getMergedRegions().forEach(range -> Book.merge(builder, range));
  }

  private Object content(Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    CellStyle style = cell.getCellStyle();
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC ->
          Look.of(
                  style.getDataFormat(),
                  style.getDataFormatString(),
                  workbook.getInternalWorkbook().isUsing1904DateWindowing())
              .cell(cell.getNumericCellValue());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
