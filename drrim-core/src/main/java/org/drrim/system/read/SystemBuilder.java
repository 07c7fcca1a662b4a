package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drrim.system.Asset;
import org.drrim.system.Circuit;
import org.drrim.system.CutOff;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.table.Units;
import org.jspecify.annotations.Nullable;

/** Builds the energy system from merged tables, and reports all that is wrong with them. */
public final class SystemBuilder {
  private static final List<TableKind> REQUIRED =
      List.of(TableKind.INFO, TableKind.BUS, TableKind.BRANCH, TableKind.GEN);

  private static final String NO_SAMPLES = "has no rows, so it gives no samples";

  final Tables tables;
  private final List<DeviceTable<?>> deviceTables;
  private final Problems problems;
  private final Function<Framing, Window> windows;
  private final @Nullable History history;
  final SharedSeries shared;
  private final Units units;
  private final boolean sound;
  private boolean ofOneCase;
  private final List<Profiles> built = new ArrayList<>();
  private final String dataPlace;
  private @Nullable Profiles latest;

  /**
   * Reads what no setting changes.
   *
   * @param dataPlace where the study lists its data, for a message about a missing table
   */
  public SystemBuilder(
      Tables tables,
      List<DeviceTable<?>> deviceTables,
      String dataPlace,
      SharedSeries shared,
      Problems problems) {
    this.tables = tables;
    this.shared = shared;
    this.dataPlace = dataPlace;
    this.units = tables.units().fork(problems);
    this.deviceTables = deviceTables;
    this.problems = problems;
    int errorsBefore = problems.errorCount();
    checkRequired(tables, dataPlace, problems);
    Table past = tables.get(TableKind.HISTORY);
    windows = StampedProfile.windowsOf(tables.get(TableKind.PROFILE), shared, problems);
    history =
        shared
            .timeline(past, problems)
            .map(timeline -> new History(past, timeline, problems))
            .orElse(null);
    if (history != null && !tables.get(TableKind.SAMPLE).rows().isEmpty()) {
      problems.error(
          past.place(),
          "gives the samples, and so does "
              + tables.get(TableKind.SAMPLE).place()
              + "; keep one of them");
    } else if (past.isWhole()
        && tables.get(TableKind.SAMPLE).rows().isEmpty()
        && past.sheets().stream().allMatch(sheet -> sheet.rows() == 0)) {
      problems.error(past.place(), NO_SAMPLES + "; add the records, or take it out of the data");
    }
    checkSampleTable();
    sound = problems.errorCount() == errorsBefore;
  }

  /**
   * An empty sheet of a workbook or a folder may be a template, but not a file that the study
   * names.
   */
  private void checkSampleTable() {
    Table samples = tables.get(TableKind.SAMPLE);
    if (history == null && samples.isWhole() && samples.rows().isEmpty()) {
      if (samples.sheets().get(0).entry().within().isEmpty()) {
        problems.error(samples.place(), NO_SAMPLES + "; add them, or take it out of the data");
      } else {
        problems.warn(samples.place(), NO_SAMPLES + ", and they are drawn");
      }
    }
  }

  /** Says that the tables hold a case's own data. See {@link CutOff}. */
  public void buildForOneCase() {
    ofOneCase = true;
  }

  /** What the headers say of money and gas, with those of the series that systems have followed. */
  public Units units() {
    return units;
  }

  /** The MWh in a unit of gas where the tables settle that, and else null. */
  public @Nullable Double impliedHeatingValue() {
    boolean piped = !tables.get(TableKind.GAS_PIPE).rows().isEmpty();
    boolean pricedAlone =
        tables.get(TableKind.GAS_NODE).rows().isEmpty()
            && tables.get(tables.schema().get("hub")).rows().stream()
                .anyMatch(hub -> hub.cell("gas_price") != null);
    return switch (units.gasUnit()) {
      case "mwh", "kwh" ->
          piped && !units.namesGasFlow()
              ? null
              : units.gasUnit().equals("mwh") ? (Double) 1.0 : (Double) 0.001;
      case "kcf", "mcf", "mmbtu", "dth" -> Framing.MWH_PER_KCF;
      default -> pricedAlone ? (Double) 1.0 : null;
    };
  }

  /** The system, or nothing where the tables have a fault. */
  public Optional<EnergySystem> build(Framing asked) {
    return build(asked, windows);
  }

  /** The days that a case plans one by one, or nothing where they or the tables have a fault. */
  public Optional<ProfileDays> days(Framing framing, DayRequest request) {
    return sound ? new DayChoice(this, framing, request, problems).choose() : Optional.empty();
  }

