package org.drrim.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.system.read.Framing;
import org.drrim.table.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The settings of a study file, with their defaults and the values that they may take. */
enum Setting {
  METHOD(
      "method",
      "dr-rim",
      Domain.oneOf("deterministic", "stochastic", "dr-rim", "wasserstein", "moment", "robust")),
  RECOURSE("recourse", "exact", Domain.oneOf("exact", "affine")),
  NETWORK("network", "distflow", Domain.oneOf("distflow", "ac", "dc")),
  HIDDEN_OVERLOADS("hiddenOverloads", "report", Domain.oneOf("report", "prevent")),
  SETTLEMENT("settlement", "penalty", Domain.oneOf("penalty", "energy")),
  REDISPATCH("redispatch", "reserved", Domain.oneOf("reserved", "any")),
  RESERVE_MARGIN("reserveMargin", 0.0, Domain.share(1)),
  COMMITMENT("commitment", false, new Domain.Truth()),
  OUTAGES("outages", "none", Domain.oneOf("none", "branches", "generators", "all")),
  OUTAGE_PROBABILITY("outageProbability", "none", new Domain.Probability()),
  OUTAGE_SECURITY("outageSecurity", "prevent", Domain.oneOf("prevent", "report")),
  CLOSE_TIES("closeTies", false, new Domain.Truth()),
  ATTACK_LEVEL("attackLevel", 0.05, Domain.share(1)),
  RENEWABLE_DEVIATION("renewableDeviation", 0.2, new Domain.OrAuto(Domain.share(1))),
  RENEWABLE_ERRORS("renewableErrors", "each", Domain.oneOf("each", "shared")),
  DEMAND_DEVIATION("demandDeviation", 0.0, new Domain.OrAuto(Domain.share(1))),
  RADIUS("radius", 0.05, new Domain.OrAuto(Domain.share(Domain.LARGEST))),
  ANALYSIS("analysis", "full", Domain.oneOf("full", "plan")),
  SAMPLE_COUNT("sampleCount", null, Domain.whole(1, SizeLimits.SAMPLES)),
  SEED("seed", 1L, Domain.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
  TEST_SAMPLES("testSamples", 200L, Domain.whole(0, SizeLimits.SAMPLES)),
  LOAD_SCALE("loadScale", 1.0, Domain.share(Domain.LARGEST)),
  LOAD_PROFILE("loadProfile", null, new Domain.SeriesNames()),
  START("start", null, new Domain.Start()),
  PERIODS("periods", null, Domain.whole(1, SizeLimits.PERIODS)),
  DAYS("days", null, new DayList()),
  TYPICAL_DAYS("typicalDays", null, Domain.whole(1, SizeLimits.DAYS)),
  BACKTEST("backtest", false, new Domain.Truth()),
  INVESTMENT("investment", 0.0, Domain.notNegative()),
  PERIOD_HOURS("periodHours", 1.0, Domain.positive()),
  VOLTAGE_MIN("voltageMin", null, Domain.share(2)),
  VOLTAGE_MAX("voltageMax", null, Domain.share(10)),
  SUPPLY_VOLTAGE("supplyVoltage", "held", Domain.oneOf("held", "free")),
  SHED_COST("shedCost", 1000.0, Domain.notNegative()),
  CARBON_PRICE("carbonPrice", 0.0, Domain.notNegative()),
  CARBON_CAP("carbonCap", null, Domain.notNegative()),
  HEATING_VALUE("heatingValue", Framing.MWH_PER_KCF, Domain.positive()),
  GAS_SEGMENTS("gasSegments", 16L, Domain.whole(1, 1000)),
  GAP("gap", 0.001, Domain.share(1)),
  MAX_ROUNDS("maxRounds", 400L, Domain.whole(1, 1_000_000)),
  SOLVER("solver", "ojalgo", Domain.oneOf("ojalgo", "glop", "highs", "auto")),
  CERTIFY("certify", false, new Domain.Truth());

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A string, a number or a boolean.
  private final @Nullable Object fallback;

  @SuppressWarnings("ImmutableEnumChecker") // Records of immutable values.
  private final Domain domain;

  Setting(String key, @Nullable Object fallback, Domain domain) {
    this.key = key;
    this.fallback = fallback;
    this.domain = domain;
  }

  /** Its name in a study file. */
  String key() {
    return key;
  }

  /** Null where the default comes from the tables. */
  @Nullable Object fallback() {
    return fallback;
  }

  /** Whether results leave it out while it has its default, so that stored results stay current. */
  boolean isWrittenOnlyIfGiven() {
    return this == ANALYSIS || this == BACKTEST || this == INVESTMENT;
  }

  Domain domain() {
    return domain;
  }

  static Optional<Setting> named(String key) {
    return Stream.of(values()).filter(setting -> setting.key.equals(key)).findFirst();
  }

  static List<String> keys() {
    return Stream.of(values()).map(Setting::key).toList();
  }
}
