package org.drrim.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.table.Problems;
import org.drrim.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the JSON Schema and docs/studies.md to the settings. */
class SettingTest {
  private static final Path PAGE = Path.of("../docs/studies.md");
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(StudyFiles.schema());
  private static final List<String> VALUES =
      List.of(
          ("-1 0 0.5 1 1.5 2 3 10 11 1000 1001 100000 100001 1000000 1000001 true 5% 100% 150% -5%"
                  + " word auto deterministic stochastic dr-rim wasserstein moment robust exact affine"
                  + " ojalgo glop highs")
              .split(" ", -1));

  @Test
  void theSchemaHasEachKeyAndNoOther() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(StudyFiles.schema());

    assertKeys(schema.at("/properties"), StudyDocument.STUDY_KEYS);
    assertKeys(schema.at("/definitions/case/properties"), StudyDocument.CASE_KEYS);
    assertKeys(schema.at("/definitions/sweep/properties"), List.of("data"));
  }

  private static void assertKeys(JsonNode properties, List<String> others) {
    assertThat(properties.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Setting.keys().stream(), others.stream()).toList());
  }

  @ParameterizedTest
  @EnumSource(Setting.class)
  void theSchemaAcceptsWhatTheReaderAccepts(Setting setting) {
    for (String value : VALUES) {
      boolean read = Given.read(setting, new Node.Scalar("", value), new Problems()).isPresent();
      for (String form :
          List.of("K: V", "cases: [{name: a, K: V}]", "cases: [{name: a, sweep: {K: [V]}}]")) {
        String yaml = "data: [tables]\n" + form.replace("V", value).replace("K", setting.key());
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty()).as(yaml).isEqualTo(read);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Setting.class)
  void theSchemaAndThePageGiveItsDefault(Setting setting) throws IOException {
    Object fallback = setting.fallback();
    String text = fallback == null ? "" : Numbers.text(fallback);
    JsonNode schema = new ObjectMapper().readTree(StudyFiles.schema());

    assertThat(schema.at("/definitions/" + setting.key() + "/default").asText()).isEqualTo(text);
    assertThat(Files.readString(PAGE))
        .contains("| `" + setting.key() + "` | " + (text.isEmpty() ? "" : "`" + text + "` |"));
  }

  @Test
  void thePagesExampleFitsTheSchema() throws IOException {
    String example = Files.readString(PAGE).split("```(yaml)?", -1)[1];

    assertThat(example).contains("sweep");
    assertThat(SCHEMA.validate(example, InputFormat.YAML)).isEmpty();
  }
}
