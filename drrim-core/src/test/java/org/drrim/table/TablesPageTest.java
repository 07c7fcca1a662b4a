package org.drrim.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.drrim.disk.Folders;
import org.drrim.model.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/tables.md and the pages of docs/components to the code. */
class TablesPageTest {
  private static final Path PAGE = Path.of("../docs/tables.md");

  static List<TableKind> tables() {
    return Devices.schema().kinds();
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachTableHasASectionThatNamesItsColumns(TableKind kind) throws IOException {
    String page = Files.readString(PAGE).replace("### `", "## Table `");
    for (Path component : Folders.entries(PAGE.resolveSibling("components"))) {
      page += Files.readString(component);
    }
    String text = section(page, "Table `" + kind.tableName() + "`");
    if (text.contains("#commitment-columns)")) {
      text += section(page, "Commitment columns");
    }
    if (text.contains("#reserve-columns)")) {
      text += section(page, "Reserve columns");
    }

    assertThat(text)
        .contains(kind.columns().spellingsInUse().stream().map(name -> "`" + name + "`").toList());
  }

  @Test
  void eachLimitIsStated() throws IOException, IllegalAccessException {
    String limits = section(Files.readString(PAGE), "Input limits");

    for (Field limit : SizeLimits.class.getFields()) {
      boolean bytes = limit.getName().endsWith("_BYTES");
      long value = limit.getLong(null) >> (bytes ? 20 : 0);
      assertThat(limits)
          .as(limit.getName())
          .contains(String.format(Locale.ROOT, bytes ? "| %,d MB |" : "| %,d |", value));
    }
  }

  private static String section(String page, String heading) {
    assertThat(page).contains("# " + heading + "\n");
    return page.substring(page.indexOf("# " + heading + "\n")).split("\n#", 2)[0];
  }
}
