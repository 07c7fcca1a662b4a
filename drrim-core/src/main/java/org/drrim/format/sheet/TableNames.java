package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Merger;
import org.drrim.table.Problems;
import org.drrim.table.Schema;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** Finds which of a folder's files, or of a workbook's sheets, are which tables. */
final class TableNames {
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
  private final UnaryOperator<String> bare;
  private final List<Part> parts;
  private final Map<TableKind, Part> taken = new HashMap<>();
  private final Map<Part, Sheet> matches = new LinkedHashMap<>();

  private TableNames(Source source, List<Part> parts) {
    this.schema = source.schema();
    this.problems = source.problems();
    this.parts = parts.stream().filter(part -> !part.described()).toList();
    this.bare = withoutAffixes(parts.stream().map(Part::stem).toList());
  }

  /** An empty sheet for each part that is a table. One that is broken is not to be read. */
  static Map<Part, Sheet> match(Source source, List<Part> parts) {
    TableNames all = new TableNames(source, parts);
    for (Part part : all.parts) {
      all.schema
          .named(all.stem(part))
          .ifPresent(kind -> all.take(part, kind, all.taken.putIfAbsent(kind, part)));
    }
    ROLES.forEach(all::matchOtherNames);
    all.matchHeaders(TableKind.BRANCH);
    all.matchHeaders(TableKind.BUS);
    // Beside other tables, a series of any name may be an old copy or a result.
    boolean onlySeries =
        all.matches.isEmpty()
            && parts.stream().noneMatch(part -> all.schema.named(all.stem(part)).isPresent());
    for (Part part : all.unmatched()) {
      Optional<TableKind> series = series(all.schema, part);
      if (onlySeries && series.isPresent()) {
        all.take(part, series.get(), null);
      } else {
        all.reportUnknown(part, series);
      }
    }
    return all.matches;
  }

  private String stem(Part part) {
    return bare.apply(part.stem());
  }

  private void take(Part part, TableKind kind, @Nullable Part twin) {
    Sheet sheet = part.as(kind);
    if (twin != null) {
      problems.error(
          part.place(),
          "is the "
              + kind.tableName()
              + " table, and so is "
              + Names.quote(twin.name())
              + "; keep one"
              + sheet.entry().offer("To merge it into the other"));
      sheet.markBroken();
    }
    matches.put(part, sheet);
  }

  private List<Part> unmatched() {
    return parts.stream()
        .filter(
            part ->
                !matches.containsKey(part)
                    && !Header.REMARKS.matcher(Names.normal(stem(part))).matches())
        .toList();
  }

  /** Such a name may be anything else too, so its header must agree. */
  private void matchOtherNames(Role role) {
    List<Part> named =
        unmatched().stream().filter(part -> letters(stem(part)).matches(role.names())).toList();
    if (named.isEmpty()) {
      return;
    }
    Part earlier = taken.get(role.kind());
    boolean loads = role.names().startsWith("load");
    if (earlier == null || (loads && earlier.tried(TableKind.BUS).column("Pd") == null)) {
      takeAll(role.kind(), named.stream().filter(part -> hasKey(part.tried(role.kind()))).toList());
    }
  }

  private void matchHeaders(TableKind kind) {
    if (!taken.containsKey(kind)) {
      takeAll(
          kind, unmatched().stream().filter(part -> speaksForItself(part.tried(kind))).toList());
    }
  }

  private void takeAll(TableKind kind, List<Part> found) {
    for (Part part : found) {
      take(part, kind, part.equals(found.get(0)) ? null : found.get(0));
      taken.putIfAbsent(kind, part);
    }
  }

  private void reportUnknown(Part part, Optional<TableKind> series) {
    Optional<TableKind> role = series.or(() -> roleOf(stem(part)));
    Optional<TableKind> near = nearest(schema, stem(part));
    String message = "unknown table " + Names.quote(stem(part));
    String hint = near.map(kind -> Names.didYouMean(kind.tableName())).orElse("");
    if (near.isPresent() && !taken.containsKey(near.get())) {
      Sheet sheet = part.as(near.get());
      problems.error(part.place(), message + hint + sheet.entry().offer("If so").substring(1));
      sheet.markBroken();
      matches.put(part, sheet);
      return;
    }
    String warning =
        message
            + " is not read"
            + series
                .map(kind -> part.as(kind).entry().offer("If it is a " + kind.tableName()))
                .orElse(hint);
    problems.warn(part.place(), warning);
    role.ifPresent(
        kind -> {
          Sheet sheet = part.as(kind);
          sheet.markPassedOver(
              series.isPresent() ? List.of(part.place() + ": " + warning) : whyNot(part, kind));
          sheet.markBroken();
          if (!sheet.whyPassedOver().isEmpty()) {
            matches.put(part, sheet);
          }
        });
  }

