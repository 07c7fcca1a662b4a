package org.drrim.benchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * One build to time.
 *
 * @param data the folders or files of its study, from {@link Projects}
 * @param settings lines of the study file, parted by commas
 * @param repeated whether the median of several builds is taken
 */
record Run(
    String name, String data, String settings, int threads, int heapMegabytes, boolean repeated) {

  private static final String MEDS_33 = "meds-33/tables, meds-33/samples";
  private static final String MEDS_123 = "meds-123/tables, meds-123/samples";
  private static final String DRAWN_123 = "meds-123/tables";
  private static final String GRID_118 = "case118.m, grid-118/tables, grid-118/samples";
  private static final String HISTORY_33 = "meds-33/tables, half-year";
  private static final String YEAR_33 = "whole-year, meds-33/samples";
  private static final String ONE_DAY = "method: deterministic";
  private static final String GLOP = "solver: glop";

  /** Java fills the heap that it is given, so only a small one shows what a large case needs. */
  private static final int SMALL_HEAP = 200;

  private static Run usual(String name, String data, String settings) {
    return new Run(name, data, settings, 2, 512, true);
  }

  private static Run large(String name, String data, String settings, int heapMegabytes) {
    return new Run(name, data, settings, 2, heapMegabytes, false);
  }

  /** Whether it is also built with an earlier release. */
  boolean isCompared() {
    return List.of("meds-33", "meds-123", "meds-123 ac", "1000 draws", "three-year profile")
        .contains(name);
  }

  /** Whether its project has the JVM options that drrim:init writes. */
  boolean isTuned() {
    return !name.endsWith("untuned");
  }

  /** Maven's goal, with its properties. */
  List<String> goal() {
    String attack = "drrim:attack -Ddrrim.attackedMeters=";
    return List.of(
        switch (name) {
          case "budget-14" ->
              (attack + "5,10,15,20,99 -Ddrrim.metersPerBranch=2 -Ddrrim.securedMeters=0")
                  .split(" ");
          case "grid-118 budget", "grid-118 budget robust" -> (attack + "20").split(" ");
          default -> new String[] {"drrim:solve"};
        });
  }

  boolean glop() {
    return settings.contains(GLOP);
  }

  static Run named(String name) {
    return all(false).stream().filter(run -> run.name.equals(name)).findFirst().orElseThrow();
  }

  /** Transmission grids, on case files that the user supplies. */
  static List<Run> grids(boolean withCase2383, boolean withCase118) {
    List<Run> runs = new ArrayList<>();
    if (withCase2383) {
      runs.add(
          new Run(
              "case2383",
              "case2383.m",
              "network: dc, method: deterministic, testSamples: 200",
              2,
              1024,
              true));
    }
    if (withCase118) {
      runs.add(large("grid-118", GRID_118, "network: dc, attackLevel: 0.1", 1024));
      runs.add(
          usual(
              "grid-118 plan",
              "case118.m, grid-118/tables",
              "network: dc, analysis: plan, solver: auto, " + ONE_DAY));
      runs.add(
          large(
              "grid-118 robust", GRID_118, "network: dc, attackLevel: 0.1, method: robust", 1024));
      runs.add(
          large(
              "grid-118 certify", GRID_118, "network: dc, attackLevel: 0.1, certify: true", 1024));
      String peak = "case118.m, grid-118/tables";
      String hour = "network: dc, attackLevel: 0.1, start: 19, periods: 1, ";
      runs.add(
          large(
              "grid-118 budget",
              peak,
              hour + ONE_DAY + ", settlement: energy, redispatch: any",
              1024));
      runs.add(large("grid-118 budget robust", peak, hour + "method: robust", 1024));
      for (String name :
          List.of("report-5", "report-20", "prevent-5", "prevent-10", "prevent-20")) {
        String settings =
            "network: dc, hiddenOverloads: " + name.replace("-", ", attackLevel: ") + "%";
        runs.add(large("grid-118 " + name, GRID_118, settings, 1024));
      }
    }
    return runs;
  }

  /** A real feeder with 153 plants, whose file the user supplies. */
  static List<Run> oberrhein() {
    String data = "oberrhein.json, oberrhein";
    String settings = "network: ac, sampleCount: 50, solver: auto";
    return List.of(
        large("oberrhein ac", data, settings, 1024),
        large("oberrhein ac shared", data, settings + ", renewableErrors: shared", 1024));
  }

  /** Unit commitment on a transmission grid, whose case file the user supplies. */
  static List<Run> commitments() {
    String data = "case24.m, rts-24/tables, rts-24/samples";
    String settings = "network: dc, commitment: true, attackLevel: 0.1, ";
    return List.of(
        large("rts-24 deterministic", data, settings + ONE_DAY + ", gap: 0.001", 1024),
        large("rts-24 dr-rim", data, settings + "gap: 0.01", 1024),
        large("rts-24 robust", data, settings + "method: robust, gap: 0.01", 1024),
        large(
            "rts-24 outages",
            data,
            "network: dc, attackLevel: 0.1, outages: all, " + ONE_DAY,
            1024),
        large("rts-24 both", data, settings + "outages: all, " + ONE_DAY, 1024),
        large("rts-24 everything", data, settings + "outages: all", 1024));
  }

  static List<Run> all(boolean withCase533) {
    String thousand = "sampleCount: 1000";
    List<Run> runs =
        new ArrayList<>(
            List.of(
                usual("meds-33", MEDS_33, ""),
                usual(
                    "budget-14",
                    "budget-14",
                    "network: dc, settlement: energy, redispatch: any, shedCost: 100, attackLevel: 0.5, "
                        + ONE_DAY),
                usual("meds-33 ac", MEDS_33, "network: ac"),
                usual("meds-123", MEDS_123, ""),
                usual("meds-123 untuned", MEDS_123, ""),
                usual("meds-123 ac", MEDS_123, "network: ac"),
                usual("meds-123 ramps", MEDS_123 + ", ramps", ""),
                usual("meds-123 components", MEDS_123 + ", components", "carbonCap: 143"),
                usual("meds-123 commitment", MEDS_123 + ", commitment", "commitment: true"),
                usual("meds-123 outages", MEDS_123, "outages: branches, outageProbability: 0.0005"),
                large("meds-123 highs", MEDS_123, "solver: highs", 512),
                large("meds-123 glop", MEDS_123, GLOP, 512),
                large("meds-123 no test days", MEDS_123, "testSamples: 0", 512),
                large("attack-20", MEDS_123, "attackLevel: 0.2, certify: true", 512),
                large("radius-50", MEDS_123, "radius: 0.5, certify: true", 512),
                large("moment", MEDS_123, "method: moment, certify: true", 512),
                usual(
                    "eight radii",
                    MEDS_123,
                    "sweep: {radius: [0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3]}"),
                usual("365 days", YEAR_33, ONE_DAY + ", days: all"),
                usual("12 typical days", YEAR_33, "typicalDays: 12"),
                usual("history", HISTORY_33, "sampleCount: 100"),
                usual("history auto", HISTORY_33, "sampleCount: 100, radius: auto"),
                large(
                    "three-year profile",
                    "wide-profile",
                    ONE_DAY + ", start: 2024-07-01, periods: 24, periodHours: 1",
                    512),
                large("three-year history", "meds-33/tables, wide-history", ONE_DAY, 512),
                usual("1000 draws", DRAWN_123, thousand),
                usual("1000 draws untuned", DRAWN_123, thousand),
                new Run("1000 draws one thread", DRAWN_123, thousand, 1, 512, true),
                large("10000 draws", DRAWN_123, "sampleCount: 10000", 1024),
                large("240 periods", "ten-days", "sampleCount: 50", SMALL_HEAP),
                large(
                    "1200 buses",
                    DRAWN_123 + ", services",
                    "sampleCount: 50, solver: auto",
                    SMALL_HEAP),
                large("affine 5 glop", MEDS_33, "recourse: affine, sampleCount: 5, " + GLOP, 512)));
    if (withCase533) {
      runs.add(large("case533", "case533.m, case533", "sampleCount: 50, loadScale: 1.15", 512));
    }
    return runs;
  }
}
