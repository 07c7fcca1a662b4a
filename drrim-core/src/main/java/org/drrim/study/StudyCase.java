package org.drrim.study;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.drrim.format.sheet.GivenCell;
import org.drrim.settings.Settings;
import org.drrim.text.Decimals;
import org.drrim.uncertainty.adversary.Adversaries;

/**
 * One case of a study.
 *
 * @param name safe as a folder name
 * @param written every setting in force under its public name, in a fixed order, as a string, a
 *     number or a boolean
 */
public record StudyCase(String name, Settings settings, Map<String, Object> written) {
  /** What a setting is written as where it is chosen from the samples. */
  public static final String AUTO = "auto";

  /** Among the written settings, the entries of data that a case adds, if it adds any. */
  public static final String DATA = "data";

  /**
   * Among the written settings, the largest sampleCount of the cases that share their test days.
   */
  public static final String TEST_AFTER = "testDaysAfter";

  /** Among the written settings, the currency that the headers declare, unless that is "$". */
  public static final String CURRENCY = "currency";

  /** The written settings that a solve depends on. An investment is only added afterwards. */
  public Map<String, Object> solvedWith() {
    Map<String, Object> others = new LinkedHashMap<>(written);
    others.remove(Setting.INVESTMENT.key());
    return others;
  }

  /** Whether it plans many days, each on its own. */
  public boolean hasDays() {
    return written.containsKey(Setting.DAYS.key());
  }

  /** What its additions cost a year. Empty for a case that has no annual cost. */
  public OptionalDouble investment() {
    return written.get(Setting.INVESTMENT.key()) instanceof Double given
        ? OptionalDouble.of(given)
        : hasDays() ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  /** One of its days, which is the same whichever other days are planned. */
  StudyCase onDay(LocalDate date) {
    Map<String, Object> own = new LinkedHashMap<>(written);
    Stream.of(Setting.DAYS, Setting.TYPICAL_DAYS, Setting.INVESTMENT)
        .map(Setting::key)
        .forEach(own::remove);
    own.put("day", date.toString());
    return new StudyCase(name, settings, Collections.unmodifiableMap(own));
  }

  /** Whether it adds data or sets cells. */
  public boolean changesTables() {
    return written.keySet().stream().anyMatch(key -> key.equals(DATA) || GivenCell.isMeant(key));
  }

  /** Those of its written settings that a study file gives to have it solved the same way. */
  public Map<String, Object> toSolveAgain() {
    Map<String, Object> plain = new LinkedHashMap<>(written);
    plain.keySet().retainAll(Setting.keys());
    if (settings.settle()) {
      // A gap that is written out would stop the solve short of where this one ends.
      plain.remove(Setting.GAP.key());
    }
    return plain;
  }

  /**
   * The settings of a study file in which two results differ. One that is absent had its default.
   */
  public static List<String> differing(Map<String, Object> one, Map<String, Object> other) {
    return Arrays.stream(Setting.values())
        .filter(setting -> !shown(setting, one).equals(shown(setting, other)))
        .map(Setting::key)
        .toList();
  }

  private static String shown(Setting setting, Map<String, Object> written) {
    return Decimals.plain(
        written.getOrDefault(setting.key(), Objects.requireNonNullElse(setting.fallback(), "")));
  }

  StudyCase inCurrency(String declared) {
    return declared.matches("\\$?")
        ? this
        : new StudyCase(name, settings, writtenWith(Map.of(CURRENCY, declared)));
  }

  /** This case, tested on the samples that follow the first so many. */
  StudyCase testedAfter(int samples) {
    return new StudyCase(
        name, settings.withTestFrom(samples), writtenWith(Map.of(TEST_AFTER, (long) samples)));
  }

  /** Whether its radius is still to be searched for. Only the two ball methods have one. */
  public boolean searchesRadius() {
    return AUTO.equals(written.get(Setting.RADIUS.key())) && Adversaries.hasBall(settings.method());
  }

  /** The settings that are auto, with their values once the radius is known. */
  public Map<String, Double> chosen(double radius) {
    Map<String, Double> chosen = new LinkedHashMap<>();
    chosen.put(Setting.RENEWABLE_DEVIATION.key(), settings.renewableDeviation());
    chosen.put(Setting.DEMAND_DEVIATION.key(), settings.demandDeviation());
    if (searchesRadius()) {
      chosen.put(Setting.RADIUS.key(), radius);
    }
    // Each day chooses its own.
    chosen.keySet().removeIf(key -> hasDays() || !AUTO.equals(written.get(key)));
    return chosen;
  }

  /** Its settings as a result gives them. */
  public Map<String, Object> writtenWith(Map<String, ?> chosen) {
    Map<String, Object> all = new LinkedHashMap<>(written);
    all.putAll(chosen);
    return Collections.unmodifiableMap(all);
  }
}
