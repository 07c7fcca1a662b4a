package org.drrim.study;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.drrim.device.Carbon;
import org.drrim.lp.Solver;
import org.drrim.model.Devices;
import org.drrim.outage.OutageFaults;
import org.drrim.outage.OutageList;
import org.drrim.settings.CarbonPolicy;
import org.drrim.settings.Method;
import org.drrim.settings.Network;
import org.drrim.settings.Operation;
import org.drrim.settings.OutagePolicy;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.CutOff;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.table.Problems;
import org.drrim.text.Numbers;
import org.drrim.uncertainty.RecordedErrors;
import org.drrim.uncertainty.adversary.Adversaries;
import org.jspecify.annotations.Nullable;

/** Fills in a case's defaults, and checks its settings against each other and the system. */
final class CaseResolver {
  private static final long DRAWN_SAMPLES = 100;

  /** Two for each fold. */
  private static final long FEWEST_SAMPLES_FOR_A_RADIUS = 8;

  /** The distance between opposite corners of the support: a larger ball holds nothing more. */
  private static final double WIDEST_RADIUS = 2;

  private final CaseDraft draft;
  private final String studyPlace;
  private final Problems problems;
  private final Map<Setting, Object> values = new EnumMap<>(Setting.class);

  private boolean hasOutages;

  private CaseResolver(CaseDraft draft, String studyPlace, Problems problems) {
    this.draft = draft;
    this.studyPlace = studyPlace;
    this.problems = problems;
    for (Setting setting : Setting.values()) {
      Given given = draft.given().get(setting);
      Object value = given == null ? setting.fallback() : given.value();
      if (value != null) {
        values.put(setting, value);
      }
    }
  }

  /** The system is null where the tables have faults; what can be checked without it still is. */
  static StudyCase resolve(
      CaseDraft draft, @Nullable EnergySystem system, String studyPlace, Problems problems) {
    CaseResolver resolver = new CaseResolver(draft, studyPlace, problems);
    resolver.resolveRecourse();
    resolver.resolveSolver(system == null ? 0 : system.buses().size());
    resolver.resolveSamples(system == null ? SampleTable.EMPTY : system.samples());
    Set<Setting> auto = resolver.resolveAuto(system);
    resolver.checkRanges();
    if (system != null) {
      resolver.values.put(Setting.PERIOD_HOURS, system.horizon().hours());
      if (!draft.given().containsKey(Setting.SUPPLY_VOLTAGE)
          && system.buses().stream()
              .filter(Bus::reference)
              .allMatch(bus -> bus.traits().freeVoltage())) {
        resolver.values.put(Setting.SUPPLY_VOLTAGE, "free");
      }
      resolver.checkBuses(system);
      Carbon.checkPrice(
          system,
          resolver.real(Setting.CARBON_PRICE),
          resolver.place(Setting.CARBON_PRICE),
          problems);
      NetworkFit.check(system, resolver.network(), resolver.place(Setting.NETWORK), problems);
      Devices.check(system, resolver.settings(), problems);
      resolver.resolveOutages(system);
    }
    Map<String, Object> written = new LinkedHashMap<>();
    if (!draft.data().isEmpty()) {
      written.put(StudyCase.DATA, String.join(", ", draft.entries()));
    }
    draft.cells().forEach(cell -> written.put(cell.name(), Numbers.orText(cell.value())));
    resolver.values.forEach(
        (setting, value) -> {
          if (!setting.isWrittenOnlyIfGiven() || draft.given().containsKey(setting)) {
            written.put(setting.key(), auto.contains(setting) ? StudyCase.AUTO : value);
          }
        });
    if (draft.isBacktest()) {
      written.put(Setting.SAMPLE_COUNT.key(), (long) draft.count(Setting.SAMPLE_COUNT));
    }
    return new StudyCase(draft.name(), resolver.settings(), Collections.unmodifiableMap(written));
  }

  private void resolveSolver(int buses) {
    if (value(Setting.SOLVER).equals("auto")) {
      Solver fastest = Solver.fastest(buses, value(Setting.RECOURSE).equals("affine"));
      values.put(Setting.SOLVER, fastest.name().toLowerCase(Locale.ROOT));
    }
  }

  private void resolveRecourse() {
    if (method() == Method.DETERMINISTIC || method() == Method.STOCHASTIC) {
      values.put(Setting.RECOURSE, "exact");
    } else if (value(Setting.NETWORK).equals("ac") && value(Setting.RECOURSE).equals("affine")) {
      problems.error(
          place(Setting.RECOURSE),
          "recourse affine does not go with network ac (at "
              + place(Setting.NETWORK)
              + "), whose equations are not linear; give that case \"recourse: exact\" or \"network: distflow\"");
    } else if (method() == Method.MOMENT && value(Setting.RECOURSE).equals("affine")) {
      problems.error(
          place(Setting.RECOURSE),
          "recourse affine does not go with the method moment (at "
              + place(Setting.METHOD)
              + "); give that case \"recourse: exact\"");
    }
  }

