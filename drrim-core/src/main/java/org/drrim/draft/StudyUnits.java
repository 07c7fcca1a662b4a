package org.drrim.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.text.Names;

/**
 * The study's own words for the units that the code calls "$" and "gas".
 *
 * @param gasInMw whether a unit of gas is a MWh
 */
public record StudyUnits(String currency, boolean gasInMw) {
  public static final StudyUnits NEUTRAL = new StudyUnits("$", false);

  private static final Pattern MONEY =
      Pattern.compile("([A-Z]{0,2}\\p{Sc}|(?!MVA)[A-Z]{3}|\\p{IsHan})(/.*)?");

  /** From a case's written settings. */
  public static StudyUnits of(Map<String, Object> settings) {
    return new StudyUnits(
        settings.getOrDefault("currency", "$").toString(),
        settings.get("heatingValue") instanceof Number value && value.doubleValue() == 1);
  }

  /** For figures of several cases. If their currencies differ, the sign for any currency stands. */
  public static StudyUnits ofAll(List<CaseResult> cases) {
    return cases.stream()
        .map(each -> of(each.settings()))
        .reduce(
            (one, other) ->
                new StudyUnits(
                    one.currency.equals(other.currency) ? one.currency : "\u00A4",
                    one.gasInMw && other.gasInMw))
        .orElse(NEUTRAL);
  }

  /** Whether a unit, in either wording, is a sum of money or a price. */
  public static boolean isMoney(String unit) {
    return MONEY.matcher(unit).matches();
  }

  public String label(String unit) {
    String own =
        !gasInMw
            ? unit
            : unit.replaceFirst("^gas( units)?/h$", "MW")
                .replaceFirst("(?<=^|\\$/)gas( units)?$", "MWh");
    return own.startsWith("$") ? currency + own.substring(1) : own;
  }

  /** With these words in its headers, and in any column that gives each row's unit. */
  public ResultTable label(ResultTable table) {
    if (equals(NEUTRAL)) {
      return table;
    }
    int units =
        table.columns().stream()
            .map(column -> Names.normal(column.name()))
            .toList()
            .indexOf("unit");
    return new ResultTable(
        table.name(),
        table.columns().stream()
            .map(column -> new ResultTable.Column(column.name(), label(column.unit())))
            .toList(),
        units < 0 ? table.rows() : table.rows().stream().map(row -> labelled(row, units)).toList());
  }

  private List<Object> labelled(List<Object> row, int position) {
    List<Object> cells = new ArrayList<>(row);
    cells.set(position, label(row.get(position).toString()));
    return List.copyOf(cells);
  }
}
