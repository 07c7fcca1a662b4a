package org.drrim.format.sheet;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.drrim.table.Cell;
import org.drrim.text.Numbers;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Hands a sheet's cells to a builder. POI's own handler gives only the text that Excel shows, and
 * tells neither of merged cells nor of a formula that was never calculated.
 */
final class OoxmlSheet extends DefaultHandler {
  private final OoxmlBook.Properties book;
  private final SharedStrings strings;
  private final Book.Rows builder;
  private final StringBuilder content = new StringBuilder();
  private List<Object> cells = new ArrayList<>();
  private int row;
  private int column;
  private String type = "";
  private String style = "";
  private boolean formula;
  private boolean valued;
  private boolean phonetic;
  private boolean inValue;

  OoxmlSheet(OoxmlBook.Properties book, SharedStrings strings, Book.Rows builder) {
    this.book = book;
    this.strings = strings;
    this.builder = builder;
  }

  @Override
  public void startElement(String uri, String name, String tag, Attributes attributes) {
    switch (uri.contains("spreadsheetml") ? name : "") {
      case "row" -> {
        row = Integer.parseInt(value(attributes, "r", Integer.toString(row + 1)));
        cells = new ArrayList<>();
      }
      case "c" -> {
        String address = attributes.getValue("r");
        column = address == null ? cells.size() : new CellAddress(address).getColumn();
        type = value(attributes, "t", "n");
        style = value(attributes, "s", "0");
        content.setLength(0);
        formula = false;
        valued = false;
        phonetic = false;
      }
      case "f" -> formula = true;
      case "rPh" -> phonetic = true;
      case "v", "t" -> {
        inValue = !phonetic;
        valued = true;
      }
      case "mergeCell" ->
          Book.merge(builder, CellRangeAddress.valueOf(value(attributes, "ref", "")));
      default -> {}
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    content.append(text, start, inValue ? length : 0);
  }

  @Override
  public void endElement(String uri, String name, String tag) {
    inValue = false;
    switch (uri.contains("spreadsheetml") ? name : "") {
      case "c" -> Book.put(cells, column, cell(content.toString()));
      case "row" -> builder.add(row, cells);
      default -> {}
    }
  }

  private Object cell(String value) {
    if (value.isEmpty()) {
      return formula && !(valued && type.equals("str")) ? Cell.UNCALCULATED : "";
    } else if (formula && book.awaitsCalculation() && Numbers.parse(value) == 0) {
      return Cell.UNCALCULATED;
    }
    return switch (type) {
      case "n" -> book.look(style).cell(Double.parseDouble(value));
      case "s" -> strings.getItemAt(Integer.parseInt(value.strip())).getString();
      case "b" -> value.matches("0|false") ? "FALSE" : "TRUE";
      case "d" -> date(value);
      default -> unescaped(value);
    };
  }

  /** Strict OOXML writes a date out, with the round-off of its serial number. */
  private static String date(String written) {
    try {
      LocalDateTime date =
          LocalDateTime.parse(written.replaceFirst("(\\.\\d{9})\\d+", "$1").replace("Z", ""));
      return Look.written(date.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS));
    } catch (DateTimeParseException dayOrTimeAlone) {
      return written;
    }
  }

  /** What XML cannot hold is written as _xHHHH_. */
  static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  static String value(Attributes attributes, String name, String fallback) {
    return Objects.requireNonNullElse(attributes.getValue(name), fallback);
  }
}
