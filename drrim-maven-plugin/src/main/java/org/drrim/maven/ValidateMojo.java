package org.drrim.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.drrim.StudyProject;

/**
 * Reads and checks every study without solving it. Reports all problems at once, warns of what is
 * valid but probably not meant, and writes <code>network.json</code>.
 */
@Mojo(name = "validate", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class ValidateMojo extends ProjectMojo {
  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    report(studyProject.validate());
  }
}