  private void resolveSamples(SampleTable table) {
    int inTable = table.count();
    values.putIfAbsent(
        Setting.SAMPLE_COUNT, inTable > 0 ? table.usualTrainingDays() : DRAWN_SAMPLES);
    if (draft.isBacktest() && inTable > 0) {
      // An early day learns from as many days as there are before it.
      values.put(Setting.SAMPLE_COUNT, Math.min(inTable, whole(Setting.SAMPLE_COUNT)));
    } else if (inTable > 0 && whole(Setting.SAMPLE_COUNT) > inTable) {
      refuse(
          Setting.SAMPLE_COUNT,
          "is above the "
              + inTable
              + " samples of the "
              + table.tableName()
              + " table; lower it, or leave the table out to have them drawn");
    }
  }

  /** Chooses the deviations that are auto. A radius takes solves, so it has its default for now. */
  private Set<Setting> resolveAuto(@Nullable EnergySystem system) {
    Set<Setting> auto = EnumSet.noneOf(Setting.class);
    for (Setting setting : Setting.values()) {
      if (setting.domain() instanceof Domain.OrAuto && value(setting).equals(StudyCase.AUTO)) {
        auto.add(setting);
        values.put(setting, Objects.requireNonNull(setting.fallback()));
        if (system != null) {
          choose(setting, system);
        }
      }
    }
    return auto;
  }

  private void choose(Setting setting, EnergySystem system) {
    RecordedErrors errors = new RecordedErrors(system, (int) whole(Setting.SAMPLE_COUNT));
    if (system.samples().count() == 0) {
      problems.error(
          place(setting),
          setting.key()
              + " auto is chosen from a history or a sample table, and the data have neither; add one, or give a number");
    } else if (setting == Setting.RENEWABLE_DEVIATION) {
      values.put(setting, errors.leastRenewableDeviation(sharesErrors()));
    } else if (setting == Setting.DEMAND_DEVIATION) {
      values.put(setting, errors.leastDemandDeviation());
    } else if (whole(Setting.SAMPLE_COUNT) < FEWEST_SAMPLES_FOR_A_RADIUS
        && Adversaries.hasBall(method())) {
      problems.error(
          place(setting),
          "radius auto needs at least "
              + FEWEST_SAMPLES_FOR_A_RADIUS
              + " training samples, and this case has "
              + whole(Setting.SAMPLE_COUNT)
              + "; give it more, or give a number");
    }
  }

  private void checkRanges() {

    if (real(Setting.RESERVE_MARGIN) > 0 && value(Setting.REDISPATCH).equals("any")) {
      refuse(
          Setting.RESERVE_MARGIN,
          "does not go with redispatch any (at "
              + place(Setting.REDISPATCH)
              + "), under which generators hold no reserves; give that case \"redispatch: reserved\" or \"reserveMargin: 0\"");
    }
    if (real(Setting.RADIUS) > WIDEST_RADIUS) {
      problems.warn(
          place(Setting.RADIUS),
          shown(Setting.RADIUS)
              + " is wider than the whole range of outcomes; did you mean "
              + Numbers.text(value(Setting.RADIUS))
              + "%?");
    }
    if (optional(Setting.VOLTAGE_MIN).orElse(0)
        > optional(Setting.VOLTAGE_MAX).orElse(Double.POSITIVE_INFINITY)) {
      refuse(Setting.VOLTAGE_MAX, "is below " + shown(Setting.VOLTAGE_MIN));
    }
  }

  private void checkBuses(EnergySystem system) {
    OptionalDouble min = optional(Setting.VOLTAGE_MIN);
    OptionalDouble max = optional(Setting.VOLTAGE_MAX);
    double attackLevel = real(Setting.ATTACK_LEVEL);
    Settings settings = settings();
    for (Bus bus : system.buses()) {
      if (bus.pd() > 0 && attackLevel * bus.attackWeight() > 1) {
        refuse(
            Setting.ATTACK_LEVEL,
            "times attack_weight "
                + Numbers.format(bus.attackWeight())
                + " ("
                + bus.origin().cell("attack_weight")
                + ") is above 1, which would make a load negative; lower one of them");
      }
      if (!settings.limitsVoltage(bus)
          || settings.vMin(bus) <= settings.vMax(bus)
          || (min.isPresent() && max.isPresent())) {
        continue;
      }
      if (min.isPresent()) {
        reportVoltage(Setting.VOLTAGE_MIN, bus, "Vmax", bus.vMax());
      } else if (max.isPresent()) {
        reportVoltage(Setting.VOLTAGE_MAX, bus, "Vmin", bus.vMin());
      } else {
        problems.error(
            bus.origin().cell("Vmax"),
            Numbers.format(bus.vMax())
                + " is below Vmin "
                + Numbers.format(bus.vMin())
                + ", and both hold under \"supplyVoltage: free\"; correct one of them");
      }
    }
  }

