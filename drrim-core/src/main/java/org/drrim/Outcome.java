package org.drrim;

import java.util.List;

/**
 * What a task of a {@link StudyProject} has to tell the user.
 *
 * @param summary lines that say what was done, and where the files are
 * @param warnings what deserves a look
 * @param failures what should fail a build, such as an infeasible case or a broken rule
 */
public record Outcome(List<String> summary, List<String> warnings, List<String> failures) {

  /** {@return whether nothing failed} */
  public boolean passed() {
    return failures.isEmpty();
  }
}
