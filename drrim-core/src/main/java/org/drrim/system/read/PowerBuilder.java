package org.drrim.system.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.math.Complex;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Circuit;
import org.drrim.system.CutOff;
import org.drrim.system.Series;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.TableKind;
import org.drrim.text.Numbers;

/** Reads the buses and the branches, with MATPOWER's meaning. */
final class PowerBuilder {
  private static final int REGULATED = 2;
  private static final int REFERENCE = 3;
  private static final int ISOLATED = 4;
  private static final double FULL_TURN = 360;

  private final Reading reading;
  private final Index busIndex;
  private final List<Bus> buses;
  private final List<Branch> branches = new ArrayList<>();

  private final List<CutOff> cutOffs = new ArrayList<>();
  private final List<PowerTopology.Opened> opened = new ArrayList<>();

  /** The reference buses that may be in one island with another. */
  private final Set<Integer> sharing = new HashSet<>();

  /** False once a fault leaves the shape of the network in doubt. */
  private boolean shapeKnown;

  /** Where the data are a case's own, a branch that cuts buses off refuses that case alone. */
  PowerBuilder(Reading reading, boolean ofOneCase) {
    this.reading = reading;
    buses = reading.buses();
    busIndex = reading.index(TableKind.BUS);
    shapeKnown = isWhole(TableKind.BUS) && isWhole(TableKind.BRANCH);
    reading.rows(TableKind.BUS).forEach(this::readBus);
    readBranches();
    if (shapeKnown) {
      if (ofOneCase) {
        setCutsAside();
      }
      moveIdleReferences();
      new PowerTopology(buses, branches, reading.problems()).checkReferences(sharing, opened);
    }
  }

  private boolean isWhole(TableKind kind) {
    return reading.tables().get(kind).isWhole();
  }

  List<Branch> branches() {
    return List.copyOf(branches);
  }

  List<CutOff> cutOffs() {
    return List.copyOf(cutOffs);
  }

  private void setCutsAside() {
    while (true) {
      Optional<PowerTopology.Cut> cut =
          new PowerTopology(buses, branches, reading.problems())
              .firstCut(opened)
              .filter(each -> each.branch().circuit().faults().isEmpty());
      if (cut.isEmpty()) {
        return;
      }
      cutOffs.add(new CutOff(cut.get().branch().place() + ": " + cut.get().message()));
      branches.add(cut.get().branch().circuit().branch());
    }
  }

  private void readBus(Fields row) {
    double type = row.number("type", Range.ANY, 1);
    if (!(type == 1 || type == 2 || type == REFERENCE || type == ISOLATED)) {
      shapeKnown = false;
      if (!Double.isNaN(type)) {
        row.error("type", "is not a bus type; use 1 (PQ), 2 (PV), 3 (reference) or 4 (isolated)");
      }
    }
    double pd = row.number("Pd", Range.ANY, 0);
    double qd = row.number("Qd", Range.ANY, 0);
    if (type == ISOLATED) {
      busIndex.put(row.id(), Index.LEFT_OUT);
      if (pd != 0 || qd != 0) {
        row.warn(
            pd != 0 ? "Pd" : "Qd",
            "is left out, since bus " + row.id() + " is isolated (type 4) with its load");
      }
      return;
    }
    double vMin = row.number("Vmin", Range.NOT_NEGATIVE, 0.9);
    double vMax = row.number("Vmax", Range.LIMIT, 1.1);
    if (type != REFERENCE) {
      row.checkOrder("Vmin", vMin, "Vmax", vMax);
    }
    double baseKv = row.number("baseKV", Range.NOT_NEGATIVE, 0);
    double noLoadLoss = row.number("no_load_loss", Range.ANY, 0);
    Series profile = row.loadProfile("profile", Framing.Carrier.POWER);
    busIndex.put(row.id(), buses.size());
    if (row.flag("shares_island", false)) {
      sharing.add(buses.size());
    }
    buses.add(
        new Bus(
            Integer.parseInt(row.id()),
            type == REFERENCE,
            pd,
            qd,
            row.number("Gs", Range.ANY, 0) + noLoadLoss,
            row.number("Bs", Range.ANY, 0),
            baseKv,
            vMin,
            vMax,
            profile,
            row.optionalPrice("shed_cost", Range.NOT_NEGATIVE),
            row.number("shed_max", Range.SHARE, 1),
            row.number("attack_weight", Range.NOT_NEGATIVE, 1),
            type == REGULATED,
            hint(row, "Vm", 1),
            Math.toRadians(hint(row, "Va", 0)),
            noLoadLoss,
            row.series("q_profile", profile),
            traits(row),
            Bus.Feed.AS_GIVEN,
            row.origin()));
  }

  private static Bus.Traits traits(Fields row) {
    return new Bus.Traits(
        row.flag("internal", false),
        row.flag("free_voltage", false),
        row.flag("enforce_q_limits", false),
        new Complex(row.number("const_i_p", Range.ANY, 0), row.number("const_i_q", Range.ANY, 0)),
        new Complex(row.number("const_z_p", Range.ANY, 0), row.number("const_z_q", Range.ANY, 0)));
  }

  /** A solved value only helps the power flow along, so a bad one is no fault. */
  private static double hint(Fields row, String column, double fallback) {
    double value = row.row().number(column);
    return Double.isFinite(value) ? value : fallback;
  }

