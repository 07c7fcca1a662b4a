package org.drrim.format.simbench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drrim.format.equipment.Busbar;
import org.drrim.format.equipment.Equipment;
import org.drrim.format.equipment.ForeignRow;
import org.drrim.format.equipment.ThreeWindings;
import org.drrim.format.equipment.Transformer;
import org.drrim.math.Complex;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Numbers;

/** Reads the nodes, and all that joins them. */
final class GridTables {
  private final Folder folder;
  private final Equipment equipment;
  private final Problems problems;
  private final Map<String, Busbar> nodes = new HashMap<>();
  private final Map<String, ForeignRow> nodeRows;

  /** The nodes are numbered from 1, in the order of their rows. */
  GridTables(Folder folder, Equipment equipment, Problems problems) throws IOException {
    this.folder = folder;
    this.equipment = equipment;
    this.problems = problems;
    nodeRows = folder.byId("Node");
    Map<String, ForeignRow> places = places(folder);
    ForeignRow.each(
        List.copyOf(nodeRows.values()),
        problems,
        row -> {
          Busbar node = equipment.node(nodes.size() + 1, row.place(), row.positive("vmR"), true);
          node.limitVoltage(row.number("vmMin", Double.NaN), row.number("vmMax", Double.NaN));
          nodes.put(row.id(), node);
          equipment.name(row.place(), row.id());
          ForeignRow place = places.get(row.text("coordID"));
          if (place != null) {
            node.locate(
                Numbers.parse(place.text("x").replace(',', '.')),
                Numbers.parse(place.text("y").replace(',', '.')));
          }
        });
  }

  /** Coordinates only serve the picture, so a fault in their file stops nothing. */
  private static Map<String, ForeignRow> places(Folder from) throws IOException {
    Map<String, ForeignRow> places = new HashMap<>();
    try {
      from.stream("Coordinates", row -> places.putIfAbsent(row.id(), row));
    } catch (InputException faulty) {
      return Map.of();
    }
    return places;
  }

  Busbar node(ForeignRow element, String column) {
    return element.find(column, nodes, "ids of Node.csv");
  }

  /** The node's own row, which has the set points of whatever holds its voltage. */
  ForeignRow nodeRow(ForeignRow element, String column) {
    return element.find(column, nodeRows, "ids of Node.csv");
  }

  void readBranches() throws IOException {
    folder.each(
        "Switch",
        row -> {
          if (row.number("cond") != 0) {
            equipment.fuse(node(row, "nodeA"), node(row, "nodeB"));
          } else {
            equipment.openSwitch(row.place(), node(row, "nodeA"), node(row, "nodeB"), 0);
          }
        });
    Map<String, ForeignRow> lineTypes = folder.byId("LineType");
    Map<String, ForeignRow> dcTypes = folder.byId("DCLineType");
    folder.each(
        "Line",
        line -> {
          ForeignRow dc = dcTypes.get(line.text("type"));
          if (dc != null) {
            readDcLine(line, dc);
          } else {
            readLine(line, line.find("type", lineTypes, "ids of LineType.csv"));
          }
        });
    Map<String, ForeignRow> types = folder.byId("TransformerType");
    folder.each(
        "Transformer",
        row -> readTransformer(row, row.find("type", types, "ids of TransformerType.csv")));
    Map<String, ForeignRow> threeWindings = folder.byId("Transformer3WType");
    folder.each(
        "Transformer3W",
        row ->
            readThreeWindings(
                row, row.find("type", threeWindings, "ids of Transformer3WType.csv")));
  }

  private static double allowed(ForeignRow row) {
    return row.number("loadingMax", 100) / 100;
  }

