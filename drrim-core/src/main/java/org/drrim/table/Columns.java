package org.drrim.table;

import static org.drrim.table.Dimension.UNUSED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** The columns of one table. */
public final class Columns {

  private final List<Column> all = new ArrayList<>();
  private final Map<String, Column> bySpelling = new HashMap<>();

  /** Adds columns, apart by spaces, each with its spellings apart by bars. */
  public Columns add(Dimension quantity, String names) {
    for (String name : names.split(" ", -1)) {
      Column column = new Column(quantity, List.of(name.split("\\|", -1)));
      all.add(column);
      column.spellings().forEach(spelling -> bySpelling.put(Names.normal(spelling), column));
    }
    return this;
  }

  public Columns addReserve(Dimension amount, Dimension price) {
    return add(amount, "reserve_up_max reserve_down_max")
        .add(price, "reserve_up_cost reserve_down_cost regulation_cost up_cost down_cost");
  }

  /** The columns of commitment, whose names all begin alike. */
  public Columns addCommitment(String prefix) {
    return add(Dimension.PLAIN, prefix + "committable")
        .add(Dimension.HOURLY_COST, prefix + "startup_cost " + prefix + "shutdown_cost")
        .add(Dimension.HOURS, prefix + "min_up " + prefix + "min_down " + prefix + "initial_hours");
  }

  public List<Column> all() {
    return all;
  }

  public @Nullable Column find(String spelling) {
    return bySpelling.get(Names.normal(spelling));
  }

  /** Every spelling of the columns that the model uses. */
  public List<String> spellingsInUse() {
    return all.stream()
        .filter(column -> column.quantity() != UNUSED && column.quantity() != Dimension.LABEL)
        .flatMap(column -> column.spellings().stream())
        .toList();
  }
}
