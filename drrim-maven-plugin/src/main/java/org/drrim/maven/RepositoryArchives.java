package org.drrim.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.drrim.ArchiveResolver;
import org.drrim.StudyException;
import org.drrim.result.Coordinates;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Finds archives as Maven finds a dependency: in the reactor, locally, then in the repositories.
 * Until a module of the build has packed its inputs, its sources stand for them.
 */
record RepositoryArchives(
    RepositorySystem system,
    MavenSession session,
    MavenProject project,
    Optional<Coordinates> baseline)
    implements ArchiveResolver {

  @Override
  public Path resolve(Coordinates other, String classifier) {
    Optional<MavenProject> unpacked =
        session.getAllProjects().stream()
            .filter(module -> new ReactorModule(session, module).coordinates().equals(other))
            .filter(
                module -> classifier.equals(INPUTS) && !hasPacked(module) && !isOwnBaseline(other))
            .findFirst();
    return unpacked.isPresent() ? sources(unpacked.get()) : fetch(other, classifier);
  }

  private boolean isOwnBaseline(Coordinates other) {
    return baseline.equals(Optional.of(other))
        && other.equals(new ReactorModule(session, project).coordinates());
  }

  private static boolean hasPacked(MavenProject module) {
    return List.copyOf(module.getAttachedArtifacts()).stream()
        .anyMatch(attached -> INPUTS.equals(attached.getClassifier()));
  }

  private Path sources(MavenProject module) {
    Path folder = new ReactorModule(session, module).sourceDirectory();
    if (!Files.isDirectory(folder)) {
      throw new StudyException(
          List.of(
              "the module %s has no folder %s; put its data there, or build it first with mvn package"
                  .formatted(module.getArtifactId(), folder)));
    }
    return folder;
  }

  private Path fetch(Coordinates other, String classifier) {
    DefaultRepositorySystemSession search =
        new DefaultRepositorySystemSession(session.getRepositorySession());
    if (isOwnBaseline(other)) {
      // The reactor would hand back this build's archives as their own baseline.
      search.setWorkspaceReader(null);
    }
    Artifact zip =
        new DefaultArtifact(
            other.groupId(), other.artifactId(), classifier, "zip", other.version());
    ArtifactRequest request =
        new ArtifactRequest(zip, project.getRemoteProjectRepositories(), null);
    try {
      return system.resolveArtifact(search, request).getArtifact().getFile().toPath();
    } catch (ArtifactResolutionException e) {
      throw new StudyException(
          List.of(
              "cannot find the %s archive of %s; run mvn install in that project with drrim:package bound, or add the repository that has it to pom.xml\n  %s"
                  .formatted(classifier, other, e.getMessage())));
    }
  }
}
