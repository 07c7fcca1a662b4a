package org.drrim.format.matgas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.SheetWriter;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Writes a matgas file's junctions, links, receipts and deliveries as the gas tables. */
final class GasSheets {
  /**
   * A link with neither resistance nor bounds gets this many times all receipts and deliveries as
   * its capacity, which leaves room for the loads of other tables.
   */
  private static final double AMPLE = 1000;

  /** In watts. Files write this or more for a compressor without a limit. */
  private static final double UNLIMITED_POWER = 1e9;

  /** Columns that change GasModels' answer at some values. */
  private static final List<String> UNUSED =
      List.of(
          "flow_min", "reduction_factor_min", "elevation", "priority", "power_max", "c_ratio_min");

  private final MatgasFile file;
  private final GasScales scales;
  private final String key;
  private final Problems problems;
  private final Map<String, ForeignRow> junctions = new LinkedHashMap<>();
  private final Set<String> warned = new HashSet<>();

  /** The junctions out of service. As in GasModels, all that is at one is out too. */
  private final Set<String> closed = new HashSet<>();

  private final Map<String, Double> lowest = new HashMap<>();
  private final Map<String, Double> highest = new HashMap<>();
  private final Map<String, Double> demands = new HashMap<>();
  private double mostSupply;

  GasSheets(MatgasFile file, String key, Problems problems) {
    this.file = file;
    this.scales = GasScales.of(file.values());
    this.key = key;
    this.problems = problems;
  }

  List<Sheet> read(Schema schema) {
    int errors = problems.errorCount();
    inService("junction", this::readJunction);
    file.table("junction").stream()
        .map(ForeignRow::id)
        .filter(id -> !junctions.containsKey(id))
        .forEach(closed::add);
    ForeignRow gas = file.values();
    if (gas.value("sound_speed") == null && gas.number("compressibility_factor", 1) != 1) {
      problems.warn(
          key + ", mgc.compressibility_factor",
          "is not used, as in GasModels; to make it count, set mgc.sound_speed to the root of Z R T / M");
    }
    problems.stopIfMoreThan(errors);
    Sheet sources = sources(schema.get("gas_source"));
    inService("delivery", this::readDelivery);
    inService("transfer", this::readDelivery);
    double demand = demands.values().stream().mapToDouble(flow -> flow).sum();
    SheetWriter pipes = new SheetWriter(TableKind.GAS_PIPE, key + ", mgc.pipe");
    GasLinks links =
        new GasLinks(scales, AMPLE * Math.max(1, mostSupply + demand), problems, pipes);
    for (String table : List.of("pipe", "short_pipe", "valve", "regulator", "compressor")) {
      boolean compressor = table.equals("compressor");
      inService(
          table,
          link -> {
            bound(junction(link, "fr_junction"), link, compressor ? "inlet_" : "");
            bound(junction(link, "to_junction"), link, compressor ? "outlet_" : "");
            links.add(link, table);
          });
    }
    problems.stopIfMoreThan(errors);
    return Stream.of(nodes(), pipes.finish(), sources).filter(sheet -> sheet.rows() > 0).toList();
  }

  private void inService(String table, Consumer<ForeignRow> reader) {
    ForeignRow.each(
        file.table(table),
        problems,
        row -> {
          if (row.flag("status", true)
              && Stream.of("junction_id", "fr_junction", "to_junction")
                  .noneMatch(end -> closed.contains(row.text(end)))) {
            reader.accept(row);
            warnOfUnused(row);
          }
        });
  }

  private void warnOfUnused(ForeignRow row) {
    for (String column : UNUSED) {
      if (row.value(column) instanceof Double value && tells(column, value) && warned.add(column)) {
        problems.warn(
            row.place(),
            column
                + " is not used, here or in any other row, so GasModels may give another answer");
      }
    }
  }

  private static boolean tells(String column, double value) {
    return switch (column) {
      case "power_max" -> value < UNLIMITED_POWER;
      case "c_ratio_min" -> value > 1;
      default -> value > 0;
    };
  }

