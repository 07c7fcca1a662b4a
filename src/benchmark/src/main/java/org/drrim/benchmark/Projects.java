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
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;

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

  Path sources() {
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
    writeRows(
        "ramps/gen.csv",
        "id,ramp_up,ramp_down",
        StudyLoader.load(write(Run.named("meds-123"))).system().generators().stream()
            .filter(unit -> !unit.market())
            .map(unit -> unit.id() + ("," + 0.4 * unit.pMax()).repeat(2)));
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

  boolean addCase533() throws IOException {
    boolean given = addCase("case533", ".m");
    if (given) {
      addDay("case533.m", "case533");
    }
    return given;
  }

  /** Gives pandapower's mv_oberrhein the day of meds-123, with its plants at work. */
  boolean addOberrhein() throws IOException {
    if (!addCase("oberrhein", ".json")) {
      return false;
    }
    EnergySystem system = addDay("oberrhein.json", "oberrhein");
    writeRows(
        "oberrhein/renewable.csv",
        "id,capacity,profile",
        system.renewables().stream().map(plant -> plant.id() + ",0.14,pv"));
    writeRows(
        "oberrhein/gen.csv",
        "id,c1,regulation_cost",
        system.generators().stream()
            .filter(Generator::market)
            .map(unit -> unit.id() + ",price,rt_price"));
    return true;
  }

  /** Writes an overlay that gives every load of a network the daily profile of meds-123. */
  private EnergySystem addDay(String network, String overlay) throws IOException {
    EnergySystem system =
        StudyLoader.load(write(new Run("", network, "network: ac", 1, 0, false))).system();
    writeRows(
        overlay + "/bus.csv",
        "bus_i,profile",
        system.buses().stream().map(bus -> bus.number() + ",load"));
    Files.copy(
        sources().resolve("meds-123/tables/profile.csv"),
        sources().resolve(overlay + "/profile.csv"),
        StandardCopyOption.REPLACE_EXISTING);
    return system;
  }

  private void writeRows(String name, String header, Stream<String> rows) throws IOException {
    Files.createDirectories(sources().resolve(name).getParent());
    Files.write(sources().resolve(name), Stream.concat(Stream.of(header), rows).toList());
  }

  /** Copies the case file that a property names, and says whether there is one. */
  boolean addCase(String name, String ending) throws IOException {
    Path file = Path.of(System.getProperty("benchmark." + name, ""));
    if (Files.isRegularFile(file)) {
      Files.copy(file, sources().resolve(name + ending), StandardCopyOption.REPLACE_EXISTING);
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
