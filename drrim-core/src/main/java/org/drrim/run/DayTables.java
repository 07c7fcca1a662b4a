package org.drrim.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.draft.TableDraft;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;

/**
 * Sums a day's tables over its periods, and those sums over the days. One row stands for one
 * element.
 */
final class DayTables {
  private static final String HIGHEST = "highest ";
  private static final String LOWEST = "lowest ";

  /** What becomes of a column over a day's periods. */
  private enum Fold {
    SUM,
    /** A rate, times the length of a period. */
    OVER_TIME,
    MOST,
    LEAST,
    /** 1 where a cell is the name of the new column. Its mean is a share of the days. */
    SAYS;

    String unit(String before) {
      return switch (this) {
        case SAYS -> "share";
        case OVER_TIME -> before.endsWith("/h") ? before.replace("/h", "") : before + "h";
        default -> before;
      };
    }
  }

  /** The columns whose names match a pattern, with the pattern of their new names. */
  private record Part(String columns, String name, Fold fold) {}

  private record Digest(String source, List<String> keys, List<Part> parts) {
    Digest(String source, String keys, Part... parts) {
      this(source, keys.isEmpty() ? List.of() : List.of(keys.split(", ", -1)), List.of(parts));
    }

    String name() {
      return "days-" + source;
    }
  }

  private static final List<Digest> DIGESTS =
      List.of(
          new Digest("costs", "", new Part("(?!period$|time$).*", "$0", Fold.SUM)),
          new Digest(
              "schedule",
              "kind, id",
              new Part("power", "energy", Fold.OVER_TIME),
              new Part("forecast", "$0", Fold.OVER_TIME)),
          new Digest("stores", "kind, id", new Part("charge|discharge", "$0", Fold.OVER_TIME)),
          new Digest("converters", "id, terminal", new Part("supply", "$0", Fold.OVER_TIME)),
          new Digest("gas-supply", "id", new Part("supply", "$0", Fold.OVER_TIME)),
          new Digest("loads", "bus", new Part("demand|shed", "$0", Fold.OVER_TIME)),
          new Digest(
              "commitment",
              "kind, id",
              new Part("on", "time on", Fold.OVER_TIME),
              new Part("start|stop", "$0s", Fold.SUM),
              new Part(".* cost", "$0", Fold.SUM)),
          new Digest(
              "emissions", "", new Part("scheduled|costliest day|mean test day", "$0", Fold.SUM)),
          new Digest(
              "outages",
              "id, out, probability",
              new Part("status", "unmet", Fold.SAYS),
              new Part("status", "left out", Fold.SAYS),
              new Part("expected .*", "$0", Fold.SUM),
              new Part("cost|load lost|other demand lost", HIGHEST + "$0", Fold.MOST),
              new Part("highest loading", "$0", Fold.MOST),
              new Part("lowest voltage", "$0", Fold.LEAST)),
          new Digest(
              "flows", "from, to, circuit", new Part("(AC )?loading", HIGHEST + "$0", Fold.MOST)),
          new Digest(
              "voltages",
              "bus",
              new Part("(AC )?voltage", LOWEST + "$0", Fold.LEAST),
              new Part("(AC )?voltage", HIGHEST + "$0", Fold.MOST)));

  /** A table while figures are folded into it. */
  private static final class Sums {
    private final List<ResultTable.Column> keys;
    private final Set<ResultTable.Column> columns = new LinkedHashSet<>();
    private final Map<List<Object>, Map<ResultTable.Column, Double>> rows = new LinkedHashMap<>();

    Sums(List<ResultTable.Column> keys) {
      this.keys = keys;
    }

    /** Folds in one column of a table, times a factor unless it keeps extremes. */
    void add(ResultTable table, int source, ResultTable.Column column, Fold fold, double factor) {
      columns.add(column);
      int[] places = keys.stream().mapToInt(table.columns()::indexOf).toArray();
      for (List<Object> row : table.rows()) {
        Map<ResultTable.Column, Double> cells =
            rows.computeIfAbsent(
                Arrays.stream(places).mapToObj(row::get).toList(), key -> new HashMap<>());
        if (fold == Fold.SAYS) {
          cells.put(column, row.get(source).equals(column.name()) ? 1.0 : 0.0);
        } else if (row.get(source) instanceof Number number) {
          switch (fold) {
            case MOST -> cells.merge(column, number.doubleValue(), Math::max);
            case LEAST -> cells.merge(column, number.doubleValue(), Math::min);
            default -> cells.merge(column, factor * number.doubleValue(), Double::sum);
          }
        }
      }
    }

    ResultTable finish(String name) {
      TableDraft table =
          new TableDraft(
              name,
              Stream.concat(keys.stream(), columns.stream())
                  .map(ResultTable.Column::header)
                  .toArray(String[]::new));
      rows.forEach(
          (key, cells) ->
              table.add(
                  Stream.concat(
                          key.stream(),
                          columns.stream()
                              .map(column -> cells.getOrDefault(column, TableDraft.NONE)))
                      .toArray()));
      return table.finish();
    }
  }

  private final Map<String, Sums> overDays = new HashMap<>();

  private static List<ResultTable.Column> keysOf(Digest digest, ResultTable table) {
    return table.columns().stream()
        .filter(column -> digest.keys().contains(column.name()))
        .toList();
  }

  /** The sums of one day, whose periods last some hours. */
  static List<ResultTable> of(CaseResult day, double hours) {
    return DIGESTS.stream()
        .flatMap(
            digest -> day.table(digest.source()).map(table -> of(digest, table, hours)).stream())
        .toList();
  }

  private static ResultTable of(Digest digest, ResultTable table, double hours) {
    Sums sums = new Sums(keysOf(digest, table));
    for (Part part : digest.parts()) {
      Pattern names = Pattern.compile(part.columns());
      boolean rate = part.fold() == Fold.OVER_TIME;
      for (int at = 0; at < table.columns().size(); at++) {
        ResultTable.Column column = table.columns().get(at);
        if (names.matcher(column.name()).matches()) {

          sums.add(
              table,
              at,
              new ResultTable.Column(
                  part.name().replace("$0", column.name()), part.fold().unit(column.unit())),
              part.fold(),
              rate ? hours : 1);
        }
      }
    }
    return sums.finish(digest.name());
  }

  /**
   * Takes the sums of a day that stands for a share of all. An element that it lacks counts as 0.
   */
  void add(CaseResult day, double share) {
    for (Digest digest : DIGESTS) {
      day.table(digest.name()).ifPresent(table -> add(digest, table, share));
    }
  }

  private void add(Digest digest, ResultTable table, double share) {
    Sums sums = overDays.computeIfAbsent(digest.name(), name -> new Sums(keysOf(digest, table)));
    for (int at = sums.keys.size(); at < table.columns().size(); at++) {
      ResultTable.Column column = table.columns().get(at);
      String name = column.name();
      Fold fold =
          name.startsWith(HIGHEST) ? Fold.MOST : name.startsWith(LOWEST) ? Fold.LEAST : Fold.SUM;
      sums.add(table, at, column, fold, share);
    }
  }

  /** Weighted means a day, and the extremes of any day. */
  List<ResultTable> finish() {
    return DIGESTS.stream()
        .map(Digest::name)
        .flatMap(name -> Stream.ofNullable(overDays.get(name)).map(sums -> sums.finish(name)))
        .toList();
  }
}
