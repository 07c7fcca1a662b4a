package org.drrim.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drrim.model.Devices;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;
import org.drrim.system.read.ProfileDays;
import org.drrim.system.read.SharedSeries;
import org.drrim.system.read.SystemBuilder;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Builds and checks the systems of the cases that have the same data. */
final class CaseGroup {
  private final DataSet data;
  private final String fileName;
  private final Problems problems;
  final SystemBuilder builder;
  private final Map<List<Object>, Optional<EnergySystem>> systems = new HashMap<>();

  private final Map<List<Object>, Optional<ProfileDays>> days = new HashMap<>();
  private final Map<List<Object>, TypicalDays> typical = new HashMap<>();

  /** For each system the case with the least load, so that a warning holds for every case. */
  private final Map<List<Object>, StudyCase> lightest = new LinkedHashMap<>();

  /** The problems are its own, unless its data are the study's. */
  CaseGroup(
      DataSet data, String fileName, String dataPlace, SharedSeries shared, Problems problems) {
    this.data = data;
    this.fileName = fileName;
    this.problems = problems;
    builder = new SystemBuilder(data.tables(), Devices.tables(), dataPlace, shared, problems);
    if (!data.remark().isEmpty()) {
      builder.buildForOneCase();
    }
  }

  /** That of the first day, for a case with days. */
  Optional<EnergySystem> systemOf(CaseDraft draft) {
    return systems.computeIfAbsent(
        keyOf(draft),
        key ->
            draft.days().isEmpty()
                ? builder.build(draft.framing())
                : daysOf(draft).flatMap(all -> first(all, draft)));
  }

  private static List<Object> keyOf(CaseDraft draft) {
    return List.of(
        draft.framing(), draft.days(), draft.isBacktest() ? draft.count(Setting.SAMPLE_COUNT) : 0);
  }

  private Optional<EnergySystem> first(ProfileDays all, CaseDraft draft) {
    try {
      return Optional.of(all.day(all.dates().get(0), draft.count(Setting.SAMPLE_COUNT)).system());
    } catch (InputException fault) {
      problems.error(fault);
      return Optional.empty();
    }
  }

  private Optional<ProfileDays> daysOf(CaseDraft draft) {
    return draft
        .days()
        .flatMap(
            request ->
                days.computeIfAbsent(
                    List.of(draft.framing(), request),
                    key -> builder.days(draft.framing(), request)));
  }

  /** For a sound case that has days. */
  CaseDays caseDays(CaseDraft draft, StudyCase resolved) {
    ProfileDays all = daysOf(draft).orElseThrow();
    int count = draft.count(Setting.TYPICAL_DAYS);
    TypicalDays chosen =
        typical.computeIfAbsent(
            List.of(all, count), key -> TypicalDays.of(all, systemOf(draft).orElseThrow(), count));
    return new CaseDays(all, chosen, withHeatingValue(draft), resolved, fileName);
  }

  private CaseDraft withHeatingValue(CaseDraft draft) {
    Double implied = builder.impliedHeatingValue();
    return implied == null
        ? draft
        : draft.orElse(Setting.HEATING_VALUE, new Given(implied, fileName));
  }

  StudyCase resolve(CaseDraft draft) {
    EnergySystem system = systemOf(draft).orElse(null);
    Double implied = builder.impliedHeatingValue();
    boolean given = draft.given().containsKey(Setting.HEATING_VALUE);
    StudyCase resolved =
        CaseResolver.resolve(withHeatingValue(draft), system, fileName, problems)
            .inCurrency(builder.units().currency());
    lightest.merge(
        keyOf(draft),
        resolved,
        (first, next) -> next.settings().loadScale() < first.settings().loadScale() ? next : first);
    for (Table.FreeColumn column : data.tables().get(TableKind.PROFILE).freeColumns()) {
      if (column.key().equals(Series.CONSTANT) && resolved.settings().demandDeviation() > 0) {
        problems.error(
            column.place(),
            "under demandDeviation, \"constant\" is the series of the demands without a profile; rename this column");
      }
    }
    if (!builder.units().gasUnit().isEmpty() && !given && implied == null) {
      problems.error(
          fileName,
          "the tables give gas in "
              + Names.quote(builder.units().gasUnit())
              + ", but the default heatingValue is for kcf; set it to the MWh in one such unit");
    }
    return resolved;
  }

  /** Call after the last case, with the whole study's problems. */
  void finish(Problems all) {
    if (!problems.equals(all)) {
      all.adopt(problems, data.remark());
    }
  }

  /**
   * For a sound study. It looks at every period, so a goal that shows no warnings leaves it out.
   */
  void warnOfImplausible(Problems all) {
    Problems own = data.remark().isEmpty() ? all : new Problems();
    lightest.forEach(
        (key, each) ->
            Objects.requireNonNull(systems.get(key))
                .ifPresent(system -> Plausibility.warn(system, each.settings(), own)));
    if (!own.equals(all)) {
      all.adopt(own, data.remark());
    }
  }
}
