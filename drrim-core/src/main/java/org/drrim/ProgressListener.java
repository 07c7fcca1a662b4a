package org.drrim;

import java.util.List;
import org.drrim.result.CaseResult;

/**
 * Hears how a solve goes. Cases are told of one after another, even where they are solved side by
 * side, so each call is about the last begun.
 */
public interface ProgressListener {
  /**
   * Work on a study begins.
   *
   * @param study the study's name
   * @param caseNames the cases that will follow, in order
   */
  default void studyStarted(String study, List<String> caseNames) {}

  /**
   * A case is about to be solved, or taken from the cache.
   *
   * @param study the study's name
   * @param caseName the case's name
   */
  default void caseStarted(String study, String caseName) {}

  /**
   * A round has ended with new bounds. Rounds between two calls may go unreported.
   *
   * @param round the round's number, from 1
   * @param lowerBound the proven lower bound so far
   * @param bestCost the cost of the best schedule so far; infinite until one is feasible
   */
  default void round(int round, double lowerBound, double bestCost) {}

  /**
   * Work other than rounds has begun.
   *
   * @param description a few words, such as "replaying 200 test days"
   */
  default void phase(String description) {}

  /**
   * A case has its result.
   *
   * @param result the result
   * @param cached whether it came from the cache
   */
  default void caseFinished(CaseResult result, boolean cached) {}
}
