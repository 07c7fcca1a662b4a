package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.system.Horizon;
import org.drrim.text.Lists;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** What a schedule asks for, in a few sentences. */
record Actions(CaseResult result, Horizon horizon, List<String> sentences) {
  private static final int NAMED = 3;
  private static final int SPANS = 2;
  private static final int LONGEST_NAME = 24;

  /** Below this share of the largest, a period or a store is not named. */
  private static final double SLIGHT = 0.02;

  static List<String> of(CaseResult result) {
    Actions actions = new Actions(result, NamedRow.horizon(result), new ArrayList<>());
    if (result.table("days").isPresent()) {
      return actions.ofMeanDay();
    }
    actions.addSupplies();
    actions.addGenerators();
    actions.addStores();
    actions.addReserves();
    return actions.sentences;
  }

  /** Each day of many has its own schedule, of which the results keep only the energies. */
  private List<String> ofMeanDay() {
    Map<String, Double> energies =
        NamedRow.allOf(result, "days-schedule").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("kind"),
                    Collectors.summingDouble(row -> row.number("energy"))));
    double bought = energies.getOrDefault("market", 0.0);
    double stored =
        NamedRow.allOf(result, "days-stores").stream()
            .mapToDouble(row -> row.number("discharge"))
            .sum();
    return Stream.of(
            Map.entry(Math.abs(bought), (bought > 0 ? "Buy" : "Sell") + " %s of power, net."),
            Map.entry(energies.getOrDefault("generator", 0.0), "Generate %s."),
            Map.entry(energies.getOrDefault("renewable", 0.0), "Count on %s from renewables."),
            Map.entry(stored, "Take %s from the stores."))
        .filter(part -> part.getKey() > 0)
        .map(part -> part.getValue().formatted(mwh(part.getKey())))
        .toList();
  }

  private List<NamedRow> units(String kind) {
    return NamedRow.allOf(result, "schedule").stream()
        .filter(row -> row.text("kind").equals(kind))
        .toList();
  }

  private double energy(List<NamedRow> rows, ToDoubleFunction<NamedRow> power) {
    return horizon.hours()
        * rows.stream().mapToDouble(row -> Math.max(0, power.applyAsDouble(row))).sum();
  }

  private static String mwh(double energy) {
    return Formats.roughly(energy) + "\u00a0MWh";
  }

  private void addSupplies() {
    double bought = energy(units("market"), row -> row.number("power"));
    double sold = energy(units("market"), row -> -row.number("power"));
    double gas = energy(NamedRow.allOf(result, "gas-supply"), row -> row.number("supply"));
    double renewable = energy(units("renewable"), row -> row.number("power"));
    List<String> parts = new ArrayList<>();
    if (bought > 0) {
      parts.add("Buy " + mwh(bought) + " of power.");
    }
    if (sold > 0) {
      parts.add("Sell " + mwh(sold) + " of power.");
    }
    if (gas > 0) {
      parts.add(
          "Buy "
              + (StudyUnits.of(result.settings()).gasInMw()
                  ? mwh(gas)
                  : Formats.roughly(gas) + " units")
              + " of gas.");
    }
    if (renewable > 0) {
      parts.add("Count on " + mwh(renewable) + " from renewables.");
    }
    if (!parts.isEmpty()) {
      sentences.add(String.join(" ", parts));
    }
  }

  /** Each unit's rows, for the units with any energy, the largest first. */
  private List<List<NamedRow>> largestFirst(List<NamedRow> rows, ToDoubleFunction<NamedRow> power) {
    return Lists.groupedBy(rows, row -> row.text("id")).values().stream()
        .filter(own -> energy(own, power) > 0)
        .sorted(Comparator.comparingDouble(own -> -energy(own, power)))
        .toList();
  }

  private static String name(List<NamedRow> own) {
    return Formats.shortened(own.get(0).text("id"), LONGEST_NAME);
  }

  private void addGenerators() {
    ToDoubleFunction<NamedRow> power = row -> row.number("power");
    List<List<NamedRow>> running = largestFirst(units("generator"), power);
    if (running.isEmpty()) {
      if (!units("generator").isEmpty()) {
        sentences.add("Leave the generators idle.");
      }
      return;
    }
    String largest =
        running.stream()
            .limit(NAMED)
            .map(own -> mwh(energy(own, power)) + " from " + name(own) + when(own, power))
            .collect(Collectors.joining("; "));
    sentences.add(
        running.size() <= NAMED
            ? "Generate " + largest + "."
            : "Generate %s with %s generators. The largest parts are %s."
                .formatted(mwh(energy(units("generator"), power)), running.size(), largest));
  }

  private void addStores() {
    ToDoubleFunction<NamedRow> turnover = row -> row.number("charge") + row.number("discharge");
    List<List<NamedRow>> used = largestFirst(NamedRow.allOf(result, "stores"), turnover);
    List<List<NamedRow>> named =
        used.stream()
            .filter(own -> energy(own, turnover) > SLIGHT * energy(used.get(0), turnover))
            .limit(NAMED)
            .toList();
    for (List<NamedRow> own : named) {
      List<String> parts = new ArrayList<>();
      for (String way : List.of("charge", "discharge")) {
        ToDoubleFunction<NamedRow> power = row -> row.number(way);
        if (energy(own, power) > 0) {
          parts.add(way + " " + mwh(energy(own, power)) + when(own, power));
        }
      }
      sentences.add("Store " + name(own) + ": " + String.join(", and ", parts) + ".");
    }
    if (used.size() > named.size()) {
      sentences.add(
          "The report has the times of "
              + Prose.count(used.size() - named.size(), "smaller store")
              + ".");
    }
  }

  /** Such as " (17:00 to 21:00)". Of many spans of time, it gives those with the most energy. */
  private String when(List<NamedRow> own, ToDoubleFunction<NamedRow> power) {
    double most = own.stream().mapToDouble(power).max().orElse(0);
    List<Integer> periods =
        own.stream()
            .filter(row -> power.applyAsDouble(row) > SLIGHT * most)
            .map(NamedRow::period)
            .toList();
    if (periods.size() == own.size()) {
      return "";
    }
    List<int[]> runs = Words.runs(periods);
    return runs.stream()
        .sorted(Comparator.comparingDouble(run -> -energy(own.subList(run[0], run[1] + 1), power)))
        .limit(SPANS)
        .sorted(Comparator.comparingInt(run -> run[0]))
        .map(run -> horizon.span(run[0], run[1]))
        .collect(Collectors.joining(" and ", runs.size() > SPANS ? " (mostly " : " (", ")"));
  }

  /** A plan may hold any amount of a free reserve, so of that only what is called counts. */
  private void addReserves() {
    List<String> parts = new ArrayList<>();
    for (String way : List.of("up", "down")) {
      double most =
          NamedRow.allOf(result, "reserves").stream()
              .filter(row -> !row.text("kind").startsWith("heat"))
              .collect(
                  Collectors.groupingBy(
                      NamedRow::period,
                      Collectors.summingDouble(
                          row ->
                              row.text(way + " is free").equals("yes")
                                      && result.metric(Metric.WORST_COST).isPresent()
                                  ? row.number("called " + way)
                                  : row.number(way))))
              .values()
              .stream()
              .reduce(0.0, Math::max);
      if (most > 0) {
        parts.add(
            (way.equals("up") ? "raise" : "lower")
                + " the supply by up to "
                + Formats.roughly(most)
                + "\u00a0MW");
      }
    }
    if (!parts.isEmpty()) {
      sentences.add("Keep reserves ready to " + String.join(", and to ", parts) + ".");
    }
  }
}
