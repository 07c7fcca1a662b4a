package org.drrim.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drrim.study.StudyLoader;

/** Prints the tables of docs/performance.md. */
public final class Benchmark {
  private static final int REPEATS = Integer.getInteger("benchmark.repeats", 3);
  private static final List<List<String>> RATIOS =
      List.of(
          List.of("meds-33", "meds-33, earlier"),
          List.of("meds-123", "meds-123, earlier"),
          List.of("1000 draws", "1000 draws, earlier"),
          List.of("meds-123 ac", "meds-123 ac, earlier"),
          List.of("three-year profile", "three-year profile, earlier"),
          List.of("grid-118 plan", "grid-118 plan, PyPSA"),
          List.of("rts-24 deterministic", "rts-24 deterministic, PyPSA"),
          List.of("oberrhein ac", "meds-123 ac"),
          List.of("oberrhein ac shared", "meds-123 ac"),
          List.of("1200 buses", "meds-123"),
          List.of("meds-123 untuned", "meds-123"),
          List.of("meds-123 ac", "meds-123"),
          List.of("meds-123 components", "meds-123"),
          List.of("meds-123 commitment", "meds-123"),
          List.of("meds-123 outages", "meds-123"),
          List.of("rts-24 outages", "meds-123"),
          List.of("rts-24 everything", "rts-24 deterministic"),
          List.of("rts-24 deterministic", "rts-24 export"),
          List.of("rts-24 dr-rim", "rts-24 export"),
          List.of("rts-24 robust", "rts-24 export"),
          List.of("meds-123 ramps", "meds-123"),
          List.of("1000 draws one thread", "1000 draws"),
          List.of("eight radii", "meds-123"),
          List.of("history auto", "history"),
          List.of("365 days", "meds-33"),
          List.of("12 typical days", "meds-33"),
          List.of("budget-14", "meds-33"),
          List.of("grid-118 budget", "meds-33"),
          List.of("grid-118 budget robust", "meds-33"),
          List.of("baseline", "meds-33"));

  /** A local repository in which an earlier release is installed, to be timed side by side. */
  private static final String EARLIER = System.getProperty("benchmark.earlier", "none");

  private record Times(double build, double solve) {}

  private Benchmark() {}

  /** Takes the folder of the sample projects, and one to work in. */
  public static void main(String[] folders) throws IOException, InterruptedException {
    Projects projects = new Projects(Path.of(folders[1]));
    projects.copySamples(Path.of(folders[0]));

    String only = System.getProperty("benchmark.only", ".*");
    Map<String, Times> times = new HashMap<>();
    System.out.println(
        "| Run | Build (s) | Case (s) | Rounds | LPs | Peak heap (MB) | lowerBound | totalCost | upperBound |");
    System.out.println("| --- | --: | --: | --: | --: | --: | --: | --: | --: |");
    List<Run> runs = new ArrayList<>(Run.all(projects.addCase533()));
    runs.addAll(projects.addOberrhein() ? Run.oberrhein() : List.of());
    runs.addAll(Run.grids(projects.addCase("case2383", ".m"), projects.addCase("case118", ".m")));
    boolean withCase24 = projects.addCase("case24", ".m");
    runs.addAll(withCase24 ? Run.commitments() : List.of());
    runs.removeIf(run -> !run.name().matches(only));
    Peer peer =
        new Peer(
            Path.of(System.getProperty("benchmark.python", "")),
            Path.of(folders[0]).resolveSibling("src/benchmark/pypsa/day.py"));
    measure(runs, projects, peer)
        .forEach(
            (name, builds) -> {
              Build median =
                  builds.stream()
                      .sorted(Comparator.comparingDouble(Build::seconds))
                      .toList()
                      .get(builds.size() / 2);
              times.put(name, new Times(median.seconds(), median.caseSeconds()));
              print(name, median);
            });
    if ("warm".matches(only)) {
      printWarm(new WarmSolves(projects.write(Run.named("1000 draws"))));
    }
    if (withCase24 && "rts-24 export".matches(only)) {
      double seconds =
          MonolithicLp.secondsForExport(StudyLoader.load(projects.write(Run.commitments().get(0))));
      times.put("rts-24 export", new Times(seconds, seconds));
    }
    if ("operate".matches(only)) {
      new Operating(projects, REPEATS).print(Run.named("meds-123"));
    }
    if ("baseline".matches(only)) {
      MonolithicLp baseline =
          MonolithicLp.of(StudyLoader.load(projects.write(Run.named("meds-33"))));
      times.put("baseline", new Times(baseline.seconds(), baseline.seconds()));
    }
    System.out.println("\n| Ratio of times | Builds | Cases |\n| --- | --: | --: |");
    for (List<String> pair : RATIOS) {
      Times above = times.get(pair.get(0));
      Times below = times.get(pair.get(1));
      if (above != null && below != null) {
        System.out.printf(
            Locale.ROOT,
            "| %s | %.2f | %s |%n",
            String.join(" / ", pair),
            above.build() / below.build(),
            orBlank("%.2f", above.solve() / below.solve()));
      }
    }
  }

  /** Runs and releases take turns, so that all meet the same machine. */
  private static Map<String, List<Build>> measure(List<Run> runs, Projects projects, Peer peer)
      throws IOException, InterruptedException {
    Map<String, List<Build>> builds = new LinkedHashMap<>();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (Run run : runs) {
        if (repeat == 0 || run.repeated()) {
          projects.write(run);
          Build ours = Build.of(run, projects.root(), System.getProperty("maven.repo.local", ""));
          builds.computeIfAbsent(run.name(), name -> new ArrayList<>()).add(ours);
          if (peer.takes(run)) {
            builds
                .computeIfAbsent(run.name() + ", PyPSA", name -> new ArrayList<>())
                .add(peer.build(run, projects, ours));
          }
          if (run.isCompared() && Files.isDirectory(Path.of(EARLIER))) {
            builds
                .computeIfAbsent(run.name() + ", earlier", name -> new ArrayList<>())
                .add(Build.of(run, projects.root(), EARLIER));
          }
          System.err.println("built " + run.name());
        }
      }
    }
    return builds;
  }

  private static void print(String name, Build build) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %s | %s | %s | %s | %s | %s | %s |%n",
        name,
        build.seconds(),
        orBlank("%.1f", build.caseSeconds()),
        count(build.rounds()),
        count(build.programs()),
        count(build.heapMegabytes()),
        bound(build.metrics(), "lowerBound", "linearLowerBound"),
        cost(build.metrics().path("totalCost")),
        bound(build.metrics(), "upperBound", "linearUpperBound"));
  }

  private static String count(long value) {
    return value == 0 ? "" : String.format(Locale.ROOT, "%,d", value);
  }

  private static String orBlank(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }

  private static void printWarm(WarmSolves solves) {
    double one = solves.medianSeconds(1, REPEATS);
    double two = solves.medianSeconds(2, REPEATS);
    System.out.printf(
        Locale.ROOT,
        "warm: 1000 draws take %.1f s on one thread and %.1f s on two, a ratio of %.2f%n",
        one,
        two,
        one / two);
  }

  private static String bound(JsonNode metrics, String proven, String linear) {
    return cost(metrics.path(metrics.has(proven) ? proven : linear));
  }

  private static String cost(JsonNode metric) {
    return metric.isNumber() ? String.format(Locale.ROOT, "%,.1f", metric.asDouble()) : "";
  }
}
