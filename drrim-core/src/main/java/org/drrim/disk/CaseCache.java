package org.drrim.disk;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.analysis.Schedule;
import org.drrim.format.source.Digests;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.Status;
import org.drrim.run.AnnualCost;
import org.drrim.run.SolvedCase;
import org.drrim.study.StudyCase;
import org.drrim.table.InputException;
import org.drrim.text.JsonFormat;

/**
 * Solved cases, one file each, named by a digest of the tool, the solver, the data and the
 * settings. A file is a checksum followed by JSON. Processes may share the folder.
 */
public record CaseCache(Path folder, String dataDigest) {
  private static final int CHECKSUM_LENGTH = checksum("", new byte[0]).length;

  private record Entry(
      Status status,
      List<String> warnings,
      List<String> explanation,
      Map<String, Double> metrics,
      Map<String, Double> chosen,
      List<ResultTable> tables,
      Schedule schedule) {}

  @JsonIgnoreProperties("tables")
  private record PlanAlone(
      Status status,
      List<String> warnings,
      List<String> explanation,
      Map<String, Double> metrics,
      Map<String, Double> chosen,
      Schedule schedule) {}

  /** Whether a case has an entry, which may yet prove damaged. */
  public boolean hasEntry(StudyCase studyCase) {
    return Files.exists(file(key(studyCase)));
  }

  /** Finds a case, unless its entry is missing or damaged. */
  public Optional<SolvedCase> find(StudyCase studyCase) {
    return read(key(studyCase), Entry.class).map(entry -> solved(studyCase, entry));
  }

  /** The same without its tables, which are most of an entry. */
  public Optional<SolvedCase> findPlan(StudyCase studyCase) {
    return read(key(studyCase), PlanAlone.class)
        .map(
            entry ->
                new SolvedCase(
                    new CaseResult(
                        studyCase.name(),
                        studyCase.writtenWith(entry.chosen()),
                        entry.status(),
                        entry.warnings(),
                        entry.explanation(),
                        entry.metrics(),
                        List.of()),
                    entry::schedule));
  }

  /** Stores a case, and returns it with tables and a schedule that give way to a full heap. */
  public SolvedCase store(StudyCase studyCase, SolvedCase solved) {
    String key = key(studyCase);
    CaseResult result = solved.result();
    double radius = result.settings().get("radius") instanceof Double chosen ? chosen : 0;
    Entry entry =
        new Entry(
            result.status(),
            result.warnings(),
            result.explanation(),
            result.metrics(),
            studyCase.chosen(radius),
            List.copyOf(result.tables()),
            solved.schedule().get());
    byte[] body = JsonFormat.compact(entry);
    Folders.writeAtomically(
        file(key),
        out -> {
          out.write(checksum(key, body));
          out.write(body);
        });
    return solved(studyCase, entry);
  }

  private SolvedCase solved(StudyCase studyCase, Entry entry) {
    StoredTables stored = new StoredTables(key(studyCase), entry);
    return new SolvedCase(
        new CaseResult(
            studyCase.name(),
            studyCase.writtenWith(entry.chosen()),
            entry.status(),
            entry.warnings(),
            entry.explanation(),
            AnnualCost.addTo(entry.metrics(), studyCase, entry.schedule().periods().size()),
            stored),
        () -> stored.entry().schedule());
  }

  private String key(StudyCase studyCase) {
    // A gap that is given differs from the same one by default.
    String settings =
        new String(JsonFormat.compact(studyCase.solvedWith()), StandardCharsets.UTF_8)
            + studyCase.settings().settle();
    String solver = Tool.solverVersion(String.valueOf(studyCase.written().get("solver")));
    return Digests.of(String.join("\n", Tool.fingerprint(), solver, dataDigest, settings));
  }

  private Path file(String key) {
    return folder.resolve(Folders.nameFor(key) + ".case");
  }

  /** It covers the key too, so that a whole entry under another's name counts as damaged. */
  private static byte[] checksum(String key, byte[] body) {
    return (Digests.of(key + new String(body, StandardCharsets.ISO_8859_1)) + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  private <T> Optional<T> read(String key, Class<T> type) {
    try {
      byte[] entry = Files.readAllBytes(file(key));
      int start = Math.min(CHECKSUM_LENGTH, entry.length);
      byte[] body = Arrays.copyOfRange(entry, start, entry.length);
      return Arrays.equals(Arrays.copyOf(entry, start), checksum(key, body))
          ? Optional.of(JsonFormat.MAPPER.readValue(body, type))
          : Optional.empty();
    } catch (IOException missingOrUnreadable) {
      return Optional.empty();
    }
  }

  /** A case's tables, read again if the collector took them: a sweep may outgrow the heap. */
  private final class StoredTables extends AbstractList<ResultTable> {
    private final String key;
    private final int size;
    private volatile SoftReference<Entry> held;

    StoredTables(String key, Entry entry) {
      this.key = key;
      this.size = entry.tables().size();
      this.held = new SoftReference<>(entry);
    }

    Entry entry() {
      Entry entry = held.get();
      if (entry == null) {
        String lost = file(key) + " was removed from the cache while in use; solve again";
        entry = read(key, Entry.class).orElseThrow(() -> new InputException(lost));
        held = new SoftReference<>(entry);
      }
      return entry;
    }

    @Override
    public ResultTable get(int index) {
      return entry().tables().get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