  private void readBranches() {
    Map<String, Long> rowsOfKey =
        reading.rows(TableKind.BRANCH).stream()
            .collect(Collectors.groupingBy(Fields::id, Collectors.counting()));
    for (Fields row : reading.rows(TableKind.BRANCH)) {
      int errorsBefore = reading.problems().errorCount();
      int from = busIndex.find(row.row().keyCell("fbus"), reading.problems());
      int to = busIndex.find(row.row().keyCell("tbus"), reading.problems());
      boolean inService = row.inService();
      shapeKnown &= reading.problems().errorCount() == errorsBefore;

      boolean alone = rowsOfKey.getOrDefault(row.id(), 1L) == 1 && row.row().circuit() == 1;
      int circuit = alone ? 0 : row.row().circuit();
      if (from >= 0 && to >= 0 && from != to) {
        Circuit read = readCircuit(row.row(), from, to, circuit, inService);
        reading.circuits().add(read);
        Cell status = row.row().cell("status");
        if (!inService && status != null) {
          // The one that a later source opens is the likelier cause of a lost supply.
          opened.add(
              status.sheet().equals(row.row().firstSheet()) ? opened.size() : 0,
              new PowerTopology.Opened(read, status.place()));
        }
      }
      if (!inService || from == Index.LEFT_OUT || to == Index.LEFT_OUT) {
        continue;
      }
      branches.add(readBranch(row, from, to, circuit));
      if (from == to && from >= 0) {
        row.error("tbus", "is also the branch's fbus; a branch joins two different buses");
        shapeKnown = false;
      }
    }
  }

  private Circuit readCircuit(Row cells, int from, int to, int circuit, boolean closed) {
    Problems own = new Problems();
    Fields row = new Fields(cells, new Reading(reading.tables(), reading.profiles(), own));
    Branch branch = readBranch(row, from, to, circuit);
    double emergency = row.number("rateB", Range.LIMIT, 0);
    return new Circuit(
        "branch:"
            + buses.get(from).number()
            + "-"
            + buses.get(to).number()
            + (circuit == 0 ? "" : "#" + circuit),
        emergency > 0 ? branch.ratedBy("rateB", emergency) : branch,
        closed,
        own.errors());
  }

  private static Branch readBranch(Fields row, int from, int to, int circuit) {
    double least = angleLimit(row, "angmin", -FULL_TURN);
    double most = angleLimit(row, "angmax", FULL_TURN);
    boolean free = least == 0 && most == 0;
    double ratio = row.number("ratio", Range.NOT_NEGATIVE, 0);
    return new Branch(
        from,
        to,
        row.required("r", Range.ANY),
        row.required("x", Range.ANY),
        row.number("b", Range.ANY, 0),
        rating(row),
        row.flag("limits_current", false),
        ratio == 0 ? 1 : ratio,
        row.flowLimit("p_max"),
        row.flowLimit("q_max"),
        Math.toRadians(row.number("angle", Range.ANY, 0)),
        free || least <= -FULL_TURN ? Double.NEGATIVE_INFINITY : Math.toRadians(least),
        free || most >= FULL_TURN ? Double.POSITIVE_INFINITY : Math.toRadians(most),
        circuit,
        row.origin());
  }

  /** A 0 stands for no limit, which in a series would more likely mean no flow. */
  private static Series rating(Fields row) {
    Cell cell = row.row().cell("rateA");
    Series rating =
        row.varying(
            "rateA", cell != null && Double.isNaN(cell.number()) ? Range.POSITIVE : Range.LIMIT, 0);
    return rating.highest() == 0 ? Series.constant(Double.POSITIVE_INFINITY) : rating;
  }

  private static double angleLimit(Fields row, String column, double fallback) {
    Cell cell = row.row().cell(column);
    return cell == null ? fallback : cell.number();
  }

  /** Several stock grids have no generator at their reference bus. MATPOWER takes a PV bus then. */
  private void moveIdleReferences() {
    Set<Integer> running = new HashSet<>();
    for (Fields row : reading.rows(TableKind.GEN)) {
      Cell bus = row.row().cell("bus");
      if (bus != null && row.inService()) {
        running.add(busIndex.positions.getOrDefault(Numbers.format(bus.number()), Index.UNKNOWN));
      }
    }
    for (List<Integer> island :
        new PowerTopology(buses, branches, reading.problems()).meshedIslands()) {
      List<Integer> references = island.stream().filter(bus -> buses.get(bus).reference()).toList();
      Optional<Integer> next =
          island.stream()
              .filter(bus -> buses.get(bus).regulated() && running.contains(bus))
              .findFirst();
      if (references.size() == 1 && !running.contains(references.get(0)) && next.isPresent()) {
        Bus idle = buses.set(references.get(0), buses.get(references.get(0)).asReference(false));
        Bus chosen = buses.set(next.get(), buses.get(next.get()).asReference(true));
        reading
            .problems()
            .warn(
                idle.origin().cell("type"),
                "reference bus "
                    + idle.number()
                    + " has no generator in service; as in MATPOWER, the first bus of type 2 that has one, bus "
                    + chosen.number()
                    + ", takes its place");
      }
    }
  }
}
