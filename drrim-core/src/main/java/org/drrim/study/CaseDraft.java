package org.drrim.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.format.sheet.GivenCell;
import org.drrim.system.read.DayRequest;
import org.drrim.system.read.Framing;
import org.drrim.text.Lists;
import org.jspecify.annotations.Nullable;

/** A case as the study file gives it, before defaults and the checks that need the tables. */
record CaseDraft(String name, Map<Setting, Given> given, List<Node> data, List<GivenCell> cells) {
  private static final long BACKTEST_SAMPLES = 60;

  /** Cases with the same key share their tables. It is empty for a case with the study's own. */
  List<String> dataKey() {
    return Stream.concat(
            entries().stream(),
            cells.stream().map(cell -> "set " + cell.name() + "=" + cell.value()))
        .toList();
  }

  /** Its own entries of data. */
  List<String> entries() {
    return data.stream().map(EntryReader::textOf).toList();
  }

  CaseDraft named(String newName) {
    return new CaseDraft(newName, given, data, cells);
  }

  CaseDraft with(Setting setting, Given value) {
    Map<Setting, Given> changed = new EnumMap<>(Setting.class);
    changed.putAll(given);
    changed.put(setting, value);
    return new CaseDraft(name, changed, data, cells);
  }

  CaseDraft withData(List<Node> more) {
    return new CaseDraft(name, given, Lists.concat(data, more), cells);
  }

  /** Each takes the place of an earlier one of its name, and wins over all the others. */
  CaseDraft withCells(List<GivenCell> more) {
    List<GivenCell> all = new ArrayList<>(cells);
    all.removeIf(old -> more.stream().anyMatch(cell -> cell.name().equals(old.name())));
    all.addAll(more);
    return new CaseDraft(name, given, data, List.copyOf(all));
  }

  /**
   * With the settings that others imply. A back-test and typical days are of all days, unless days
   * says which.
   */
  CaseDraft withImplied() {
    Given asker = isBacktest() ? given.get(Setting.BACKTEST) : given.get(Setting.TYPICAL_DAYS);
    CaseDraft draft =
        asker == null ? this : orElse(Setting.DAYS, new Given(DayList.ALL, asker.place()));
    Given days = draft.given.get(Setting.DAYS);
    if (days == null) {
      return draft;
    }
    draft = draft.orElse(Setting.ANALYSIS, new Given("plan", days.place()));
    return isBacktest()
        ? draft.orElse(Setting.SAMPLE_COUNT, new Given(BACKTEST_SAMPLES, days.place()))
        : draft;
  }

  CaseDraft orElse(Setting setting, Given value) {
    return given.containsKey(setting) ? this : with(setting, value);
  }

  boolean isBacktest() {
    return given.containsKey(Setting.BACKTEST) && given.get(Setting.BACKTEST).value().equals(true);
  }

  /** Empty for a case of one window. */
  Optional<DayRequest> days() {
    return Optional.ofNullable(given.get(Setting.DAYS))
        .map(
            days ->
                new DayRequest(
                    DayList.datesOf(days.value().toString()), isBacktest(), days.place()));
  }

  /** A setting that is a count, or 0 where it is not given. */
  int count(Setting setting) {
    return given.containsKey(setting) ? ((Long) given.get(setting).value()).intValue() : 0;
  }

  /** Its settings that decide which system the tables stand for. */
  Framing framing() {
    Map<Framing.Carrier, Framing.Asked<String>> loadProfiles = new EnumMap<>(Framing.Carrier.class);
    Given names = given.get(Setting.LOAD_PROFILE);
    if (names != null) {
      Domain.SeriesNames.byCarrier(names.value().toString())
          .forEach(
              (carrier, name) ->
                  loadProfiles.put(carrier, new Framing.Asked<>(name, names.place())));
    }
    return new Framing(
        asked(Setting.START, Object::toString),
        asked(Setting.PERIODS, value -> ((Long) value).intValue()),
        asked(Setting.PERIOD_HOURS, Double.class::cast),
        given.containsKey(Setting.HEATING_VALUE)
            ? (Double) given.get(Setting.HEATING_VALUE).value()
            : null,
        loadProfiles);
  }

  private <T> Framing.@Nullable Asked<T> asked(Setting setting, Function<Object, T> type) {
    Given value = given.get(setting);
    return value == null ? null : new Framing.Asked<>(type.apply(value.value()), value.place());
  }
}
