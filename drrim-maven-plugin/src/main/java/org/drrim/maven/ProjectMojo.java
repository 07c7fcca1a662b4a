package org.drrim.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.drrim.StudyProject;
import org.drrim.result.Coordinates;
import org.eclipse.aether.RepositorySystem;

/** A goal that works on the studies of a Maven project. */
abstract class ProjectMojo extends DrrimMojo {
  /** The folder of the study files and their data. */
  @Parameter(property = "drrim.sourceDirectory", defaultValue = "${project.basedir}/src/main/drrim")
  private String sourceDirectory;

  /** The folder that gets a folder of results for each study. */
  @Parameter(property = "drrim.outputDirectory", defaultValue = "${project.build.directory}/drrim")
  private String outputDirectory;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Inject private RepositorySystem repositories;

  String studies = "";
  String cases = "";

  /**
   * The studies to work on: comma-separated names, with <code>*</code>. All, if unset.
   *
   * @param names the names
   */
  @Parameter(property = "drrim.study")
  public void setStudy(String names) {
    studies = names;
  }

  /**
   * The cases to work on: comma-separated names, with <code>*</code>. All, if unset.
   *
   * @param names the names
   */
  @Parameter(property = "drrim.case")
  public void setCase(String names) {
    cases = names;
  }

  abstract void run(StudyProject studyProject) throws MojoFailureException;

  @Override
  final void run() throws MojoFailureException {
    if (isBystander()) {
      getLog().info("Skipped, since this module has no studies");
      return;
    }
    checkGiven();
    new NativeSolver(repositories, session, project)
        .addTo(execution.getMojoDescriptor().getPluginDescriptor(), getLog());
    StudyProject studyProject =
        StudyProject.of(path(sourceDirectory), path(outputDirectory))
            .select(studies, cases)
            .coordinates(new ReactorModule(session, project).coordinates())
            .archives(
                new RepositoryArchives(repositories, session, project, publishedBaseline()),
                buildDirectory().resolve("drrim-archives"))
            .notices(getLog()::warn);
    if (studyProject.holdsOnlyData() && sparesData()) {
      getLog().info("Skipped, since this module holds only data");
    } else {
      run(studyProject);
    }
  }

  Optional<Coordinates> publishedBaseline() {
    return Optional.empty();
  }

  /** Whether the goal may pass over a module that holds data and no study. */
  boolean sparesData() {
    return new ReactorModule(session, project).publishes() || anyModule(ReactorModule::expectsWork);
  }

  /** A gate passes on nothing only where it was meant for other modules. */
  final boolean gateSparesData() {
    ReactorModule module = new ReactorModule(session, project);
    boolean others = anyModule(ReactorModule::expectsWork);
    return isNamed()
        ? others
        : (others || module.publishes()) && !module.bindsItself(execution.getGoal());
  }

  /** A relative path starts from the project's folder. */
  final Path path(String typed) {
    return UserPaths.resolve(project.getBasedir().toPath(), typed);
  }

  final Path buildDirectory() {
    return Path.of(project.getBuild().getDirectory());
  }

  /**
   * A parent of study modules, or a module beside them that does not declare the plugin. A goal
   * that the user has named must find work in some module, or a gate would pass on nothing.
   */
  private boolean isBystander() {
    if (Files.exists(path(sourceDirectory))
        || new ReactorModule(session, project).isMeantForStudies()) {
      return false;
    }
    return !isNamed() || anyModule(ReactorModule::isMeantForStudies);
  }

  private boolean isNamed() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  private boolean anyModule(Predicate<ReactorModule> test) {
    return session.getProjects().stream()
        .map(module -> new ReactorModule(session, module))
        .anyMatch(test);
  }
}
