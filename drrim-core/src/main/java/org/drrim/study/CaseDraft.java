package org.drrim.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.drrim.system.read.Framing;
import org.jspecify.annotations.Nullable;

/** A case as the study file gives it, before defaults and the checks that need the tables. */
record CaseDraft(String name, Map<Setting, Given> given, List<Node> data) {
  /** Cases with the same entries share their tables. None for a case with no data of its own. */
  List<String> dataKey() {
    return data.stream().map(EntryReader::textOf).toList();
  }

  CaseDraft with(String newName, Setting setting, Given value) {
    Map<Setting, Given> changed = new EnumMap<>(Setting.class);
    changed.putAll(given);
    changed.put(setting, value);
    return new CaseDraft(newName, changed, data);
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
