package org.drrim.task;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.disk.OutputFolder;
import org.drrim.disk.ResultFiles;
import org.drrim.draft.TableDraft;
import org.drrim.format.source.Digests;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.StudyResult;
import org.drrim.run.SolvedCase;
import org.drrim.study.StudyCase;
import org.drrim.table.Tables;
import org.drrim.text.Csv;
import org.drrim.text.JsonFormat;
import org.drrim.text.Numbers;

/**
 * What a baseline keeps beside its result.json, to say why a cost has moved: each case's costs by
 * period, and its merged tables. No verdict depends on them, so any that are missing, damaged or of
 * other results only give less detail.
 */
record BaselineDetails(Path result) {
  private static final String INDEX = "details.json";
  private static final String COSTS = "costs";

  /** A case of many days has one row, of a mean day. */
  private static final String DAYS_COSTS = "days-costs";

  /** A baseline is committed, so of a table with more characters it keeps only the digest. */
  private static final int LARGEST_TABLE = 5_000_000;

  OutputFolder folder() {
    return new OutputFolder(
        result.resolveSibling(
            result.getFileName().toString().replaceFirst("(?i)\\.json$", "") + ".details"));
  }

  void write(SelectedStudy study, Path results) {
    Map<Tables, String> names = study.tableNames();
    Map<String, Object> cases = new LinkedHashMap<>();
    Map<String, Object> digests = new LinkedHashMap<>();
    try (OutputFolder.Draft draft = folder().draft()) {
      for (StudyCase each : study.cases()) {
        cases.put(each.name(), names.get(study.loaded().tablesOf(each)));
        String costs = ResultFiles.table(each.name(), each.hasDays() ? DAYS_COSTS : COSTS);
        if (Files.isRegularFile(results.resolve(costs))) {
          draft.add(
              COSTS + "/" + TableTexts.fileOf(each.name()),
              Content.of(Folders.read(results.resolve(costs))));
        }
      }
      Set<String> kept = new HashSet<>();
      names.forEach(
          (tables, name) -> {
            TableTexts own = TableTexts.of(tables);
            digests.put(name, own.digests());
            own.texts()
                .forEach(
                    (file, text) -> {
                      // Cases that differ in one table share the files of the others.
                      if (text.length() <= LARGEST_TABLE
                          && kept.add(file + own.digests().get(file))) {
                        draft.add(name + "/" + file, Content.of(text));
                      }
                    });
          });
      Map<String, Object> index = new LinkedHashMap<>();
      index.put("inputDigest", study.inputDigest());
      index.put("cases", cases);
      index.put("tables", digests);
      draft.add(INDEX, Content.of(JsonFormat.pretty(index)));
      draft.commit();
    }
  }

  /** Gives the tables of a case. Cases with the same tables get the same object. */
  Function<String, Optional<TableTexts>> tables(StudyResult baseline) {
    Map<?, ?> index = index();
    if (!baseline.provenance().inputDigest().equals(index.get("inputDigest"))) {
      return name -> Optional.empty();
    }
    Map<String, TableTexts> sets = new LinkedHashMap<>();
    Map<String, String> byDigest = new HashMap<>();
    for (Map.Entry<?, ?> listed : JsonFormat.entries(index.get("tables")).entrySet()) {
      TableTexts set = new TableTexts(new LinkedHashMap<>(), new LinkedHashMap<>());
      sets.put(String.valueOf(listed.getKey()), set);
      JsonFormat.entries(listed.getValue())
          .forEach(
              (file, digest) -> {
                set.digests().put(String.valueOf(file), String.valueOf(digest));
                read(listed.getKey() + "/" + file)
                    .ifPresent(text -> byDigest.put(Digests.of(text), text));
              });
    }
    for (TableTexts set : sets.values()) {
      set.digests()
          .forEach(
              (file, digest) ->
                  Optional.ofNullable(byDigest.get(digest))
                      .ifPresent(text -> set.texts().put(file, text)));
    }
    Map<?, ?> cases = JsonFormat.entries(index.get("cases"));
    return name -> Optional.ofNullable(sets.get(String.valueOf(cases.get(name))));
  }

  private Map<?, ?> index() {
    try {
      return JsonFormat.read(read(INDEX).orElse("{}").getBytes(StandardCharsets.UTF_8));
    } catch (IOException damaged) {
      return Map.of();
    }
  }

  private Optional<String> read(String name) {
    return read(folder().path(), name);
  }

  /** With line feeds, whatever a checkout has made of them. */
  private static Optional<String> read(Path folder, String name) {
    return Optional.of(name)
        .filter(Folders::staysInside)
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .map(file -> Folders.readText(file).replace("\r\n", "\n"));
  }

  /** A case with its table of costs, from the details or else from a whole folder of results. */
  CaseResult withCosts(CaseResult solved) {
    List<ResultTable> costs =
        read(COSTS + "/" + TableTexts.fileOf(solved.name()))
            .or(() -> read(result.resolveSibling(""), ResultFiles.table(solved.name(), COSTS)))
            .or(() -> read(result.resolveSibling(""), ResultFiles.table(solved.name(), DAYS_COSTS)))
            .flatMap(BaselineDetails::costs)
            .stream()
            .toList();
    return new SolvedCase(solved).with(solved.warnings(), costs).result();
  }

  private static Optional<ResultTable> costs(String csv) {
    try {
      List<List<String>> rows = Csv.rows(csv);
      TableDraft table = new TableDraft(COSTS, rows.get(0).toArray(String[]::new));
      for (List<String> row : rows.subList(1, rows.size())) {
        table.add(row.stream().map(Numbers::orText).toArray());
      }
      return Optional.of(table.finish());
    } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }
}
