package org.drrim.outage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Namespace;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Cell;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Reads the table outage. It follows the tables of all that can fail. */
public final class OutageTable {
  private static final TableKind KIND =
      new TableKind(
          "outage",
          List.of("id"),
          new Columns().add(Dimension.TEXT, "id out closes").add(Dimension.SHARE, "probability"));

  public static final DeviceTable<Outage> TABLE =
      new DeviceTable<>(KIND, Outage.class, OutageTable::readAll);

  private OutageTable() {}

  private static List<Outage> readAll(Reading reading) {
    List<Fields> rows = reading.rows(KIND);
    Table table = reading.tables().get(KIND);
    if (rows.isEmpty() && table.isGiven() && table.isWhole()) {
      reading.problems().warn(table.place(), "has no rows, so it adds no outage");
    }
    // What another table's fault has dropped would be reported as unknown here.
    if (rows.isEmpty() || reading.hasFaults()) {
      return List.of();
    }
    FailingElements elements =
        new FailingElements(
            reading::read, reading.circuits(), reading.gasPipes(), reading.gasNodes());
    return rows.stream()
        .map(row -> read(row, elements))
        .filter(outage -> !outage.out().isEmpty())
        .toList();
  }

  private static Outage read(Fields row, FailingElements elements) {
    if (!row.has("out")) {
      row.row().reportMissing("out", row.reading().problems());
    }
    boolean auto = says(row, "closes", "auto");
    return new Outage(
        row.id(),
        names(row, "out", elements),
        auto || says(row, "closes", "none") ? List.of() : names(row, "closes", elements),
        auto,
        probability(row),
        row.origin());
  }

  private static boolean says(Fields row, String column, String word) {
    Cell cell = row.row().cell(column);
    return cell != null && cell.text().equalsIgnoreCase(word);
  }

  private static double probability(Fields row) {
    if (says(row, "probability", "none")) {
      return 0;
    }
    double probability = row.number("probability", Range.SHARE, Double.NaN);
    if (probability == 0) {
      row.error(
          "probability",
          "must be above 0; write none for an outage that must be survived, or take the row out");
    }
    return probability;
  }

  private static List<String> names(Fields row, String column, FailingElements elements) {
    Cell cell = row.row().cell(column);
    if (cell == null) {
      return List.of();
    }
    Problems problems = row.reading().problems();
    Set<String> names = new TreeSet<>();
    for (String text : FailingElements.split(cell.id())) {
      if (text.isEmpty()) {
        row.error(column, "lacks a name beside a +; add it, or remove the +");
      } else {
        elements
            .find(
                text,
                column.equals("out"),
                fault -> {
                  if (column.equals("out")
                      && !fault.startsWith(FailingElements.AMBIGUOUS)
                      && isOutOfService(text, row.reading(), elements)) {
                    problems.warn(
                        cell, Names.quote(text) + " is out of service, so it cannot fail");
                  } else {
                    problems.error(cell, Names.quote(text) + " " + fault);
                  }
                },
                doubt -> problems.warn(cell, Names.quote(text) + " " + doubt))
            .ifPresent(names::add);
      }
    }
    return List.copyOf(names);
  }

  /** A case's own data may take out of service what the study's outages name. */
  private static boolean isOutOfService(String text, Reading reading, FailingElements elements) {
    Map<String, TableKind> tables =
        FailingElements.UNIT_TABLES.stream()
            .collect(Collectors.toMap(table -> table, reading.tables().schema()::get));
    return elements.isOpenBranch(text) || new Namespace(reading, tables).matches(text).size() == 1;
  }
}
