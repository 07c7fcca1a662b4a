package org.drrim.device;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.program.Expression;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.system.Series;
import org.drrim.uncertainty.Uncertainty;

/**
 * The forecast error of the series that a demand follows, which changes each of its demands by the
 * same share.
 *
 * @param coordinate its place in the outcome, or -1 where the demand is certain
 */
public record DemandError(Uncertainty uncertainty, int coordinate) implements Device {
  private static final Quantity ERROR = new Quantity("demand error");

  /** That of a demand with some table value. */
  static DemandError of(Uncertainty uncertainty, Series profile, double amount) {
    return new DemandError(uncertainty, amount > 0 ? uncertainty.ofSeries(profile) : -1);
  }

  /** Each series is also listed as a device, for its row in the results. */
  public static final DeviceType TYPE =
      new DeviceType(
          Optional.empty(),
          uncertainty ->
              IntStream.range(uncertainty.firstSeries(), uncertainty.size())
                  .mapToObj(coordinate -> new DemandError(uncertainty, coordinate))
                  .toList());

  /** By how much a forecast demand is wrong, in its own unit. */
  Expression in(Stage stage, double forecast) {
    return coordinate < 0 || forecast == 0 || stage.isDayAhead()
        ? Expression.ZERO
        : stage
            .outcome(coordinate)
            .times(forecast / uncertainty.seriesDemand(coordinate, stage.period()));
  }

  @Override
  public String id() {
    return uncertainty.seriesOf(coordinate);
  }

  @Override
  public void write(Stage stage) {
    stage.report(ERROR, coordinate, stage.outcome(coordinate));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    rows.add(
        "worst-demands",
        "series, forecast (MW), error (MW)",
        id(),
        uncertainty.seriesDemand(coordinate, rows.period()),
        rows.worst(ERROR, coordinate));
  }
}
