package org.drrim.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.drrim.text.Csv;
import org.drrim.text.Decimals;

/** A small table for a new project, while its rows are being written. */
final class CsvDraft {
  private final StringBuilder text;
  private int rows;

  CsvDraft(String header) {
    text = new StringBuilder(header).append('\n');
  }

  /** A cell is a text or a number, and NaN is an empty one. */
  CsvDraft add(Object... cells) {
    text.append(Csv.line(List.of(cells)));
    rows++;
    return this;
  }

  /** Three significant digits, so that a made-up figure does not look measured. */
  static double roundedUp(double value) {
    return Decimals.of(value).round(new MathContext(3, RoundingMode.CEILING)).doubleValue();
  }

  int rows() {
    return rows;
  }

  byte[] bytes() {
    return text.toString().getBytes(UTF_8);
  }
}