  private void readLine(ForeignRow line, ForeignRow type) {
    equipment.name(line.place(), line.id());
    Busbar from = node(line, "nodeA");
    double km = line.number("length");
    equipment
        .line(
            line.place(),
            from,
            node(line, "nodeB"),
            new Complex(type.number("r"), type.number("x")).times(km),
            new Complex(0, type.number("b", 0) * 1e-6 * km))
        .rated(Math.sqrt(3) * from.kv() * type.number("iMax", 0) / 1000 * allowed(line));
  }

  private void readDcLine(ForeignRow line, ForeignRow type) {
    double sent = type.number("pDCLine");
    double received =
        Math.abs(sent) * (1 - type.number("relPLosses", 0) / 100) - type.number("fixPLosses", 0);
    for (String end : List.of("A", "B")) {
      equipment
          .converter(
              line.id() + " " + end,
              line.place(),
              node(line, "node" + end),
              end.equals("A") == (sent > 0) ? -Math.abs(sent) : received,
              nodeRow(line, "node" + end).positive("vmSetp", 1))
          .reactiveWithin(type, "qMin" + end, "qMax" + end);
    }
    problems.warn(
        line.place(), "a DC line keeps the transfer pDCLine, as a fixed generator at each end");
  }

  private void readTransformer(ForeignRow row, ForeignRow type) {
    equipment.name(row.place(), row.id());
    double mva = type.positive("sR");
    Transformer data =
        new Transformer(
            mva,
            type.positive("vmHV"),
            type.positive("vmLV"),
            impedance(type, "vmImp", ""),
            noLoad(type, mva),
            type.number("va0", 0),
            0);
    if (type.text("tapside").matches("(?i)[hl]v")) {
      data = data.tapped(type.text("tapside").equalsIgnoreCase("hv"), tap(row, type, ""));
    }
    equipment
        .transformer(
            row.place(), node(row, "nodeHV"), node(row, "nodeLV"), data, Transformer.MIDDLE)
        .rated(mva * allowed(row));
  }

  /** The copper losses are in kW at the rated power. */
  private static Complex impedance(ForeignRow type, String column, String side) {
    return Transformer.impedance(
        type,
        column,
        type.number(column),
        type.number("pCu" + side) / type.positive("sR" + side) / 10);
  }

  private static Complex noLoad(ForeignRow type, double mva) {
    return Transformer.noLoad(type.number("pFe", 0), type.number("iNoLoad", 0), mva);
  }

  private static Complex tap(ForeignRow row, ForeignRow type, String side) {
    double neutral = type.number("tapNeutr" + side, 0);
    return Transformer.tap(
        row.number("tappos" + side, neutral) - neutral,
        type.number("dVm" + side, 0),
        type.number("dVa" + side, 0));
  }

  private void readThreeWindings(ForeignRow row, ForeignRow type) {
    equipment.name(row.place(), row.id());
    List<String> sides =
        ThreeWindings.SIDES.stream().map(side -> side.toUpperCase(Locale.ROOT)).toList();
    ThreeWindings data =
        new ThreeWindings(
            sides.stream().map(side -> type.positive("sR" + side)).toList(),
            sides.stream().map(side -> type.positive("vm" + side)).toList(),
            List.of(
                impedance(type, "vmImpHVMV", "HV"),
                // The simbench package writes and reads these two against their names.
                impedance(type, "vmImpHVLV", "MV"),
                impedance(type, "vmImpMVLV", "LV")),
            List.of(0.0, type.number("vaHVMV", 0), type.number("vaHVLV", 0)));
    Busbar star =
        equipment.innerNode(row.place() + ", its star point", node(row, "nodeHV").kv(), true);
    for (int side = 0; side < sides.size(); side++) {
      String name = sides.get(side);
      Transformer arm =
          data.arm(side, side == 0 ? noLoad(type, data.mva().get(0)) : Complex.ZERO)
              .tapped(side == 0, tap(row, type, name));
      equipment
          .winding(row.place(), name, node(row, "node" + name), star, arm, Transformer.MIDDLE)
          .rated(arm.mva() * allowed(row));
    }
  }
}
