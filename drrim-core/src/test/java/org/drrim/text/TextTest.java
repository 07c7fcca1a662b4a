package org.drrim.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  /**
   * JDK 17's Double.toString gives 2.0E-3 for the second and 1.9999999999999998E23 for the last.
   */
  @ParameterizedTest
  @CsvSource({
    "-0.0,0",
    "2e-3,0.002",
    "-1.5e-7,-0.00000015",
    "12000,12000",
    "-12.50,-12.5",
    "2e23,200000000000000000000000"
  })
  void numbersAreWrittenPlainly(double value, String text) {
    assertThat(Decimals.plain(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NaN", "Infinity", "1e999", "13,000", "1 000", "$5", "5d", "0x10", "5%%"})
  void whatIsNotPlainlyANumberIsRefused(String text) {
    assertThat(Decimals.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dr-rim|dr-rim|true",
        "dr-rim|dr-rim-wide|false",
        "dr*|dr-rim-wide|true",
        "*wide|dr-rim-wide|true",
        "d*m*e|dr-rim-wide|true",
        "ab*ba|aba|false",
        "a.c|abc|false",
        "x, a*|abc|true"
      })
  void onlyTheStarIsSpecialInAName(String patterns, String name, boolean matches) {
    assertThat(NamePatterns.of(patterns).matches(name)).isEqualTo(matches);
  }

  @Test
  void aTableAlignsTextLeftAndNumbersRight() {
    assertThat(Prose.table(1, List.of(List.of("Case", "Cost"), List.of("dr-rim", "5"))))
        .containsExactly("  Case    Cost", "  dr-rim     5");
  }

  @Test
  void figuresThatDifferNeverPrintAlike() {
    assertThat(Words.apart(1.050213, 1.04999, 1.05)).containsExactly("1.0502", "1.05", "1.05");
    assertThat(Words.apart(1.23456, 1.1)).containsExactly("1.235", "1.1");
    assertThat(Words.stop("by 0.01 p.u.")).isEqualTo("by 0.01 p.u.");
    assertThat(Words.stop("by 0.01 MW")).isEqualTo("by 0.01 MW.");
  }
}
