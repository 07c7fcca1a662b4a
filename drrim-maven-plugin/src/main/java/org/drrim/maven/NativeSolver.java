package org.drrim.maven;

import com.sun.jna.Platform;
import java.io.File;
import java.net.MalformedURLException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Puts the jar that holds HiGHS for this platform on the plugin's class path. It is no dependency
 * in the POM, since a jar that cannot be fetched must stop only the cases that need it.
 */
record NativeSolver(RepositorySystem system, MavenSession session, MavenProject project) {
  private static final String JAR = "com.google.ortools:ortools-%s:9.15.6755";
  private static final String PLATFORMS = "(linux|darwin)-(x86-64|aarch64)|win32-x86-64";

  void addTo(PluginDescriptor plugin, Log log) {
    if (!Platform.RESOURCE_PREFIX.matches(PLATFORMS)) {
      return;
    }
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(JAR.formatted(Platform.RESOURCE_PREFIX)),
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
