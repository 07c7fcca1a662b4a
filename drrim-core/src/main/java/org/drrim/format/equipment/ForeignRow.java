package org.drrim.format.equipment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of another program. A fault in it is thrown, and names that row.
 *
 * @param place as in "net.json, line 5"
 * @param cells each a Double, a String, a Boolean, a list or a map; null where there is none
 */
public record ForeignRow(String id, String place, Map<String, Field> fields, List<?> cells) {
  /**
   * Where a column is.
   *
   * @param written its name in the file, which in an old one is not the name it is asked for by
   * @param factor converts the old unit and sign
   */
  public record Field(String written, int position, double factor) {}

  /** Reads each element, so that a fault in one does not hide those of the others. */
  public static void each(
      List<ForeignRow> elements, Problems problems, Consumer<ForeignRow> reader) {
    for (ForeignRow element : elements) {
      try {
        reader.accept(element);
      } catch (InputException fault) {
        problems.error(fault);
      }
    }
  }

  public static Map<String, Field> fieldsOf(List<String> header) {
    Map<String, Field> fields = new LinkedHashMap<>();
    header.forEach(name -> fields.putIfAbsent(name, new Field(name, header.indexOf(name), 1)));
    return fields;
  }

  public @Nullable Object value(String column) {
    Field field = fields.get(column);
    Object value =
        field == null || field.position() >= cells.size() ? null : cells.get(field.position());
    return value instanceof Double number && number.isNaN() ? null : value;
  }

  /** Empty where there is none. */
  public String text(String column) {
    Object value = value(column);
    return value == null ? "" : Numbers.text(value);
  }

  /** A limit may be infinite. */
  public double limit(String column, double fallback) {
    Object value = value(column);
    if (value == null) {
      return fallback;
    }
    double number =
        value instanceof Double given ? given : Numbers.parse(text(column).replace(',', '.'));
    if (Double.isNaN(number)) {
      throw fault(column, "is not a number");
    }
    return number * Objects.requireNonNull(fields.get(column)).factor();
  }

  public double number(String column, double fallback) {
    return value(column) == null ? fallback : number(column);
  }

  public double number(String column) {
    double number = limit(column, Double.NaN);
    if (!Double.isFinite(number)) {
      throw fault(column, Double.isNaN(number) ? "is missing; give it a value" : "must be finite");
    }
    return number;
  }

  public double positive(String column) {
    if (number(column) <= 0) {
      throw fault(column, "must be above 0");
    }
    return number(column);
  }

  public double positive(String column, double fallback) {
    return value(column) == null ? fallback : positive(column);
  }

  public boolean flag(String column, boolean fallback) {
    return value(column) == null
        ? fallback
        : text(column).matches("(?i)true|false")
            ? Boolean.parseBoolean(text(column))
            : number(column) != 0;
  }

  /** What a column refers to, among things of some name. */
  public <T> T find(String column, Map<String, T> known, String things) {
    T found = known.get(text(column));
    if (found == null) {
      throw fault(column, "is not among the " + things + "; name one of them");
    }
    return found;
  }

  /** The message goes on from the column's value. */
  public InputException fault(String column, String message) {
    Field field = fields.get(column);
    Object value = value(column);
    String shown =
        value == null
            ? "the value"
            : value instanceof Double ? text(column) : Names.quote(text(column));
    return new InputException(
        "%s, column %s: %s %s"
            .formatted(
                place, field == null ? column : Names.oneLine(field.written()), shown, message));
  }
}
