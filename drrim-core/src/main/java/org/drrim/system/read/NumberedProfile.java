package org.drrim.system.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TimeColumns;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.time.Stamp;
import org.drrim.time.StampColumn;
import org.drrim.time.Timeline;

/** A profile table that is keyed by period. Any stamps in it only label the periods. */
final class NumberedProfile {
  private final Table table;
  private final Problems problems;
  private final List<Row> rows;
  private final boolean reliable;

  /** One for each row, or none. */
  private List<Stamp> labels = List.of();

  private String labelPlace = "";

  NumberedProfile(Table table, Problems problems) {
    this.table = table;
    this.problems = problems;
    rows = table.rows().stream().sorted(Comparator.comparing(NumberedProfile::period)).toList();
    reliable = !table.isBroken() && checkPeriods();
    if (reliable && table.isWhole()) {
      table.sheets().forEach(this::readLabels);
    }
  }

  private static int period(Row row) {
    return Integer.parseInt(row.key());
  }

  private boolean checkPeriods() {
    for (int index = 0; index < rows.size(); index++) {
      if (period(rows.get(index)) != index + 1) {
        Cell cell = rows.get(index).keyCell("period");
        problems.refuse(
            cell,
            "stands where period "
                + (index + 1)
                + " should; number the periods from 1, without gaps");
        return false;
      }
    }
    return true;
  }

  private void readLabels(Sheet sheet) {
    Values numbers = sheet.column("period");
    List<Stamp> stamps = StampColumn.labels(sheet).orElse(List.of());
    // A column that repeats the day on every row does not tell the periods apart.
    if (numbers != null
        && stamps.size() == rows.size()
        && 2 * stamps.stream().distinct().count() > rows.size()) {
      labels =
          IntStream.range(0, rows.size())
              .boxed()
              .sorted(Comparator.comparingDouble(numbers::number))
              .map(stamps::get)
              .toList();
      labelPlace =
          sheet.headerPlace()
              + ", column "
              + Names.oneLine(TimeColumns.of(sheet).orElseThrow().heading().name());
    }
  }

  Window window(Framing framing) {
    if (rows.isEmpty()) {
      return Window.empty(reliable && needsNoRows(framing), framing);
    }
    int first = firstRow(framing);
    int count =
        first < 0
            ? 0
            : framing.count(
                rows.size() - first, table.place(), "periods 1 to " + rows.size(), problems);
    if (count == 0) {
      return Window.empty(false, framing);
    }
    List<Stamp> times = labels.isEmpty() ? labels : labels.subList(first, first + count);
    warnOfStep(framing.hoursOr(1));
    return new Window(
        count,
        reliable,
        framing.hoursOr(1),
        times,
        first,
        (key, period, check) -> value(rows.get(first + period), key, check));
  }

  private boolean needsNoRows(Framing framing) {
    String mend =
        " picks from the profile table, and the data have none with rows; add one, or remove the setting";
    Framing.Asked<String> start = framing.start();
    Framing.Asked<Integer> periods = framing.periods();
    if (start != null && !start.value().equals("1")) {
      problems.error(start.place(), "start " + start.value() + mend);
    } else if (periods != null && periods.value() > 1) {
      problems.error(periods.place(), "periods " + periods.value() + mend);
    } else {
      return true;
    }
    return false;
  }

  /** Negative where the start is no row's time. */
  private int firstRow(Framing framing) {
    Stamp time = framing.startTime();
    Framing.Asked<String> start = framing.start();
    if (time == null || start == null) {
      return framing.periodsSkipped();
    }
    int first =
        IntStream.range(0, labels.size())
            .filter(row -> time.names(labels.get(row)))
            .findFirst()
            .orElse(-1);
    if (first < 0) {
      problems.error(
          start.place(),
          "start "
              + start.value()
              + " is the time of no row of "
              + table.place()
              + "; give a period's number, from 1 to "
              + rows.size());
    }
    return first;
  }

  private void warnOfStep(double hours) {
    long step = Timeline.stepOf(labels);
    if (step > 0 && step != Window.secondsIn(hours)) {
      problems.warn(
          labelPlace,
          ("the times are %s apart, but each row is costed as periodHours, which is %s; set \"periodHours: %s\","
                  + " or remove the column period so that the times count")
              .formatted(
                  Stamp.span(step),
                  Numbers.format(hours),
                  Numbers.rounded((double) step / Stamp.HOUR)));
    }
  }

  private double value(Row row, String key, Consumer<Cell> check) {
    Cell cell = row.cell(key);
    if (cell == null) {
      row.reportMissing(key, problems);
      return Double.NaN;
    }
    check.accept(cell);
    return cell.number();
  }
}
