package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.LinearArgument;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.modelbuilder.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two random units and a market on one bus, against an LP for each of their commitments. */
class EnumeratedCommitmentTest {
  private static final int PERIODS = 4;
  private static final int UNITS = 2;
  private static final double RESERVE_PRICE = 3;
  private static final double[] ERRORS = {0.2, -0.15};

  /** The initial output is NaN where none is given. */
  private record Plant(
      double[] min,
      double[] max,
      double[] costs,
      double[] times,
      double[] ramps,
      double initialHours,
      double initialOutput) {}

  @TempDir Path root;

  private Random random;
  private double hours;
  private boolean anyRedispatch;
  private double[] load;
  private double[] price;
  private final List<Plant> plants = new ArrayList<>();

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("drrim.test.seeds", 6));
  }

  private double[] draw(int count, double least, double most) {
    return random.doubles(count, least, most).map(value -> Math.rint(100 * value) / 100).toArray();
  }

  private Plant plant() {
    double initialHours = draw(1, 0.1, 2)[0] * hours * (random.nextBoolean() ? 1 : -1);
    double[] ramps = DoubleStream.of(draw(2, 0.3, 3)).map(ramp -> ramp / hours).toArray();
    ramps[1] = ramps[random.nextInt(2)];
    return new Plant(
        draw(PERIODS, 0.4, 1.2),
        draw(PERIODS, 1.5, 3),
        // Per MWh, per hour on, for a start and for a stop.
        new double[] {draw(1, 20, 45)[0], draw(1, 0, 12)[0], draw(1, 0, 12)[0], draw(1, 0, 5)[0]},
        DoubleStream.of(draw(2, 0, 3.4)).map(time -> time * hours).toArray(),
        ramps,
        initialHours,
        initialHours > 0 && random.nextBoolean() ? draw(1, 1, 1.5)[0] : Double.NaN);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePlanIsTheBestOfAllCommitments(int seed) {
    random = new Random(7919L * seed);
    hours = new double[] {0.5, 1, 2}[seed % 3];
    anyRedispatch = seed % 2 == 0;
    load = draw(PERIODS, 3.5, 6);
    price = draw(PERIODS, 2, 80);
    IntStream.range(0, UNITS).forEach(unit -> plants.add(plant()));
    Loader.loadNativeLibraries();
    double best =
        IntStream.range(0, 1 << (UNITS * PERIODS)).mapToDouble(this::cost).min().orElseThrow();

    CaseResult result = study().solve();

    if (Double.isInfinite(best)) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(result.metrics().get("totalCost")).isCloseTo(best, withinPercentage(0.002));
      assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(best + 1e-5);
    }
  }

  private static String cells(double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Double.isNaN(value) ? "" : "" + value)
        .collect(Collectors.joining(","));
  }

  private StudyFolder study() {
    StringBuilder gen =
        new StringBuilder(
            "id,bus,Pmin,Pmax,c1,c0,startup_cost,shutdown_cost,min_up,min_down,ramp_up,ramp_down,"
                + "initial_hours,initial_output,reserve_up_cost,reserve_down_cost / grid,1,0,9,price,,,,,,,,,,,");
    for (int unit = 0; unit < UNITS; unit++) {
      Plant plant = plants.get(unit);
      gen.append(
          " / u%s,2,min%1$s,max%1$s,%s,%s,%s,%s"
              .formatted(
                  unit,
                  cells(plant.costs()),
                  cells(plant.times()),
                  cells(plant.ramps()),
                  cells(
                      plant.initialHours(), plant.initialOutput(), RESERVE_PRICE, RESERVE_PRICE)));
    }
    StringBuilder profile = new StringBuilder("period,load,price,min0,max0,min1,max1");
    StringBuilder samples = new StringBuilder("sample,period,demand_load");
    for (int period = 0; period < PERIODS; period++) {
      profile.append(" / " + (period + 1) + "," + cells(load[period], price[period]));
      for (Plant plant : plants) {
        profile.append("," + cells(plant.min()[period], plant.max()[period]));
      }
      for (int sample = 0; sample < ERRORS.length; sample++) {
        samples.append(" / %s,%s,%s".formatted(sample, period + 1, ERRORS[sample]));
      }
    }
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd,profile,shed_max / 1,3,0,, / 2,1,1,load,0 / 3,1,0,,")
        .table("gen", gen.toString())
        .table("profile", profile.toString())
        .table("sample", samples.toString())
        .settings(
            "method: stochastic / commitment: true / settlement: energy / demandDeviation: 0.2 / gap: 1e-5"
                + " / testSamples: 0 / periodHours: %s / redispatch: %s"
                    .formatted(hours, anyRedispatch ? "any" : "reserved"));
  }

  /** Period −1 is the time before the day. */
  private boolean isOn(int states, int unit, int period) {
    return period < 0
        ? plants.get(unit).initialHours() > 0
        : (states >> (unit * PERIODS + period) & 1) == 1;
  }

  /** Infinite where a state is left before its least time is over. */
  private double fixedCost(int states, int unit) {
    Plant plant = plants.get(unit);
    double cost = 0;
    double since = Math.abs(plant.initialHours());
    for (int period = 0; period < PERIODS; period++) {
      boolean on = isOn(states, unit, period);
      if (on != isOn(states, unit, period - 1)) {
        cost +=
            since < plant.times()[on ? 1 : 0] - 1e-9
                ? Double.POSITIVE_INFINITY
                : plant.costs()[on ? 2 : 3];
        since = 0;
      }
      since += hours;
      cost += on ? hours * plant.costs()[1] : 0;
    }
    return cost;
  }

  private double cost(int states) {
    double fixed = IntStream.range(0, UNITS).mapToDouble(unit -> fixedCost(states, unit)).sum();
    if (Double.isInfinite(fixed)) {
      return fixed;
    }
    Day day = new Day();
    IntStream.range(0, UNITS).forEach(unit -> day.addUnit(states, unit));
    for (int period = 0; period < PERIODS; period++) {
      day.supply(period, price[period], 0, 9);
      for (int stage = 0; stage <= ERRORS.length; stage++) {
        day.lp.addEquality(
            day.supplied[period][stage], load[period] * (stage == 0 ? 1 : 1 + ERRORS[stage - 1]));
      }
    }
    day.lp.minimize(day.cost);
    ModelSolver solver = new ModelSolver("glop");
    return solver.solve(day.lp) == SolveStatus.OPTIMAL
        ? fixed + solver.getObjectiveValue()
        : Double.POSITIVE_INFINITY;
  }

  /** The LP of one commitment. Stage 0 is the schedule, and the others are the samples. */
  private final class Day {
    final ModelBuilder lp = new ModelBuilder();
    final LinearExprBuilder cost = LinearExpr.newBuilder();
    final LinearExprBuilder[][] supplied = new LinearExprBuilder[PERIODS][1 + ERRORS.length];

    Day() {
      Stream.of(supplied)
          .forEach(stages -> Arrays.setAll(stages, stage -> LinearExpr.newBuilder()));
    }

    Variable paid(double least, double most, double perHour) {
      Variable value = lp.newNumVar(least, most, "");
      cost.addTerm(value, hours * perHour);
      return value;
    }

    static LinearExpr sum(LinearArgument first, double factor, LinearArgument second) {
      return LinearExpr.newBuilder().add(first).addTerm(second, factor).build();
    }

    /** Returns its output in each stage. */
    LinearArgument[] supply(int period, double perMwh, double least, double most) {
      LinearArgument[] outputs = new LinearArgument[1 + ERRORS.length];
      outputs[0] = paid(least, most, perMwh);
      for (int stage = 1; stage < outputs.length; stage++) {
        Variable rise = paid(0, 99, 1.1 * perMwh / ERRORS.length);
        Variable fall = paid(0, 99, -0.9 * perMwh / ERRORS.length);
        outputs[stage] = sum(sum(outputs[0], 1, rise), -1, fall);
        lp.addLinearConstraint(outputs[stage], least, most);
      }
      IntStream.range(0, outputs.length)
          .forEach(stage -> supplied[period][stage].add(outputs[stage]));
      return outputs;
    }

    void addUnit(int states, int unit) {
      Plant plant = plants.get(unit);
      boolean known = !Double.isNaN(plant.initialOutput());
      LinearArgument highBefore = lp.newConstant(known ? plant.initialOutput() : 0);
      LinearArgument lowBefore = highBefore;
      for (int period = 0; period < PERIODS; period++) {
        boolean on = isOn(states, unit, period);
        boolean wasOn = isOn(states, unit, period - 1);
        double least = on ? plant.min()[period] : 0;
        double most = on ? plant.max()[period] : 0;
        LinearArgument[] outputs = supply(period, plant.costs()[0], least, most);
        LinearArgument high = sum(outputs[0], 1, paid(0, anyRedispatch ? 0 : 99, RESERVE_PRICE));
        LinearArgument low = sum(outputs[0], -1, paid(0, anyRedispatch ? 0 : 99, RESERVE_PRICE));
        lp.addLessOrEqual(high, most);
        lp.addGreaterOrEqual(low, least);
        for (int stage = 1; stage < outputs.length && !anyRedispatch; stage++) {
          lp.addLessOrEqual(outputs[stage], high);
          lp.addGreaterOrEqual(outputs[stage], low);
        }
        if (on && wasOn && known) {
          lp.addLessOrEqual(sum(high, -1, lowBefore), plant.ramps()[0] * hours);
          lp.addLessOrEqual(sum(highBefore, -1, low), plant.ramps()[1] * hours);
        } else if (on && !wasOn) {
          lp.addLessOrEqual(high, Math.max(least, plant.ramps()[0] * hours));
        } else if (!on && wasOn) {
          lp.addLessOrEqual(
              highBefore, Math.max(plant.min()[Math.max(0, period - 1)], plant.ramps()[1] * hours));
        }
        known = true;
        highBefore = high;
        lowBefore = low;
      }
    }
  }
}
