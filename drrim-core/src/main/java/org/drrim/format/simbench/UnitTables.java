package org.drrim.format.simbench;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.format.equipment.Busbar;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.PowerUnit;
import org.drrim.math.Complex;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.text.Names;

/** Reads all that draws or feeds power at a node. */
final class UnitTables {
  private static final String SLACK = "(?i)vavm|vmva|sl(ack)?";
  private static final String REGULATED = "(?i)pvm?|vmp";

  private final Folder folder;
  private final Equipment equipment;
  private final GridTables grid;
  private final Problems problems;
  private final Map<String, IntToDoubleFunction> series = new LinkedHashMap<>();
  private final Map<String, Double> peaks = new HashMap<>();

  UnitTables(Folder folder, Equipment equipment, GridTables grid, Problems problems) {
    this.folder = folder;
    this.equipment = equipment;
    this.grid = grid;
    this.problems = problems;
  }

  /** Returns the renewables' profiles. */
  Stream<Sheet> read() throws IOException {
    folder.each("ExternalNet", this::readExternalNet);
    folder.each(
        "PowerPlant",
        plant ->
            unit(plant, "PP")
                .activeWithin(plant.limit("pMin", Double.NaN), plant.limit("pMax", Double.NaN))
                .reactiveWithin(plant, "qMin", "qMax"));
    folder.each(
        "Load",
        load ->
            equipment.load(
                node(load),
                new Complex(load.number("pLoad"), load.number("qLoad", 0)),
                load.text("profile")));
    folder.each(
        "Shunt",
        shunt -> {
          double ratio = node(shunt).kv() / shunt.positive("vmR", node(shunt).kv());
          double factor = ratio * ratio * shunt.number("step", 1);
          node(shunt).addShunt(shunt.number("p0", 0) * factor, shunt.number("q0", 0) * factor);
        });
    List<ForeignRow> stores = folder.table("Storage");
    ForeignRow.each(stores, problems, this::readStore);
    if (!stores.isEmpty()) {
      problems.warn(
          stores.get(0).place(),
          "stores are scheduled by the study, without their profiles and self-discharge; their pStor counts only in network.json");
    }
    List<ForeignRow> plants = folder.table("RES");
    ProfileFile profiles =
        new ProfileFile(
            folder,
            "RESProfile",
            plants.stream().map(plant -> plant.text("profile")).collect(Collectors.toSet()));
    ForeignRow.each(plants, problems, plant -> readRenewable(plant, profiles));
    return folder.file("RESProfile").stream().flatMap(file -> profiles.sheet(file.key(), series));
  }

  private Busbar node(ForeignRow row) {
    return grid.node(row, "node");
  }

  private static Complex output(ForeignRow row, String suffix) {
    return new Complex(
        row.text("calc_type").matches(SLACK) ? 0 : row.number("p" + suffix),
        row.number("q" + suffix, 0));
  }

  private PowerUnit unit(ForeignRow row, String suffix) {
    String type = row.text("calc_type");
    if (!type.matches(SLACK + "|" + REGULATED + "|pq")) {
      throw row.fault("calc_type", "is none of vavm, pvm and pq; choose one");
    }
    PowerUnit unit = equipment.unit(row.id(), row.place(), node(row), output(row, suffix));
    ForeignRow node = grid.nodeRow(row, "node");
    if (!type.equalsIgnoreCase("pq")) {
      unit.holding(node.positive("vmSetp"));
    }
    return type.matches(SLACK) ? unit.balancing(node.number("vaSetp", 0)) : unit;
  }

  private void readExternalNet(ForeignRow row) {
    if (!row.text("calc_type").matches("(?i)x?ward")) {
      unit(row, "ExtNet");
      return;
    }
    equipment.load(node(row), output(row, "ExtNet"), "");
    node(row).addShunt(row.number("pWardShunt", 0), row.number("qWardShunt", 0));
    if (row.text("calc_type").equalsIgnoreCase("xward")) {
      equipment.wardSource(
          row.id(),
          row.place(),
          node(row),
          new Complex(row.number("rXWard"), row.number("xXWard")),
          row.positive("vmXWard"));
    }
  }

  /** The published stores have a pMax of 0, though they charge, so the rating is the limit. */
  private void readStore(ForeignRow row) {
    double energy = row.number("eStore");
    double rated =
        row.value("sR") != null
            ? row.number("sR")
            : Math.max(row.number("pMax"), -row.number("pMin"));
    double efficiency = row.positive("etaStore", 1);
    equipment.add(
        new Equipment.Battery(
            row.id(),
            row.place(),
            node(row),
            output(row, "Stor").times(-1),
            Map.of(
                "energy_max",
                energy,
                "energy_initial",
                energy * row.number("chargeLevel", 0),
                "charge_max",
                rated,
                "discharge_max",
                rated,
                "charge_eff",
                efficiency,
                "discharge_eff",
                efficiency)));
  }

  private void readRenewable(ForeignRow row, ProfileFile profiles) {
    if (!row.text("calc_type").matches("(?i)pq|")) {
      unit(row, "RES").activeWithin(0, row.number("pRES", row.number("sR", Double.NaN)));
      problems.warn(
          row.place(),
          "holds its node's voltage, so it is read as a generator, which follows no profile");
      return;
    }
    String name = row.text("profile");
    double[] values = profiles.column(name);
    double peak = 1;
    if (values != null) {
      // A forecast is a share of capacity, so a series that passes 1 raises the capacity instead.
      double highest =
          peaks.computeIfAbsent(name, unused -> Math.max(1, Arrays.stream(values).max().orElse(1)));
      series.putIfAbsent(name, at -> Math.max(0, values[at]) / highest);
      peak = highest;
    } else if (!name.isEmpty() && profiles.rows() > 0) {
      problems.warn(
          row.place(),
          "its profile "
              + Names.quote(name)
              + " is not a column of RESProfile.csv, so its output is constant; add that column");
    }
    Complex output = output(row, "RES");
    equipment.add(
        new Equipment.Plant(
            row.id(),
            row.place(),
            node(row),
            output.re() * peak,
            values == null ? "" : name,
            output));
  }
}
