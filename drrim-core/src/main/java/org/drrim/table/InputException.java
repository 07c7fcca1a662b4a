package org.drrim.table;

import java.util.List;

/** The user's input is wrong. Each problem names its place, the value and the mend. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  /** The problems in the order in which they were found. */
  public List<String> problems() {
    return List.of(problems);
  }

  public static void throwIfAny(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }
}
