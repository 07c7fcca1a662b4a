package org.drrim.study;

import java.time.LocalDate;
import java.util.List;
import org.drrim.result.ResultTable;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.system.read.ProfileDays;
import org.drrim.table.Problems;

/** The days that a case plans, each as a case of its own. Threads may share it. */
public record CaseDays(
    ProfileDays days, TypicalDays typical, CaseDraft draft, StudyCase whole, String fileName) {
  /** A day that is planned, and how many days it stands for. */
  public record Planned(LocalDate date, int weight) {}

  /**
   * A day, ready to solve.
   *
   * @param happened in a back-test, the errors of its forecasts as one sample; else it has none
   */
  public record Resolved(
      LocalDate date, EnergySystem system, StudyCase studyCase, SampleTable happened) {}

  /** In order of time. */
  public List<Planned> planned() {
    return typical.planned();
  }

  /** They count the days that are left out. */
  public List<String> warnings() {
    return days.warnings();
  }

  /** How well the typical days stand for all. None where every day is planned. */
  public List<ResultTable> tables() {
    return typical.tables();
  }

  /** What the cache knows a day by. It takes no system to make. */
  public StudyCase keyOf(LocalDate date) {
    return whole.onDay(date);
  }

  /**
   * Builds and checks a day.
   *
   * @throws InputException if the tables or the settings have a fault on that day
   */
  public Resolved resolve(LocalDate date) {
    ProfileDays.Day day = days.day(date, draft.count(Setting.SAMPLE_COUNT));
    Problems problems = new Problems();
    Settings settings = CaseResolver.resolve(draft, day.system(), fileName, problems).settings();
    problems.throwIfAny();
    if (whole.written().containsKey(StudyCase.TEST_AFTER)) {
      settings = settings.withTestFrom(whole.settings().testFrom());
    }
    return new Resolved(
        date,
        day.system(),
        new StudyCase(whole.name(), settings, keyOf(date).written()),
        day.happened());
  }
}
