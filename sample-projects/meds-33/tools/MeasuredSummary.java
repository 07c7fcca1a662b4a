import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Averages the solved studies of MeasuredStudies over their test periods. In this project's folder,
 * run: java tools/MeasuredSummary.java
 */
public final class MeasuredSummary {
  private static final Path RESULTS = Path.of("target/drrim");
  private static final List<String> METRICS =
      List.of("totalCost", "testCost", "testCostCvar95", "testPowerShed");

  private MeasuredSummary() {}

  public static void main(String[] arguments) throws IOException {
    Map<Integer, Map<String, List<double[]>>> byTrainingDays = new TreeMap<>();
    for (Path summary : summaries()) {
      List<String> lines = Files.readAllLines(summary);
      List<String> header = List.of(lines.get(0).split(","));
      for (String line : lines.subList(1, lines.size())) {
        String[] row = line.split(",", -1);
        if (!row[header.indexOf("status")].equals("optimal")) {
          stop(summary + ": case " + row[0] + " is not optimal; mend what drrim:solve reported");
        }
        byTrainingDays
            .computeIfAbsent(
                Integer.valueOf(row[header.indexOf("sampleCount")]), days -> new LinkedHashMap<>())
            .computeIfAbsent(row[0], name -> new ArrayList<>())
            .add(
                METRICS.stream()
                    .mapToDouble(metric -> Double.parseDouble(row[header.indexOf(metric)]))
                    .toArray());
      }
    }
    if (byTrainingDays.isEmpty()) {
      stop("there are no results; run mvn drrim:solve \"-Ddrrim.study=measured-*\" first");
    }
    System.out.println("trainingDays,case," + String.join(",", METRICS) + ",cheaper,covered");
    byTrainingDays.forEach(
        (days, cases) ->
            cases.forEach((name, periods) -> print(days, name, periods, cases.get("stochastic"))));
  }

  private static List<Path> summaries() throws IOException {
    if (!Files.isDirectory(RESULTS)) {
      return List.of();
    }
    try (Stream<Path> studies = Files.list(RESULTS)) {
      return studies
          .filter(study -> study.getFileName().toString().startsWith("measured-"))
          .map(study -> study.resolve("summary.csv"))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    }
  }

  /**
   * The last cells count the test periods whose testCost is below the stochastic case's, and those
   * whose testCost is at most the totalCost that the plan foresaw.
   */
  private static void print(int days, String name, List<double[]> periods, List<double[]> plain) {
    if (plain == null || plain.size() != periods.size()) {
      stop("some cases are not solved; run drrim:solve without drrim.case");
    }
    double[] means = new double[METRICS.size()];
    int testCost = METRICS.indexOf("testCost");
    int totalCost = METRICS.indexOf("totalCost");
    int cheaper = 0;
    int covered = 0;
    for (int period = 0; period < periods.size(); period++) {
      for (int metric = 0; metric < means.length; metric++) {
        means[metric] += periods.get(period)[metric] / periods.size();
      }
      double cost = periods.get(period)[testCost];
      cheaper += cost < plain.get(period)[testCost] ? 1 : 0;
      covered += cost <= periods.get(period)[totalCost] ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%d,%s,%.0f,%.0f,%.0f,%.3f,%d of %d,%d of %d%n",
        days,
        name,
        means[0],
        means[1],
        means[2],
        means[3],
        cheaper,
        periods.size(),
        covered,
        periods.size());
  }

  private static void stop(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
