package org.drrim.task;

import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drrim.table.InputException;
import org.drrim.text.Names;

/** Tells the failures that a user can mend from faults of the program. */
public final class Refusals {
  private Refusals() {}

  /** Runs internal code, and turns each failure that the user can mend into an InputException. */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | Error failure) {
      throwIfMendable(failure);
      throw failure;
    }
  }

  /** Looks through the causes too: threads wrap what they throw, and so does linking a lambda. */
  private static void throwIfMendable(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException known) {
        throw known;
      } else if (cause instanceof InvalidPathException path) {
        throw new InputException(
            Names.quote(path.getInput())
                + " is not a file name on this system; rename it, or, if it has letters beyond ASCII, set LANG=C.UTF-8");
      } else if (cause instanceof OutOfMemoryError) {
        throw new InputException(outOfMemory());
      }
    }
  }

  static boolean ranOutOfMemory(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Java ran out of memory with a heap of %s MB; give it more: set MAVEN_OPTS=-Xmx%sm, or put that option in .mvn/jvm.config"
        .formatted(megabytes, Math.max(512, Long.highestOneBit(megabytes) * 4));
  }
}
