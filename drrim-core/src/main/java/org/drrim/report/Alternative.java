package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.format.sheet.GivenCell;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.study.StudyCase;

/** A case beside the one with the least investment, which stands for doing nothing. */
public record Alternative(CaseResult result, CaseResult reference) {
  private static final String INVESTMENT = "investment";
  private static final List<String> SAME_DAYS =
      List.of("days", "typicalDays", "start", "periods", "backtest", "currency");

  /** How a case is solved and tested does not change what its plan costs. */
  private static final List<String> IMMATERIAL =
      List.of(
          INVESTMENT,
          StudyCase.DATA,
          "analysis",
          "gap",
          "maxRounds",
          "solver",
          "certify",
          "testSamples");

  private static final int MOST_VERDICTS = 3;

  /** The best first. */
  static List<Alternative> allOf(List<CaseResult> all) {
    List<CaseResult> cases =
        all.stream()
            .filter(each -> each.metric(Metric.ANNUAL_COST).isPresent())
            .sorted(Comparator.comparingDouble(CaseFigures::investment))
            .toList();
    Map<Map<String, Object>, CaseResult> byRules = new HashMap<>();
    Map<List<Object>, CaseResult> byDays = new HashMap<>();
    Map<List<Object>, CaseResult> byMethod = new HashMap<>();
    List<Alternative> pairs = new ArrayList<>();
    for (CaseResult each : cases) {
      List<Object> days =
          SAME_DAYS.stream().map(name -> each.settings().getOrDefault(name, "")).toList();
      Stream.of(
              byRules.computeIfAbsent(rulesOf(each), key -> each),
              byMethod.computeIfAbsent(
                  List.of(days, each.settings().getOrDefault("method", "")), key -> each),
              byDays.computeIfAbsent(days, key -> each))
          .filter(other -> !other.name().equals(each.name()))
          .filter(
              other ->
                  rulesOf(other).equals(rulesOf(each))
                      || CaseFigures.investment(other) < CaseFigures.investment(each))
          .findFirst()
          .ifPresent(other -> pairs.add(new Alternative(each, other)));
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.gain()));
    return pairs;
  }

  private static Map<String, Object> rulesOf(CaseResult result) {
    Map<String, Object> rules = new HashMap<>(result.settings());
    rules.keySet().removeIf(name -> IMMATERIAL.contains(name) || GivenCell.isMeant(name));
    return rules;
  }

  private static double annual(CaseResult result) {
    return result.metric(Metric.ANNUAL_COST).orElseThrow();
  }

  private double investment() {
    return CaseFigures.investment(result) - CaseFigures.investment(reference);
  }

  /** A year, after the investment. */
  private double gain() {
    return annual(reference) - annual(result);
  }

  private double saving() {
    return gain() + investment();
  }

  private boolean isTooClose() {
    return Math.abs(gain()) <= yearlyWidth(result) + yearlyWidth(reference);
  }

  private static double yearlyWidth(CaseResult result) {
    double total = result.metric(Metric.TOTAL_COST).orElseThrow();
    return total == 0
        ? 0
        : Protection.width(result) * (annual(result) - CaseFigures.investment(result)) / total;
  }

  private boolean hasOtherDays() {
    return !daysOf(result).equals(daysOf(reference));
  }

  private static List<List<Object>> daysOf(CaseResult result) {
    return result.table("days").stream()
        .flatMap(table -> table.rows().stream())
        .map(row -> row.subList(0, 2))
        .toList();
  }

  private String remark() {
    return Stream.of(
            hasOtherDays() ? "planned on other days" : "",
            rulesOf(result).equals(rulesOf(reference)) ? "" : "with other settings")
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", and "));
  }

  private String verdict() {
    String currency = StudyUnits.of(result.settings()).currency();
    String start =
        "Case %s %s, compared with case %s: it %s %s a year in operation"
            .formatted(
                result.name(),
                isTooClose()
                    ? "costs about the same"
                    : investment() == 0
                        ? gain() > 0 ? "is cheaper" : "is more expensive"
                        : gain() > 0 ? "pays" : "does not pay",
                reference.name(),
                saving() >= 0 ? "saves" : "loses",
                Formats.money(Math.abs(saving()), currency));
    String end =
        investment() == 0
            ? "."
            : " for an investment of %s, which is a %s of %s a year."
                .formatted(
                    Formats.money(investment(), currency),
                    gain() >= 0 ? "gain" : "loss",
                    Formats.money(Math.abs(gain()), currency));
    return start
        + end
        + (remark().isEmpty() ? "" : " It is " + remark() + ", which may explain a part of that.");
  }

  /** A sentence on each of the best few. */
  public static List<String> verdicts(List<CaseResult> cases) {
    return allOf(cases).stream().limit(MOST_VERDICTS).map(Alternative::verdict).toList();
  }

  static ResultTable table(List<CaseResult> cases) {
    return new TableBuilder<>(allOf(cases))
        .add("Case", "", each -> each.result.name())
        .add("Compared with", "", each -> each.reference.name())
        .add("Annual cost", "$", each -> annual(each.result))
        .add("Saved in operation", "$", Alternative::saving)
        .add("Investment", "$", Alternative::investment)
        .add("Gain", "$", Alternative::gain)
        .add(
            "Pays",
            "",
            each -> each.isTooClose() ? "too close to tell" : each.gain() > 0 ? "yes" : "no")
        .add("Remark", "", Alternative::remark)
        .table("alternatives");
  }
}
