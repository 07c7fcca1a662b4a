package org.drrim.operate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.system.EnergySystem;
import org.drrim.table.Cell;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.UnitNames;
import org.drrim.text.Names;
import org.drrim.text.Prose;
import org.drrim.time.Stamp;
import org.drrim.time.StampColumn;
import org.drrim.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table of readings into each period's. The rows of one period are averaged, and a later
 * source wins.
 */
final class ReadingsTable {
  /** How exports write that a value is missing. */
  private static final Pattern MISSING = Pattern.compile("(?i)-+|#?n/?[aev]|nan|null|none");

  private static final String OUTAGE = "outage";

  /** A row's periods, from 0, and its length in hours; NaN where that is not known. */
  private record Span(List<Integer> periods, double hours) {}

  private final EnergySystem system;
  private final MeterNames meters;
  private final NamedOutages outages;
  private final Problems problems;
  private final Map<Integer, Map<Meter, Double>> values = new TreeMap<>();
  private final Map<Integer, Cell> outageCells = new HashMap<>();

  ReadingsTable(EnergySystem system, MeterNames meters, NamedOutages outages, Problems problems) {
    this.system = system;
    this.meters = meters;
    this.outages = outages;
    this.problems = problems;
  }

  List<Metered> read(Table table) {
    if (table.isBroken()) {
      return List.of();
    }
    Map<String, Meter> columns = columns(table);
    table.sheets().forEach(sheet -> read(sheet, columns));
    if (values.isEmpty() && problems.errorCount() == 0) {
      problems.error(
          table.place(),
          "has no readings; give it a header such as period,load_5,renewable_wind, and a row for each period");
    }
    List<Metered> periods = new ArrayList<>();
    values.forEach(
        (period, read) ->
            periods.add(
                new Metered(
                    period,
                    read,
                    Optional.ofNullable(outageCells.get(period))
                        .flatMap(cell -> outages.find(cell.id(), cell.place(), problems)))));
    return periods;
  }

  private Map<String, Meter> columns(Table table) {
    Map<String, Meter> columns = new LinkedHashMap<>();
    List<Table.FreeColumn> unread = new ArrayList<>();
    for (Table.FreeColumn column : table.freeColumns()) {
      Meter meter = meters.find(column.header()).orElse(null);
      if (meter == null) {
        unread.add(column);
        continue;
      }
      columns.put(column.key(), meter);
      table
          .unitsOf(column.key())
          .filter(
              unit ->
                  !unit.isEmpty()
                      && !UnitNames.isPower(unit)
                      && meter.kind() != Meter.Kind.REACTIVE)
          .forEach(
              unit ->
                  problems.error(
                      column.place(),
                      Names.quote(unit)
                          + " is not a unit of power; give the readings in MW or kW"));
      table.sheets().stream()
          .flatMap(sheet -> Stream.ofNullable(sheet.column(column.key())))
          .forEach(own -> own.reportHeldFaults(problems));
    }
    boolean nothingRead =
        columns.isEmpty()
            && table.sheets().stream().allMatch(sheet -> sheet.column(OUTAGE) == null);
    for (Table.FreeColumn column : unread) {
      if (Names.nearest(column.header(), List.of(OUTAGE)).isPresent()) {
        problems.error(column.place(), "unknown column" + Names.didYouMean(OUTAGE));
      } else if (nothingRead || meters.isMeant(column.header())) {
        problems.error(column.place(), meters.whyUnknown(column.header()));
      } else {
        problems.warn(column.place(), "is not read: it " + meters.whyUnknown(column.header()));
      }
    }
    return columns;
  }

  private void read(Sheet sheet, Map<String, Meter> columns) {
    List<Span> spans =
        sheet.rows() == 0 ? List.of() : sheet.isStamped() ? byTime(sheet) : byNumber(sheet);
    Map<Integer, Map<Meter, DoubleSummaryStatistics>> read = new HashMap<>();
    for (int row = 0; row < spans.size(); row++) {
      for (int period : spans.get(row).periods()) {
        Map<Meter, DoubleSummaryStatistics> own =
            read.computeIfAbsent(period, unused -> new HashMap<>());
        for (Map.Entry<String, Meter> column : columns.entrySet()) {
          value(sheet.cell(row, column.getKey()), column.getValue(), spans.get(row).hours())
              .ifPresent(
                  value ->
                      own.computeIfAbsent(
                              column.getValue(), unused -> new DoubleSummaryStatistics())
                          .accept(value));
        }
        Optional.ofNullable(sheet.cell(row, OUTAGE))
            .ifPresent(cell -> outageCells.put(period, cell));
      }
    }
    read.forEach(
        (period, own) -> {
          Map<Meter, Double> known = values.computeIfAbsent(period, unused -> new HashMap<>());
          own.forEach((meter, all) -> known.put(meter, all.getAverage()));
        });
  }

