package org.drrim.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.model.SystemModel;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.solve.Planner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyLoader;

/** Loads, solves and reads cases for tests. */
final class Cases {
  static final List<String> REFERENCE =
      List.of(
          "awkward", "exporting", "feeder", "flexible", "multi-energy", "one-hour", "six-loads");

  private static final Path REFERENCE_FOLDER = Path.of("src/test/resources/reference");

  /** A row of a result table, by column name. */
  record Row(Map<String, Object> cells) {
    double number(String column) {
      return ((Number) cells.get(column)).doubleValue();
    }

    String text(String column) {
      return cells.get(column).toString();
    }

    boolean has(String column) {
      return !text(column).isEmpty();
    }
  }

  private Cases() {}

  private static Path folderOf(String study) {
    return (REFERENCE.contains(study)
            ? REFERENCE_FOLDER
            : REFERENCE_FOLDER.resolveSibling("extensions"))
        .resolve(study);
  }

  static LoadedStudy reference(String study) {
    return StudyLoader.load(folderOf(study).resolve(study + ".study.json"));
  }

  /** The optimum of each case of a reference study. */
  static Map<String, Double> expected(String study) {
    Map<String, Double> optima = new LinkedHashMap<>();
    for (String[] row : csv(folderOf(study).resolve("expected.csv"))) {
      optima.put(row[0], Double.parseDouble(row[1]));
    }
    return optima;
  }

  /** The rows below the header. */
  static List<String[]> csv(Path file) {
    try {
      return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static StudyCase named(LoadedStudy study, String name) {
    return study.cases().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static CaseResult solve(LoadedStudy study, String name) {
    return solved(study, name).result();
  }

  static SolvedCase solved(LoadedStudy study, String name) {
    return CaseRunner.run(
        study.systemOf(named(study, name)), named(study, name), new Cores(2), Monitor.SILENT);
  }

  static Plan plan(SystemModel model) {
    try (Workers workers = new Workers(2)) {
      return Planner.plan(model, workers, Monitor.SILENT);
    }
  }

  static List<Row> rows(CaseResult result, String table) {
    return result.table(table).map(Cases::rows).orElse(List.of());
  }

  static List<Row> rows(ResultTable table) {
    List<Row> rows = new ArrayList<>();
    for (List<Object> cells : table.rows()) {
      Map<String, Object> byName = new LinkedHashMap<>();
      for (int column = 0; column < cells.size(); column++) {
        byName.put(table.columns().get(column).name(), cells.get(column));
      }
      rows.add(new Row(byName));
    }
    return rows;
  }

  /** The first row with a value in a column. */
  static Row row(CaseResult result, String table, String column, Object value) {
    return rows(result, table).stream()
        .filter(row -> row.text(column).equals(value.toString()))
        .findFirst()
        .orElseThrow();
  }
}