  /** One for the same tables, with problems of its own. */
  SystemBuilder apart(Problems own) {
    SystemBuilder other = new SystemBuilder(tables, deviceTables, dataPlace, shared, own);
    other.ofOneCase = ofOneCase;
    return other;
  }

  /** The series of the last system that it tried to build. */
  Profiles profiles() {
    return Objects.requireNonNull(latest);
  }

  Optional<EnergySystem> build(Framing asked, Function<Framing, Window> windowOf) {
    Framing framing =
        asked.heatingValue() == null ? asked.withHeatingValue(impliedHeatingValue()) : asked;
    int errorsBefore = problems.errorCount();
    Window window = windowOf.apply(framing);
    Profiles profiles =
        new Profiles(tables.get(TableKind.PROFILE), window, framing, units, Map.of(), problems);
    Optional<EnergySystem> system = build(window, profiles, errorsBefore);
    if (system.isEmpty() || profiles.demandsInMw().isEmpty()) {
      return system;
    }
    // A series in MW is divided by the demands that follow it, which only the system tells.
    Map<String, Double> totals = new HashMap<>();
    for (String series : profiles.demandsInMw()) {
      List<Demand> followers = system.get().demands().getOrDefault(series, List.of());
      totals.put(series, profiles.megawatts(followers));
    }
    return build(
        window,
        new Profiles(tables.get(TableKind.PROFILE), window, framing, units, totals, problems),
        errorsBefore);
  }

  private Optional<EnergySystem> build(Window window, Profiles profiles, int errorsBefore) {
    latest = profiles;
    Reading reading = new Reading(tables, profiles, problems);
    double baseMva = Double.NaN;
    for (Fields info : reading.rows(TableKind.INFO)) {
      baseMva = info.required("baseMVA", Range.POSITIVE);
    }
    GasBuilder.read(reading);
    PowerBuilder power = new PowerBuilder(reading, ofOneCase);
    deviceTables.forEach(reading::all);
    Map<Class<?>, List<? extends Asset>> equipment = new LinkedHashMap<>();
    deviceTables.forEach(table -> equipment.put(table.type(), List.copyOf(reading.all(table))));
    equipment.put(CutOff.class, power.cutOffs());
    equipment.put(Circuit.class, List.copyOf(reading.circuits()));
    EnergySystem system =
        new EnergySystem(
            baseMva,
            profiles.periods(),
            List.copyOf(reading.buses()),
            power.branches(),
            List.copyOf(reading.gasNodes()),
            List.copyOf(reading.gasPipes()),
            equipment,
            SampleTable.EMPTY,
            window.horizon());
    List<String> demands = List.copyOf(system.demands().keySet());
    SampleTable samples =
        new SampleBuilder(
                reading,
                reading.index(TableKind.BUS),
                reading.index(tables.schema().get("renewable")),
                system.renewables(),
                demands)
            .build();
    boolean broken = tables.anyBroken();
    if (history != null && sound && !broken && problems.errorCount() == errorsBefore) {
      history.compareClocks(window, tables.get(TableKind.PROFILE));
      samples =
          history.samples(window, system.buses().size(), system.renewables(), demands, shared);
    }
    if (!sound
        || broken
        || problems.errorCount() > errorsBefore
        || (history != null && samples.count() == 0)) {
      return Optional.empty();
    }
    built.add(profiles);
    return Optional.of(
        system.withSamples(
            window.sampledPeriods() == window.periods()
                ? samples
                : samples.onPeriods(window.usualPlaces())));
  }

  /** Warns of the series that no system follows, of all that some builders have built. */
  public static void warnOfUnusedSeries(Collection<SystemBuilder> builders) {
    List<Profiles> all = builders.stream().flatMap(builder -> builder.built.stream()).toList();
    Set<String> used = all.stream().flatMap(Profiles::followed).collect(Collectors.toSet());
    all.forEach(profiles -> profiles.warnIfUnused(used));
  }

  private static void checkRequired(Tables tables, String dataPlace, Problems problems) {
    for (TableKind kind : REQUIRED) {
      Table table = tables.get(kind);
      String name = kind.tableName();
      String content = kind == TableKind.INFO ? " that gives baseMVA" : "";
      if (!table.isGiven() && !table.passedOver().isEmpty()) {
        problems.error(new InputException(table.passedOver()));
        table.markBroken();
      } else if (!table.isGiven()) {
        problems.error(
            dataPlace,
            "the data have no "
                + name
                + " table; add a file "
                + name
                + ".csv or a sheet "
                + name
                + content
                + ", or a MATPOWER case");
      } else if (!table.isBroken() && table.rows().isEmpty() && kind != TableKind.BRANCH) {
        problems.error(table.place(), "the " + name + " table needs a row" + content);
      }
    }
  }
}
