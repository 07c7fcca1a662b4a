package org.drrim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepsTest {
  @TempDir Path root;

  private StudyFolder feeder(String yaml) {
    return StudyFolder.feeder(root)
        .table("gen", "id,bus,Pmax,c1 / grid,1,10,50 / dg.1,3,1,20")
        .settings("method: deterministic / analysis: plan / " + yaml);
  }

  private static List<Double> costs(LoadedStudy study) {
    return study.cases().stream()
        .map(
            each ->
                CaseRunner.run(study.systemOf(each), each, new Cores(1), Monitor.SILENT)
                    .result()
                    .metrics()
                    .get("totalCost"))
        .toList();
  }

  /** Of 1.75 MW, the generator gives all that it can at 20, and the market the rest at 50. */
  @Test
  void aCellIsSweptOverWhatIsSet() {
    LoadedStudy study =
        feeder(
                "set: {\"gen:*.c1\": 50} / cases: [{name: a, set: {dg.1.c1: 20}, sweep: {\"gen:dg.1.Pmax (kW)\": [500, 1500]}}]")
            .load();

    assertThat(study.cases())
        .extracting(StudyCase::name)
        .containsExactly("a_gen-dg.1.Pmax (kW)=500", "a_gen-dg.1.Pmax (kW)=1500");
    assertThat(study.cases().get(0).written()).containsEntry("gen:dg.1.Pmax (kW)", 500.0);
    assertThat(costs(study)).containsExactly(10 + 62.5, 30 + 12.5);
    assertThat(study.cases().stream().map(study::dataDigest)).doesNotHaveDuplicates();
  }

  @Test
  void dataAreSwept() {
    LoadedStudy study =
        feeder(
                "cases: [{name: a, sweep: {data: [[], more/cheap.csv, [more/cheap.csv, large.csv]]}}]")
            .file("more/cheap.csv", "id,bus,Pmax,c1\ndg.1,3,1,10\n")
            .file("large.csv", "id,Pmax\ndg.1,2\n")
            .load();

    assertThat(study.cases())
        .extracting(StudyCase::name)
        .containsExactly("a_data=none", "a_data=cheap", "a_data=cheap+large");
    assertThat(costs(study)).containsExactly(20 + 37.5, 10 + 37.5, 17.5);
  }

  @Test
  void aBranchIsNamedEitherWayRound() {
    assertThat(feeder("set: {\"branch:3-2.rateA\": 0.4}").system().branches().get(1).rating(0))
        .isEqualTo(0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gens:grid.c1 | 1 | did you mean "gen"?
      gen:grit.c1 | 1 | gen has no row "grit"; did you mean "grid"?
      gen:grid.Pmux | 1 | gen has no column "Pmux"
      gen:grid.id | 1 | id is the table's key
      gen:grid | 1 | name a cell as table:key.column
      branch:3-2.ratio | 1.1 | the table has this row as 2-3
      gen:grid.Pmax | much | s.study.yaml:4, column Pmax
      gen:grid.Pmax | [1, 2] | needs one value
      """)
  void aFaultNamesItsLine(String cell, String value, String words) {
    assertThat(feeder("set: {\"" + cell + "\": " + value + "}").error())
        .startsWith("s.study.yaml:4")
        .contains(words);
  }
}
