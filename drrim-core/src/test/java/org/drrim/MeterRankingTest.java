package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.drrim.disk.Folders;
import org.drrim.result.Metric;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the ranking against brute force: a solve for each meter, secured as a user would secure it.
 * The village has ten exposed meters, so the ranking solves again for only two.
 */
class MeterRankingTest {
  private static final Path VILLAGE = Path.of("../sample-projects/matpower-overlay/src/main/drrim");
  private static final List<Integer> EXPOSED = List.of(2, 3, 4, 5, 6, 7, 8, 10, 11, 12);
  private static final double GAP = 1e-4;

  @TempDir Path root;
  private double wholeBall;

  @ParameterizedTest
  @CsvSource({"deterministic,WORST_COST", "dr-rim,TOTAL_COST", "robust,TOTAL_COST"})
  @Tag("slow")
  void theFirstMeterIsTheOneThatBruteForceFinds(String method, Metric metric) throws IOException {
    Path source = root.resolve("src");
    for (Map.Entry<String, Path> file : Folders.files(VILLAGE).entrySet()) {
      Files.createDirectories(source.resolve(file.getKey()).getParent());
      Files.copy(file.getValue(), source.resolve(file.getKey()));
    }
    Files.delete(source.resolve("village.study.yaml"));
    Files.writeString(
        source.resolve("village.study.yaml"),
        """
        formatVersion: 1
        data: [village12.m, overlay, secured]
        periodHours: 3
        attackLevel: 15%%
        sampleCount: 5
        testSamples: 0
        gap: %s
        method: %s
        """
            .formatted(GAP, method));
    double noneSecured = cost(metric, List.of(9));
    Map<Integer, Double> costs = new TreeMap<>();
    for (int bus : EXPOSED) {
      costs.put(bus, cost(metric, List.of(bus)));
    }
    int best = Collections.min(costs.entrySet(), Map.Entry.comparingByValue()).getKey();
    double allSecured = cost(metric, EXPOSED);
    secure(List.of(9));

    StudyProject.of(source, root.resolve("out"))
        .attack(AttackOptions.defaults().securedMeters(2), SolveOptions.defaults());

    assertThat(column("attack-ranking", 1))
        .startsWith("" + best)
        .containsExactlyInAnyOrderElementsOf(EXPOSED.stream().map(String::valueOf).toList());
    assertThat(column("attack-curve", 0)).containsExactly("0", "1", "2", "10");
    int second = Integer.parseInt(column("attack-ranking", 1).get(1));
    assertThat(column("attack-curve", 3).stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {
              noneSecured, costs.get(best), cost(metric, List.of(best, second)), allSecured
            },
            within(1e-5));
  }

  private void secure(List<Integer> secured) throws IOException {
    Files.createDirectories(root.resolve("src/secured"));
    Files.writeString(
        root.resolve("src/secured/bus.csv"),
        secured.stream()
            .map(bus -> bus + ",0\n")
            .collect(Collectors.joining("", "bus_i,attack_weight\n", "")));
  }

  private double cost(Metric metric, List<Integer> secured) throws IOException {
    secure(secured);
    Path file = root.resolve("src/village.study.yaml");
    // The ball keeps the size that it has with the overlay's one secured meter.
    LoadedStudy loaded = StudyLoader.load(file);
    double size = new Uncertainty(loaded.system(), loaded.cases().get(0).settings()).radius();
    wholeBall = secured.equals(List.of(9)) ? size : wholeBall;
    Study study = Study.load(file).with("radius", 0.05 * (wholeBall / size));
    return study.solve().cases().get(0).metric(metric).orElseThrow();
  }

  private List<String> column(String table, int index) throws IOException {
    List<String> cells = new ArrayList<>();
    for (String line : Files.readAllLines(root.resolve("out/village/base/" + table + ".csv"))) {
      cells.add(line.split(",", -1)[index]);
    }
    return cells.subList(1, cells.size());
  }
}
