package org.drrim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.init.ProjectTexts;
import org.drrim.study.StudyLoader;
import org.drrim.system.Bus;

/** Writes the study project that each build runs in, with the data of all of them. */
record Projects(Path root) {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>org.drrim.benchmark</groupId><artifactId>run</artifactId><version>1</version>
        <packaging>pom</packaging>
        <build><plugins><plugin>
          <groupId>org.drrim</groupId><artifactId>drrim-maven-plugin</artifactId>
          <version>VERSION</version><dependencies>SOLVER</dependencies>
        </plugin></plugins></build>
      </project>
      """;

  private static final int COPIES = 10;

  private Path sources() {
    return root.resolve("src/main/drrim");
  }

  /** Copies the sample systems, and makes the variants of meds-123. */
  void copySamples(Path sampleProjects) throws IOException {
    for (String system : List.of("meds-33", "meds-123")) {
      for (String folder : List.of("tables", "samples")) {
        copy(sampleProjects.resolve(system + "/src/main/drrim/" + folder), system + "/" + folder);
      }
    }
    for (String folder :
        List.of(
            "grid-118/tables",
            "grid-118/samples",
            "rts-24/tables",
            "rts-24/samples",
            "components",
            "commitment")) {
      copy(sampleProjects.resolveSibling("src/benchmark/" + folder), folder);
    }
    copy(
        sampleProjects.resolveSibling("drrim-core/src/test/resources/benchmarks/budget-14/tables"),
        "budget-14");
    copy(sources().resolve("meds-33/tables"), "wide-profile");
    copy(sources().resolve("meds-33/tables"), "whole-year");
    copy(sources().resolve("meds-123/tables"), "ten-days");
    List<String> day = Files.readAllLines(sources().resolve("ten-days/profile.csv"));
    List<String> days = new ArrayList<>(day.subList(0, 1));
    for (int hour = 0; hour < COPIES * 24; hour++) {
      days.add(day.get(1 + hour % 24).replaceFirst("\\d+", Integer.toString(hour + 1)));
    }
    Files.write(sources().resolve("ten-days/profile.csv"), days);
    writeRamps();
    writeServices();
  }

  /** 40 % of Pmax an hour on each generator. */
  private void writeRamps() throws IOException {
    List<String> rows = new ArrayList<>(List.of("id,ramp_up,ramp_down"));
    StudyLoader.load(write(Run.named("meds-123"))).system().generators().stream()
        .filter(unit -> !unit.market())
        .forEach(unit -> rows.add(unit.id() + ("," + 0.4 * unit.pMax()).repeat(2)));
    Files.write(Files.createDirectories(sources().resolve("ramps")).resolve("gen.csv"), rows);
  }

  /** Splits each load into ten, of which nine hang on service lines of their own. */
  private void writeServices() throws IOException {

    List<String> buses = new ArrayList<>(List.of("bus_i,type,Pd,Qd,Vmin,Vmax,profile"));
    List<String> branches = new ArrayList<>(List.of("fbus,tbus,r,x"));
    for (Bus bus : StudyLoader.load(write(Run.named("meds-123"))).system().buses()) {
      String load =
          ","
              + bus.pd() / COPIES
              + ","
              + bus.qd() / COPIES
              + ","
              + bus.vMin()
              + ","
              + bus.vMax()
              + ",load";
      buses.add(bus.number() + (bus.reference() ? ",3" : ",1") + load);
      for (int copy = 1; copy < COPIES && !bus.reference(); copy++) {
        buses.add((1000 * copy + bus.number()) + ",1" + load);
        branches.add(bus.number() + "," + (1000 * copy + bus.number()) + ",0.01,0.01");
      }
    }
    Path overlay = Files.createDirectories(sources().resolve("services"));
    Files.write(overlay.resolve("bus.csv"), buses);
    Files.write(overlay.resolve("branch.csv"), branches);
  }

  /** Gives every load of a MATPOWER case the daily profile of meds-123. */
  void addCase533(Path file) throws IOException {
    Path overlay = Files.createDirectories(sources().resolve("case533"));
    Files.copy(file, sources().resolve("case533.m"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(
        sources().resolve("meds-123/tables/profile.csv"),
        overlay.resolve("profile.csv"),
        StandardCopyOption.REPLACE_EXISTING);
    List<String> rows = new ArrayList<>(List.of("bus_i,profile"));
    StudyLoader.load(write(new Run("", "case533.m", "", 1, 0, false)))
        .system()
        .buses()
        .forEach(bus -> rows.add(bus.number() + ",load"));
    Files.write(overlay.resolve("bus.csv"), rows);
  }

  /** Copies the case file that a property names, and says whether there is one. */
  boolean addCase(String name) throws IOException {
    Path file = Path.of(System.getProperty("benchmark." + name, ""));
    if (Files.isRegularFile(file)) {
      Files.copy(file, sources().resolve(name + ".m"), StandardCopyOption.REPLACE_EXISTING);
    }
    return Files.isRegularFile(file);
  }

  private void copy(Path from, String to) throws IOException {
    Path target = Files.createDirectories(sources().resolve(to));
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Those of drrim:init, or none. */
  private void writeJvmOptions(boolean tuned) throws IOException {
    Files.createDirectories(root.resolve(".mvn"));
    Files.write(
        root.resolve(ProjectTexts.JVM_CONFIG), tuned ? ProjectTexts.jvmConfig() : new byte[0]);
  }

  /** Writes the project of a run, and returns its study file. */
  Path write(Run run) throws IOException {
    new Records(sources()).writeFor(run);
    writeJvmOptions(run.isTuned());
    String ortools =
        "<dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>"
            + System.getProperty("ortools.version")
            + "</version></dependency>";
    Files.writeString(
        root.resolve("pom.xml"),
        POM.replace("VERSION", System.getProperty("drrim.version", ""))
            .replace("SOLVER", run.glop() ? ortools : ""));
    return Files.writeString(
        sources().resolve("run.study.yaml"),
        "data: [" + run.data() + "]\ncases: [{name: run, " + run.settings() + "}]\n");
  }
}
