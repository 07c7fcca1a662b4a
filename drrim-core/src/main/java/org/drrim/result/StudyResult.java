package org.drrim.result;

import java.util.List;
import java.util.Optional;

/**
 * The results of one study.
 *
 * @param study the study's name
 * @param title the study's title
 * @param provenance what the results were made from
 * @param warnings what is legal in the inputs but perhaps unmeant
 * @param cases the solved cases, in the study's order
 */
public record StudyResult(
    String study,
    String title,
    Provenance provenance,
    List<String> warnings,
    List<CaseResult> cases) {

  /**
   * Looks up a case.
   *
   * @param name the case's name
   * @return its result, or nothing where no case of that name was solved
   */
  public Optional<CaseResult> findCase(String name) {
    return cases.stream().filter(result -> result.name().equals(name)).findFirst();
  }
}
