package org.drrim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drrim.analysis.Schedule;
import org.drrim.draft.Figures;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.powerflow.AcState;
import org.drrim.powerflow.Injections;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.CostCurve;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.text.Numbers;

/** A solved case's periods as MATPOWER cases. */
public final class PeriodCases {
  /** What is left of a bus's injection below this share of its terms is the schedule's rounding. */
  private static final double ROUNDING = 1e-8;

  /** MATPOWER cannot solve a branch of no impedance, so it gets this reactance, in p.u. */
  private static final double SWITCH_REACTANCE = 1e-7;

  private static final double NO_ANGLE_LIMIT = 360;
  private static final int GEN_STATUS = 7;

  private final EnergySystem system;
  private final Settings settings;
  private final Schedule schedule;
  private final AcPowerFlow check;

  /** Added to every bus number, since MATPOWER needs them above 0. */
  private final int offset;

  public PeriodCases(EnergySystem system, Settings settings, Schedule schedule) {
    this.system = system;
    this.settings = settings;
    this.schedule = schedule;
    check = new AcPowerFlow(system, settings.network());
    offset = Math.max(0, 1 - system.buses().stream().mapToInt(Bus::number).min().orElse(1));
  }

  /** The text of a case file, whose function has this name. Periods count from 0. */
  public String write(int period, String name) {
    Schedule.Period planned = schedule.periods().get(period);
    Injections injections = planned.injections();
    Optional<AcState> state = check.state(injections);
    double[] pd = new double[system.buses().size()];
    double[] qd = new double[pd.length];
    for (int index = 0; index < pd.length; index++) {
      Bus bus = system.buses().get(index);
      double demand = Figures.rounded(settings.load(bus, period));
      pd[index] = demand - planned.shed()[index];
      qd[index] = settings.reactiveLoad(bus, period) * (demand > 0 ? pd[index] / demand : 1);
    }
    List<double[]> units = new ArrayList<>();
    List<double[]> costs = new ArrayList<>();
    double[] rest = injections.plus(pd).power();
    double[] held = check.heldVoltages(injections);
    for (int index = 0; index < planned.output().length; index++) {
      Generator unit = system.generators().get(index);
      rest[unit.bus()] -= planned.output()[index];
      units.add(generator(index, period, held));
      costs.add(cost(unit.cost(), period));
    }
    for (int bus = 0; bus < rest.length; bus++) {
      if (Math.abs(rest[bus])
          > ROUNDING * (1 + Math.abs(pd[bus]) + Math.abs(injections.power()[bus]))) {
        units.add(unit(bus, held, rest[bus], 0, new double[] {0, 0, rest[bus], rest[bus]}));
        costs.add(new double[] {2, 0, 0, 3, 0, 0, 0});
      }
    }
    return header(period, name)
        + matrix(
            "bus",
            "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin",
            IntStream.range(0, pd.length)
                .mapToObj(bus -> bus(bus, pd[bus], qd[bus], held, state))
                .toList())
        + matrix(
            "gen",
            "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max ramp_agc ramp_10 ramp_30 ramp_q apf",
            units)
        + matrix(
            "branch",
            "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax",
            system.branches().stream().map(branch -> branch(branch, period)).toList())
        + matrix("gencost", "model startup shutdown n parameters", costs);
  }

  private String header(int period, String name) {
    return """
        function mpc = %s
        %% Period %s of a DR-RIM schedule. Loads are net of planned shedding. Any generators after
        %% the first %s are fixed: each is the net output of a bus's renewables, stores and hubs.
        mpc.version = '2';
        mpc.baseMVA = %s;
        """
            .formatted(
                name, period + 1, system.generators().size(), Numbers.format(system.baseMva()))
        + (offset == 0
            ? ""
            : "% Each bus number is the study's plus "
                + offset
                + ", since MATPOWER has no bus 0.\n")
        + (system.branches().stream().anyMatch(Branch::limitsCurrent)
            ? "% The ratings limit currents: give runopf the option opf.flow_lim = 'I'.\n"
            : "");
  }

