package org.drrim.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.StudyProject;
import org.jspecify.annotations.Nullable;

/**
 * Holds a solved case's schedule, and solves real time for the meters' readings. It writes the set
 * points, the costs and the network's state, and never plans again.
 */
@Mojo(name = "operate", threadSafe = true)
public final class OperateMojo extends ProjectMojo {
  /**
   * The table of readings: a file's path, or an entry in braces that says how to read it, as in a
   * study's <code>data</code>.
   */
  @Parameter(property = "drrim.readings")
  private @Nullable String readings;

  /** The folder in which <code>drrim:solve</code> has kept the cases. */
  @Parameter(
      property = "drrim.cacheDirectory",
      defaultValue = "${project.build.directory}/drrim-cache")
  private String cacheDirectory;

  /** Whether readings that no dispatch can meet fail the build, or only warn. */
  @Parameter(property = "drrim.haltOnFailure", defaultValue = "true")
  private String haltOnFailure;

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    String given = readings == null ? "" : readings.strip();
    report(
        studyProject.operate(
            path(""), given.startsWith("~") ? path(given).toString() : given, path(cacheDirectory)),
        CheckMojo.halts(haltOnFailure),
        "");
  }
}
