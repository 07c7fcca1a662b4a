package org.drrim.maven;

import java.io.File;
import java.net.MalformedURLException;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.drrim.lp.HighsLibrary;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Puts the jar that holds HiGHS for this platform on the plugin's class path. It is no dependency
 * in the POM, since a jar that cannot be fetched must stop only the cases that need it.
 */
record NativeSolver(RepositorySystem system, MavenSession session, MavenProject project) {
  void addTo(PluginDescriptor plugin, Log log) {
    Optional<String> artifactId = HighsLibrary.artifactId();
    if (artifactId.isEmpty()) {
      return;
    }
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(
                HighsLibrary.GROUP_ID, artifactId.get(), "jar", HighsLibrary.JAR_VERSION),
            project.getRemotePluginRepositories(),
            null);
    // Modules of a parallel build would otherwise download one file at the same time.
    synchronized (NativeSolver.class) {
      try {
        File jar =
            system.resolveArtifact(session.getRepositorySession(), request).getArtifact().getFile();
        plugin.getClassRealm().addURL(jar.toURI().toURL());
      } catch (ArtifactResolutionException | MalformedURLException missing) {
        log.debug("The solver HiGHS is not available: " + missing.getMessage());
      }
    }
  }
}
