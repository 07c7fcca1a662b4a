package org.drrim.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.AttackOptions;
import org.drrim.StudyProject;
import org.jspecify.annotations.Nullable;

/**
 * Shows each case's costliest attack to a state estimator, and ranks the load meters to secure. It
 * solves the cases first, and adds tables named <code>attack-*</code> to their results.
 */
@Mojo(name = "attack", threadSafe = true)
public final class AttackMojo extends SolvingMojo {
  /** The standard deviation of a meter's noise, as a share of its reading: 0.005 or 0.5%. */
  @Parameter(property = "drrim.meterNoise", defaultValue = "0.5%")
  private String meterNoise;

  /** How often each bad-data test may flag honest readings: 0.01 or 1%. */
  @Parameter(property = "drrim.falseAlarmRate", defaultValue = "1%")
  private String falseAlarmRate;

  /** How many meters to secure, one after another, for the curve of cost against meters secured. */
  @Parameter(property = "drrim.securedMeters", defaultValue = "3")
  private String securedMeters;

  /**
   * How many of the most promising meters each step of that curve solves the case again for. If
   * unset: every meter where there are at most 8, and else 2.
   */
  @Parameter(property = "drrim.candidates")
  private @Nullable String candidates;

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    report(studyProject.attack(attackOptions(), options()));
  }

  private AttackOptions attackOptions() throws MojoFailureException {
    try {
      AttackOptions attack =
          AttackOptions.defaults()
              .meterNoise(share("meterNoise", meterNoise))
              .falseAlarmRate(share("falseAlarmRate", falseAlarmRate))
              .securedMeters(count("securedMeters", securedMeters));
      return candidates == null ? attack : attack.candidates(count("candidates", candidates));
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException("drrim." + e.getMessage());
    }
  }

  private static double share(String name, String text) {
    if (!text.strip().matches("-?\\d*\\.?\\d+([eE]-?\\d+)? ?%?")) {
      throw new IllegalArgumentException(name + " is \"" + text + "\"; write it like 0.01 or 1%");
    }
    return Double.parseDouble(text.replace('%', ' ')) / (text.contains("%") ? 100 : 1);
  }

  private static int count(String name, String text) {
    if (!text.strip().matches("-?\\d{1,6}")) {
      throw new IllegalArgumentException(name + " is \"" + text + "\"; give a whole number");
    }
    return Integer.parseInt(text.strip());
  }
}
