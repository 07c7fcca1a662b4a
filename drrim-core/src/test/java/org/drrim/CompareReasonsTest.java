package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.TwoBusProject.STUDY;
import static org.drrim.TwoBusProject.read;
import static org.drrim.TwoBusProject.replace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drrim.disk.Folders;
import org.drrim.result.Coordinates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two hours of 1 and 0.5 MW, bought at 50, cost 75. */
class CompareReasonsTest {
  @TempDir Path root;
  private TwoBusProject project;
  private Path baseline;

  @BeforeEach
  void accept() {
    project = new TwoBusProject(root);
    baseline = root.resolve("baseline");
    project.write("tables/profile.csv", "time,load\n2025-01-31 21:00,1\n2025-01-31 22:00,0.5\n");
    project.write(
        STUDY, "data: [tables]\nmethod: deterministic\nanalysis: plan\nloadProfile: load\n");
    project.solve();
    project.open().accept(baseline);
  }

  private Outcome compare() {
    project.solve();
    return project.open().compare(baseline, List.of());
  }

  private List<String> explain() {
    project.solve();
    return project.open().explain(baseline, List.of(), project.options()).summary();
  }

  @Test
  void namesTheCellAndSplitsTheChangeByKindAndPeriod() {
    replace(project.source("tables/gen.csv"), "50", "56");

    Outcome outcome = compare();

    assertThat(outcome.summary())
        .hasSizeLessThan(15)
        .containsSubsequence(
            "  table gen, id 1: c1 was 50 and is now 56 (tables/gen.csv, row 2, column c1)",
            "  The total cost of case base changed by +9.00",
            "    by kind: market +9.00",
            "    by period: 21:00 to 22:00 +6.00; 22:00 to 23:00 +3.00");
    assertThat(outcome.failures())
        .singleElement()
        .asString()
        .contains("totalCost was 75 and is now 84");
  }

  @Test
  void givesEachChangedTableAndSettingItsPart() {
    replace(project.source("tables/gen.csv"), "50", "56");
    replace(project.source("tables/profile.csv"), ",0[.]5", ",0.7");
    project.write(STUDY, read(project.source(STUDY)) + "loadScale: 0.5\n");

    // The new cost is 56 × 1.7 × 0.5 = 47.60.
    assertThat(explain())
        .contains(
            "  table profile, time 2025-01-31T22:00: load was 0.5 and is now 0.7 (tables/profile.csv)")
        .containsSequence(
            "      table gen +9.00",
            "      table profile +10.00",
            "      setting loadScale -37.50",
            "      the changes together -8.90 (what they add to the sum of their own parts)");
  }

  @Test
  void aTableThatCannotChangeAloneGetsTheRest() {
    replace(project.source("tables/gen.csv"), "50", "56");
    project.write("tables/bus.csv", read(project.source("tables/bus.csv")) + "3,1,0.2,0\n");
    project.write(
        "tables/branch.csv", read(project.source("tables/branch.csv")) + "2,3,0.01,0.01,\n");

    assertThat(explain())
        .contains(
            "  table bus, bus_i 3: the row is new (tables/bus.csv, row 4)", "      table gen +9.00")
        .anyMatch(
            line ->
                line.startsWith("      table bus, table branch +16.80 (the rest of the change"));
  }

  @Test
  void aFileThatIsOnlySavedOtherwiseHasNoChangedCell() {
    project.write("tables/bus.csv", "Pd (kW);bus_i;type;shed_max\r\n1000;2;1;0\r\n0;1;3;0\r\n");
    Folders.files(baseline).values().forEach(file -> replace(file, "\n", "\r\n"));
    replace(project.source("tables/gen.csv"), "50", "56");

    assertThat(compare().summary())
        .filteredOn(line -> line.startsWith("  table"))
        .singleElement()
        .asString()
        .contains("c1 was 50");
  }

  @Test
  void aBaselineWithoutItsDetailsOrWithThoseOfOtherResultsSaysLess() throws IOException {
    replace(project.source("tables/gen.csv"), "50", "60");
    project.solve();
    Files.write(
        baseline.resolve("winter/result.json"), Folders.read(project.output("winter/result.json")));
    replace(project.source("tables/gen.csv"), "60", "70");
    List<String> stale = explain();
    Folders.delete(baseline.resolve("winter/result.details"));

    assertThat(explain())
        .isEqualTo(stale)
        .contains("  input tables/gen.csv has changed", "    by kind: energy and shedding +15.00")
        .anyMatch(line -> line.contains("does not hold its tables"))
        .noneMatch(line -> line.contains("by period") || line.contains("c1"));
  }

  @Test
  void aPublishedBaselineGivesItsTablesFromItsInputs() {
    project.open().pack(root.resolve("inputs.zip"), root.resolve("results.zip"));
    replace(project.source("tables/gen.csv"), "50", "56");
    project.solve();

    assertThat(
            project
                .open()
                .archives(
                    (owner, classifier) -> root.resolve(classifier + ".zip"),
                    root.resolve("unpacked"))
                .explain(new Coordinates("g", "a", "1"), List.of(), project.options())
                .summary())
        .anyMatch(line -> line.contains("c1 was 50 and is now 56"))
        .contains(
            "      table gen +9.00", "    by period: 21:00 to 22:00 +6.00; 22:00 to 23:00 +3.00");
  }

  @Test
  void theReportShowsTheDifferencesUntilThereAreNone() {
    replace(project.source("tables/gen.csv"), "50", "56");
    project.solve();
    String plain = read(project.output("winter/report.html"));

    project.open().compare(baseline, List.of());
    assertThat(read(project.output("winter/report.html")))
        .containsOnlyOnce("<section id=\"baseline\">");
    project.open().accept(baseline);
    project.open().compare(baseline, List.of());
    assertThat(read(project.output("winter/report.html"))).isEqualTo(plain);
  }
}
