package org.drrim;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.drrim.result.Coordinates;
import org.drrim.table.InputException;
import org.drrim.task.Refusals;

/** Something that the user can mend. Each problem names its place, the value and the mend. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The problems, in the order in which they were found. */
  private final String[] problems;

  /**
   * Gathers problems.
   *
   * @param problems one message for each
   */
  public StudyException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  StudyException(String problem) {
    this(List.of(problem));
  }

  /** {@return one message for each problem} */
  public List<String> problems() {
    return List.of(problems);
  }

  /** Runs internal code, and turns each failure that the user can mend into this exception. */
  static <T> T guard(Supplier<T> work) {
    try {
      return Refusals.guard(work);
    } catch (InputException refusal) {
      throw new StudyException(refusal.problems());
    }
  }

  /** The internal form of a resolver, whose refusals the tasks can add to. */
  static BiFunction<Coordinates, String, Path> unguarded(ArchiveResolver resolver) {
    return (project, classifier) -> {
      try {
        return resolver.resolve(project, classifier);
      } catch (StudyException refusal) {
        throw new InputException(refusal.problems());
      }
    };
  }
}
