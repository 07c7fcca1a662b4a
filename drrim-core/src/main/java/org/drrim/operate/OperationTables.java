package org.drrim.operate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drrim.analysis.HeldPlan;
import org.drrim.device.Control;
import org.drrim.device.store.Store;
import org.drrim.draft.Figures;
import org.drrim.draft.StudyUnits;
import org.drrim.draft.TableDraft;
import org.drrim.model.Devices;
import org.drrim.outage.Outage;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Unit;
import org.drrim.result.ResultTable;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.tabulate.ElementNames;
import org.drrim.tabulate.InjectionTables;
import org.drrim.tabulate.PowerTables;

/** The tables of some periods' answers. */
final class OperationTables {
  /** A store's energy may pass a limit by this share of its size, which is round-off. */
  private static final double ROUND_OFF = 1e-5;

  private final HeldPlan plan;
  private final EnergySystem system;
  private final StudyUnits units;
  private final ElementNames names;
  private final List<Control> controls;

  /** By period and store, in MW. */
  private final double[][] charges;

  private final double[][] discharges;

  OperationTables(HeldPlan plan, StudyUnits units) {
    this.plan = plan;
    this.units = units;
    system = plan.model().system();
    names = new ElementNames(system);
    controls =
        Devices.asListed(plan.model().uncertainty()).stream()
            .flatMap(device -> device.controls().stream())
            .toList();
    List<Dispatch> day =
        IntStream.range(0, system.periods())
            .mapToObj(period -> Dispatch.of(plan.model().dayAhead(period), plan.decisions(period)))
            .toList();
    int stores = system.all(Store.class).size();
    charges =
        day.stream().map(period -> period.all(Quantity.CHARGE, stores)).toArray(double[][]::new);
    discharges =
        day.stream().map(period -> period.all(Quantity.DISCHARGE, stores)).toArray(double[][]::new);
  }

  /** It adds a warning for a store that leaves its limits. */
  List<ResultTable> of(List<Operated> periods, List<String> warnings) {
    return names.finish(
        List.of(
            setPoints(periods),
            costs(periods),
            breaches(periods),
            stores(periods, warnings),
            flows(periods),
            voltages(periods),
            injections(periods)),
        units);
  }

  private TableDraft setPoints(List<Operated> periods) {
    TableDraft table =
        new TableDraft(
            "set-points",
            "period",
            "element",
            "scheduled",
            "set point",
            "change",
            "unit",
            "quantity",
            "reactive power (MVAr)");
    boolean reactive = plan.model().settings().network().hasVoltages();
    for (Operated period : periods) {
      Program dayAhead = period.schedule().program();
      Dispatch schedule = period.schedule().withoutNoise(dayAhead);
      Dispatch answer = period.dispatch().withoutNoise(dayAhead);
      for (Control control : controls) {
        double scheduled = schedule.get(control.quantity(), control.index());
        double set = answer.get(control.quantity(), control.index());
        if (!control.what().equals(Control.SHED)
            || Figures.rounded(set / dayAhead.scales().of(control.unit())) > 0) {
          table.add(
              period.period() + 1,
              control.element(),
              scheduled,
              set,
              set - scheduled,
              control.unit().label(),
              control.what(),
              reactive && control.quantity().equals(Quantity.GENERATION)
                  ? period.dispatch().get(Quantity.GENERATION_REACTIVE, control.index())
                  : NONE);
        }
      }
      period
          .outage()
          .ifPresent(
              outage ->
                  outage
                      .closes()
                      .forEach(
                          tie ->
                              table.add(
                                  period.period() + 1, tie, 0.0, 1.0, 1.0, "", "closed", NONE)));
    }
    return table;
  }

  private static TableDraft costs(List<Operated> periods) {
    TableDraft table = new TableDraft("costs");
    for (Operated period : periods) {
      table
          .row()
          .put("period", period.period() + 1)
          .put("cost ($)", period.cost())
          .put("secure", period.breaches().isEmpty() ? "yes" : "no")
          .put("in support", period.outside().isEmpty() ? "yes" : "no")
          .put("outage", period.outage().map(Outage::id).orElse(""))
          .put("further shedding (MW)", period.lost().total())
          .put("highest loading (share)", known(period.seen().loading()).max().orElse(NONE))
          .put("highest true loading (share)", known(period.truth().loading()).max().orElse(NONE))
          .put("lowest voltage (p.u.)", known(period.seen().voltages()).min().orElse(NONE))
          .put("lowest true voltage (p.u.)", known(period.truth().voltages()).min().orElse(NONE))
          .put("why outside", OperationNotes.few(period.outside()));
    }
    return table;
  }

