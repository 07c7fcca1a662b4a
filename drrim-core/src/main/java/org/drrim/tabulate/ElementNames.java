package org.drrim.tabulate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.device.store.Store;
import org.drrim.draft.StudyUnits;
import org.drrim.draft.TableDraft;
import org.drrim.result.ResultTable;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.drrim.system.Origin;

/** Shows the names and the places that the tables give to buses, branches and units. */
public final class ElementNames {
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Horizon horizon;
  private final TableDraft table =
      new TableDraft("names", "kind", "id", "name", "x (map)", "y (map)");

  /** Takes the system as the network model has it. */
  public ElementNames(EnergySystem system) {
    horizon = system.horizon();
    for (Bus bus : system.buses()) {
      names.put(List.of(bus.number()), add("bus", Integer.toString(bus.number()), bus.origin()));
    }
    for (Branch branch : system.branches()) {
      names.put(
          List.of(
              system.busNumber(branch.from()),
              system.busNumber(branch.to()),
              branch.circuitNumber()),
          add("branch", system.nameOf(branch), branch.origin()));
    }
    system.generators().forEach(unit -> add("generator", unit.id(), unit.origin()));
    system.renewables().forEach(plant -> add("renewable", plant.id(), plant.origin()));
    system.all(Store.class).forEach(store -> add("store", store.id(), store.origin()));
    names.values().removeIf(String::isEmpty);
  }

  private String add(String kind, String id, Origin origin) {
    List<Double> place = origin.position();
    if (!origin.name().isEmpty() || !place.isEmpty()) {
      table.add(
          kind,
          id,
          origin.name(),
          place.isEmpty() ? "" : place.get(0),
          place.isEmpty() ? "" : place.get(1));
    }
    return origin.name();
  }

  public TableDraft table() {
    return table;
  }

  /** The tables that have rows, with the times, the names and the study's own units. */
  public List<ResultTable> finish(List<TableDraft> drafts, StudyUnits units) {
    return drafts.stream()
        .map(TableDraft::finish)
        .filter(each -> !each.rows().isEmpty())
        .map(each -> units.label(addTo(Times.addTo(each, horizon))))
        .toList();
  }

  /** Gives a table of flows or voltages a last column of names, if its elements have any. */
  private ResultTable addTo(ResultTable other) {
    List<String> columns = other.columns().stream().map(ResultTable.Column::name).toList();
    List<Integer> key =
        (other.name().endsWith("flows") ? Stream.of("from", "to", "circuit") : Stream.of("bus"))
            .map(columns::indexOf)
            .toList();
    if (names.isEmpty()
        || key.contains(-1)
        || !other.name().matches("(.*-)?(flows|voltages)|hidden-buses")) {
      return other;
    }
    Function<List<Object>, Object> name =
        row -> names.getOrDefault(key.stream().map(row::get).toList(), "");
    return other.rows().stream().map(name).allMatch(""::equals)
        ? other
        : Times.withColumn(other, columns.size(), "name", name);
  }
}
