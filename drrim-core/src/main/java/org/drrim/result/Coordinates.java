package org.drrim.result;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Maven coordinates of a study project.
 *
 * @param groupId the project's group
 * @param artifactId the project's name
 * @param version the project's version
 */
public record Coordinates(String groupId, String artifactId, String version) {
  private static final Pattern FORM =
      Pattern.compile("(?:mvn:)?(\\w[\\w.-]*):(\\w[\\w.-]*):(\\w[\\w.+-]*)");

  /**
   * Reads coordinates.
   *
   * @param text {@code groupId:artifactId:version}, with or without {@code mvn:} before it
   * @return the coordinates, or nothing if the text has another form
   */
  public static Optional<Coordinates> parse(String text) {
    Matcher match = FORM.matcher(text.strip());
    return match.matches()
        ? Optional.of(new Coordinates(match.group(1), match.group(2), match.group(3)))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return groupId + ":" + artifactId + ":" + version;
  }
}
