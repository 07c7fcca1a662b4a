package org.drrim.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Converts ohms, siemens, amperes and per-unit powers, once every source has given its bases. */
public final class PerUnit {
  /** From here up a base voltage without a unit could be in volts as well as in kilovolts. */
  private static final double DOUBTFUL_KV = 100;

  /** No network is run above this, and none below the next. */
  private static final double HIGHEST_KV = 1200;

  private static final double LOWEST_KV = 0.1;

  private final Tables tables;
  private final Problems problems;
  private final Map<String, Row> buses = new HashMap<>();
  private final Set<String> asked = new HashSet<>();

  private PerUnit(Tables tables, Problems problems) {
    this.tables = tables;
    this.problems = problems;
    tables.get(TableKind.BUS).rows().forEach(row -> buses.put(row.key(), row));
  }

  public static void convert(Tables tables, Problems problems) {
    PerUnit conversion = new PerUnit(tables, problems);
    conversion.convert(TableKind.BUS);
    conversion.convert(TableKind.BRANCH);
  }

  private void convert(TableKind kind) {
    Map<String, Optional<PhysicalUnit>> units = new HashMap<>();
    for (Row row : tables.get(kind).rows()) {
      for (Column column : kind.columns().all()) {
        Cell cell = row.cell(column.name());
        if (cell != null && !cell.unit().isEmpty()) {
          units
              .computeIfAbsent(
                  column.name() + " " + cell.unit(),
                  unused -> Optional.ofNullable(PhysicalUnit.of(kind, column, cell.unit())))
              .ifPresent(unit -> convert(row, column.name(), cell, unit));
        }
      }
    }
  }

  /** A factor of NaN stands for a fault that is reported, here or where the table is read. */
  private void convert(Row row, String column, Cell cell, PhysicalUnit unit) {
    if (cell.text().endsWith("%")) {
      problems.refuse(
          cell,
          "is a percentage under a header in "
              + Names.oneLine(cell.unit())
              + "; write it in that unit");
    }
    Cell base = info("baseMVA");
    double baseMva = base == null ? Double.NaN : base.number();
    double kv = unit.kind() == PhysicalUnit.Kind.POWER_PER_UNIT ? 1 : baseKv(row, cell);
    double factor =
        switch (unit.kind()) {
          case POWER_PER_UNIT -> baseMva;
          case OHM -> baseMva / (kv * kv);
          case SIEMENS -> kv * kv / baseMva;
          case FARAD -> 2 * Math.PI * frequency(cell) * kv * kv / baseMva;
          case AMPERE -> Math.sqrt(3) * kv / 1000;
        };
    factor *= unit.scale() * (unit.perMetres() == 0 ? 1 : metres(row, cell) / unit.perMetres());
    if (factor >= 0 && Double.isFinite(factor)) {
      row.convert(column, factor);
    }
  }

  private double baseKv(Row branch, Cell user) {
    double from = baseKv(branch.keyCell("fbus"), user);
    double to = baseKv(branch.keyCell("tbus"), user);
    if (Math.abs(from - to) > 0) {
      problems.error(
          user,
          "%s is ambiguous, since the branch joins buses of %s and %s kV; give this branch in p.u. and MVA, in a later table"
              .formatted(user.shown(), Numbers.format(from), Numbers.format(to)));
    }
    return from;
  }

  /** A bus's own, or else the one that info gives for them all. MATPOWER writes 0 for none. */
  private double baseKv(Cell end, Cell user) {
    Row bus = buses.get(Numbers.format(end.number()));
    Cell own = bus == null ? null : bus.cell("baseKV");
    Cell cell = own == null || own.number() == 0 ? info("baseKV") : own;
    if (cell == null && bus != null) {
      ask(
          "baseKV",
          user,
          "needs baseKV, the line-to-line voltage of bus "
              + bus.key()
              + "; give the bus table a column baseKV, or the info table one value for all buses");
    } else if (cell != null
        && cell.unit().isEmpty()
        && cell.number() >= DOUBTFUL_KV
        && !Names.normal(cell.header()).contains("kv")) {
      ask(
          "volts",
          cell,
          "could be in two units; name it \"%1$s (kV)\" or \"%1$s (V)\"".formatted(cell.header()));
    } else if (cell != null && cell.number() > HIGHEST_KV) {
      ask(
          "volts",
          cell,
          "is above any network's voltage in kV; if it is in volts, write %s, or name it \"baseKV (V)\""
              .formatted(Numbers.format(Numbers.shift(cell.number(), -3))));
    } else if (cell != null && cell.number() > 0 && cell.number() < LOWEST_KV && asked.add("low")) {
      problems.warn(
          cell,
          cell.shown()
              + " is below 100 V; check its unit, since ohms and amperes are converted with it");
    }
    return positive(cell);
  }

  private double frequency(Cell user) {
    Cell cell = info(AuxiliaryColumns.FREQUENCY.name());
    if (cell == null) {
      ask(
          "frequency",
          user,
          "needs the frequency; give the info table a value frequency, 50 or 60");
    }
    return positive(cell);
  }

  private double metres(Row branch, Cell user) {
    Cell cell = branch.cell(AuxiliaryColumns.LENGTH.name());
    if (cell == null) {
      problems.refuse(user, "needs the line's length; give it in a column \"length (km)\"");
      return Double.NaN;
    }
    double unit = PhysicalUnit.metres(cell.unit());
    if (unit == 0) {
      ask(
          "length",
          cell,
          "could be in any unit of length; name the column \"%1$s (km)\" or \"%1$s (m)\", or give it in mi, ft or kft"
              .formatted(cell.header()));
    }
    return unit * (cell.number() == 0 ? 0 : positive(cell));
  }

  private double positive(@Nullable Cell cell) {
    if (cell != null && Double.isNaN(cell.number())) {
      problems.error(cell, cell.whyNoNumber());
    } else if (cell != null && !(cell.number() > 0 && Double.isFinite(cell.number()))) {
      problems.refuse(cell, "must be a finite number above 0");
    }
    return cell == null ? Double.NaN : cell.number();
  }

  private void ask(String subject, Cell cell, String message) {
    if (!tables.get(TableKind.INFO).isBroken() && asked.add(subject)) {
      problems.refuse(cell, message);
    }
  }

  private @Nullable Cell info(String column) {
    List<Row> rows = tables.get(TableKind.INFO).rows();
    return rows.isEmpty() ? null : rows.get(0).cell(column);
  }
}
