package org.drrim.task;

import java.util.List;
import org.drrim.disk.CaseCache;
import org.drrim.result.CaseResult;
import org.drrim.run.SolvedCase;
import org.drrim.study.StudyCase;
import org.drrim.task.CaseSolver.Solved;
import org.drrim.text.Lists;

/**
 * The last attack on each of a study's cases, kept beside the results. A record is found by the
 * tool, the data and the settings, so a later solve keeps an attack exactly while it holds.
 */
record AttackRecords(Workspace project, SelectedStudy study) {
  private static final String FOLDER = ".attacks";

  void put(StudyCase studyCase, SolvedCase attack) {
    recordsOf(studyCase).store(studyCase, attack);
  }

  /** Adds the tables of its attack to each case that has one. */
  List<Solved> addTo(List<Solved> cases) {
    return cases.stream().map(this::addTo).toList();
  }

  private Solved addTo(Solved solved) {
    CaseResult result = solved.result();
    StudyCase studyCase = study.caseNamed(result.name());
    return recordsOf(studyCase)
        .find(studyCase)
        .map(attack -> Lists.concat(result.tables(), attack.result().tables()))
        .map(solved::withTables)
        .orElse(solved);
  }

  private CaseCache recordsOf(StudyCase studyCase) {
    return new CaseCache(
        project.output().resolve(FOLDER),
        String.join("\n", study.loaded().dataDigest(studyCase), study.name(), studyCase.name()));
  }
}
