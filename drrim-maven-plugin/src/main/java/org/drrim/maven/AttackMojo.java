package org.drrim.maven;

import java.util.List;
import java.util.regex.Pattern;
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

  /** How many load meters to secure. */
  @Parameter(property = "drrim.securedMeters", defaultValue = "3")
  private String securedMeters;

  /**
   * How many of the most promising meters each greedy step solves the case again for. If unset:
   * every meter where there are at most 8, and else 2. It has no effect with attackedMeters.
   */
  @Parameter(property = "drrim.candidates")
  private @Nullable String candidates;

  /**
   * How many meters the attacker can falsify in one period, or several such budgets: 5,10,15,20.
   * The meters to secure are chosen against the largest. If unset, the attacker controls every
   * meter.
   */
  @Parameter(property = "drrim.attackedMeters")
  private @Nullable String attackedMeters;

  /** How many meters the attacker needs for each branch whose flow it changes. */
  @Parameter(property = "drrim.metersPerBranch", defaultValue = "1")
  private String metersPerBranch;

  /** What securing meters should lower: totalCost, worstCost, worstPowerShed or trueMaxLoading. */
  @Parameter(property = "drrim.objective", defaultValue = "totalCost")
  private String objective;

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
              .securedMeters(count("securedMeters", securedMeters))
              .attackedMeters(attackedMeters == null ? new int[0] : budgets(attackedMeters))
              .metersPerBranch(count("metersPerBranch", metersPerBranch))
              .objective(objective);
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

  private static int[] budgets(String text) {
    List<String> words =
        Pattern.compile("[,;\\s]+")
            .splitAsStream(text.strip())
            .filter(word -> !word.isEmpty())
            .toList();
    if (!words.stream().allMatch(word -> word.matches("-?\\d{1,6}"))) {
      throw new IllegalArgumentException(
          "attackedMeters is \"%s\"; give a whole number or a list such as 5,10,15, or leave it out for no limit"
              .formatted(text));
    }
    return words.stream().mapToInt(Integer::parseInt).toArray();
  }

  private static int count(String name, String text) {
    if (!text.strip().matches("-?\\d{1,6}")) {
      throw new IllegalArgumentException(name + " is \"" + text + "\"; give a whole number");
    }
    return Integer.parseInt(text.strip());
  }
}
