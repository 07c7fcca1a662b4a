package org.drrim.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A goal that solves cases, or takes them from the cache. */
abstract class SolvingMojo extends ProjectMojo {
  /**
   * The folder that keeps solved cases. It outlives <code>mvn clean</code> if it lies outside
   * <code>target</code>. Builds may share it, even at the same time.
   */
  @Parameter(
      property = "drrim.cacheDirectory",
      defaultValue = "${project.build.directory}/drrim-cache")
  private String cacheDirectory;

  /** Solves cases again although their data, their settings and the plugin are unchanged. */
  @Parameter(property = "drrim.force", defaultValue = "false")
  private boolean force;

  /**
   * How many threads work at once; one for each processor, if unset. Results do not depend on it.
   */
  @Parameter(property = "drrim.threads")
  private @Nullable String threads;

  final SolveOptions options() throws MojoFailureException {
    SolveOptions options =
        SolveOptions.defaults().cache(path(cacheDirectory)).force(force).listener(progress());
    if (threads == null) {
      return options;
    }
    if (!threads.strip().matches("[1-9]\\d{0,2}")) {
      throw new MojoFailureException(
          "drrim.threads is \""
              + threads
              + "\"; give a whole number from 1 to 999, or leave it unset");
    }
    return options.threads(Integer.parseInt(threads.strip()));
  }
}
