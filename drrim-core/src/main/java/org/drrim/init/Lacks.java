package org.drrim.init;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.study.DataList;
import org.drrim.table.Cell;
import org.drrim.table.InputException;
import org.drrim.table.PhysicalUnit;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.text.Numbers;

/** Fills in what a user's data lack before they can be a study, or asks for it by its property. */
public final class Lacks {
  /** A profile with more rows than this is no single day. */
  private static final int LONGEST_DAY = 200;

  private final Scaffold scaffold;
  private final Map<StartValue, Double> given;
  private final Tables tables;
  private final List<String> questions = new ArrayList<>();
  private final Set<StartValue> used = EnumSet.noneOf(StartValue.class);

  private Lacks(Scaffold scaffold, Map<StartValue, Double> given, Tables tables) {
    this.scaffold = scaffold;
    this.given = given;
    this.tables = tables;
  }

  /**
   * Faults in the data are left for the study's own messages.
   *
   * @param folder holds the scaffold's copies of the data
   * @return a warning for each given value that is not needed
   */
  public static List<String> fill(Scaffold scaffold, Path folder, Map<StartValue, Double> given) {
    Lacks lacks =
        new Lacks(scaffold, given, DataList.tables(folder, scaffold.ownData(), new Problems()));
    if (!lacks.tables.get(TableKind.BUS).isWhole()
        || !lacks.tables.get(TableKind.BRANCH).isWhole()) {
      return List.of();
    }
    lacks.fillBases();
    lacks.fillGenerators(lacks.fillBuses());
    lacks.cutProfiles();
    InputException.throwIfAny(lacks.questions);
    return given.keySet().stream()
        .filter(value -> value != StartValue.HEADROOM && !lacks.used.contains(value))
        .map(value -> value.property() + " is not used, since the data have their own")
        .toList();
  }

  private List<Row> rows(TableKind kind) {
    return tables.get(kind).rows();
  }

  private boolean has(TableKind kind, String column) {
    return rows(kind).stream()
        .map(row -> row.cell(column))
        .anyMatch(cell -> cell != null && cell.number() != 0);
  }

  /** Whether some cell of a table's columns is, or is not, in ohms, siemens or amperes. */
  private boolean anyCell(TableKind kind, boolean physical, String... columns) {
    return rows(kind).stream()
        .anyMatch(
            row ->
                Stream.of(columns)
                    .anyMatch(
                        name -> {
                          Cell cell = row.cell(name);
                          return cell != null
                              && physical
                                  == (PhysicalUnit.of(
                                          kind,
                                          Objects.requireNonNull(kind.columns().find(name)),
                                          cell.unit())
                                      != null);
                        }));
  }

  private double take(StartValue value) {
    used.add(value);
    return value.in(given);
  }

  private void ask(TableKind kind, String need, StartValue value, String example) {
    if (!given.containsKey(value)) {
      questions.add(
          tables.get(kind).place()
              + ": "
              + need
              + "; run init again with "
              + value.option(example));
    }
  }

  private void fillBases() {
    boolean needsKv =
        anyCell(TableKind.BRANCH, true, "r", "x", "b", "rateA")
            && !has(TableKind.INFO, "baseKV")
            && !has(TableKind.BUS, "baseKV");
    boolean needsMva = !has(TableKind.INFO, "baseMVA");
    if (needsKv) {
      ask(
          TableKind.BRANCH,
          "its ohms or amperes need baseKV, the line-to-line voltage in kV",
          StartValue.BASE_KV,
          "12.66");
    }
    // Where nothing is in per unit, any base gives the same results.
    if (needsMva
        && (anyCell(TableKind.BRANCH, false, "r", "x", "b")
            || anyCell(TableKind.BUS, true, "Pd", "Qd"))) {
      ask(
          TableKind.BRANCH,
          "values in per unit need baseMVA, the base power",
          StartValue.BASE_MVA,
          "100");
    }
    if (needsKv || needsMva) {
      String note =
          Stream.of(StartValue.BASE_MVA, StartValue.BASE_KV)
              .filter(value -> value == StartValue.BASE_KV ? needsKv : needsMva)
              .map(value -> value.origin(given))
              .collect(Collectors.joining(" and "));
      scaffold.assume(
          "info.csv",
          new CsvDraft("baseMVA,baseKV,note")
              .add(
                  needsMva ? take(StartValue.BASE_MVA) : Double.NaN,
                  needsKv ? take(StartValue.BASE_KV) : Double.NaN,
                  note),
          note);
    }
  }

