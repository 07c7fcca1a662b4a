package org.drrim.system.read;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.drrim.system.Origin;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.table.Cell;
import org.drrim.table.Dimension;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads one row's cells as checked values. A faulty cell is reported and read as NaN, which fails
 * no later comparison, so that each fault gives one message.
 *
 * @param reading what else the study has
 */
public record Fields(Row row, Reading reading) {
  public Profiles profiles() {
    return reading.profiles();
  }

  public Problems problems() {
    return reading.problems();
  }

  public String id() {
    return row.key();
  }

  public Origin origin() {
    Origin cells = row::describe;
    Cell name = row.cell("name");
    List<Double> position =
        Stream.of("geo_x", "geo_y").map(row::number).filter(Double::isFinite).toList();
    return cells.labelled(
        name == null ? "" : name.text(), position.size() == 2 ? position : List.of());
  }

  public boolean has(String column) {
    return row.cell(column) != null;
  }

  /** A cell that must be given. It is null after that has been reported. */
  public @Nullable Cell require(String column) {
    Cell cell = row.cell(column);
    if (cell == null) {
      row.reportMissing(column, problems());
    }
    return cell;
  }

  public double required(String column, Range range) {
    require(column);
    return number(column, range, Double.NaN);
  }

  /** A column that has an effect only under a condition. */
  public double requiredIf(boolean needed, String column, Range range) {
    return needed ? required(column, range) : number(column, Range.ANY, 0);
  }

  public double number(String column, Range range, double fallback) {
    Cell cell = row.cell(column);
    if (cell == null) {
      return fallback;
    }
    double value = cell.number();
    if (Double.isNaN(value)) {
      problems().error(cell, cell.whyNoNumber());
    } else if (range.excludes(value)) {
      boolean percent = range.isShare() && value > 1 && value <= 100;
      problems()
          .refuse(
              cell,
              range.complaint(value)
                  + (percent ? "; did you mean " + Numbers.format(value) + "%?" : ""));
      return Double.NaN;
    }
    return value;
  }

  /** A limit that is absent where its cell is empty, and, unlike rateA, binds where it is 0. */
  public double flowLimit(String column) {
    double limit = number(column, Range.LIMIT, Double.POSITIVE_INFINITY);
    if (limit == 0) {
      warn(column, "allows no flow at all; for no limit, leave the cell empty");
    }
    return limit;
  }

  /** MATPOWER's status, where anything above 0 is in service. */
  public boolean inService() {
    Cell cell = row.cell("status");
    if (cell != null && cell.text().matches("(?i)true|false")) {
      return cell.text().equalsIgnoreCase("true");
    }
    return !(number("status", Range.ANY, 1) <= 0);
  }

  /** A switch, written 1 or 0, true or false, yes or no. */
  public boolean flag(String column, boolean fallback) {
    Cell cell = row.cell(column);
    if (cell == null) {
      return fallback;
    }
    boolean on = cell.number() == 1 || cell.text().matches("(?i)true|yes");
    if (!on && cell.number() != 0 && !cell.text().matches("(?i)false|no")) {
      error(column, "is neither 1 nor 0; write 1 for yes and 0 for no");
    }
    return on;
  }

  /** Reports an upper value that is below its lower one, at whichever cell was given. */
  public void checkOrder(String lowColumn, double low, String highColumn, double high) {
    if (high < low && has(highColumn)) {
      error(highColumn, "is below " + lowColumn + " " + Numbers.format(low));
    } else if (high < low) {
      error(
          lowColumn,
          "is above " + highColumn + ", which is " + Numbers.format(high) + " unless given");
    }
  }

  /**
   * The same for limits that may follow series. It reports the first period in which they cross.
   */
  public void checkOrder(String lowColumn, Series low, String highColumn, Series high) {
    for (int period = 0; period < profiles().periods(); period++) {
      if (high.at(period) < low.at(period)) {
        if (low.isConstant() && high.isConstant()) {
          checkOrder(lowColumn, low.at(0), highColumn, high.at(0));
        } else {
          error(
              has(highColumn) ? highColumn : lowColumn,
              "leaves no room in %s: %s is %s, and %s is %s; correct one of them"
                  .formatted(
                      profiles().window.horizon().name(period),
                      lowColumn,
                      Numbers.format(low.at(period)),
                      highColumn,
                      Numbers.format(high.at(period))));
        }
        return;
      }
    }
  }

