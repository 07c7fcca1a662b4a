package org.drrim.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellReference;
import org.drrim.text.Numbers;

/**
 * Writes plain grids as a workbook. POI's writer will not do, since its numbers and its compression
 * differ between JDKs.
 */
final class XlsxWriter {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_CELLS = 3_000_000;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-";

  private XlsxWriter() {}

  static byte[] write(List<Grid> grids) {
    StringBuilder types = new StringBuilder(override("workbook.xml", "sheet.main"));
    StringBuilder sheets = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (int number = 1; number <= grids.size(); number++) {
      Grid grid = grids.get(number - 1);
      if (grid.rows() > MOST_ROWS || (long) grid.rows() * grid.row().apply(0).size() > MOST_CELLS) {
        throw new InputException(
            "table "
                + grid.name()
                + ": is above a sheet's limit of "
                + MOST_ROWS
                + " rows or "
                + MOST_CELLS
                + " cells; export CSV instead");
      }
      types.append(override(part(number), "worksheet"));
      sheets.append(
          "<sheet name=\""
              + grid.name()
              + "\" sheetId=\""
              + number
              + "\" r:id=\"r"
              + number
              + "\"/>");
      relations.append(relation(number, "worksheet", part(number)));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      store(
          zip,
          "[Content_Types].xml",
          "<Types xmlns=\""
              + SCHEMAS
              + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\""
              + TYPE
              + "package.relationships+xml\"/>"
              + types
              + "</Types>");
      store(zip, "_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
      store(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns=\""
              + MAIN
              + "\" xmlns:r=\""
              + RELATIONS
              + "\"><bookViews><workbookView/></bookViews><sheets>"
              + sheets
              + "</sheets></workbook>");
      store(zip, "xl/_rels/workbook.xml.rels", relations(relations.toString()));
      for (int number = 1; number <= grids.size(); number++) {
        store(zip, "xl/" + part(number), sheet(grids.get(number - 1)));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static String part(int number) {
    return "worksheets/sheet" + number + ".xml";
  }

  private static String override(String part, String type) {
    return "<Override PartName=\"/xl/"
        + part
        + "\" ContentType=\""
        + TYPE
        + "officedocument.spreadsheetml."
        + type
        + "+xml\"/>";
  }

  private static String relation(int number, String type, String target) {
    return "<Relationship Id=\"r"
        + number
        + "\" Type=\""
        + RELATIONS
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String relations(String content) {
    return "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + content
        + "</Relationships>";
  }

  private static String sheet(Grid grid) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns=\"" + MAIN + "\">");
    xml.append("<sheetViews><sheetView workbookViewId=\"0\">")
        .append(
            "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>")
        .append("</sheetView></sheetViews>")
        .append("<sheetFormatPr defaultColWidth=\"18\" defaultRowHeight=\"15\"/><sheetData>");
    for (int row = 1; row <= grid.rows(); row++) {
      xml.append("<row r=\"").append(row).append("\">");
      List<Object> cells = grid.row().apply(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        String start = "<c r=\"" + CellReference.convertNumToColString(column) + row + "\"";
        if (cells.get(column) instanceof Double number) {
          xml.append(start).append("><v>").append(Numbers.format(number)).append("</v></c>");
        } else if (!"".equals(cells.get(column))) {
          xml.append(start).append(" t=\"inlineStr\"><is><t>");
          xml.append(escaped(cells.get(column).toString())).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  /** What XML cannot hold is written as _xHHHH_, and so is the start of a text of that form. */
  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (char letter : text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_").toCharArray()) {
      if (letter == '<' || letter == '>' || letter == '&') {
        xml.append("&#").append((int) letter).append(';');
      } else if (letter < ' ' || letter >= 0xFFFE) {
        xml.append(String.format(Locale.ROOT, "_x%04X_", (int) letter));
      } else {
        xml.append(letter);
      }
    }
    return xml.toString();
  }

  private static void store(ZipOutputStream zip, String name, String xml) throws IOException {
    byte[] content = xml.getBytes(UTF_8);
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }
}
