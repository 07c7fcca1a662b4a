package org.drrim.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.StudyProject;
import org.drrim.result.Metric;
import org.drrim.result.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Fails the build where a metric breaks a rule, and writes the verdicts as JUnit XML. It also fails
 * on results that are missing, partial or older than the inputs, on a case that is not optimal, and
 * on a rule that matches nothing.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ProjectMojo {
  /**
   * The rules. Each <code>rule</code> has a <code>metric</code>, and a <code>minimum</code> or a
   * <code>maximum</code>. <code>study</code> and <code>case</code> select, with <code>*</code>.
   * With <code>relativeTo</code>, the name of a case, the limits are signed differences from that
   * case, such as <code>+3%</code>.
   */
  @Parameter private List<RuleElement> rules = new ArrayList<>();

  /** A maximum on the <code>totalCost</code> of every selected case, in addition to any rules. */
  @Parameter(property = "drrim.maxTotalCost")
  private @Nullable String maxTotalCost;

  /**
   * Whether a broken limit or a case that is not optimal fails the build, or only warns. A gate
   * that cannot be checked always fails it.
   */
  @Parameter(property = "drrim.haltOnFailure", defaultValue = "true")
  private String haltOnFailure;

  @Override
  boolean sparesData() {
    return gateSparesData();
  }

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    List<Rule> all = new ArrayList<>(rules.stream().map(RuleElement::toRule).toList());
    if (maxTotalCost != null) {
      all.add(Rule.on(Metric.TOTAL_COST.label()).maximum(maxTotalCost));
    }
    report(studyProject.check(all), halts(haltOnFailure), "");
  }

  /** Maven reads any word but "true" as false, so that a slip of the pen would open the gate. */
  static boolean halts(String haltOnFailure) {
    return !haltOnFailure.strip().equalsIgnoreCase("false");
  }
}
