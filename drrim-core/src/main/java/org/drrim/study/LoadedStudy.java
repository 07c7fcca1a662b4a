package org.drrim.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.format.source.Source.Input;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.SharedSeries;
import org.drrim.system.read.SystemBuilder;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Tables;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A study that has been read and checked, and is ready to solve. */
public final class LoadedStudy {
  /**
   * What no setting changes.
   *
   * @param place where the study lists its data
   * @param sets by the entries that cases add, the study's own first
   * @param filesOfEntry the files that each entry of data gave
   * @param warnings those of reading the files
   */
  record Data(
      String name,
      String title,
      String place,
      Input studyFile,
      Map<List<String>, DataSet> sets,
      Map<String, List<Path>> filesOfEntry,
      Problems warnings) {}

  private record Loaded(DataSet data, EnergySystem system) {}

  private final Data data;
  private final List<CaseDraft> drafts;
  private final List<StudyCase> cases;
  private final Map<List<String>, CaseGroup> groups = new LinkedHashMap<>();
  private final Problems found;
  private @Nullable List<String> warnings;
  private final Map<String, Loaded> byCase = new HashMap<>();
  private final Map<String, CaseDays> daysByCase = new HashMap<>();

  LoadedStudy(Data data, List<CaseDraft> drafts, Problems problems) {
    this.data = data;
    this.drafts = drafts;
    SharedSeries shared = new SharedSeries();
    data.sets()
        .forEach(
            (key, set) ->
                groups.put(
                    key,
                    new CaseGroup(
                        set,
                        fileName(),
                        data.place(),
                        shared,
                        key.isEmpty() ? problems : new Problems())));
    List<StudyCase> resolved = new ArrayList<>();
    List<CaseDraft> whole = withImplied(drafts);
    for (CaseDraft draft : whole) {
      CaseGroup group = Objects.requireNonNull(groups.get(draft.dataKey()));
      resolved.add(group.resolve(draft));
      group
          .systemOf(draft)
          .ifPresent(
              system ->
                  byCase.put(
                      draft.name(),
                      new Loaded(
                          Objects.requireNonNull(data.sets().get(draft.dataKey())), system)));
    }

    SystemBuilder.warnOfUnusedSeries(groups.values().stream().map(group -> group.builder).toList());
    groups.values().forEach(group -> group.finish(problems));
    problems.throwIfAny();
    if (byCase.size() < resolved.size()) {
      throw new IllegalStateException("The tables were refused without a reason");
    }
    cases = TestDays.share(resolved, each -> systemOf(each).samples(), fileName(), problems);
    found = problems.fork();
    for (int index = 0; index < cases.size(); index++) {
      CaseDraft draft = whole.get(index);
      if (cases.get(index).hasDays()) {
        daysByCase.put(
            draft.name(),
            Objects.requireNonNull(groups.get(draft.dataKey())).caseDays(draft, cases.get(index)));
      }
    }
  }

  /** Where one case has an investment, all have an annual cost to compare it with. */
  private List<CaseDraft> withImplied(List<CaseDraft> given) {
    boolean invests =
        given.stream().anyMatch(draft -> draft.given().containsKey(Setting.INVESTMENT));
    return given.stream()
        .map(CaseDraft::withImplied)
        .map(
            draft -> invests ? draft.orElse(Setting.INVESTMENT, new Given(0.0, fileName())) : draft)
        .toList();
  }

  private String fileName() {
    return data.studyFile().key();
  }

  private Loaded loaded(StudyCase studyCase) {
    return Objects.requireNonNull(byCase.get(studyCase.name()));
  }

  /** The first case that adds no data, or else the first. */
  private StudyCase plainCase() {
    return cases.stream().filter(each -> !each.changesTables()).findFirst().orElse(cases.get(0));
  }

  /** The study file's name without its ending. */
  public String name() {
    return data.name();
  }

  /** The name, where the file gives no title. */
  public String title() {
    return data.title();
  }

  /** The first case's that adds no data. Others may have other periods, networks and devices. */
  public EnergySystem system() {
    return systemOf(plainCase());
  }

  /** For a case that {@link StudyCase#hasDays has days}. */
  public CaseDays daysOf(StudyCase studyCase) {
    return Objects.requireNonNull(daysByCase.get(studyCase.name()));
  }

  /** That of the first day, for a case with days. */
  public EnergySystem systemOf(StudyCase studyCase) {
    return loaded(studyCase).system();
  }

  public List<StudyCase> cases() {
    return cases;
  }

  /** What is legal but probably unmeant. No warning holds an absolute path. */
  public synchronized List<String> warnings() {
    if (warnings == null) {
      groups.values().forEach(group -> group.warnOfImplausible(found));
      groups.clear();
      warnings = found.warnings();
    }
    return warnings;
  }

  /** The merged tables behind {@link #system}. */
  public Tables tables() {
    return tablesOf(plainCase());
  }

  /** Cases with the same data have the same object. */
  public Tables tablesOf(StudyCase studyCase) {
    return loaded(studyCase).data().tables();
  }

  /** Every file read, the study file first, by its path from the study file's folder. */
  public Map<String, Path> inputs() {
    return byKey(Input::path);
  }

  /** The files that an entry of data gave, as {@link StudyText#data} spells it. */
  public List<Path> filesOf(String entry) {
    return data.filesOfEntry().getOrDefault(entry, List.of());
  }

  /** The digest of each input. A text's is the same in any encoding and with any line ending. */
  public Map<String, String> inputDigests() {
    return byKey(Input::digest);
  }

  /** A digest of one case's data files alone. */
  public String dataDigest(StudyCase studyCase) {
    return loaded(studyCase).data().digest();
  }

  /**
   * This study with one setting overridden in every case. The cases keep their names.
   *
   * @param value a number, a boolean, or a text as a study file would have it
   * @throws InputException if a study file could not have that setting with that value
   */
  public LoadedStudy with(String setting, Object value) {
    String place = fileName() + ", overridden";
    Setting known =
        Setting.named(setting)
            .orElseThrow(
                () ->
                    new InputException(
                        place + ": " + StudyDocument.unknownSetting(setting, List.of())));
    Problems problems = new Problems();
    List<Given> given =
        Given.read(known, new Node.Scalar(place, Numbers.text(value)), problems).stream().toList();
    problems.throwIfAny();
    return new LoadedStudy(
        data,
        drafts.stream().map(draft -> draft.with(known, given.get(0))).toList(),
        data.warnings().fork());
  }

  private <T> Map<String, T> byKey(Function<Input, T> part) {
    Map<String, T> parts = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(data.studyFile()),
            data.sets().values().stream().flatMap(set -> set.inputs().stream()))
        .forEach(input -> parts.put(input.key(), part.apply(input)));
    return Collections.unmodifiableMap(parts);
  }
}
