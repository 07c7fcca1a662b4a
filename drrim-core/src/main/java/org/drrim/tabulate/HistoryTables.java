package org.drrim.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.draft.TableDraft;
import org.drrim.math.Vectors;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.text.Names;
import org.drrim.uncertainty.PlantGroup;
import org.drrim.uncertainty.RecordedErrors;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/** What became of a history: which of its days were used, and how their errors fit the support. */
public final class HistoryTables {
  /** Past this share of clipped errors, the support no longer stands for the history. */
  private static final double MUCH_CLIPPING = 0.05;

  /**
   * The training days' errors of one coordinate in one period, as shares of a whole.
   *
   * @param whole the capacity or the demand, in MW
   * @param possible the errors as far as they are physically possible
   */
  private record Spread(
      int period, int coordinate, double whole, double[] errors, double[] possible) {}

  private final Uncertainty uncertainty;
  private final Settings settings;
  private final SampleTable samples;
  private final List<Spread> spreads = new ArrayList<>();

  /** Holds nothing for a system without a history. */
  public HistoryTables(EnergySystem system, Settings settings) {
    this.settings = settings;
    uncertainty = new Uncertainty(system, settings);
    samples = system.samples();
    RecordedErrors recorded = new RecordedErrors(system, settings.sampleCount());
    for (int period = 0; samples.isHistory() && period < system.periods(); period++) {
      for (int i = uncertainty.loads(); i < uncertainty.firstSeries(); i++) {
        PlantGroup plant = uncertainty.groupOf(i);
        spreads.add(
            new Spread(
                period,
                i,
                plant.capacity(),
                recorded.ofRenewable(plant, period),
                recorded.possibleOfRenewable(plant, period)));
      }
      for (int i = uncertainty.firstSeries(); i < uncertainty.size(); i++) {
        double demand = uncertainty.seriesDemand(i, period);
        double[] errors = recorded.ofSeries(uncertainty.seriesOf(i), period);
        spreads.add(
            new Spread(period, i, demand, errors, demand > 0 ? errors : new double[errors.length]));
      }
    }
  }

  public List<TableDraft> tables() {
    return List.of(days(), errors());
  }

  private TableDraft days() {
    TableDraft table = new TableDraft("history", "start", "use", "number", "left out for");
    int sample = 0;
    for (SampleTable.Cut cut : samples.cuts()) {
      int tested = sample - settings.testFrom();
      if (!cut.flaw().isEmpty()) {
        table.add(cut.start(), "left out", "", cut.flaw());
      } else if (sample < settings.sampleCount()) {
        table.add(cut.start(), "training", sample + 1, "");
      } else if (tested >= 0 && tested < settings.testSamples()) {
        table.add(cut.start(), "test", tested + 1, "");
      } else {
        table.add(cut.start(), "unused", "", "");
      }
      sample += cut.flaw().isEmpty() ? 1 : 0;
    }
    return table;
  }

  private TableDraft errors() {
    TableDraft table = new TableDraft("forecast-errors");
    for (Spread spread : spreads) {
      double[] sorted =
          Arrays.stream(spread.errors()).map(share -> share * spread.whole()).sorted().toArray();
      Support support = uncertainty.support(spread.period());
      table
          .rowIn(spread.period())
          .put("coordinate", uncertainty.nameOf(spread.coordinate()))
          .put("lower bound (MW)", support.lower()[spread.coordinate()])
          .put("upper bound (MW)", support.upper()[spread.coordinate()])
          .put("least (MW)", sorted[0])
          .put("5th percentile (MW)", Vectors.quantile(sorted, 0.05))
          .put("mean (MW)", Arrays.stream(sorted).sum() / sorted.length)
          .put("95th percentile (MW)", Vectors.quantile(sorted, 0.95))
          .put("most (MW)", sorted[sorted.length - 1])
          .put("clipped (share)", (double) clipped(spread) / sorted.length)
          .put(
              "impossible (share)",
              (double)
                      IntStream.range(0, sorted.length)
                          .filter(day -> spread.errors()[day] != spread.possible()[day])
                          .count()
                  / sorted.length);
    }
    return table;
  }

  private boolean isDemand(Spread spread) {
    return spread.coordinate() >= uncertainty.firstSeries();
  }

  /** How many of the errors a larger deviation would let in. */
  private long clipped(Spread spread) {
    double deviation =
        isDemand(spread) ? settings.demandDeviation() : settings.renewableDeviation();
    return Arrays.stream(spread.possible()).filter(share -> Math.abs(share) > deviation).count();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnOfClipping(false, "renewableDeviation", settings.renewableDeviation(), warnings);
    warnOfClipping(true, "demandDeviation", settings.demandDeviation(), warnings);
    List<String> without =
        IntStream.range(uncertainty.firstSeries(), uncertainty.size())
            .mapToObj(uncertainty::seriesOf)
            .filter(series -> samples.isHistory() && !samples.bySeries().containsKey(series))
            .toList();
    if (!without.isEmpty()) {
      warnings.add(
          "The history has no columns for the demand series %s, whose errors are therefore 0 in every sample. Add %s_forecast and %2$s_actual."
              .formatted(Names.list(without), Names.oneLine(without.get(0))));
    }
    return warnings;
  }

  /** A deviation of 0 switches the errors off on purpose. */
  private void warnOfClipping(
      boolean demands, String setting, double deviation, List<String> warnings) {
    List<Spread> kind = spreads.stream().filter(spread -> isDemand(spread) == demands).toList();
    double share =
        (double) kind.stream().mapToLong(this::clipped).sum()
            / Math.max(1, kind.size())
            / settings.sampleCount();
    if (deviation > 0 && deviation < 1 && share > MUCH_CLIPPING) {
      warnings.add(
          "%s %% of the history's errors are clipped to %s, on the test days too, so the plan looks safer than it is. Raise it, or set it to auto."
              .formatted(Math.round(100 * share), setting));
    }
  }
}
