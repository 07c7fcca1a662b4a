package org.drrim;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drrim.table.InputException;
import org.drrim.text.Names;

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

  static void throwIfAny(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new StudyException(problems);
    }
  }

  /** Runs internal code, and turns each failure that the user can mend into this exception. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | Error failure) {
      Optional<StudyException> mendable = mendable(failure);
      if (mendable.isPresent()) {
        throw mendable.get();
      }
      throw failure;
    }
  }

  /** Looks through the causes too: threads wrap what they throw, and so does linking a lambda. */
  private static Optional<StudyException> mendable(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StudyException known) {
        return Optional.of(known);
      } else if (cause instanceof InputException input) {
        return Optional.of(new StudyException(input.problems()));
      } else if (cause instanceof InvalidPathException path) {
        return Optional.of(
            new StudyException(
                Names.quote(path.getInput())
                    + " is no file name on this system; rename it, or, if it has letters beyond ASCII, set LANG=C.UTF-8"));
      } else if (cause instanceof OutOfMemoryError) {
        return Optional.of(new StudyException(outOfMemory()));
      }
    }
    return Optional.empty();
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Java ran out of memory with a heap of %s MB; give it more: set MAVEN_OPTS=-Xmx%sm, or put that option in .mvn/jvm.config"
        .formatted(megabytes, Math.max(512, Long.highestOneBit(megabytes) * 4));
  }
}