  /** A number, or the name of a profile whose values are in the cell's own unit. */
  public Series varying(String column, Range range, double fallback) {
    Cell cell = row.cell(column);
    return cell == null || !Double.isNaN(cell.number()) || !profiles().mayName(cell)
        ? Series.constant(number(column, range, fallback))
        : profiles().ofLimit(cell, range);
  }

  public Series requiredVarying(String column, Range range) {
    require(column);
    return varying(column, range, Double.NaN);
  }

  /** The multiplier of a load. */
  public Series loadProfile(String column, Framing.Carrier carrier) {
    return profiles().ofLoad(row.cell(column), carrier);
  }

  /** A renewable's forecast as a share of its capacity, which is 1 where the cell names none. */
  public Series forecast(double capacity) {
    Cell cell = row.cell("profile");
    return cell == null ? Series.ONE : profiles().ofRenewable(cell, capacity);
  }

  /** The series that a cell names, of any sign. */
  public Series series(String column, Series fallback) {
    Cell cell = row.cell(column);
    return cell == null ? fallback : profiles().named(cell, Range.ANY, "");
  }

  /** A number or the name of a profile; null where the cell is empty. */
  public @Nullable Series optionalPrice(String column, Range range) {
    Cell cell = row.cell(column);
    if (cell == null) {
      return null;
    }
    if (!Double.isNaN(cell.number())) {
      return Series.constant(number(column, range, 0));
    }
    Series price = profiles().named(cell, range, "not a number and ");
    return cell.values().column().quantity() == Dimension.GAS_PRICE
        ? profiles().perUnitOfGas(cell, price)
        : price;
  }

  public Series price(String column, Range range, Series fallback) {
    Series price = optionalPrice(column, range);
    return price == null ? fallback : price;
  }

  public Series requiredPrice(String column) {
    require(column);
    return price(column, Range.ANY, Series.ZERO);
  }

  /** The reserve columns, with the default of both limits. */
  public Reserve reserve(double room) {
    return new Reserve(
        number("reserve_up_max", Range.LIMIT, room),
        number("reserve_down_max", Range.LIMIT, room),
        price("reserve_up_cost", Range.NOT_NEGATIVE, Series.ZERO),
        price("reserve_down_cost", Range.NOT_NEGATIVE, Series.ZERO),
        new Reserve.Regulation(
            optionalPrice("regulation_cost", Range.NOT_NEGATIVE),
            optionalPrice("up_cost", Range.ANY),
            optionalPrice("down_cost", Range.ANY)));
  }

  /** The index of the element that a required column names, or one of {@link Index}'s codes. */
  public int reference(String column, TableKind table) {
    Cell cell = require(column);
    return cell == null ? Index.UNKNOWN : reading.index(table).find(cell, problems());
  }

  /** Whether a column names an element that is left out. Then so is this row, with a warning. */
  boolean isLeftOutWith(String column, Index hosts) {
    Cell cell = row.cell(column);
    boolean isolated = cell != null && Objects.equals(hosts.positionOf(cell), Index.LEFT_OUT);
    if (isolated) {
      warn(column, "is isolated, so " + Names.quote(id()) + " is left out");
    }
    return isolated;
  }

  /** The index of the bus in the column bus, with a warning where that is isolated. */
  public int bus() {
    return isLeftOutWith("bus", reading.index(TableKind.BUS))
        ? Index.LEFT_OUT
        : reference("bus", TableKind.BUS);
  }

  /** Reports a column's value; the message goes on from that value. */
  public void error(String column, String message) {
    Cell cell = row.cell(column);
    if (cell == null) {
      problems().error(row.describe(column), "the default " + message);
    } else {
      problems().refuse(cell, message);
    }
  }

  public void warn(String column, String message) {
    Cell cell = row.cell(column);
    if (cell != null) {
      problems().warn(cell, cell.shown() + " " + message);
    }
  }
}
