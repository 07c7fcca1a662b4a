package org.drrim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.DayPlan;
import org.drrim.PeriodReadings;
import org.drrim.SolveOptions;
import org.drrim.Study;
import org.drrim.result.CaseResult;

/** Times drrim:operate on a whole day's readings, and one period through the Java API. */
record Operating(Projects projects, int repeats) {
  /** A service that is asked every minute has been asked before. */
  private static final int WARM_DAYS = 20;

  void print(Run run) throws IOException, InterruptedException {
    Path study = projects.write(run);
    String repository = System.getProperty("maven.repo.local", "");
    DayPlan plan =
        Study.load(study)
            .plan(
                "run",
                SolveOptions.defaults().cache(projects.root().resolve("target/drrim-cache")));
    List<PeriodReadings> day = costliestDay(plan.result());
    write(day, projects.root().resolve("readings.csv"));
    double[] goal = new double[repeats];
    double[] start = new double[repeats];
    double[] solves = new double[repeats];
    for (int repeat = 0; repeat < repeats; repeat++) {
      solves[repeat] = Build.of(run, projects.root(), repository).caseSeconds();
      goal[repeat] =
          Build.seconds(
              run,
              projects.root(),
              repository,
              List.of("drrim:operate", "-Ddrrim.readings=readings.csv"));
      start[repeat] =
          Build.seconds(run, projects.root(), repository, List.of("drrim:operate", "-Ddrrim.skip"));
    }
    double[] periods = new double[day.size()];
    for (int call = 0; call < WARM_DAYS * periods.length; call++) {
      long begun = System.nanoTime();
      plan.operate(List.of(day.get(call % periods.length)));
      periods[call % periods.length] = (System.nanoTime() - begun) / 1e9;
    }
    double solve = median(solves);
    double beyond = median(goal) - median(start);
    System.out.printf(
        Locale.ROOT,
        "operate: %s takes %.2f s beyond Maven's start of %.2f s, which is %.3f of the case's %.1f s. A period through the API takes %.1f ms, which is 1/%.0f%n",
        run.name(),
        beyond,
        median(start),
        beyond / solve,
        solve,
        1000 * median(periods),
        solve / median(periods));
  }

  private static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }

  /** In both tables the period, the key, the forecast and its error come first. */
  private static List<PeriodReadings> costliestDay(CaseResult result) {
    Map<Integer, Map<String, Double>> values = new TreeMap<>();
    Map.of("worst-shifts", "load_", "worst-renewables", "renewable_")
        .forEach(
            (table, prefix) ->
                result
                    .table(table)
                    .orElseThrow()
                    .rows()
                    .forEach(
                        row ->
                            values
                                .computeIfAbsent((Integer) row.get(0), period -> new TreeMap<>())
                                .put(
                                    prefix + row.get(1),
                                    (Double) row.get(2) + (Double) row.get(3))));
    return values.entrySet().stream()
        .map(period -> new PeriodReadings(period.getKey(), period.getValue(), ""))
        .toList();
  }

  private static void write(List<PeriodReadings> day, Path file) throws IOException {
    List<String> rows =
        new ArrayList<>(List.of("period," + String.join(",", day.get(0).values().keySet())));
    day.forEach(
        period ->
            rows.add(
                period.period()
                    + ","
                    + String.join(
                        ",", period.values().values().stream().map(String::valueOf).toList())));
    Files.write(file, rows);
  }
}