  private double[] bus(int index, double pd, double qd, double[] held, Optional<AcState> state) {
    Bus bus = system.buses().get(index);
    return new double[] {
      number(index),
      bus.reference() ? 3 : Double.isNaN(held[index]) ? 1 : 2,
      Figures.rounded(pd),
      Figures.rounded(qd),
      bus.gs(),
      bus.bs(),
      1,
      state.map(solved -> Figures.rounded(solved.magnitude(index))).orElse(1.0),
      state.map(solved -> Figures.rounded(Math.toDegrees(solved.angle(index)))).orElse(0.0),
      bus.baseKv(),
      1,
      settings.vMax(bus),
      settings.vMin(bus)
    };
  }

  /** One that is off is out of service, unless MATPOWER needs it to hold a reference bus. */
  private double[] generator(int index, int period, double[] held) {
    Schedule.Period planned = schedule.periods().get(period);
    Generator generator = system.generators().get(index);
    boolean idle = planned.injections().idle().contains(index);
    boolean reference = system.buses().get(generator.bus()).reference();
    double[] limits = {
      generator.qMax(),
      generator.qMin(),
      generator.unit().max().at(period),
      generator.unit().min().at(period)
    };
    double[] row =
        unit(
            generator.bus(),
            held,
            planned.output()[index],
            planned.reactiveOutput()[index],
            idle && reference ? new double[limits.length] : limits);
    row[GEN_STATUS] = idle && !reference ? 0 : 1;
    return row;
  }

  /** The limits are Qmax, Qmin, Pmax and Pmin. */
  private double[] unit(int bus, double[] held, double power, double reactive, double[] limits) {
    return Arrays.copyOf(
        new double[] {
          number(bus),
          Figures.rounded(power),
          reactive,
          limits[0],
          limits[1],
          Double.isNaN(held[bus]) ? 1 : held[bus],
          system.baseMva(),
          1,
          Figures.rounded(limits[2]),
          Figures.rounded(limits[3])
        },
        21);
  }

  private double[] branch(Branch branch, int period) {
    return new double[] {
      number(branch.from()),
      number(branch.to()),
      branch.r(),
      branch.r() == 0 && branch.x() == 0 ? SWITCH_REACTANCE : branch.x(),
      branch.b(),
      Double.isFinite(branch.rating(period)) ? branch.rating(period) : 0,
      0,
      0,
      branch.ratio() == 1 && branch.shift() == 0 ? 0 : branch.ratio(),
      degrees(branch.shift(), 0),
      1,
      degrees(branch.angleMin(), -NO_ANGLE_LIMIT),
      degrees(branch.angleMax(), NO_ANGLE_LIMIT)
    };
  }

  private static double degrees(double radians, double absent) {
    return Double.isFinite(radians) ? Figures.rounded(Math.toDegrees(radians)) : absent;
  }

  private int number(int bus) {
    return system.busNumber(bus) + offset;
  }

  private static double[] cost(CostCurve curve, int period) {
    if (curve instanceof CostCurve.Polynomial terms) {
      return new double[] {
        2, 0, 0, 3, terms.c2().at(period), terms.c1().at(period), terms.c0().at(period)
      };
    }
    List<CostCurve.Point> points = ((CostCurve.PiecewiseLinear) curve).points();
    return DoubleStream.concat(
            DoubleStream.of(1, 0, 0, points.size()),
            points.stream().flatMapToDouble(point -> DoubleStream.of(point.output(), point.cost())))
        .toArray();
  }

  private static String matrix(String field, String headers, List<double[]> rows) {
    if (rows.isEmpty()) {
      return "\nmpc." + field + " = zeros(0, " + headers.split(" ", -1).length + ");\n";
    }
    int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
    StringBuilder text =
        new StringBuilder("\n%\t" + headers.replace(' ', '\t') + "\nmpc." + field + " = [\n");
    for (double[] row : rows) {
      Arrays.stream(Arrays.copyOf(row, width))
          .forEach(cell -> text.append('\t').append(Numbers.format(cell)));
      text.append(";\n");
    }
    return text.append("];\n").toString();
  }
}