  private List<String> whyNot(Part part, TableKind kind) {
    Problems found = new Problems();
    new Merger(schema, found).addSource(List.of(part.tried(kind, found)));
    return found.errors();
  }

  private static Optional<TableKind> roleOf(String stem) {
    return ROLES.stream()
        .filter(role -> letters(stem).matches(role.names()))
        .map(Role::kind)
        .findFirst();
  }

  /** An empty sheet for a file or a worksheet that the study names itself, and so wants read. */
  static Sheet ofFile(Source source, Part part) {
    Schema schema = source.schema();
    Optional<TableKind> role = roleOf(part.stem());
    return part.as(
        schema
            .named(part.entry().get(EntryKey.TABLE))
            .or(() -> schema.named(part.stem()))
            .or(() -> role.filter(kind -> hasKey(part.tried(kind))))
            .or(
                () ->
                    Stream.of(TableKind.BRANCH, TableKind.BUS)
                        .filter(kind -> role.isEmpty() && isWhole(part.tried(kind)))
                        .findFirst())
            .or(() -> role.isEmpty() ? onlyFit(schema, part) : Optional.empty())
            .or(() -> series(schema, part))
            .or(() -> role)
            .orElseThrow(
                () ->
                    new InputException(
                        part.place()
                            + ": unknown table "
                            + Names.quote(part.stem())
                            + hint(schema, part))));
  }

  /** The end of a message about a part that is no table. */
  static String hint(Schema schema, Part part) {
    Optional<TableKind> near = nearest(schema, part.stem());
    TableKind likeliest =
        near.or(
                () ->
                    schema.kinds().stream()
                        .filter(kind -> knownColumns(part.tried(kind)) > 1)
                        .max(Comparator.comparingLong(kind -> knownColumns(part.tried(kind)))))
            .orElse(TableKind.PROFILE);
    String offer =
        part.as(likeliest).entry().offer("If it is the " + likeliest.tableName() + " table");
    return near.isPresent()
        ? Names.didYouMean(likeliest.tableName()) + offer.substring(1)
        : "; name it after one of " + String.join(", ", schema.tableNames()) + offer;
  }

  /** The one table that has the file's key and knows all its columns, as for "outage.csv". */
  private static Optional<TableKind> onlyFit(Schema schema, Part part) {
    List<TableKind> fits = new ArrayList<>();
    for (TableKind kind : schema.kinds()) {
      Problems problems = new Problems();
      Sheet sheet = part.tried(kind, problems);
      if (!kind.keyColumns().isEmpty()
          && hasKey(sheet)
          && !sheet.isStamped()
          && problems.errorCount() == 0
          && problems.warnings().isEmpty()) {
        fits.add(kind);
      }
    }
    return fits.size() == 1 ? Optional.of(fits.get(0)) : Optional.empty();
  }

  /** Stamped rows are a history if they pair forecasts with outcomes, and else a profile. */
  private static Optional<TableKind> series(Schema schema, Part part) {
    Sheet sheet = part.tried(TableKind.PROFILE);
    if (!sheet.isStamped()
        || schema.kinds().stream()
            .map(part::tried)
            .anyMatch(other -> hasKey(other) && knownColumns(other) > 2)) {
      return Optional.empty();
    }
    boolean paired =
        sheet.columns().stream()
            .map(values -> values.column().name())
            .anyMatch(
                name ->
                    name.endsWith("forecast")
                        && sheet.column(name.replaceFirst("forecast$", "actual")) != null);
    return Optional.of(paired ? TableKind.HISTORY : TableKind.PROFILE);
  }

  private static long knownColumns(Sheet sheet) {
    return sheet.columns().stream()
        .filter(values -> sheet.kind().columns().all().contains(values.column()))
        .count();
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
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
    return sheet.is(Trait.TYPED) && isWhole(sheet);
  }

  private static Optional<TableKind> nearest(Schema schema, String name) {
    String singular = Names.normal(name).replaceFirst("(?<=bus|branch)s?es$|(?<!u)s$", "");
    return switch (singular) {
      case "generator", "generation" -> Optional.of(TableKind.GEN);
      case "line" -> Optional.of(TableKind.BRANCH);
      case "store", "battery", "batterie" -> schema.named("storage");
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
