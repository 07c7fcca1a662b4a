package org.drrim.disk;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.io.function.Uncheck;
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
 * settings. A file has a line with a checksum, and then two values of CBOR: the schedule with its
 * figures, and the tables. Processes may share the folder.
 */
public record CaseCache(Path folder, String dataDigest) {
  private static final int CHECKSUM_LENGTH = checksum("", new byte[0]).length;

  /** Binary, since turning numbers into digits and back would take most of the time. */
  private static final JSON CBOR = JSON.builder(new CBORFactory()).build();

  private record Head(
      Status status,
      List<String> warnings,
      List<String> explanation,
      Map<String, Double> metrics,
      Map<String, Double> chosen,
      Schedule schedule) {
    CaseResult result(StudyCase studyCase, List<ResultTable> tables) {
      return new CaseResult(
          studyCase.name(),
          studyCase.writtenWith(chosen),
          status,
          warnings,
          explanation,
          AnnualCost.addTo(metrics, studyCase, schedule.periods().size()),
          tables);
    }
  }

  private record Entry(Head head, List<ResultTable> tables) {}

  /** Lets Jackson load its classes before a case is stored or read. */
  public static void rehearse() throws IOException {
    CBOR.beanFrom(
        Head.class,
        CBOR.asBytes(
            new Head(Status.OPTIMAL, List.of(), List.of(), Map.of(), Map.of(), Schedule.NONE)));
    JsonFormat.compact(List.of(Tool.FINGERPRINT));
  }

  /** Whether a case has an entry, which may yet prove damaged. */
  public boolean hasEntry(StudyCase studyCase) {
    return Files.exists(file(key(studyCase)));
  }

  /** Finds a case, unless its entry is missing or damaged. */
  public Optional<SolvedCase> find(StudyCase studyCase) {
    return read(key(studyCase), true).map(entry -> solved(studyCase, entry));
  }

  /** The same without its tables, which are most of an entry. */
  public Optional<SolvedCase> findPlan(StudyCase studyCase) {
    return read(key(studyCase), false)
        .map(Entry::head)
        .map(head -> new SolvedCase(head.result(studyCase, List.of()), head::schedule));
  }

  /** Stores a case, and returns it with tables and a schedule that give way to a full heap. */
  public SolvedCase store(StudyCase studyCase, SolvedCase solved) {
    String key = key(studyCase);
    CaseResult result = solved.result();
    double radius = result.settings().get("radius") instanceof Double chosen ? chosen : 0;
    Head head =
        new Head(
            result.status(),
            result.warnings(),
            result.explanation(),
            result.metrics(),
            studyCase.chosen(radius),
            solved.schedule().get());
    Entry entry = new Entry(head, List.copyOf(result.tables()));
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    values.writeBytes(Uncheck.get(() -> CBOR.asBytes(head)));
    values.writeBytes(Uncheck.get(() -> CBOR.asBytes(entry.tables())));
    byte[] body = values.toByteArray();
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
        entry.head().result(studyCase, stored), () -> stored.entry().head().schedule());
  }

  private String key(StudyCase studyCase) {
    // A gap that is given differs from the same one by default.
    String settings =
        new String(JsonFormat.compact(studyCase.solvedWith()), StandardCharsets.UTF_8)
            + studyCase.settings().settle();
    String solver = Tool.solverVersion(String.valueOf(studyCase.written().get("solver")));
    return Digests.of(String.join("\n", Tool.FINGERPRINT, solver, dataDigest, settings));
  }

  private Path file(String key) {
    return folder.resolve(Folders.nameFor(key) + ".case");
  }

  /** It covers the key too, so that a whole entry under another's name counts as damaged. */
  private static byte[] checksum(String key, byte[] body) {
    CRC32 sum = new CRC32();
    sum.update(key.getBytes(StandardCharsets.UTF_8));
    sum.update(body);
    return (HexFormat.of().toHexDigits((int) sum.getValue()) + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  private Optional<Entry> read(String key, boolean withTables) {
    try {
      byte[] entry = Files.readAllBytes(file(key));
      int start = Math.min(CHECKSUM_LENGTH, entry.length);
      byte[] body = Arrays.copyOfRange(entry, start, entry.length);
      if (!Arrays.equals(Arrays.copyOf(entry, start), checksum(key, body))) {
        return Optional.empty();
      }
      try (JsonParser parser = CBOR.createParser(body)) {
        return Optional.of(
            new Entry(
                CBOR.beanFrom(Head.class, parser),
                withTables ? CBOR.listOfFrom(ResultTable.class, parser) : List.of()));
      }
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
        entry = read(key, true).orElseThrow(() -> new InputException(lost));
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