  private OptionalDouble value(@Nullable Cell cell, Meter meter, double hours) {
    if (cell == null || MISSING.matcher(cell.text()).matches()) {
      return OptionalDouble.empty();
    }
    boolean energy = UnitNames.isEnergy(cell.unit());
    double value = cell.number() / (energy ? hours : 1);
    Optional<String> fault =
        Double.isNaN(cell.number())
            ? Optional.of(cell.whyNoNumber())
            : cell.text().endsWith("%")
                ? Optional.of(cell.shown() + " is a share; give the reading in MW or MVAr")
                : Double.isNaN(value)
                    ? Optional.of(
                        cell.shown()
                            + " is an energy, and its rows are further apart than the plan's periods; give a power")
                    : meters.whyWrong(meter, value).map(why -> cell.shown() + " " + why);
    fault.ifPresent(words -> problems.error(cell, words));
    return fault.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The merger has reported a key that is no whole number, or comes twice. */
  private List<Span> byNumber(Sheet sheet) {
    List<Span> spans = new ArrayList<>();
    for (int row = 0; row < sheet.rows(); row++) {
      Cell cell = sheet.cell(row, "period");
      double number = cell == null ? Double.NaN : cell.number();
      if (cell != null && (number < 1 || number > system.periods())) {
        problems.error(
            cell,
            cell.shown()
                + " is not a period of the plan, which has 1 to "
                + system.periods()
                + "; correct it, or delete the row");
      }
      spans.add(
          new Span(
              number >= 1 && number <= system.periods() ? List.of((int) number - 1) : List.of(),
              system.horizon().hours()));
    }
    return spans;
  }

  private List<Span> byTime(Sheet sheet) {
    List<@Nullable Stamp> stamps = StampColumn.read(sheet, problems).orElse(List.of());
    List<Stamp> known =
        stamps.stream().filter(Objects::nonNull).map(Objects::requireNonNull).toList();
    PeriodFinder finder = new PeriodFinder(system);
    if (known.isEmpty() || !fitsThePlan(sheet, known, finder)) {
      return List.of();
    }
    long step =
        Timeline.stepOf(known.stream().sorted(Comparator.comparingLong(Stamp::reading)).toList());
    // A row that is stamped at its end belongs to the period that it ends in.
    long lead =
        sheet.entry().get(EntryKey.STAMPS).equals("end") && known.get(0).length() == 0
            ? (step == 0 ? Stamp.HOUR : step) - 1
            : 0;
    List<Span> spans = new ArrayList<>();
    for (Stamp start : stamps) {
      Stamp stamp =
          start == null
              ? null
              : new Stamp(start.reading() + lead, start.offset(), start.dated(), start.length());
      if (stamp != null && finder.isRepeated(stamp)) {
        problems.errorInColumn(
            sheet.rowPlace(spans.size()),
            "an earlier row has this time too; keep one row for each time, or choose rows with \"where\" in the file's entry");
      }
      double seconds =
          stamp != null && stamp.length() > 0
              ? stamp.length()
              : step == 0 ? finder.length() : step <= finder.length() ? step : Double.NaN;
      spans.add(new Span(stamp == null ? List.of() : finder.of(stamp), seconds / Stamp.HOUR));
    }
    long outside = spans.stream().filter(span -> span.periods().isEmpty()).count();
    String extent =
        "the plan, which has %s of %s from %s"
            .formatted(
                Prose.count(system.periods(), "period"),
                Stamp.span(finder.length()),
                finder.first().text());
    if (outside == spans.size()) {
      problems.error(
          sheet.place(),
          "its rows, from %s on, all lie outside %s; give that day's readings, or plan their day and run mvn drrim:solve"
              .formatted(known.get(0).text(), extent));
    } else if (outside > 0) {
      problems.warn(
          sheet.place(),
          "%s outside %s, and %s not read"
              .formatted(
                  Prose.count(outside, "row") + (outside == 1 ? " lies" : " lie"),
                  extent,
                  outside == 1 ? "is" : "are"));
    }
    return spans;
  }

  /** Times of day alone must not be open to two readings. */
  private boolean fitsThePlan(Sheet sheet, List<Stamp> stamps, PeriodFinder finder) {
    boolean byTimeOfDay = !stamps.get(0).dated() || !finder.first().dated();
    LongSummaryStatistics span = stamps.stream().mapToLong(Stamp::reading).summaryStatistics();
    if (byTimeOfDay
        && (system.periods() * finder.length() > Stamp.DAY + Stamp.HOUR
            || span.getMax() - span.getMin() >= Stamp.DAY)) {
      problems.error(
          sheet.place(),
          "its times or the plan's have no dates, and they cover more than a day; key the readings by period, or give both dates");
      return false;
    } else if ((stamps.get(0).offset() == null) != (finder.first().offset() == null)) {
      problems.warn(
          sheet.place(),
          "its times have %s from UTC, unlike the plan's, so both are taken to be on one clock; if they are not, give both a timeZone"
              .formatted(stamps.get(0).offset() == null ? "no offsets" : "offsets"));
    }
    return true;
  }
}
