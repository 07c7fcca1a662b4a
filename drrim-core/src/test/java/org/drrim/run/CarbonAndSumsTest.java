package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Emissions and the user's own constraints, worked on paper. */
class CarbonAndSumsTest {
  @TempDir Path root;

  /**
   * Two half-hours with 2 MW of load. Coal at 10 emits 1 t a MWh, and the market at 50 emits 0.2.
   */
  private StudyFolder day(String settings) {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd,profile / 1,3,0, / 2,1,2,load / 3,1,0,")
        .table("gen", "id,bus,Pmax,c1,emissions / grid,1,10,50,0.2 / coal,2,3,10,1")
        .table("profile", "period,load / 1,1 / 2,1")
        .settings(
            "periodHours: 0.5 / "
                + (settings.contains("method") ? "" : "method: deterministic / ")
                + settings);
  }

  private static CaseResult costs(double total, StudyFolder study) {
    CaseResult result = study.solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(total, within(1e-4));
    return result;
  }

  /** Coal sells 1 MWh at 50, which takes nothing off its 3 t. */
  @Test
  void exportsEarnNoCredit() {
    CaseResult result =
        costs(30 - 50 + 3 * 20, day("carbonPrice: 20").overlay("gen", "id,Pmin / grid,-5"));
    assertThat(result.metrics()).containsEntry("emissions", 3.0).containsEntry("carbonCost", 60.0);
  }

  /** A tonne less costs 40 / 0.8 = 50, so coal runs up to the step that is dearer than that. */
  @Test
  void eachTonnePaysThePriceOfItsStep() {
    StudyFolder study =
        day("carbonPrice: 5").table("carbon_step", "above (t),price ($/t) / 1.2,60 / 0.5,30");
    CaseResult result = costs(10 + 50 + 0.5 * 5 + 0.7 * 30, study);

    assertThat(result.metrics()).containsEntry("emissions", 1.2);
    assertThat(Cases.row(result, "prices", "node", 2).number("price")).isCloseTo(60, within(1e-6));
    assertThat(study.settings("carbonPrice: 31").error())
        .contains("carbon_step.csv, row 3", "may not fall", "carbonPrice");
    assertThat(study.settings("").table("carbon_step", "above,price / 1,9 / 2,8").error())
        .contains("row 3", "row 2");
  }

  /** Real time buys up to 0.2 MWh more from the market, whose 0.04 t the cap does not see. */
  @Test
  void theCapBindsTheScheduleAlone() {
    CaseResult result = day("carbonCap: 1.2 / demandDeviation: 0.1").solve();

    assertThat(result.metrics()).containsEntry("totalCost", 60.0).containsEntry("emissions", 1.2);
    assertThat(Cases.row(result, "binding-limits", "column", "carbonCap").number("shadow price"))
        .isEqualTo(50);
    assertThat(result.warnings())
        .anyMatch(line -> line.matches("Emissions exceed the carbonCap of 1.2 t.*test days.*"));

    CaseResult none = day("carbonCap: 0.3").overlay("bus", "bus_i,shed_max / 2,0").solve();
    assertThat(String.join(" ", none.explanation())).contains("the setting carbonCap");
  }

  /** A MWh of coal saves 40 of the market's 100. */
  @ParameterizedTest
  @CsvSource({
    "gen:coal, , 0.5, period, 80",
    "gen:coal, , 0.5, day, 80",
    "2*coal - gen:grid, , 1, , 60",
    "-0.5 * gen:coal, -0.25, , Day, 80",
    "Gen: coal \u2212 3\u00D7gen:grid, 0, 0, , 40",
    "gen:coal, , load, , 60"
  })
  void aSumKeepsItsBounds(String sum, String min, String max, String per, double total) {
    String row = String.join(",", "c", sum, min, max, per).replace("null", "");
    costs(total, day("").table("constraint", "id,sum,min,max,per / " + row));
  }

  /** The reserves cost 2 and 3 a MW, and 1.5 MW up leave coal only 1.5 of its 3 MW. */
  @Test
  void aSumMayHoldReservesAndStates() {
    StudyFolder study =
        day("method: robust")
            .overlay("gen", "id,reserve_up_cost,reserve_down_cost / coal,2,3")
            .table("constraint", "id,sum,min / up,gen:coal.up,1.5 / down,coal.down,1");
    costs(15 + 25 + 1.5 * 2 + 3, study);

    costs(
        10 + 50,
        day("commitment: true").table("constraint", "id,sum,max,per / hours,gen:coal.on,0.7,day"));
  }

  @Test
  void aSumThatCannotBeKeptIsNamedByItsCell() {
    CaseResult result = day("").table("constraint", "id,sum,min,per / c,gen:coal,9,day").solve();
    assertThat(String.join(" ", result.explanation()))
        .contains("constraint c", "constraint.csv, row 2, column min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gen:grid + 1.2*gen:cole|16|did you mean",
        "gen:grid+gen:coal|1|put spaces around",
        "gen:grid -gen:coal|1|put spaces around",
        "gen:grid + gen:coal*2|12|is not a number",
        "gen:grid +|11|a name is missing",
        "gen:grid - 5|12|belongs in min or max",
        "gen:coal.upp|9|did you mean",
        "storage:coal|1|no row of the table storage"
      })
  void aMistakeIsShownAtItsPlace(String sum, int character, String advice) {
    assertThat(day("").table("constraint", "id,sum,max / c," + sum + ",1").error())
        .contains("constraint.csv, row 2, column sum, character " + character + ":", advice);
  }

  @Test
  void aSumWithoutABoundIsRefused() {
    assertThat(day("").table("constraint", "id,sum,min,max / c,gen:coal,,").error())
        .contains("constraint.csv, row 2, column sum", "neither a min nor a max", "max of Inf");
  }

  @Test
  void aSumWithAnInfiniteBoundIsOnlyReported() {
    CaseResult free = day("").solve();
    CaseResult result = day("").table("constraint", "id,sum,max / c,gen:coal,Inf").solve();
    assertThat(result.metric(Metric.TOTAL_COST)).isEqualTo(free.metric(Metric.TOTAL_COST));
    assertThat(result.table("constraints").orElseThrow().rows()).isNotEmpty();
  }
}