  private void readJunction(ForeignRow row) {
    if (row.id().isEmpty() || junctions.putIfAbsent(row.id(), row) != null) {
      throw row.fault("id", "is empty or is given twice; give each junction its own");
    }
    lowest.put(row.id(), ownLimit(row, "p_min"));
    highest.put(row.id(), ownLimit(row, "p_max"));
  }

  /** A slack junction is held at its nominal pressure. */
  private double ownLimit(ForeignRow junction, String column) {
    boolean slack = junction.number("junction_type", 0) == 1;
    return scales.bar(junction.number(slack ? "p_nominal" : column));
  }

  private String junction(ForeignRow row, String column) {
    return row.find(column, junctions, "junctions in service").id();
  }

  private Sheet sources(TableKind kind) {
    SheetWriter sheet = new SheetWriter(kind, key + ", mgc.receipt");
    List<String> free = new ArrayList<>();
    inService(
        "receipt",
        row -> {
          boolean flexible = row.flag("is_dispatchable", false);
          double most =
              scales.kcfPerHour(row.number(flexible ? "injection_max" : "injection_nominal"));
          mostSupply += most;
          sheet
              .row(row.place())
              .set("id", row.id())
              .set("node", junction(row, "junction_id"))
              .set("max", most)
              .set("min", flexible ? scales.kcfPerHour(row.number("injection_min")) : most)
              .set("cost", scales.perKcf(row.number("offer_price", 0)));
          if (row.value("offer_price") == null) {
            free.add(row.id());
          }
        });
    if (!free.isEmpty()) {
      problems.warn(
          key + ", mgc.receipt",
          "has no offer_price for "
              + Names.list(free)
              + ", so that gas is free; give its cost in a gas_source table");
    }
    return sheet.finish();
  }

  private void readDelivery(ForeignRow row) {
    if (row.number("withdrawal_nominal") < 0) {
      throw row.fault("withdrawal_nominal", "feeds gas in; list it in mgc.receipt instead");
    } else if (row.flag("is_dispatchable", false)) {
      problems.warn(
          row.place(),
          "is dispatchable, but is read as a demand of withdrawal_nominal, without its bid_price; gas_node's shed_cost and shed_max make a demand flexible");
    }
    demands.merge(
        junction(row, "junction_id"),
        scales.kcfPerHour(row.number("withdrawal_nominal")),
        Double::sum);
  }

  private void bound(String junction, ForeignRow link, String prefix) {
    lowest.merge(junction, scales.bar(link.limit(prefix + "p_min", 0)), Math::max);
    highest.merge(
        junction, scales.bar(link.limit(prefix + "p_max", Double.POSITIVE_INFINITY)), Math::min);
  }

  /**
   * GasModels bounds a junction by its own limits alone, so links that contradict those give way.
   */
  private void freePinnedJunctions() {
    List<String> pinned = new ArrayList<>();
    junctions.forEach(
        (id, row) -> {
          double low = ownLimit(row, "p_min");
          double high = ownLimit(row, "p_max");
          if (low < high && lowest.getOrDefault(id, low) >= highest.getOrDefault(id, high)) {
            lowest.put(id, low);
            highest.put(id, high);
            pinned.add(id);
          }
        });
    if (!pinned.isEmpty()) {
      problems.warn(
          key + ", mgc.junction",
          "the p_min and p_max of their links leave no range of pressure at "
              + Names.list(pinned)
              + ", so only these junctions' own limits are used; check both");
    }
  }

  private Sheet nodes() {
    freePinnedJunctions();
    SheetWriter writer = new SheetWriter(TableKind.GAS_NODE, key + ", mgc.junction");
    junctions.forEach(
        (id, row) ->
            writer
                .row(row.place())
                .set("id", id)
                .set("demand", demands.getOrDefault(id, 0.0))
                .set("pressure_min", lowest.getOrDefault(id, 0.0))
                .set("pressure_max", highest.getOrDefault(id, 0.0)));
    Sheet sheet = writer.finish();
    sheet.note(
        "pressures are in bar, and flows in kcf an hour, at "
            + Numbers.rounded(scales.kilogramsPerKcf())
            + " kg a kcf");
    return sheet;
  }
}
