package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drrim.table.AuxiliaryColumns;
import org.drrim.table.Cell;
import org.drrim.table.Column;
import org.drrim.table.Heading;
import org.drrim.table.PhysicalUnit;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.TableKind;
import org.drrim.table.Values;
import org.drrim.text.Names;

/** Loads that are given as kVA and a power factor, or in the row of the line that feeds them. */
public final class TypedLoads {
  private static final List<Column> AT_END =
      List.of(AuxiliaryColumns.RECEIVING_P, AuxiliaryColumns.RECEIVING_Q);

  private TypedLoads() {}

  /** One source's sheets with every load as Pd and Qd of a bus sheet. */
  public static List<Sheet> resolve(List<Sheet> source, List<Sheet> all, Problems problems) {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet sheet : source) {
      if (sheet.kind() == TableKind.BUS) {
        applyPowerFactor(sheet, problems);
      } else if (sheet.column("tbus") != null
          && AT_END.stream().anyMatch(load -> sheet.column(load.name()) != null)) {
        // A table of a few rows only amends the loads.
        Optional<Sheet> loads =
            all.stream()
                .filter(other -> other.column("Pd") != null && 2 * other.rows() > sheet.rows())
                .findFirst();
        if (loads.isPresent()) {
          problems.warn(
              sheet.headerPlace(),
              "its P and Q are not read, since " + loads.get().place() + " gives the loads");
        } else {
          sheets.add(atReceivingEnds(sheet, problems));
        }
      }
    }
    sheets.addAll(source);
    return sheets;
  }

  private static Sheet atReceivingEnds(Sheet lines, Problems problems) {
    Values power = lines.column(AuxiliaryColumns.RECEIVING_P.name());
    if (power != null && Names.normal(power.heading().name()).equals("p")) {
      problems.warn(
          lines.headerPlace(),
          "P and Q are read as the load at each line's receiving end, not as its flow; name them PL and QL to confirm that");
    }
    Set<Double> seen = new HashSet<>();
    List<Integer> rows = new ArrayList<>();
    for (boolean loaded : new boolean[] {true, false}) {
      for (int row = 0; row < lines.rows(); row++) {
        Cell bus = lines.cell(row, "tbus");
        // A tie line has no load of its own, and its bus has another row.
        if (bus != null && hasLoad(lines, row) == loaded && (seen.add(bus.number()) || loaded)) {
          rows.add(row);
        }
      }
    }
    Collections.sort(rows);
    Sheet buses = new Sheet(TableKind.BUS, lines.place());
    buses.mark(Trait.TYPED);
    rows.forEach(row -> buses.addRow(lines.rowPlace(row)));
    copy(lines, rows, "tbus", buses, "bus_i");
    copy(lines, rows, AuxiliaryColumns.RECEIVING_P.name(), buses, "Pd");
    copy(lines, rows, AuxiliaryColumns.RECEIVING_Q.name(), buses, "Qd");
    return buses;
  }

  private static boolean hasLoad(Sheet lines, int row) {
    return AT_END.stream()
        .map(load -> lines.cell(row, load.name()))
        .anyMatch(cell -> cell != null && cell.number() != 0 && !isDash(cell));
  }

  private static boolean isDash(Cell cell) {
    return cell.text().matches("\\p{Pd}+");
  }

  private static void copy(Sheet lines, List<Integer> rows, String from, Sheet buses, String to) {
    Values given = lines.column(from);
    if (given != null) {
      Values values = buses.addColumn(TypedHeadings.column(TableKind.BUS, to), given.heading());
      for (int at = 0; at < rows.size(); at++) {
        Cell cell = lines.cell(rows.get(at), from);
        if (cell != null && !isDash(cell)) {
          values.setNumber(at, cell.number());
          values.setText(at, cell.text());
        }
      }
    }
  }

  private static void applyPowerFactor(Sheet sheet, Problems problems) {
    Values factors = sheet.column(AuxiliaryColumns.POWER_FACTOR.name());
    boolean apparent = sheet.column("Pd") == null;
    Values loads = sheet.column(apparent ? AuxiliaryColumns.APPARENT_LOAD.name() : "Pd");
    if (loads == null || (!apparent && (factors == null || sheet.column("Qd") != null))) {
      return;
    } else if (factors == null) {
      problems.error(
          sheet.headerPlace(),
          Names.quote(loads.heading().name())
              + " in "
              + Names.oneLine(loads.heading().unit())
              + " needs a power factor; add a column pf, or give the loads in kW and kVAr");
      return;
    }
    String perUnit =
        PhysicalUnit.of(TableKind.BUS, loads.column(), loads.heading().unit()) == null
            ? ""
            : "p.u.";
    Heading both =
        new Heading(loads.heading().name() + " with " + factors.heading().name(), perUnit);
    Values active =
        apparent ? sheet.addColumn(TypedHeadings.column(TableKind.BUS, "Pd"), both) : null;
    Values reactive = sheet.addColumn(TypedHeadings.column(TableKind.BUS, "Qd"), both);
    for (int row = 0; row < sheet.rows(); row++) {
      Cell load = sheet.cell(row, loads.column().name());
      Cell factor = sheet.cell(row, factors.column().name());
      if (load == null || load.number() == 0) {
        continue;
      }
      if (Double.isNaN(load.number())) {
        problems.error(load, load.whyNoNumber());
      } else if (factor == null || !(factor.number() > 0 && factor.number() <= 1)) {
        problems.error(
            factor == null ? load : factor,
            "a load needs a lagging power factor above 0 and at most 1; give one, or give Qd");
      } else {
        double power = load.number() * (apparent ? factor.number() : 1);
        reactive.setNumber(row, power * StrictMath.tan(StrictMath.acos(factor.number())));
        if (active != null) {
          active.setNumber(row, power);
        }
      }
    }
  }
}
