package org.drrim.operate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.text.Words;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/** Tells whether some outcome of a plan's support gives a period's readings. */
final class SupportCheck {
  /** Readings are taken to be exact to this share of their forecast, or of the solver's unit. */
  static final double ROUNDING = 1e-6;

  private final Uncertainty planned;
  private final EnergySystem system;
  private final int period;
  private final Map<Meter.Kind, Map<Integer, Double>> values = new EnumMap<>(Meter.Kind.class);
  private final List<String> reasons = new ArrayList<>();

  /** By series: the least and the most error, as shares, that agree with the readings so far. */
  private final Map<String, double[]> errors = new TreeMap<>();

  private SupportCheck(Metered readings, Uncertainty planned) {
    this.planned = planned;
    system = planned.system();
    period = readings.period();
    readings
        .values()
        .forEach(
            (meter, value) ->
                values
                    .computeIfAbsent(meter.kind(), kind -> new TreeMap<>())
                    .put(meter.index(), value));
  }

  /**
   * The readings that lie outside, in words; none where all lie within.
   *
   * @param every the uncertainty with a coordinate for every series
   */
  static List<String> whyOutside(Metered readings, Uncertainty planned, Uncertainty every) {
    SupportCheck check = new SupportCheck(readings, planned);
    IntStream.range(planned.loads(), planned.firstSeries()).forEach(check::checkPlants);
    Map<String, Double> metered = new HashMap<>();
    check
        .of(Meter.Kind.DEMAND)
        .forEach(
            (series, value) -> {
              double forecast = every.seriesDemand(series, check.period);
              metered.put(every.seriesOf(series), forecast == 0 ? 0 : value / forecast - 1);
              check.narrow(
                  every.seriesOf(series),
                  Meter.Kind.DEMAND.prefix + every.seriesOf(series),
                  value,
                  forecast,
                  0);
            });
    check.checkLoads(metered);
    return check.reasons;
  }

  private Map<Integer, Double> of(Meter.Kind kind) {
    return values.getOrDefault(kind, Map.of());
  }

  private double rounding(double size) {
    return ROUNDING * Math.max(Math.abs(size), planned.unit());
  }

  /** Plants that share an error split it by their capacities. */
  private void checkPlants(int coordinate) {
    Map<Integer, Double> byPlant = new TreeMap<>();
    for (int index : planned.groupOf(coordinate).plants()) {
      double forecast =
          system.renewables().get(index).capacity()
              * system.renewables().get(index).profile().at(period);
      byPlant.put(
          index, Math.max(0, of(Meter.Kind.RENEWABLE).getOrDefault(index, forecast)) - forecast);
    }
    Support support = planned.support(period);
    double sum = byPlant.values().stream().mapToDouble(error -> error).sum();
    double within =
        Math.max(
            planned.unit() * support.lower()[coordinate],
            Math.min(planned.unit() * support.upper()[coordinate], sum));
    if (Math.abs(sum - within) > rounding(planned.groupOf(coordinate).capacity())) {
      reasons.add(
          "%s is %s MW %s its forecast, and the plan allows for %s"
              .formatted(
                  planned.nameOf(coordinate),
                  Words.number(Math.abs(sum)),
                  sum > 0 ? "above" : "below",
                  Words.number(Math.abs(within))));
    } else if (byPlant.entrySet().stream()
        .anyMatch(
            error ->
                Math.abs(error.getValue() - planned.partOf(error.getKey()) * sum)
                    > rounding(sum))) {
      reasons.add("the plants of " + planned.nameOf(coordinate) + " do not share one error");
    }
  }

  private double[] errorsOf(String series) {
    double deviation = planned.settings().demandDeviation();
    return errors.computeIfAbsent(series, name -> new double[] {-deviation, deviation});
  }

  /** Keeps those errors of a series under which a reading is within some share of its forecast. */
  private void narrow(String series, String meter, double reading, double forecast, double share) {
    double[] range = forecast == 0 ? new double[2] : errorsOf(series);
    double error = forecast == 0 ? reading : reading / forecast - 1;
    double room = share + rounding(forecast) / (forecast == 0 ? 1 : Math.abs(forecast));
    if (error - room > range[1] || error + room < range[0]) {
      List<String> figures = Words.apart(reading, forecast);
      reasons.add(
          "%s is %s against a forecast of %s".formatted(meter, figures.get(0), figures.get(1)));
    } else {
      range[0] = Math.max(range[0], error - room);
      range[1] = Math.min(range[1], error + room);
    }
  }

  /** The errors of the series must leave shifts that are within their bounds and cancel. */
  private void checkLoads(Map<String, Double> metered) {
    Map<String, Double> demands = new TreeMap<>();
    double excess = 0;
    for (int index = 0; index < system.buses().size(); index++) {
      Bus bus = system.buses().get(index);
      double forecast = planned.settings().load(bus, period);
      double reactive = planned.settings().reactiveLoad(bus, period);
      // A bus without a load has no error, which a series of its own says.
      String series = forecast > 0 ? bus.profile().name() : "";
      errors.put("", new double[2]);
      double factor = 1 + metered.getOrDefault(series, 0.0);
      double reading = of(Meter.Kind.LOAD).getOrDefault(index, forecast * factor);
      narrow(
          series,
          Meter.Kind.LOAD.prefix + bus.number(),
          reading,
          forecast,
          forecast > 0 ? planned.settings().attackLevel() * bus.attackWeight() : 0);
      if (of(Meter.Kind.REACTIVE).containsKey(index)
          && planned.settings().network().hasVoltages()) {
        narrow(
            series,
            Meter.Kind.REACTIVE.prefix + bus.number(),
            of(Meter.Kind.REACTIVE).getOrDefault(index, reactive),
            reactive,
            0);
      }
      demands.merge(series, Math.max(0, forecast), Double::sum);
      excess += reading - forecast;
    }
    double least = 0;
    double most = 0;
    double total = 0;
    for (Map.Entry<String, Double> demand : demands.entrySet()) {
      least += errorsOf(demand.getKey())[0] * demand.getValue();
      most += errorsOf(demand.getKey())[1] * demand.getValue();
      total += demand.getValue();
    }
    if (excess < least - rounding(total) || excess > most + rounding(total)) {
      reasons.add(
          0,
          "the loads add up to %s MW %s than their forecast"
              .formatted(Words.number(Math.abs(excess)), excess > 0 ? "more" : "less"));
    }
  }
}
