package org.drrim.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plans the day of a run with PyPSA and HiGHS, in a process of its own. */
record Peer(Path python, Path script) {
  /** The gap of both sides. Two costs that lie further apart are not of the same problem. */
  private static final double GAP = 0.001;

  private static final double ROUND_OFF = 1e-6;

  private static final Map<String, List<String>> DATA =
      Map.of(
          "grid-118 plan", List.of("case118.m", "grid-118/tables"),
          "rts-24 deterministic", List.of("case24.m", "rts-24/tables"));

  boolean takes(Run run) {
    return Files.isRegularFile(python) && DATA.containsKey(run.name());
  }

  /** Fails unless its cost agrees with that of our own build. */
  Build build(Run run, Projects projects, Build ours) throws IOException, InterruptedException {
    boolean commitment = run.settings().contains("commitment: true");
    List<String> command = new ArrayList<>(List.of(python.toString(), script.toString()));
    command.addAll(Objects.requireNonNull(DATA.get(run.name())));
    command.add(Double.toString(GAP));
    command.addAll(commitment ? List.of("commitment") : List.of());
    Path log = projects.root().resolve("peer.log");
    double seconds =
        Build.seconds(run, new ProcessBuilder(command).directory(projects.sources().toFile()), log);
    List<String> lines = Files.readAllLines(log);
    String[] answer = lines.get(lines.size() - 1).split(" ", -1);
    double cost = Double.parseDouble(answer[0]);
    double ourCost = ours.metrics().path("totalCost").asDouble();
    if (Math.abs(cost - ourCost) > (commitment ? GAP : ROUND_OFF) * ourCost) {
      throw new IllegalStateException(
          run.name() + " costs " + ourCost + ", but " + cost + " in PyPSA");
    }
    return new Build(
        seconds,
        Double.parseDouble(answer[1]),
        0,
        0,
        0,
        JsonNodeFactory.instance.objectNode().put("totalCost", cost));
  }
}
