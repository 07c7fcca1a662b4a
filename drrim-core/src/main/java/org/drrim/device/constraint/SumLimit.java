package org.drrim.device.constraint;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drrim.device.Device;
import org.drrim.device.DeviceRows;
import org.drrim.device.DeviceType;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.Asset;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.table.Cell;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/**
 * A row of the table constraint: bounds on a sum of scheduled amounts, in each period or over the
 * day. It is written after all that it may name.
 */
public record SumLimit(
    String id, int index, List<Term> terms, Series min, Series max, boolean perDay, Origin origin)
    implements Asset, Device {
  /** A multiple of what the schedule has for the element with some index. */
  public record Term(double factor, Quantity quantity, int index, Unit unit) {}

  private static final Quantity SUM = new Quantity("sum of a constraint");
  private static final List<String> SPANS = List.of("period", "day");

  private static final TableKind KIND =
      new TableKind(
          "constraint",
          List.of("id"),
          new Columns().add(Dimension.TEXT, "id sum per").add(Dimension.MW, "min max"));

  public static final DeviceType TYPE =
      DeviceType.of(DeviceTable.byRow(KIND, SumLimit.class, SumLimit::read));

  private static SumLimit read(Fields row, int index) {
    Cell sum = row.require("sum");
    if (sum != null && sum.isSpreadsheetError()) {
      row.error(
          "sum",
          "is a spreadsheet's error; begin a sum that starts with a sign with an apostrophe");
    }
    Cell per = row.row().cell("per");
    String span = per == null ? "period" : Names.normal(per.text());
    if (!SPANS.contains(span)) {
      row.error("per", "is unknown" + Names.hint(span, SPANS));
    }
    boolean perDay = span.equals("day");
    Series min = bound(row, "min", Range.LOWER_LIMIT, Double.NEGATIVE_INFINITY, perDay);
    Series max = bound(row, "max", Range.UPPER_LIMIT, Double.POSITIVE_INFINITY, perDay);
    row.checkOrder("min", min, "max", max);
    if (sum != null && !row.has("min") && !row.has("max")) {
      row.error(
          "sum",
          "has neither a min nor a max, so it limits nothing; give it one, or delete the row. To have the sum only reported, give it a max of Inf");
    }
    List<Term> terms =
        sum == null || sum.isSpreadsheetError() ? List.of() : new SumReader(row, sum).read();
    return new SumLimit(row.id(), index, terms, min, max, perDay, row.origin());
  }

  private static Series bound(Fields row, String column, Range range, double none, boolean perDay) {
    Series bound = row.varying(column, range, none);
    if (perDay && !bound.isConstant()) {
      row.error(
          column,
          "is a series, but a limit on the whole day must be one number; give a number, or write period in column per");
    }
    return bound;
  }

  /** That of its terms, where they agree. */
  private Unit unit() {
    List<Unit> units = terms.stream().map(Term::unit).distinct().toList();
    return switch (units.size() == 1 ? units.get(0) : Unit.MW) {
      case GAS -> perDay ? Unit.GAS_AMOUNT : Unit.GAS;
      case COUNT -> Unit.COUNT;
      default -> perDay ? Unit.MWH : Unit.MW;
    };
  }

  private List<OperatingLimit> limits(int period) {
    OperatingLimit.Kind kind = perDay ? OperatingLimit.Kind.TIE : OperatingLimit.Kind.DEVICE;
    Element element = new Element("constraint " + id, origin, kind);
    String sum = perDay ? "the day's sum" : "the sum";
    return Stream.of(
            element.atLeast(sum, min.at(period), unit(), "min").as(kind),
            element.atMost(sum, max.at(period), unit(), "max"))
        .filter(limit -> Double.isFinite(limit.bound()))
        .toList();
  }

  @Override
  public void write(Stage stage) {
    if (stage.isDayAhead()) {
      terms.forEach(
          term ->
              stage.reportMore(
                  SUM, index, stage.reported(term.quantity(), term.index()).times(term.factor())));
      if (!perDay) {
        limits(stage.period()).forEach(limit -> stage.require(stage.reported(SUM, index), limit));
      }
    }
  }

  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    Map<Integer, Expression> parts = new TreeMap<>();
    dayAhead.forEach(
        program -> parts.put(program.period(), program.reading(SUM, index).times(hours)));
    return perDay ? limits(0).stream().map(limit -> Tie.of(parts, limit)).toList() : List.of();
  }

  @Override
  public void tabulate(DeviceRows rows) {
    double sum = rows.planned(SUM, index);
    rows.add(
        "constraints",
        "id, per, sum (see unit), min (see unit), max (see unit), unit",
        id,
        perDay ? "day" : "period",
        perDay ? rows.runningSum(List.of(SUM, index), 1, rows.hours() * sum) : sum,
        min.at(rows.period()),
        max.at(rows.period()),
        unit().label());
  }
}
