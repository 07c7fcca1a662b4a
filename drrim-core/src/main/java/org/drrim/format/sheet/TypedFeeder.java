package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.table.Cell;
import org.drrim.table.Merger;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SheetWriter;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * Adds what line and load sheets take for granted: the buses without load, and the supply at the
 * bus where the lines start. Each addition is reported, and any table that says otherwise wins.
 */
public final class TypedFeeder {
  private TypedFeeder() {}

  /**
   * Completes merged tables.
   *
   * @param common the study's own sources, whose supply a case keeps when it switches lines
   */
  public static void complete(Merger merger, List<Sheet> common, Problems problems) {
    Table branches = merger.tables().get(TableKind.BRANCH);
    Table buses = merger.tables().get(TableKind.BUS);
    Table generators = merger.tables().get(TableKind.GEN);
    if (branches.sheets().isEmpty()
        || !branches.sheets().get(0).is(Trait.TYPED)
        || (!buses.isGiven() && buses.passedOver().isEmpty())) {
      return;
    } else if (!branches.isWhole() || !buses.isWhole()) {
      // Their faults are reported, and hide whether a supply would have been found.
      if (!generators.isGiven()) {
        generators.markBroken();
      }
      return;
    }
    if (buses.sheets().stream().allMatch(sheet -> sheet.column("Pd") == null)
        && !merger.tables().get(merger.tables().schema().get("hub")).isGiven()) {
      problems.error(
          buses.place(), "no column gives the loads; name them \"P (kW)\" and \"Q (kVAr)\"");
    }
    Merger unswitched = new Merger(merger.tables().schema(), new Problems());
    common.stream()
        .filter(sheet -> sheet.kind() == TableKind.BRANCH)
        .forEach(sheet -> unswitched.addSource(List.of(sheet)));
    List<String> own = starts(unswitched.tables().get(TableKind.BRANCH));
    List<String> starts = own.size() == 1 ? own : starts(branches);
    addBuses(merger, branches, buses, starts, problems);
    if (buses.rows().stream().noneMatch(TypedFeeder::isReference)) {
      addReference(merger, branches, starts, problems);
    }
    warnOfTextbookCodes(branches, buses, problems);
    if (!generators.isGiven()) {
      addSupply(merger, buses, problems);
    }
  }

  /** Many textbooks write 1 for the slack bus and 3 for a load bus. */
  private static void warnOfTextbookCodes(Table branches, Table buses, Problems problems) {
    List<Row> ones = buses.rows().stream().filter(bus -> bus.number("type") == 1).toList();
    if (ones.size() == 1
        && ones.get(0).firstSheet().is(Trait.TYPED)
        && starts(branches).equals(List.of(ones.get(0).key()))
        && Objects.requireNonNull(ones.get(0).cell("type")).text().matches("[\\d.,]+")) {
      problems.warn(
          ones.get(0).describe("type"),
          "the lines start at this bus, but 1 is read as a load bus and 3 as the supply, as in MATPOWER; write slack, PV and PQ to say what is meant");
    }
  }

  private static void addBuses(
      Merger merger, Table branches, Table buses, List<String> starts, Problems problems) {
    Set<String> known = buses.rows().stream().map(Row::key).collect(Collectors.toSet());
    SheetWriter added = new SheetWriter(TableKind.BUS, branches.place());
    List<String> numbers = new ArrayList<>();
    for (Row line : branches.rows()) {
      for (String end : TableKind.BRANCH.keyColumns()) {
        if (line.firstSheet().is(Trait.TYPED) && known.add(bus(line, end))) {
          added.row(line.place()).set("bus_i", line.keyCell(end).number());
          numbers.add(bus(line, end));
        }
      }
    }
    if (!numbers.isEmpty()) {
      Sheet sheet = added.finish();
      sheet.note("bus " + Names.list(numbers) + ": named only in the lines, and so without load");
      if (!numbers.equals(starts)) {
        problems.warn(
            buses.place(),
            "has no row for bus "
                + Names.list(numbers)
                + " of the lines, so there is no load there");
      }
      imply(merger, sheet);
    }
  }

  /** The buses that lines in service leave, and that none reaches. */
  private static List<String> starts(Table branches) {
    List<Row> closed = branches.rows().stream().filter(line -> line.number("status") != 0).toList();
    Set<String> reached =
        closed.stream().map(line -> bus(line, "tbus")).collect(Collectors.toSet());
    return closed.stream()
        .map(line -> bus(line, "fbus"))
        .filter(bus -> !reached.contains(bus))
        .distinct()
        .toList();
  }

  private static void addReference(
      Merger merger, Table branches, List<String> starts, Problems problems) {
    if (starts.size() == 1) {
      problems.warn(
          branches.place(),
          "bus %s is taken as the supply, since the lines start there; to confirm it or to name another, give that bus type 3"
              .formatted(starts.get(0)));
      imply(
          merger,
          new SheetWriter(TableKind.BUS, branches.place())
              .row(branches.place())
              .set("bus_i", Numbers.parse(starts.get(0)))
              .set("type", 3)
              .finish());
    }
  }

  private static void addSupply(Merger merger, Table buses, Problems problems) {
    SheetWriter supply = new SheetWriter(TableKind.GEN, buses.place());
    List<Row> references = buses.rows().stream().filter(TypedFeeder::isReference).toList();
    for (Row bus : references) {
      Cell solved = bus.cell("Vm");
      double given = solved == null ? Double.NaN : Numbers.parse(solved.text().replace(',', '.'));
      double voltage = given > 0.5 && given < 1.5 ? given : 1;
      supply
          .row(bus.place())
          .set("id", references.size() == 1 ? "grid" : "grid" + bus.key())
          .set("bus", Numbers.parse(bus.key()))
          .set("Pmax", Double.POSITIVE_INFINITY)
          .set("Vg", voltage);
      problems.warn(
          buses.place(),
          "the data have no gen table, so bus %s is supplied at %s p.u. without limit; add gen.csv with bus, Pmax and the price c1"
              .formatted(bus.key(), Numbers.format(voltage)));
    }
    if (!references.isEmpty()) {
      imply(merger, supply.finish());
    }
  }

  private static void imply(Merger merger, Sheet sheet) {
    sheet.mark(Trait.IMPLIED);
    merger.addSource(List.of(sheet));
  }

  private static boolean isReference(Row bus) {
    return bus.number("type") == 3;
  }

  private static String bus(Row line, String end) {
    return Numbers.format(line.keyCell(end).number());
  }
}
