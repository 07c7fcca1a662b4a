package org.drrim.tabulate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drrim.analysis.Findings;
import org.drrim.analysis.NetworkState;
import org.drrim.draft.TableDraft;
import org.drrim.powerflow.AcFlow;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Circuit;
import org.drrim.system.EnergySystem;

/** The day-ahead power system, with its AC check. */
public final class PowerTables {
  /** A branch this near to a limit, as a share of it, is at that limit. */
  private static final double AT_LIMIT = 5e-4;

  private PowerTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(
        flows(findings), voltages(findings), branchesAtLimit(findings), openBranches(findings));
  }

  /** Adds a branch's ends, its flow and its loading to a table's last row. */
  public static TableDraft flow(
      TableDraft row, EnergySystem system, int index, NetworkState state) {
    Branch branch = system.branches().get(index);
    return row.put("from", system.busNumber(branch.from()))
        .put("to", system.busNumber(branch.to()))
        .put("power (MW)", state.power()[index])
        .put("reactive power (MVAr)", state.reactive()[index])
        .put("loading (share)", state.loading()[index]);
  }

  private static TableDraft flows(Findings findings) {
    EnergySystem system = findings.system();
    TableDraft table = new TableDraft("flows");
    for (Findings.Period period : findings.periods()) {
      AcFlow ac = period.ac().orElse(null);
      NetworkState state = findings.network(period.schedule());
      for (int index = 0; index < system.branches().size(); index++) {
        Branch branch = system.branches().get(index);
        flow(table.rowIn(period.index()), system, index, state)
            .put("AC power (MW)", ac == null ? NONE : ac.power()[index])
            .put("AC reactive power (MVAr)", ac == null ? NONE : ac.reactive()[index])
            .put("AC loading (share)", ac == null ? NONE : ac.loading()[index])
            .put("circuit", branch.circuitNumber());
      }
    }
    return table;
  }

  private static TableDraft voltages(Findings findings) {
    Settings settings = findings.settings();
    TableDraft table = new TableDraft("voltages");
    for (Findings.Period period : findings.periods()) {
      AcFlow ac = period.ac().orElse(null);
      NetworkState state = findings.network(period.schedule());
      for (int index = 0; index < findings.system().buses().size(); index++) {
        Bus bus = findings.system().buses().get(index);
        table
            .rowIn(period.index())
            .put("bus", bus.number())
            .put("voltage (p.u.)", state.voltages()[index])
            .put("AC voltage (p.u.)", ac == null ? NONE : ac.voltages()[index])
            .put("minimum (p.u.)", settings.limitsVoltage(bus) ? settings.vMin(bus) : NONE)
            .put("maximum (p.u.)", settings.limitsVoltage(bus) ? settings.vMax(bus) : NONE);
      }
    }
    return table;
  }

  /** A loading does not tell: a side of a rating's polygon, or a margin, binds below 100 %. */
  private static TableDraft branchesAtLimit(Findings findings) {
    TableDraft table =
        new TableDraft("branches-at-limit", "period", "from", "to", "circuit", "state");
    for (Findings.Period period : findings.periods()) {
      addBranchesAtLimit(table, findings, period.schedule(), "scheduled");
      if (findings.isFull()) {
        addBranchesAtLimit(table, findings, period.costliest().dispatch(), "costliest day");
      }
    }
    return table;
  }

  private static void addBranchesAtLimit(
      TableDraft table, Findings findings, Dispatch dispatch, String state) {
    Program program = dispatch.program();
    Set<String> reached = new HashSet<>();
    for (int index = 0; index < program.constraintCount(); index++) {
      OperatingLimit limit = program.limit(index);
      if (limit.isOnPowerNetwork()
          && program.excess(index, dispatch.values()) > -AT_LIMIT * Math.abs(limit.modelBound())) {
        reached.add(limit.element().name());
      }
    }
    for (Branch branch : findings.system().branches()) {
      if (reached.contains("branch " + findings.system().nameOf(branch))) {
        table.add(
            program.period() + 1,
            findings.busNumber(branch.from()),
            findings.busNumber(branch.to()),
            branch.circuitNumber(),
            state);
      }
    }
  }

  private static TableDraft openBranches(Findings findings) {
    TableDraft table = new TableDraft("open-branches", "from", "to", "circuit");
    findings.system().all(Circuit.class).stream()
        .filter(circuit -> !circuit.closed())
        .map(Circuit::branch)
        .forEach(
            branch ->
                table.add(
                    findings.busNumber(branch.from()),
                    findings.busNumber(branch.to()),
                    branch.circuitNumber()));
    return table;
  }
}
