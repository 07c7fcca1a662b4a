package org.drrim.attack;

import static org.drrim.draft.TableDraft.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.draft.TableDraft;
import org.drrim.powerflow.AcFlow;
import org.drrim.system.Branch;
import org.drrim.system.Bus;

/** The tables of an attack. */
public final class AttackTables {
  private AttackTables() {}

  public static List<TableDraft> of(AttackFindings findings) {
    return List.of(
        detection(findings),
        hiding(findings),
        readings(findings),
        controlled(findings),
        flows(findings),
        voltages(findings),
        ranking(findings),
        curve(findings));
  }

  private static TableDraft detection(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-detection");
    for (AttackFindings.Period period : findings.periods()) {
      for (Detection found : period.detections()) {
        table
            .rowIn(period.index())
            .put("readings", found.set().label())
            .put("load moved (MW)", found.set() == Readings.HONEST ? 0.0 : period.attack().moved())
            .put("chi-square", found.chiSquare())
            .put("chi-square threshold", findings.thresholds().chiSquare())
            .put("largest residual", found.largestResidual())
            .put("residual threshold", findings.thresholds().largestResidual())
            .put("largest at", findings.meters().place(found.suspect()))
            .put("chi-square alarms (share)", found.chiSquareAlarms())
            .put("residual alarms (share)", found.residualAlarms());
      }
    }
    return table;
  }

  private static TableDraft hiding(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-hiding");
    for (AttackFindings.Hiding hiding : findings.hiding()) {
      HidingAttack attack = hiding.attack();
      for (Detection found : hiding.detections()) {
        table
            .row()
            .put("metric", attack.extreme().metric().label())
            .put("period", attack.period() + 1)
            .put("readings", found.set().label())
            .put("seen", attack.seen())
            .put("true", attack.truth())
            .put("load moved (MW)", attack.attack().moved())
            .put("meters controlled", attack.controlled());
        found.putTests(table, findings.thresholds());
      }
    }
    return table;
  }

  private static TableDraft readings(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-readings");
    Meters meters = findings.meters();
    for (AttackFindings.Period period : findings.periods()) {
      List<Detection> sets = period.detections();
      double[] changes = period.attack().changes();
      for (int meter = 0; meter < meters.count(); meter++) {
        table
            .rowIn(period.index())
            .put("meter", meters.place(meter))
            .put("kind", meters.kind(meter))
            .put("noise (MW)", sets.get(0).deviations()[meter])
            .put("honest (MW)", sets.get(0).readings()[meter])
            .put("loads alone (MW)", sets.get(1).readings()[meter])
            .put("coordinated (MW)", sets.get(2).readings()[meter])
            .put("controlled", changes[meter] == 0 ? "no" : "yes");
      }
    }
    return table;
  }

  private static TableDraft controlled(AttackFindings findings) {
    TableDraft table =
        new TableDraft("attack-meters", "meter", "kind", "periods", "largest change (MW)");
    List<double[]> changes =
        findings.periods().stream().map(period -> period.attack().changes()).toList();
    Meters meters = findings.meters();
    for (int meter = 0; meter < meters.count(); meter++) {
      int periods = 0;
      double largest = 0;
      for (double[] change : changes) {
        periods += change[meter] == 0 ? 0 : 1;
        largest = Math.max(largest, Math.abs(change[meter]));
      }
      if (periods > 0) {
        table.add(meters.place(meter), meters.kind(meter), periods, largest);
      }
    }
    return table;
  }

  private static TableDraft flows(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-flows");
    List<Bus> buses = findings.system().buses();
    for (AttackFindings.Period period : findings.periods()) {
      for (int index = 0; index < findings.system().branches().size(); index++) {
        Branch branch = findings.system().branches().get(index);
        table
            .rowIn(period.index())
            .put("from", buses.get(branch.from()).number())
            .put("to", buses.get(branch.to()).number())
            .put("believed power (MW)", cell(period.believed(), AcFlow::power, index))
            .put("true power (MW)", cell(period.actual(), AcFlow::power, index))
            .put("true reactive power (MVAr)", cell(period.actual(), AcFlow::reactive, index))
            .put("believed loading (share)", cell(period.believed(), AcFlow::loading, index))
            .put("true loading (share)", cell(period.actual(), AcFlow::loading, index))
            .put("circuit", branch.circuitNumber());
      }
    }
    return table;
  }

  private static TableDraft voltages(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-voltages");
    for (AttackFindings.Period period : findings.periods()) {
      for (int bus = 0; bus < findings.system().buses().size(); bus++) {
        table
            .rowIn(period.index())
            .put("bus", findings.system().busNumber(bus))
            .put("believed voltage (p.u.)", cell(period.believed(), AcFlow::voltages, bus))
            .put("true voltage (p.u.)", cell(period.actual(), AcFlow::voltages, bus));
      }
    }
    return table;
  }

  private static double cell(Optional<AcFlow> flow, Function<AcFlow, double[]> part, int index) {
    return flow.map(found -> part.apply(found)[index]).orElse(NONE);
  }

  private static TableDraft ranking(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-ranking");
    int rank = 0;
    for (MeterRanking.Entry entry : findings.ranking().ranking()) {
      double peak =
          IntStream.range(0, findings.system().periods())
              .mapToDouble(period -> findings.uncertainty().demand(entry.load(), period))
              .max()
              .orElseThrow();
      table
          .row()
          .put("rank", ++rank)
          .put("bus", findings.busNumber(entry.load()))
          .put("peak demand (MW)", peak)
          .put("saving alone ($)", entry.saving())
          .put("estimate on the costliest day ($)", entry.estimate())
          .put(
              "of which in margins ($)",
              findings.uncertainty().settings().preventHidden() ? entry.inMargins() : NONE);
    }
    return table;
  }

  private static TableDraft curve(AttackFindings findings) {
    TableDraft table = new TableDraft("attack-curve");
    SecuringCurve curve = findings.ranking().curve();
    List<Integer> before = List.of();
    for (SecuringCurve.Point point : curve.withAll()) {
      SecuringCurve.Point first = curve.points().get(0);
      boolean all = point.size() >= curve.points().size();
      List<Integer> added = new ArrayList<>(point.loads());
      added.removeAll(before);
      before = point.loads();
      double cost = point.harm().by(curve.cost());
      table
          .row()
          .put("meters secured", point.size())
          .put("last secured", all ? "all" : buses(findings, added))
          .put("metric", curve.cost().label())
          .put("cost ($)", cost)
          .put("lower bound ($)", point.lowerBound())
          .put("saving ($)", first.harm().by(curve.cost()) - cost)
          .put("cost of margins ($)", point.marginCost())
          .put("saving in margins ($)", first.marginCost() - point.marginCost())
          .put("secured", all ? "all" : buses(findings, point.loads()))
          .put("objective", curve.objective().label())
          .put("proven best", point.proven() || all || point.size() == 0 ? "yes" : "no");
      for (Objective each : Objective.values()) {
        table.put(each.header(), point.harm().by(each));
      }
    }
    return table;
  }

  private static String buses(AttackFindings findings, List<Integer> loads) {
    return loads.isEmpty()
        ? "none"
        : loads.stream()
            .map(load -> "bus " + findings.busNumber(load))
            .collect(Collectors.joining(" + "));
  }
}
