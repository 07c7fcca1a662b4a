package org.drrim.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one Maven build took, in a JVM of its own.
 *
 * @param caseSeconds the part that went on solving and analysing the case; NaN for a sweep, whose
 *     cases overlap
 * @param heapMegabytes the most that was in use after any collection
 */
record Build(
    double seconds,
    double caseSeconds,
    long rounds,
    long programs,
    long heapMegabytes,
    JsonNode metrics) {
  private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

  /** With the plugin that a local repository holds. */
  static Build of(Run run, Path project, String repository)
      throws IOException, InterruptedException {
    double seconds = seconds(run, project, repository, run.goal());
    ObjectMapper json = new ObjectMapper();
    JsonNode timings = json.readTree(project.resolve("target/drrim/run/timings.json").toFile());
    return new Build(
        seconds,
        timings.findValues("seconds").size() == 1
            ? timings.findPath("seconds").asDouble()
            : Double.NaN,
        timings.findPath("rounds").asLong(),
        timings.findPath("linearPrograms").asLong(),
        AFTER_COLLECTION
            .matcher(Files.readString(project.resolve("gc.log")))
            .results()
            .mapToLong(match -> Long.parseLong(match.group(1)))
            .max()
            .orElse(0),
        json.readTree(project.resolve("target/drrim/run/result.json").toFile())
            .findPath("metrics"));
  }

  /** What Maven takes for a goal with its options. */
  static double seconds(Run run, Path project, String repository, List<String> goal)
      throws IOException, InterruptedException {
    String script = System.getProperty("os.name", "").startsWith("Windows") ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        new ProcessBuilder(
            List.of(
                Path.of(System.getProperty("maven.home", ""), "bin", script).toString(),
                "--batch-mode",
                "--no-snapshot-updates",
                "-Dmaven.repo.local=" + repository,
                "-Ddrrim.force",
                "-Ddrrim.threads=" + run.threads()));
    maven.command(Stream.concat(maven.command().stream(), goal.stream()).toList());

    maven.environment().put("MAVEN_OPTS", "-Xmx" + run.heapMegabytes() + "m -Xlog:gc:file=gc.log");
    return seconds(run, maven.directory(project.toFile()), project.resolve("build.log"));
  }

  static double seconds(Run run, ProcessBuilder process, Path log)
      throws IOException, InterruptedException {
    process.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException(run.name() + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
