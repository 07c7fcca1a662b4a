package org.drrim.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drrim.result.CaseResult;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.system.EnergySystem;
import org.drrim.table.DataEntry;
import org.drrim.table.InputException;

/** A study on disk for a test to change. In the texts of tables, " / " ends a line. */
public final class StudyFolder {
  private final Path root;
  private final List<String> data = new ArrayList<>();
  private String settings = "";

  /** Starts with no data. */
  public StudyFolder(Path root) {
    this.root = root;
  }

  /** Buses 1, 2 and 3 in a row, with the market at bus 1, in the folder "tables". */
  public static StudyFolder feeder(Path root) {
    return new StudyFolder(root)
        .source("tables")
        .table("info", "baseMVA / 10")
        .table("bus", "bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,1.5,0.5 / 3,1,0.25,0.125")
        .table("branch", "fbus,tbus,r,x / 1,2,0.01,0.02 / 2,3,0.03,0.04")
        .table("gen", "id,bus,Pmax,c1 / grid,1,10,50");
  }

  /** The feeder over two periods, with every other table but gencost. */
  public static StudyFolder multiEnergy(Path root) {
    return feeder(root)
        .table("profile", "period,load,wind,price / 1,0.5,0.25,-5 / 2,1,0.75,60")
        .table("renewable", "id,bus,capacity,profile / wind,3,0.5,wind")
        .table("gas_node", "id,pressure_min,pressure_max,demand / a,40,60,0 / b,30,60,2")
        .table("gas_pipe", "from,to,weymouth / a,b,0.25")
        .table("gas_source", "id,node,max,cost / well,a,12,6")
        .table("hub", "id,bus,gas_node,heat_load,furnace_max,furnace_eff / h,2,b,0.5,1,0.9")
        .table(
            "storage",
            "id,hub,energy_max,energy_initial,charge_max,discharge_max / cell,h,1,0.5,0.2,0.2")
        .table(
            "sample",
            "sample,period,load_2,renewable_wind / 1,1,0.01,0.1 / 1,2,0.02,-0.1 / 2,1,-0.03,0"
                + " / 2,2,0.04,0.05");
  }

  /** The same, with the series that it leaves spare put to use, so that nothing is warned of. */
  public static StudyFolder multiEnergyInFullUse(Path root) {
    return multiEnergy(root)
        .table("gas_source", "id,node,max,cost / well,a,12,price")
        .table(
            "hub",
            "id,bus,gas_node,heat_load,heat_profile,furnace_max,furnace_eff / h,2,b,0.5,load,1,0.9");
  }

  /** Adds an entry to the study's data, unless it is there. */
  public StudyFolder source(String entry) {
    if (!data.contains(entry)) {
      data.add(entry);
    }
    return this;
  }

  public StudyFolder table(String name, String rows) {
    return file("tables/" + name + ".csv", lines(rows));
  }

  /** Puts an entry that a message offers into the data, in place of one for the same file. */
  public StudyFolder paste(String message, int choice) {
    String entry = DataEntry.offeredIn(message).get(choice);
    String file = entry.replaceFirst("\\{file: ([^,}]*).*", "$1");
    data.removeIf(
        old ->
            message.contains("replace its entry")
                && (old.equals(file) || old.startsWith("{file: " + file + ",")));
    return source(entry);
  }

  /** Writes a table of the later source "more". */
  public StudyFolder overlay(String name, String rows) {
    return source("more").file("more/" + name + ".csv", lines(rows));
  }

  /** The study file's lines after the first, which lists the data. */
  public StudyFolder settings(String yaml) {
    settings = lines(yaml);
    return this;
  }

  public StudyFolder file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public StudyFolder file(String name, byte[] content) {
    Path file = root.resolve(name);
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  public static String lines(String rows) {
    return rows.replace(" / ", "\n") + "\n";
  }

  public LoadedStudy load() {
    file("s.study.yaml", "data: " + data + "\n" + settings);
    return StudyLoader.load(root.resolve("s.study.yaml"));
  }

  public EnergySystem system() {
    return load().system();
  }

  /** Solves the first case. */
  public CaseResult solve() {
    LoadedStudy study = load();
    return CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT)
        .result();
  }

  public List<String> errors() {
    return assertThrows(InputException.class, this::load).problems();
  }

  /** One fault must give one message. */
  public String error() {
    List<String> errors = errors();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  public String warning() {
    List<String> warnings = load().warnings();
    assertThat(warnings).hasSize(1);
    return warnings.get(0);
  }

  /** Every value must be the same to the last bit, wherever it came from. */
  public void assertSameSystemAs(StudyFolder other) {
    assertThat(system())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*origin")
        .isEqualTo(other.system());
  }
}
