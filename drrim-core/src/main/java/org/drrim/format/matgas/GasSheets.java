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
   * A link without resistance loses this share of the highest squared pressure at the most flow.
   */
  private static final double SHORT_LINK_DROP = 1e-4;

  /** Columns that change GasModels' answer where they are above 0. */
  private static final List<String> UNUSED =
      List.of("flow_min", "reduction_factor_min", "elevation", "priority");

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
  private final Map<String, Double> supplies = new HashMap<>();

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
    List<ForeignRow> links = new ArrayList<>();
    for (String table : List.of("pipe", "short_pipe", "valve", "regulator", "compressor")) {
      inService(
          table,
          link -> {
            checkLink(link, table);
            links.add(link);
          });
    }
    problems.stopIfMoreThan(errors);
    Sheet pipes = pipes(links);
    problems.stopIfMoreThan(errors);
    return Stream.of(nodes(), pipes, sources).filter(sheet -> sheet.rows() > 0).toList();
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
      if (row.value(column) instanceof Double value && value > 0 && warned.add(column)) {
        problems.warn(
            row.place(),
            column
                + " is not used, here or in any other row, so GasModels may give another answer");
      }
    }
  }

  /** A slack junction is held at its nominal pressure. */
  private void readJunction(ForeignRow row) {
    if (row.id().isEmpty() || junctions.putIfAbsent(row.id(), row) != null) {
      throw row.fault("id", "is empty or is given twice; give each junction its own");
    }
    boolean slack = row.number("junction_type", 0) == 1;
    lowest.put(row.id(), scales.bar(row.number(slack ? "p_nominal" : "p_min")));
    highest.put(row.id(), scales.bar(row.number(slack ? "p_nominal" : "p_max")));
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
          supplies.merge(junction(row, "junction_id"), most, Double::sum);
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

  private void checkLink(ForeignRow link, String table) {
    bound(junction(link, "fr_junction"), link, table.equals("compressor") ? "inlet_" : "");
    bound(junction(link, "to_junction"), link, table.equals("compressor") ? "outlet_" : "");
    if (link.number("c_ratio_min", 1) > 1) {
      throw link.fault(
          "c_ratio_min",
          "makes this matgas compressor raise the pressure, which is not modelled; set it to 1, or put a receipt at its outlet");
    } else if (link.number("reduction_factor_max", 1) < 1) {
      throw link.fault(
          "reduction_factor_max",
          "makes this matgas regulator lower the pressure by a share, which is not modelled; set it to 1");
    } else if (table.equals("compressor")) {
      problems.warn(
          link.place(),
          "this compressor is read as passing gas at a ratio of 1, so load may be shed that it could have served");
    }
  }

  private void bound(String junction, ForeignRow link, String prefix) {
    lowest.merge(junction, scales.bar(link.limit(prefix + "p_min", 0)), Math::max);
    highest.merge(
        junction, scales.bar(link.limit(prefix + "p_max", Double.POSITIVE_INFINITY)), Math::min);
  }

  private Sheet pipes(List<ForeignRow> links) {
    GasTree tree = new GasTree(links, demands, supplies);
    double flow =
        Math.max(
            1,
            junctions.keySet().stream()
                .mapToDouble(id -> demands.getOrDefault(id, 0.0) + supplies.getOrDefault(id, 0.0))
                .sum());
    double pressure =
        Math.max(1, highest.values().stream().mapToDouble(bar -> bar).max().orElse(1));
    SheetWriter writer = new SheetWriter(TableKind.GAS_PIPE, key + ", mgc.pipe");
    List<String> turned = new ArrayList<>();
    ForeignRow.each(
        links,
        problems,
        link -> {
          double direction = link.number("flow_direction", 0);
          boolean back =
              (direction == 0 ? tree.flowsBackwards(link) : direction < 0)
                  && link.flag("is_bidirectional", true)
                  && link.limit("flow_min", -1) < 0
                  && link.number("directionality", 0) != 1;
          String from = link.text(back ? "to_junction" : "fr_junction");
          String to = link.text(back ? "fr_junction" : "to_junction");
          double capacity =
              back ? -link.limit("flow_min", Double.NaN) : link.limit("flow_max", Double.NaN);
          writer
              .row(link.place())
              .set("from", from)
              .set("to", to)
              .set("capacity", scales.kcfPerHour(capacity))
              .set(
                  "weymouth",
                  link.fields().containsKey("friction_factor")
                      ? scales.weymouth(link)
                      : flow * flow / (SHORT_LINK_DROP * pressure * pressure));
          if (back) {
            turned.add(from + " to " + to);
          }
        });
    Sheet sheet = writer.finish();
    if (!turned.isEmpty()) {
      sheet.note("turned round to follow the nominal flow: " + Names.list(turned));
    }
    return sheet;
  }

  private Sheet nodes() {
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
