package org.drrim.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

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
    checkProperties();
    run(
        StudyProject.of(path(sourceDirectory), path(outputDirectory))
            .select(studies, cases)
            .coordinates(
                new Coordinates(
                    project.getGroupId(), project.getArtifactId(), project.getVersion()))
            .archives(
                new RepositoryArchives(repositories, session, project),
                buildDirectory().resolve("drrim-archives")));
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
    if (Files.exists(path(sourceDirectory)) || isMeantForStudies(project)) {
      return false;
    }
    boolean named = execution.getSource() == MojoExecution.Source.CLI;
    return !named || session.getProjects().stream().anyMatch(ProjectMojo::isMeantForStudies);
  }

  private static boolean isMeantForStudies(MavenProject module) {
    boolean declares = module.getPlugin("org.drrim:drrim-maven-plugin") != null;
    return (declares && module.getModules().isEmpty())
        || new File(module.getBasedir(), "src/main/drrim").exists();
  }
}
