package org.drrim.format.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drrim.format.source.Source;
import org.drrim.table.AuxiliaryColumns;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.TableKind;
import org.drrim.table.Units;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** Finds which of a folder's files, or of a workbook's sheets, are which tables. */
final class TableNames {
  /**
   * The table that a name stands for.
   *
   * @param misspelt whether the name only comes near the table's, which has been reported
   */
  record Match(TableKind kind, boolean misspelt) {}

  /** Reads a file or a sheet as some table, for a look at its header. Nothing is reported. */
  interface Trial {
    void read(String name, Sheet sheet, Units units, Problems problems) throws IOException;
  }

  /** A sheet of loads may stand beside one of buses, so it has a role of its own. */
  private record Role(TableKind kind, String names) {}

  private static final List<Role> ROLES =
      List.of(
          new Role(TableKind.BRANCH, "(lines?|branch(es)?)(data|table|list|parameters)?"),
          new Role(TableKind.BUS, "(bus|buss?es|nodes?)(data|table|list)?"),
          new Role(TableKind.BUS, "loads?(data|table|list)?"),
          new Role(
              TableKind.INFO,
              "config|bases?(values|data)?|system(data)?|parameters|settings|general"));

  private final Schema schema;
  private final Problems problems;
  private final UnaryOperator<String> stem;
  private final UnaryOperator<String> place;
  private final Trial trial;
  private final Map<TableKind, String> taken = new HashMap<>();
  private final Map<String, Match> matches = new LinkedHashMap<>();

  private TableNames(
      Source source, UnaryOperator<String> stem, UnaryOperator<String> place, Trial trial) {
    this.schema = source.schema();
    this.problems = source.problems();
    this.stem = stem;
    this.place = place;
    this.trial = trial;
  }

  /** Matches the names of one source, and reports those that are no table. */
  static Map<String, Match> match(
      Source source,
      List<String> names,
      UnaryOperator<String> stem,
      UnaryOperator<String> place,
      Trial trial) {
    UnaryOperator<String> bare = withoutAffixes(names.stream().map(stem).toList());
    TableNames all = new TableNames(source, name -> bare.apply(stem.apply(name)), place, trial);
    for (String name : names) {
      all.schema
          .named(all.stem.apply(name))
          .ifPresent(kind -> all.take(name, kind, all.taken.putIfAbsent(kind, name)));
    }
    ROLES.forEach(role -> all.matchOtherNames(names, role));
    all.matchHeaders(names, TableKind.BRANCH);
    all.matchHeaders(names, TableKind.BUS);
    all.unmatched(names).forEach(all::reportUnknown);
    return all.matches;
  }

  private void take(String name, TableKind kind, @Nullable String twin) {
    if (twin != null) {
      problems.error(
          place.apply(name),
          "is the " + kind.tableName() + " table, and so is " + Names.quote(twin) + "; keep one");
    }
    matches.put(name, new Match(kind, twin != null));
  }

  private List<String> unmatched(List<String> names) {
    return names.stream()
        .filter(
            name ->
                !matches.containsKey(name)
                    && !Header.REMARKS.matcher(Names.normal(stem.apply(name))).matches())
        .toList();
  }

  /** Such a name may be anything else too, so its header must agree. */
  private void matchOtherNames(List<String> names, Role role) {
    String earlier = taken.get(role.kind());
    boolean loads = role.names().startsWith("load");
    if (earlier == null || (loads && tried(trial, earlier, TableKind.BUS).column("Pd") == null)) {
      takeAll(
          role.kind(),
          unmatched(names).stream()
              .filter(name -> letters(stem.apply(name)).matches(role.names()))
              .filter(name -> hasKey(tried(trial, name, role.kind())))
              .toList());
    }
  }

  private void matchHeaders(List<String> names, TableKind kind) {
    if (!taken.containsKey(kind)) {
      takeAll(
          kind,
          unmatched(names).stream()
              .filter(name -> speaksForItself(tried(trial, name, kind)))
              .toList());
    }
  }

  private void takeAll(TableKind kind, List<String> names) {
    for (String name : names) {
      take(name, kind, name.equals(names.get(0)) ? null : names.get(0));
      taken.putIfAbsent(kind, name);
    }
  }

  private void reportUnknown(String name) {
    String unknown = stem.apply(name);
    Optional<TableKind> near = nearest(schema, unknown);
    String message = "unknown table " + Names.quote(unknown);
    String hint = near.map(kind -> Names.didYouMean(kind.tableName())).orElse("");
    if (near.isPresent() && !taken.containsKey(near.get())) {
      problems.error(place.apply(name), message + hint);
      matches.put(name, new Match(near.get(), true));
    } else {
      problems.warn(place.apply(name), message + " is not read" + hint);
    }
  }

