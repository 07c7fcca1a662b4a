package org.drrim.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.drrim.ArchiveResolver;
import org.drrim.StudyException;
import org.drrim.result.Coordinates;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Finds archives as Maven finds a dependency: in the reactor, locally, then in the repositories.
 */
record RepositoryArchives(RepositorySystem system, MavenSession session, MavenProject project)
    implements ArchiveResolver {

  @Override
  public Path resolve(Coordinates other, String classifier) {
    Artifact zip =
        new DefaultArtifact(
            other.groupId(), other.artifactId(), classifier, "zip", other.version());
    ArtifactRequest request =
        new ArtifactRequest(zip, project.getRemoteProjectRepositories(), null);
    try {
      return system
          .resolveArtifact(session.getRepositorySession(), request)
          .getArtifact()
          .getFile()
          .toPath();
    } catch (ArtifactResolutionException e) {
      throw new StudyException(
          List.of(
              "cannot find the %s archive of %s; run mvn install in that project with drrim:package bound, or add the repository that has it to pom.xml\n  %s"
                  .formatted(classifier, other, e.getMessage())));
    }
  }
}
