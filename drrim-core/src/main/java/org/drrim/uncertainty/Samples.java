package org.drrim.uncertainty;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;

/**
 * Whole days of outcomes, brought into the support, indexed by period, day and coordinate.
 *
 * <p>Stored results depend on the draws, so they must never change. Each day has its own {@link
 * Random}, whose algorithm the Java specification fixes.
 */
public record Samples(Uncertainty uncertainty, Runner runner) {
  private static final double SPREAD = 0.4;
  private static final double PERSISTENCE = 0.8;
  private static final long TRAINING_STREAM = 1;
  private static final long TEST_STREAM = 2;
  private static final long BACKTEST_STREAM = 5;

  /** Demand errors have streams of their own, so that they change no other draw. */
  private static final long DEMAND_STREAMS = 2;

  /** Makes some days, perhaps side by side, and returns them in order. */
  public interface Runner {
    List<double[][]> map(int days, IntFunction<double[][]> day);
  }

  public Samples(Uncertainty uncertainty) {
    this(uncertainty, (days, day) -> IntStream.range(0, days).mapToObj(day).toList());
  }

  private EnergySystem system() {
    return uncertainty.system();
  }

  /** The days that a schedule is planned on. */
  public double[][][] training() {
    return days(
        0, uncertainty.settings().sampleCount(), system().samples().count() > 0, TRAINING_STREAM);
  }

  /**
   * The days that a schedule is replayed on: the table's unused ones, or else, for a full analysis,
   * fresh draws.
   */
  public double[][][] test() {
    int used = uncertainty.settings().testFrom();
    int wanted = uncertainty.settings().testSamples();
    int unused = system().samples().count() - used;
    return unused > 0
        ? days(used, Math.min(unused, wanted), true, TEST_STREAM)
        : days(0, uncertainty.settings().fullAnalysis() ? wanted : 0, false, TEST_STREAM);
  }

  /**
   * The table's first day as it happened, whatever the support, with shifts drawn for its date.
   *
   * @return by period and coordinate
   */
  public double[][] happened(LocalDate date) {
    return withShifts(recorded(0), broughtIn(drawn(BACKTEST_STREAM, (int) date.toEpochDay())));
  }

  /** The share of the size of the table's training samples that lies outside the support. */
  public double clippedShare() {
    double size = 0;
    double lost = 0;
    int days = Math.min(system().samples().count(), uncertainty.settings().sampleCount());
    double[] origin = new double[uncertainty.size()];
    for (int day = 0; day < days; day++) {
      double[][] outcomes = recorded(day);
      for (int period = 0; period < outcomes.length; period++) {
        Support support = uncertainty.support(period);
        // A coordinate with no range is switched off on purpose, so nothing of it is lost.
        for (int i = 0; i < origin.length; i++) {
          outcomes[period][i] *= Math.signum(support.halfWidth(i));
        }
        double[] inside = outcomes[period].clone();
        support.bringIn(inside);
        size += Vectors.distance(outcomes[period], origin);
        lost += Vectors.distance(outcomes[period], inside);
      }
    }
    return size == 0 ? 0 : lost / size;
  }

  private double[][][] days(int first, int count, boolean fromTable, long stream) {
    List<double[][]> days =
        runner.map(
            count,
            day -> broughtIn(fromTable ? observed(first + day, stream, day) : drawn(stream, day)));
    double[][][] outcomes = new double[system().periods()][count][];
    for (int day = 0; day < count; day++) {
      for (int period = 0; period < outcomes.length; period++) {
        outcomes[period][day] = days.get(day)[period];
      }
    }
    return outcomes;
  }

  private double[][] broughtIn(double[][] day) {
    for (int period = 0; period < day.length; period++) {
      uncertainty.support(period).bringIn(day[period]);
    }
    return day;
  }

  /** A history has no shifts, so they are those of the same day of the stream. */
  private double[][] observed(int sample, long stream, int day) {
    double[][] outcomes = recorded(sample);
    return system().samples().isHistory() ? withShifts(outcomes, drawn(stream, day)) : outcomes;
  }

  private double[][] withShifts(double[][] outcomes, double[][] drawn) {
    for (int period = 0; period < outcomes.length; period++) {
      System.arraycopy(drawn[period], 0, outcomes[period], 0, uncertainty.loads());
    }
    return outcomes;
  }

  private double[][] recorded(int day) {
    SampleTable table = system().samples();
    int loads = uncertainty.loads();
    double[][] outcomes = new double[system().periods()][uncertainty.size()];
    for (int period = 0; period < outcomes.length; period++) {
      for (int load = 0; load < loads; load++) {
        outcomes[period][load] =
            table.loadShare(day, period, uncertainty.busOf(load))
                * uncertainty.demand(load, period)
                / uncertainty.unit();
      }
      for (int i = uncertainty.firstSeries(); i < uncertainty.size(); i++) {
        outcomes[period][i] =
            table.demandShare(day, period, uncertainty.seriesOf(i))
                * uncertainty.seriesDemand(i, period)
                / uncertainty.unit();
      }
      for (int i = loads; i < uncertainty.firstSeries(); i++) {
        PlantGroup group = uncertainty.groupOf(i);
        outcomes[period][i] =
            group.recordedShare(system(), day, period) * group.capacity() / uncertainty.unit();
      }
    }
    return outcomes;
  }

  private double[][] drawn(long stream, int day) {
    Random random = random(stream, day);
    double[][] outcomes = new double[system().periods()][uncertainty.size()];
    double[] series = new double[system().renewables().size()];
    for (int period = 0; period < outcomes.length; period++) {
      // The draws go to the loads and plants in the order of their tables.
      for (int bus = 0; bus < system().buses().size(); bus++) {
        int load = uncertainty.ofBus(bus);
        if (load >= 0) {
          outcomes[period][load] =
              SPREAD * uncertainty.support(period).upper()[load] * random.nextGaussian();
        }
      }
      double kept = period == 0 ? 0 : PERSISTENCE;
      for (int plant = 0; plant < series.length; plant++) {
        series[plant] = kept * series[plant] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      }
      // A group takes its first plant's draws, so that sharing errors changes no shift.
      for (int i = uncertainty.loads(); i < uncertainty.firstSeries(); i++) {
        PlantGroup group = uncertainty.groupOf(i);
        double range = uncertainty.settings().renewableDeviation() * group.capacity();
        outcomes[period][i] = SPREAD * range * series[group.plants().get(0)] / uncertainty.unit();
      }
    }
    drawDemandErrors(outcomes, random(stream + DEMAND_STREAMS, day));
    return outcomes;
  }

  private void drawDemandErrors(double[][] outcomes, Random random) {
    double[] series = new double[uncertainty.size()];
    for (int period = 0; period < outcomes.length; period++) {
      double kept = period == 0 ? 0 : PERSISTENCE;
      for (int i = uncertainty.firstSeries(); i < series.length; i++) {
        series[i] = kept * series[i] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        outcomes[period][i] = SPREAD * uncertainty.support(period).upper()[i] * series[i];
      }
    }
  }

  private Random random(long stream, int day) {
    return new Random(mix(mix(mix(uncertainty.settings().seed()) + stream) + day));
  }

  /** One step of SplitMix64, which keeps neighbouring seeds from giving related streams. */
  private static long mix(long value) {
    long bits = value + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
