package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.DayPlan;
import org.drrim.PeriodReadings;
import org.drrim.SolveOptions;
import org.drrim.Study;
import org.drrim.result.CaseResult;
import org.drrim.result.SetPoints;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The written costliest day, given back as readings, must cost what the solve said. */
@Tag("slow")
class CostliestDayOperatedTest {
  @ParameterizedTest
  @CsvSource({
    "reference/multi-energy, robust, distflow, report",
    "reference/six-loads, dr-rim, distflow, prevent",
    "extensions/lossy, dr-rim, ac, report",
    "extensions/meshed, robust, dc, report",
    "extensions/demand, robust, distflow, report",
    "components/settled, robust, distflow, report",
    "components/commitment, robust, distflow, report"
  })
  void itsCostsAddUp(String folder, String method, String network, String hidden) {
    Path file =
        Path.of("src/test/resources", folder, Path.of(folder).getFileName() + ".study.json");
    Study study =
        Study.load(file)
            .with("method", method)
            .with("recourse", "exact")
            .with("network", network)
            .with("hiddenOverloads", hidden)
            .with("testSamples", 0);
    DayPlan plan = study.plan(study.caseNames().get(0), SolveOptions.defaults().threads(1));
    CaseResult result = plan.result();

    SetPoints answer = plan.operate(readingsOf(result, StudyLoader.load(file).system()));

    double worst = result.metrics().get("worstCost");
    assertThat(answer.cost())
        .isNotZero()
        .isCloseTo(worst - result.metrics().get("dayAheadCost"), within(1e-6 * worst));
    assertThat(answer.breaches()).isEmpty();
    assertThat(Cases.rows(answer.table("costs").orElseThrow()))
        .allMatch(row -> row.text("in support").equals("yes"));
    if (network.equals("ac")) {
      LoadedStudy loaded = StudyLoader.load(file).with("network", "ac").with("recourse", "exact");
      List<PeriodReadings> others =
          IntStream.rangeClosed(1, loaded.system().periods())
              .mapToObj(period -> new PeriodReadings(period, Map.of("load_3", 0.1, "q_3", 0.2), ""))
              .toList();
      SetPoints far = plan.operate(others);
      assertThat(far.breaches()).isEmpty();
      new OutsidePowerFlow(loaded.system(), loaded.cases().get(0).settings())
          .check(
              new CaseResult(
                  "", Map.of(), result.status(), List.of(), List.of(), Map.of(), far.tables()),
              "injections");
    }
  }

  private static List<PeriodReadings> readingsOf(CaseResult result, EnergySystem system) {
    Map<String, String> series =
        system.buses().stream()
            .collect(Collectors.toMap(bus -> "" + bus.number(), bus -> bus.profile().name()));
    Map<Integer, Map<String, Double>> values = new TreeMap<>();
    Function<Cases.Row, Map<String, Double>> of =
        row -> values.computeIfAbsent((int) row.number("period"), period -> new HashMap<>());
    Cases.rows(result, "worst-renewables")
        .forEach(
            row ->
                of.apply(row)
                    .put(
                        "renewable_" + row.text("id"),
                        row.number("forecast") + row.number("error")));
    Cases.rows(result, "worst-demands")
        .forEach(
            row ->
                of.apply(row)
                    .put(
                        "demand_" + row.text("series"),
                        row.number("forecast") + row.number("error")));
    Map<String, Double> errors = new HashMap<>();
    Cases.rows(result, "worst-demands")
        .forEach(
            row ->
                errors.put(
                    row.text("period") + row.text("series"),
                    row.number("error") / row.number("forecast")));
    Cases.rows(result, "worst-shifts")
        .forEach(
            row ->
                of.apply(row)
                    .put(
                        "load_" + row.text("bus"),
                        row.number("demand")
                                * (1
                                    + errors.getOrDefault(
                                        row.text("period") + series.get(row.text("bus")), 0.0))
                            + row.number("shift")));
    return values.entrySet().stream()
        .map(period -> new PeriodReadings(period.getKey(), period.getValue(), ""))
        .toList();
  }
}
