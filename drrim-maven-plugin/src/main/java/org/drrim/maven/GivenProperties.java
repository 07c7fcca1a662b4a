package org.drrim.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.drrim.Outcome;

/**
 * Finds the options {@code -Ddrrim.*} that no goal takes. Maven drops them in silence, so that a
 * misspelt limit would gate nothing.
 */
final class GivenProperties {
  private static final String PREFIX = "drrim.";

  private GivenProperties() {}

  /** A property that a POM declares is the user's own. */
  static Outcome check(MavenSession session, PluginDescriptor plugin) {
    SortedSet<String> given = new TreeSet<>(session.getUserProperties().stringPropertyNames());
    session.getProjects().forEach(each -> given.removeAll(each.getProperties().keySet()));
    List<String> known =
        plugin.getMojos().stream()
            .flatMap(goal -> goal.getParameters().stream())
            .map(parameter -> String.valueOf(parameter.getExpression()).replaceAll("[${}]", ""))
            .filter(name -> name.startsWith(PREFIX))
            .toList();
    return check(given, known);
  }

  /** Fails on another spelling of a known property, and warns of any other. */
  static Outcome check(Collection<String> given, List<String> known) {
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (String name : given) {
      if (known.contains(name)) {
        continue;
      }
      Optional<String> meant =
          known.stream().filter(other -> letters(other).equals(letters(name))).findFirst();
      if (meant.isPresent()) {
        failures.add("unknown property " + name + "; did you mean " + meant.get() + "?");
      } else if (name.startsWith(PREFIX)) {
        warnings.add(
            "no goal takes the property %s, so it has no effect. Settings such as attackLevel go in the study file, and mvn drrim:help -Ddetail lists the properties."
                .formatted(name));
      }
    }
    return new Outcome(List.of(), warnings, failures);
  }

  /** A name without its case, punctuation, doubled letters and plural ending. */
  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]", "")
        .replaceAll("(.)\\1", "$1")
        .replaceFirst("ies$", "y")
        .replaceFirst("s$", "");
  }
}
