package org.drrim.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.drrim.result.Results.costing;
import static org.drrim.result.Results.winter;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultJsonTest {
  private static final StudyResult RESULT = winter(costing("dr-rim", 12893.1));

  private static final String TEXT =
      """
      {
        "formatVersion": 1,
        "study": "winter",
        "title": "Wint\u00e9r",
        "toolVersion": "1.0",
        "revision": 7,
        "solverVersions": {
          "ojalgo": "57.1.0"
        },
        "inputDigest": "sha256:ab",
        "inputs": {
          "bus.csv": "sha256:01"
        },
        "project": {
          "groupId": "g",
          "artifactId": "a",
          "version": "1"
        },
        "warnings": [],
        "cases": [
          {
            "name": "dr-rim",
            "settings": {
              "radius": 0.05
            },
            "status": "optimal",
            "warnings": [],
            "metrics": {
              "totalCost": 12893.1
            }
          }
        ]
      }
      """;

  @Test
  void theFormatStaysAsPublished() {
    assertThat(new String(ResultJson.write(RESULT), UTF_8)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void aBaselineReadsAsWindowsToolsSaveIt(String encoding) throws Exception {
    String mark = encoding.equals("UTF-16") ? "" : "\ufeff";
    assertThat(ResultJson.read((mark + TEXT.replace("\n", "\r\n")).getBytes(encoding)))
        .isEqualTo(RESULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "\"NaN\"", "null", "\"12\""})
  void aMetricThatIsNoNumberReadsAsNan(String value) {
    StudyResult read = ResultJson.read(TEXT.replace("12893.1", value).getBytes(UTF_8));
    assertThat(read.cases().get(0).metrics().get("totalCost")).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion": 1 | "formatVersion": 2 | it has formatVersion 2, and this release reads 1
          "cases"            | "other"            | it has no "cases"
          "optimal"          | "fine"             | "fine" is not a status
          "dr-rim"           | 7                  | its "name" holds the wrong kind of value
          "title"            | "study"            | its JSON is broken at line 4
          12893.1            | 1}}]} {"more": 1   | its JSON is broken at line 29
          12893.1            | <<<<<<< HEAD       | its JSON is broken at line 29
          """)
  void damageIsNamed(String from, String to, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ResultJson.read(TEXT.replace(from, to).getBytes(UTF_8)))
        .withMessage(message);
  }

  @Test
  void noTruncatedFileReads() {
    for (int length = 0; length < TEXT.length() - 1; length++) {
      byte[] part = TEXT.substring(0, length).getBytes(UTF_8);
      assertThatIllegalArgumentException().isThrownBy(() -> ResultJson.read(part));
    }
  }
}
