package org.drrim.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.StudyProject;
import org.drrim.result.Coordinates;
import org.drrim.result.Tolerance;

/**
 * Compares the results with a baseline. Shows which cells changed and why the cost moved, and fails
 * the build on drift or a lost case.
 */
@Mojo(name = "compare", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CompareMojo extends SolvingMojo {
  /** Lets a metric that was 0 move by a solver's rounding. */
  private static final String NOISE = "0.000001";

  /**
   * The baseline: one study's <code>result.json</code>, a folder that holds <code>
   * STUDY/result.json</code> for each study, or the <code>groupId:artifactId:version</code> of a
   * project that <code>drrim:package</code> has published.
   */
  @Parameter(property = "drrim.baseline", defaultValue = "baseline")
  private String baseline;

  /**
   * How far any metric may move, as a share of its baseline: <code>0.005</code> or <code>0.5%
   * </code>.
   */
  @Parameter(property = "drrim.tolerance", defaultValue = "0.1%")
  private String tolerance;

  /**
   * Tolerances for some metrics. Each <code>tolerance</code> has a <code>metric</code>, which may
   * hold a star, and a <code>relative</code> or an <code>absolute</code> allowance. The last that
   * matches counts.
   */
  @Parameter private List<ToleranceElement> tolerances = new ArrayList<>();

  /** Makes the current results the baseline, and compares nothing. */
  @Parameter(property = "drrim.accept", defaultValue = "false")
  private boolean accept;

  /**
   * Solves the baseline again with one changed table or setting at a time, and gives each one's
   * part of the change of cost.
   */
  @Parameter(property = "drrim.explain", defaultValue = "false")
  private boolean explain;

  /** Whether drift fails the build, or only warns. */
  @Parameter(property = "drrim.haltOnFailure", defaultValue = "true")
  private String haltOnFailure;

  @Override
  Optional<Coordinates> publishedBaseline() {
    return Coordinates.parse(baseline);
  }

  @Override
  boolean sparesData() {
    return gateSparesData();
  }

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    boolean halt = CheckMojo.halts(haltOnFailure);
    Optional<Coordinates> published = publishedBaseline();
    if (published.isPresent()) {
      String advice =
          "To accept the new results, publish them with mvn install \"-Ddrrim.haltOnFailure=false\" (or deploy), and set the baseline to %s:%s:%s"
              .formatted(project.getGroupId(), project.getArtifactId(), project.getVersion());
      if (accept) {
        throw new MojoFailureException("A published baseline cannot be changed. " + advice);
      }
      report(
          explain
              ? studyProject.explain(published.get(), allTolerances(), options())
              : studyProject.compare(published.get(), allTolerances()),
          halt,
          advice);
      return;
    }
    if (accept) {
      report(studyProject.accept(path(baseline)));
    } else {
      report(
          explain
              ? studyProject.explain(path(baseline), allTolerances(), options())
              : studyProject.compare(path(baseline), allTolerances()),
          halt,
          acceptAdvice());
    }
  }

  private List<Tolerance> allTolerances() throws MojoFailureException {
    try {
      List<Tolerance> all = new ArrayList<>(List.of(Tolerance.parse("*", tolerance, NOISE)));
      tolerances.forEach(element -> all.add(element.toTolerance()));
      return all;
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException("tolerance: " + e.getMessage());
    }
  }

  private String acceptAdvice() {
    // A baseline holds every case of a study, so the cases that were left out must be solved.
    boolean someCases = !cases.isBlank();
    return "To accept the new results, run: mvn "
        + (someCases ? "drrim:solve " : "")
        + "drrim:compare"
        + option("-Ddrrim.accept=", "true")
        + option("-Ddrrim.case=", someCases ? "*" : "")
        + option("-Ddrrim.baseline=", baseline)
        + option("-Ddrrim.study=", studies)
        + asTyped("drrim.sourceDirectory")
        + asTyped("drrim.outputDirectory")
        + option("--projects=:", session.getProjects().size() > 1 ? project.getArtifactId() : "");
  }

  private String asTyped(String property) {
    return option("-D" + property + "=", session.getUserProperties().getProperty(property, ""));
  }

  /** Quoted, since PowerShell splits a bare option at its first dot. */
  private static String option(String name, String value) {
    return value.isEmpty() ? "" : " \"" + name + value + "\"";
  }
}