  private void reportVoltage(Setting setting, Bus bus, String column, double limit) {
    refuse(
        setting,
        "conflicts with "
            + column
            + " "
            + Numbers.format(limit)
            + " ("
            + bus.origin().cell(column)
            + "); set both voltageMin and voltageMax");
  }

  private Settings settings() {
    return new Settings(
        method(),
        network(),
        value(Setting.HIDDEN_OVERLOADS).equals("prevent"),
        value(Setting.RECOURSE).equals("affine"),
        real(Setting.ATTACK_LEVEL),
        real(Setting.RENEWABLE_DEVIATION),
        sharesErrors(),
        real(Setting.DEMAND_DEVIATION),
        real(Setting.RADIUS),
        (int) whole(Setting.SAMPLE_COUNT),
        whole(Setting.SEED),
        (int) whole(Setting.TEST_SAMPLES),
        (int) whole(Setting.SAMPLE_COUNT),
        real(Setting.LOAD_SCALE),
        real(Setting.PERIOD_HOURS),
        optional(Setting.VOLTAGE_MIN),
        optional(Setting.VOLTAGE_MAX),
        value(Setting.SUPPLY_VOLTAGE).equals("free"),
        real(Setting.SHED_COST),
        new CarbonPolicy(
            real(Setting.CARBON_PRICE),
            optional(Setting.CARBON_CAP).orElse(Double.POSITIVE_INFINITY)),
        new Operation(
            value(Setting.SETTLEMENT).equals("energy"),
            value(Setting.REDISPATCH).equals("any"),
            real(Setting.RESERVE_MARGIN),
            (Boolean) value(Setting.COMMITMENT),
            outages(hasOutages)),
        real(Setting.HEATING_VALUE),
        (int) whole(Setting.GAS_SEGMENTS),
        real(Setting.GAP),
        !draft.given().containsKey(Setting.GAP),
        (int) whole(Setting.MAX_ROUNDS),
        Solver.of(value(Setting.SOLVER).toString()),
        (Boolean) value(Setting.CERTIFY),
        value(Setting.ANALYSIS).equals("full"),
        values.containsKey(Setting.DAYS)
            && !draft.isBacktest()
            && value(Setting.ANALYSIS).equals("plan"));
  }

  private void resolveOutages(EnergySystem system) {
    if (system.all(CutOff.class).isEmpty()) {
      OutageList outages = OutageList.of(system, settings());
      hasOutages = !outages.counted().isEmpty();
      new OutageFaults(system, settings(), place(Setting.OUTAGES), problems).check(outages);
    }
  }

  private OutagePolicy outages(boolean any) {
    String generated = value(Setting.OUTAGES).toString();
    return new OutagePolicy(
        generated.matches("branches|all"),
        generated.matches("generators|all"),
        value(Setting.OUTAGE_PROBABILITY) instanceof Double probability ? probability : 0,
        (Boolean) value(Setting.CLOSE_TIES),
        any && value(Setting.OUTAGE_SECURITY).equals("prevent"));
  }

  private boolean sharesErrors() {
    return value(Setting.RENEWABLE_ERRORS).equals("shared");
  }

  private Network network() {
    return Network.valueOf(value(Setting.NETWORK).toString().toUpperCase(Locale.ROOT));
  }

  private Method method() {
    return Method.valueOf(
        value(Setting.METHOD).toString().replace('-', '_').toUpperCase(Locale.ROOT));
  }

  private Object value(Setting setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  private double real(Setting setting) {
    return (Double) value(setting);
  }

  private long whole(Setting setting) {
    return (Long) value(setting);
  }

  private OptionalDouble optional(Setting setting) {
    return values.containsKey(setting) ? OptionalDouble.of(real(setting)) : OptionalDouble.empty();
  }

  /** The message goes on from the setting and its value. */
  private void refuse(Setting setting, String complaint) {
    problems.error(place(setting), shown(setting) + " " + complaint);
  }

  private String shown(Setting setting) {
    return setting.key() + " " + Numbers.text(value(setting));
  }

  private String place(Setting setting) {
    Given given = draft.given().get(setting);
    return given == null ? studyPlace : given.place();
  }
}
