package org.drrim.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.drrim.math.Vectors;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;

/**
 * The forecast errors of a table's training days, before they are brought into the support. An
 * error that was recorded on another day may be impossible on this one: a plant that is forecast to
 * give a tenth of its capacity cannot fall short by a half.
 *
 * @param days the training days, as far as the table has them
 */
public record RecordedErrors(EnergySystem system, int days) {

  /** Of the table's first days, so that the test days have no part in it. */
  public RecordedErrors {
    days = Math.min(days, system.samples().count());
  }

  /** The least renewableDeviation that clips no error, as far as it is possible. */
  public double leastRenewableDeviation(boolean sharedErrors) {
    double least = 0;
    for (PlantGroup plant : PlantGroup.of(system, sharedErrors)) {
      for (int period = 0; period < system.periods(); period++) {
        least = Math.max(least, largest(possibleOfRenewable(plant, period)));
      }
    }
    return least;
  }

  /** Likewise, and at most 1. */
  public double leastDemandDeviation() {
    double least = 0;
    for (Map.Entry<String, List<Demand>> series : system.demands().entrySet()) {
      for (int period = 0; period < system.periods(); period++) {
        if (series.getValue().get(0).profile().at(period) > 0) {
          least = Math.max(least, largest(ofSeries(series.getKey(), period)));
        }
      }
    }
    return Math.min(1, least);
  }

  private static double largest(double[] errors) {
    return Arrays.stream(errors).map(Math::abs).max().orElse(0);
  }

  /** One share of the capacity for each day. */
  public double[] ofRenewable(PlantGroup plant, int period) {
    return Vectors.of(days, day -> plant.recordedShare(system, day, period));
  }

  /** The same, held between no output and full output. A forecast of 0 is taken as certain. */
  public double[] possibleOfRenewable(PlantGroup plant, int period) {
    double forecast = plant.profile().at(period);
    return Arrays.stream(ofRenewable(plant, period))
        .map(
            error ->
                forecast * plant.capacity() == 0
                    ? 0
                    : Math.max(-forecast, Math.min(1 - forecast, error)))
        .toArray();
  }

  /** One share of the series' demand for each day. */
  public double[] ofSeries(String series, int period) {
    return Vectors.of(days, day -> system.samples().demandShare(day, period, series));
  }
}
