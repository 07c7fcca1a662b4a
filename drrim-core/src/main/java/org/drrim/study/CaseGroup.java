package org.drrim.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drrim.model.Devices;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;
import org.drrim.system.read.Framing;
import org.drrim.system.read.SharedSeries;
import org.drrim.system.read.SystemBuilder;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Builds and checks the systems of the cases that have the same data. */
final class CaseGroup {
  private final DataSet data;
  private final String fileName;
  private final Problems problems;
  private final SystemBuilder builder;
  private final Map<Framing, Optional<EnergySystem>> systems = new HashMap<>();

  /** For each system the case with the least load, so that a warning holds for every case. */
  private final Map<Framing, StudyCase> lightest = new LinkedHashMap<>();

  /** The problems are its own, unless its data are the study's. */
  CaseGroup(
      DataSet data, String fileName, String dataPlace, SharedSeries shared, Problems problems) {
    this.data = data;
    this.fileName = fileName;
    this.problems = problems;
    builder = new SystemBuilder(data.tables(), Devices.tables(), dataPlace, shared, problems);
  }

  SystemBuilder builder() {
    return builder;
  }

  Optional<EnergySystem> systemOf(CaseDraft draft) {
    return systems.computeIfAbsent(draft.framing(), builder::build);
  }

  StudyCase resolve(CaseDraft draft) {
    EnergySystem system = systemOf(draft).orElse(null);
    Double implied = builder.impliedHeatingValue();
    boolean given = draft.given().containsKey(Setting.HEATING_VALUE);
    StudyCase resolved =
        CaseResolver.resolve(
                given || implied == null
                    ? draft
                    : draft.with(Setting.HEATING_VALUE, new Given(implied, fileName)),
                system,
                fileName,
                problems)
            .inCurrency(builder.units().currency());
    lightest.merge(
        draft.framing(),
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
    if (all.errorCount() + problems.errorCount() == 0) {
      lightest.forEach(
          (framing, each) ->
              Objects.requireNonNull(systems.get(framing))
                  .ifPresent(system -> Plausibility.warn(system, each.settings(), problems)));
    }
    if (!data.remark().isEmpty()) {
      all.adopt(problems, data.remark());
    }
  }
}