  /** Returns the numbers of the reference buses. */
  private List<Double> fillBuses() {
    List<Double> references =
        rows(TableKind.BUS).stream()
            .filter(row -> row.number("type") == 3)
            .map(row -> row.number("bus_i"))
            .toList();
    boolean implied =
        tables.get(TableKind.BUS).sheets().stream()
            .anyMatch(sheet -> sheet.is(Trait.IMPLIED) && sheet.column("type") != null);
    CsvDraft buses = new CsvDraft("bus_i,type,note");
    String note = "";
    if (references.isEmpty() || implied) {
      if (references.isEmpty()) {
        ask(
            TableKind.BUS,
            "no bus has type 3, so the supply's place is not known",
            StartValue.SUPPLY_BUS,
            "1");
      }
      boolean chosen = given.containsKey(StartValue.SUPPLY_BUS);
      double supply =
          chosen ? take(StartValue.SUPPLY_BUS) : references.isEmpty() ? 0 : references.get(0);
      if (chosen && rows(TableKind.BUS).stream().noneMatch(row -> row.number("bus_i") == supply)) {
        questions.add(
            StartValue.SUPPLY_BUS.property()
                + ": "
                + Numbers.format(supply)
                + " is not a bus of "
                + tables.get(TableKind.BUS).place()
                + "; name one that is");
      }
      references = List.of(supply);
      note =
          chosen
              ? StartValue.SUPPLY_BUS.origin(given)
              : "made up: the supply is where the lines start";
      buses.add(supply, 3, note);
    }
    for (Row row : rows(TableKind.BUS)) {
      if (row.firstSheet().is(Trait.IMPLIED) && !references.contains(row.number("bus_i"))) {
        buses.add(row.number("bus_i"), 1, "made up: no load since only the lines name this bus");
      }
    }
    scaffold.assume(
        "bus.csv",
        buses,
        note.isEmpty()
            ? "buses that only the lines name have no load"
            : note + ", at bus " + Numbers.format(references.get(0)));
    return references;
  }

  private void fillGenerators(List<Double> references) {
    List<Row> own =
        rows(TableKind.GEN).stream().filter(row -> !row.firstSheet().is(Trait.IMPLIED)).toList();
    Set<String> priced =
        rows(TableKind.GENCOST).stream()
            .map(Row::key)
            .collect(Collectors.toCollection(HashSet::new));
    own.stream()
        .filter(
            row -> Stream.of("c2", "c1", "gas_node").anyMatch(column -> row.cell(column) != null))
        .forEach(row -> priced.add(row.key()));
    CsvDraft units = new CsvDraft("id,bus,Pmax,Vg,c1,note");
    String note = StartValue.PRICE.origin(given);
    for (Row row : own) {
      boolean supply = references.contains(row.number("bus"));
      if (!priced.contains(row.key())
          && (supply || priced.isEmpty())
          && row.number("Pmin") != row.number("Pmax")) {
        units.add(row.key(), "", "", "", take(StartValue.PRICE), note);
      }
    }
    for (double bus : references) {
      if (own.stream().noneMatch(row -> row.number("bus") == bus)) {
        double voltage =
            rows(TableKind.GEN).stream()
                .filter(row -> row.number("bus") == bus)
                .mapToDouble(row -> row.number("Vg"))
                .findFirst()
                .orElse(1);
        units.add(
            "grid" + (references.size() == 1 ? "" : Numbers.format(bus)),
            bus,
            Double.POSITIVE_INFINITY,
            voltage,
            take(StartValue.PRICE),
            "made up: a supply without limit"
                + (given.containsKey(StartValue.PRICE) ? "" : " and its price"));
      }
    }
    scaffold.assume(
        "gen.csv",
        units,
        "power costs " + Numbers.format(StartValue.PRICE.in(given)) + " a MWh: this " + note);
  }

  private void cutProfiles() {
    List<Sheet> longOnes =
        tables.get(TableKind.PROFILE).sheets().stream()
            .filter(sheet -> sheet.isStamped() && sheet.rows() > LONGEST_DAY)
            .toList();
    if (!longOnes.isEmpty()) {
      scaffold.addSetting("periodHours: 1", "finer rows of the profiles are averaged");
      scaffold.addSetting("periods: 24", "their first day; choose another with start");
    }
  }
}