  /** The table of a file that the study names itself, and so wants read. */
  static TableKind ofFile(Source file, Trial trial) {
    Schema schema = file.schema();
    String hint =
        nearest(schema, file.stem())
            .map(near -> Names.didYouMean(near.tableName()))
            .orElse("; name the file after one of " + String.join(", ", schema.tableNames()));
    return schema
        .named(file.stem())
        .or(
            () ->
                ROLES.stream()
                    .filter(role -> letters(file.stem()).matches(role.names()))
                    .map(Role::kind)
                    .findFirst())
        .or(
            () ->
                Stream.of(TableKind.BRANCH, TableKind.BUS)
                    .filter(kind -> isWhole(tried(trial, file.name(), kind)))
                    .findFirst())
        .or(() -> onlyFit(file, trial))
        .orElseThrow(
            () ->
                new InputException(
                    file.key() + ": unknown table " + Names.quote(file.stem()) + hint));
  }

  /** The one table that has the file's key and knows all its columns, as for "outage.csv". */
  private static Optional<TableKind> onlyFit(Source file, Trial trial) {
    List<TableKind> fits = new ArrayList<>();
    for (TableKind kind : file.schema().kinds()) {
      Problems problems = new Problems();
      Sheet sheet = tried(trial, file.name(), kind, problems);
      if (!kind.keyColumns().isEmpty()
          && hasKey(sheet)
          && problems.errorCount() == 0
          && problems.warnings().stream().allMatch(line -> line.contains("is ambiguous"))) {
        fits.add(kind);
      }
    }
    return fits.size() == 1 ? Optional.of(fits.get(0)) : Optional.empty();
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  private static Sheet tried(Trial trial, String name, TableKind kind) {
    return tried(trial, name, kind, new Problems());
  }

  private static Sheet tried(Trial trial, String name, TableKind kind, Problems unheard) {
    Sheet sheet = new Sheet(kind, name);
    try {
      trial.read(name, sheet, new Units(unheard), unheard);
      return sheet;
    } catch (IOException | InputException noTable) {
      return new Sheet(kind, name);
    }
  }

  private static boolean hasKey(Sheet sheet) {
    return !sheet.columns().isEmpty()
        && sheet.kind().keyColumns().stream().allMatch(key -> sheet.column(key) != null);
  }

  private static boolean isWhole(Sheet sheet) {
    return hasKey(sheet)
        && (sheet.kind() == TableKind.BRANCH
            ? sheet.column("r") != null && sheet.column("x") != null
            : Stream.of("Pd", AuxiliaryColumns.APPARENT_LOAD.name())
                .anyMatch(load -> sheet.column(load) != null));
  }

  /** With MATPOWER's own names it is more likely an old copy of a table, or results. */
  private static boolean speaksForItself(Sheet sheet) {
    return sheet.isTyped() && isWhole(sheet);
  }

  private static Optional<TableKind> nearest(Schema schema, String name) {
    String singular = Names.normal(name).replaceFirst("(?<=bus|branch)s?es$|(?<!u)s$", "");
    return switch (singular) {
      case "generator", "generation" -> Optional.of(TableKind.GEN);
      case "line" -> Optional.of(TableKind.BRANCH);
      case "store", "battery", "batterie" -> Optional.of(TableKind.STORAGE);
      default -> Names.nearest(singular, schema.tableNames()).flatMap(schema::named);
    };
  }

  /** An export may put one prefix and one suffix on every name, as in "mpc.bus_test". */
  private static UnaryOperator<String> withoutAffixes(List<String> names) {
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> branches = lower.stream().filter(name -> name.contains("branch")).toList();
    for (String name : lower.contains("branch") ? List.<String>of() : branches) {
      int at = name.indexOf("branch");
      String prefix = name.substring(0, at);
      String suffix = name.substring(at + "branch".length());
      if (branches.size() == 1
          && lower.contains(prefix + "bus" + suffix)
          && lower.contains(prefix + "gen" + suffix)) {
        return other -> {
          String text = other.toLowerCase(Locale.ROOT);
          int end = text.length() - suffix.length();
          return text.startsWith(prefix) && text.endsWith(suffix) && end > at
              ? text.substring(at, end)
              : other;
        };
      }
    }
    return UnaryOperator.identity();
  }
}