  private static DoubleStream known(double[] figures) {
    return Arrays.stream(figures).filter(Double::isFinite);
  }

  private static TableDraft breaches(List<Operated> periods) {
    TableDraft table = new TableDraft("breaches", "period", "limit");
    periods.forEach(
        period -> period.breaches().forEach(breach -> table.add(period.period() + 1, breach)));
    return table;
  }

  /** A period without readings follows the schedule. */
  private TableDraft stores(List<Operated> periods, List<String> warnings) {
    TableDraft table = new TableDraft("stores");
    List<Store> stores = system.all(Store.class);
    double hours = system.horizon().hours();
    double[] scheduled = stores.stream().mapToDouble(Store::energyInitial).toArray();
    double[] energy = scheduled.clone();
    Map<Integer, Dispatch> answers =
        periods.stream().collect(Collectors.toMap(Operated::period, Operated::dispatch));
    Map<String, Integer> firstOutside = new TreeMap<>();
    for (int period = 0; period < system.periods(); period++) {
      for (int at = 0; at < stores.size(); at++) {
        Store store = stores.get(at);
        double charge = charges[period][at];
        double discharge = discharges[period][at];
        Dispatch answer = answers.get(period);
        boolean out =
            answer != null && answer.program().reading(Store.NET_DISCHARGE, at).size() == 0;
        double call =
            answer == null ? 0 : answer.get(Store.NET_DISCHARGE, at) - (discharge - charge);
        scheduled[at] = store.energyAfter(scheduled[at], period, hours, charge, discharge, 0);
        energy[at] =
            out
                ? store.energyAfter(energy[at], period, hours, 0, 0, 0)
                : store.energyAfter(energy[at], period, hours, charge, discharge, call);
        double least = store.energyMin().at(period);
        double most = store.energyMax().at(period);
        table
            .row()
            .put("period", period + 1)
            .put("id", store.id())
            .put("energy (MWh)", energy[at])
            .put("scheduled energy (MWh)", scheduled[at])
            .put("minimum (MWh)", least)
            .put("maximum (MWh)", most);
        if (Math.max(least - energy[at], energy[at] - most)
            > ROUND_OFF * plan.model().scales().of(Unit.MWH)) {
          firstOutside.putIfAbsent(store.id(), period);
        }
      }
    }
    firstOutside.forEach(
        (id, period) ->
            warnings.add(
                "Store %s has missed a part of its schedule, and would leave its limits in %s. Plan the rest of the day again, with its energy as energy_initial."
                    .formatted(id, system.horizon().name(period))));
    return table;
  }

  private TableDraft flows(List<Operated> periods) {
    TableDraft table = new TableDraft("flows");
    for (Operated period : periods) {
      List<Branch> branches = period.model().system().branches();

      for (int at = 0; at < branches.size(); at++) {
        PowerTables.flow(
                table.row().put("period", period.period() + 1),
                period.model().system(),
                at,
                period.seen())
            .put("highest true power (MW)", period.truth().power()[at])
            .put("highest true loading (share)", period.truth().loading()[at])
            .put("circuit", branches.get(at).circuitNumber());
      }
    }
    return table;
  }

  private TableDraft voltages(List<Operated> periods) {
    TableDraft table =
        new TableDraft("voltages", "period", "bus", "voltage (p.u.)", "lowest true voltage (p.u.)");
    for (Operated period :
        plan.model().settings().network().hasVoltages() ? periods : List.<Operated>of()) {
      for (int bus = 0; bus < system.buses().size(); bus++) {
        table.add(
            period.period() + 1,
            system.busNumber(bus),
            period.seen().voltages()[bus],
            period.truth().voltages()[bus]);
      }
    }
    return table;
  }

  private static TableDraft injections(List<Operated> periods) {
    TableDraft table = InjectionTables.table("injections");
    periods.forEach(
        period -> InjectionTables.addRealTime(table, period.model(), period.dispatch()));
    return table;
  }
}
