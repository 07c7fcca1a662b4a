package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.table.DataEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitEntriesTest {
  @TempDir Path root;

  private InitOptions from(String... names) {
    return InitOptions.from(Stream.of(names).map(root::resolve).toList());
  }

  private Outcome init(InitOptions start) {
    return StudyProject.init(root.resolve("project"), start, SolveOptions.defaults());
  }

  private Path studyFile() {
    return root.resolve("project/src/main/drrim/tables.study.yaml");
  }

  @Test
  void eachDownloadGetsAnEntryAndAChoiceIsWarnedOf() throws IOException {
    StudyFolder.feeder(root)
        .file(
            "spot.csv",
            StudyFolder.lines(
                "Datum von;Datum bis;Preis / 15.01.2025 00:00;15.01.2025 01:00;40,5 / Summe;;40,5"))
        .file("wind 2025.csv", StudyFolder.lines("ts,wind / 2025-01-15 00:00,0.5"));
    Outcome outcome = init(from("tables", "spot.csv", "wind 2025.csv"));

    assertThat(Files.readString(studyFile()))
        .contains(
            "- {file: spot.csv, table: profile, columns: {\"Datum von\": time, Preis: Preis}, lastRow: 2}",
            "- {file: \"wind 2025.csv\", table: profile, columns: {ts: time, wind: wind}}");
    assertThat(outcome.warnings())
        .anyMatch(line -> line.contains("check it") && line.contains("Datum bis"));
  }

  @Test
  void aRefusalsEntryCanBeGivenToInit() {
    StudyFolder.feeder(root).table("bus", "bus_i;type;Pd (kW) / 1;3;0 / 2;1;1.250 / 3;1;420");
    StudyException refusal = assertThrows(StudyException.class, () -> init(from("tables")));
    assertThat(refusal.getMessage()).contains("-Ddrrim.entries=");

    init(from("tables").entries(DataEntry.offeredIn(refusal.getMessage()).get(0)));
    assertThat(StudyLoader.load(studyFile()).system().buses().get(1).pd()).isEqualTo(1.25);
  }
}
