package org.drrim.maven;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.drrim.StudyException;

/** Paths as people type them: with either slash, and with a tilde that no shell has expanded. */
final class UserPaths {
  private UserPaths() {}

  static Path resolve(Path base, String typed) {
    String slashed = typed.replace('\\', '/');
    boolean home = slashed.equals("~") || slashed.startsWith("~/");
    try {
      return base.resolve(home ? System.getProperty("user.home") + slashed.substring(1) : slashed)
          .normalize();
    } catch (InvalidPathException e) {
      throw new StudyException(
          List.of("\"" + typed + "\" is not a path on this system: " + e.getReason()));
    }
  }
}
