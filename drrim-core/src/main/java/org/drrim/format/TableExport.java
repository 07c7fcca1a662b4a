package org.drrim.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.format.sheet.WorkbookWriter;
import org.drrim.table.InputException;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.text.Csv;
import org.drrim.text.Numbers;

/**
 * Writes a study's merged tables, in the model's units, as data that read back to the same system.
 * The same tables give the same bytes.
 */
public final class TableExport {
  private static final int MOST_CELLS = 3_000_000;
  private static final int COLUMN_WIDTH = 18;

  private TableExport() {}

  /** One UTF-8 file for each table that has rows, by names such as "bus.csv". */
  public static Map<String, byte[]> csv(Tables tables) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Grid grid : Grid.allOf(tables)) {
      files.put(
          grid.name() + ".csv",
          IntStream.range(0, grid.rows())
              .mapToObj(grid.row())
              .map(Csv::line)
              .collect(Collectors.joining())
              .getBytes(UTF_8));
    }
    return files;
  }

  /**
   * One .xlsx workbook with a sheet for each table that has rows.
   *
   * @throws InputException if the tables are too large for a workbook
   */
  public static byte[] workbook(Tables tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (WorkbookWriter book = new WorkbookWriter()) {
      for (Grid grid : Grid.allOf(tables)) {
        addSheet(book, grid);
      }
      book.writeTo(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static void addSheet(WorkbookWriter book, Grid grid) {
    List<Object> header = grid.row().apply(0);
    if (grid.rows() > WorkbookWriter.MOST_ROWS || (long) grid.rows() * header.size() > MOST_CELLS) {
      throw new InputException(
          "table "
              + grid.name()
              + ": is above a sheet's limit of "
              + WorkbookWriter.MOST_ROWS
              + " rows or "
              + MOST_CELLS
              + " cells; export CSV instead");
    }
    List<WorkbookWriter.Heading> headings =
        header.stream()
            .map(
                name ->
                    new WorkbookWriter.Heading(
                        name.toString(), WorkbookWriter.GENERAL, COLUMN_WIDTH))
            .toList();
    // Excel keeps the name "History" for itself. Names of tables ignore underscores.
    String name = grid.name() + (grid.name().equals(TableKind.HISTORY.tableName()) ? "_" : "");
    WorkbookWriter.Rows sheet = book.sheet(name, headings, 0);
    for (int row = 1; row < grid.rows(); row++) {
      sheet.add(grid.row().apply(row).stream().map(TableExport::finite).toList());
    }
  }

  /** A workbook has no number for infinity. */
  private static Object finite(Object cell) {
    return cell instanceof Double number && number.isInfinite() ? Numbers.format(number) : cell;
  }
}
