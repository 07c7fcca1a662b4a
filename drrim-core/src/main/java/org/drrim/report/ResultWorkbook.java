package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drrim.draft.StudyUnits;
import org.drrim.format.sheet.WorkbookWriter;
import org.drrim.format.sheet.WorkbookWriter.Heading;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Provenance;
import org.drrim.result.ResultTable;
import org.drrim.result.ResultTable.Column;
import org.drrim.result.StudyResult;

/** A study's {@code results.xlsx}: a summary, notes, and a sheet for each table of the cases. */
public final class ResultWorkbook {
  public static final String FILE = "results.xlsx";

  private ResultWorkbook() {}

  public static void write(StudyResult study, OutputStream out) throws IOException {
    write(study, WorkbookWriter.MOST_ROWS - 1, out);
  }

  /** Goes through the cases twice, to fit the columns and to write, and holds one at a time. */
  static void write(StudyResult study, int rowsASheet, OutputStream out) throws IOException {
    Map<String, StackedTable> stacks = new LinkedHashMap<>();
    for (CaseResult result : study.cases()) {
      for (ResultTable table : result.tables()) {
        stacks
            .computeIfAbsent(table.name(), name -> new StackedTable(table, rowsASheet))
            .measure(result.name(), table);
      }
    }
    try (WorkbookWriter book = new WorkbookWriter()) {
      addSheet(book, StudyUnits.ofAll(study.cases()).label(summary(study)));
      addSheet(book, notes(study, stacks.values()));
      for (StackedTable stack : stacks.values()) {
        stack.open(book);
      }
      for (CaseResult result : study.cases()) {
        for (ResultTable table : result.tables()) {
          Objects.requireNonNull(stacks.get(table.name())).write(result.name(), table);
        }
      }
      book.writeTo(out);
    }
  }

  private static ResultTable notes(StudyResult study, Collection<StackedTable> stacks) {
    List<List<Object>> notes = new ArrayList<>();
    for (StackedTable stack : stacks) {
      if (stack.sheetNames().size() > 1) {
        String sheets = String.join(", ", stack.sheetNames());
        notes.add(
            List.of(
                "split table",
                stack.name(),
                "It is past Excel's row limit, so it is split over the sheets " + sheets + "."));
      }
    }
    addWarnings(study, notes);
    addProvenance(study, notes);
    List<Column> headers =
        List.of(new Column("note", ""), new Column("subject", ""), new Column("text", ""));
    return new ResultTable("notes", headers, notes);
  }

  /** The table of summary.csv, with units and without the metrics that apply to no case. */
  private static ResultTable summary(StudyResult study) {
    ResultTable bare = SummaryTable.of(study);
    TableBuilder<List<Object>> table = new TableBuilder<>(bare.rows());
    for (int index = 0; index < bare.columns().size(); index++) {
      int column = index;
      String name = bare.columns().get(index).name();
      Optional<Metric> metric = Metric.of(name);
      table.add(
          name,
          metric.isPresent() ? metric.get().unit() : Labels.setting(name).unit(),
          row -> row.get(column));
    }
    return table.table(bare.name());
  }

  private static void addWarnings(StudyResult study, List<List<Object>> notes) {
    study.warnings().forEach(text -> notes.add(List.of("warning", "the inputs", text)));
    for (CaseResult result : study.cases()) {
      String status = Labels.of(result.status());
      result.explanation().forEach(text -> notes.add(List.of(status, result.name(), text)));
      result.warnings().forEach(text -> notes.add(List.of("warning", result.name(), text)));
    }
  }

  private static void addProvenance(StudyResult study, List<List<Object>> notes) {
    Provenance from = study.provenance();
    notes.add(List.of("title", study.study(), study.title()));
    from.project().ifPresent(project -> notes.add(List.of("version", "project", "" + project)));
    notes.add(List.of("version", "DR-RIM", from.toolVersion()));
    from.solverVersions().forEach((name, version) -> notes.add(List.of("version", name, version)));
    notes.add(List.of("digest", "all inputs", from.inputDigest()));
    from.inputs().forEach((file, digest) -> notes.add(List.of("digest", file, digest)));
  }

  private static void addSheet(WorkbookWriter book, ResultTable table) {
    List<Heading> headings = new ArrayList<>();
    for (int index = 0; index < table.columns().size(); index++) {
      headings.add(Extent.of(table.rows(), index).heading(table.columns().get(index)));
    }
    WorkbookWriter.Rows sheet = book.sheet(table.name(), headings, 1);
    for (List<Object> row : table.rows()) {
      sheet.add(row);
    }
  }
}
