package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Program;
import org.drrim.result.CaseResult;
import org.drrim.run.Cases.Row;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Plan;
import org.drrim.study.LoadedStudy;
import org.drrim.table.InputException;
import org.drrim.tabulate.SolveTables;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Support;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies the written rules as an operator would. */
class AffineRulesTest {
  private static final double SLACK = 1e-5;

  @TempDir Path root;
  private SystemModel model;
  private Plan.Found plan;
  private List<Row> rules;

  @ParameterizedTest
  @CsvSource({
    "glop, multi-energy, dr-rim",
    "glop, awkward, wasserstein",
    "glop, flexible, robust",
    "highs, awkward, wasserstein",
    "ojalgo, one-hour, dr-rim",
    "ojalgo, feeder, dr-rim",
    "ojalgo, awkward, robust"
  })
  @Tag("slow")
  void theRulesKeepEveryLimitAndTheirBound(String solver, String name, String method) {
    LoadedStudy study = Cases.reference(name).with("solver", solver);
    checkRules(new SystemModel(study.system(), Cases.named(study, method + "-affine").settings()));
  }

  @Test
  void soDoRulesThatAreFoundPeriodByPeriod() {
    LoadedStudy study =
        RandomStudy.of(root, 2, 3)
            .settings("recourse: affine / sampleCount: 30 / loadScale: 0.8 / gasSegments: 4")
            .load();
    checkRules(new SystemModel(study.system(), study.cases().get(0).settings()));
  }

  private void checkRules(SystemModel solved) {
    model = solved;
    plan = (Plan.Found) Cases.plan(model);
    rules = Cases.rows(SolveTables.rules(model, plan.rules()).finish());

    double worst = plan.dayAheadCost() + worstExpectedCost();

    assertThat(plan.costs().upperBound()).isBetween(worst - 1e-3, 1.01 * worst);
  }

  /** The costliest way that the method may spread each sample over vertices and random outcomes. */
  private double worstExpectedCost() {
    Method method = model.settings().method();
    BusByBusLp adversary = new BusByBusLp(model.system(), model.settings());
    LinearExprBuilder gain = LinearExpr.newBuilder();
    LinearExprBuilder distance = LinearExpr.newBuilder();
    double[][][] days = new Samples(model.uncertainty()).training();
    for (int period = 0; period < model.periods(); period++) {
      int size = model.uncertainty().size();
      double[][] samples = method == Method.ROBUST ? new double[1][size] : days[period];
      List<LinearExprBuilder> drifts =
          IntStream.range(0, size).mapToObj(i -> LinearExpr.newBuilder()).toList();
      for (int sample = 0; sample < samples.length; sample++) {
        LinearExprBuilder mass = LinearExpr.newBuilder();
        for (double[] outcome : outcomes(period, samples[sample])) {
          Variable weight = adversary.variable(0, 1);
          mass.add(weight);
          gain.addTerm(
              weight, -model.scales().money() * apply(period, sample, samples[sample], outcome));
          for (int i = 0; i < size; i++) {
            double move = Math.rint(1e9 * (outcome[i] - samples[sample][i])) / 1e9;
            drifts.get(i).addTerm(weight, move);
            distance.addTerm(weight, model.settings().periodHours() * Math.abs(move));
          }
        }
        adversary.lp.addEquality(mass, 1.0 / samples.length);
      }
      if (method == Method.DR_RIM) {
        drifts.forEach(drift -> adversary.lp.addLinearConstraint(drift, -1e-8, 1e-8));
      }
    }
    if (method != Method.ROBUST) {
      adversary.lp.addLessOrEqual(distance, model.uncertainty().radius());
    }
    return -adversary.minimise(gain).orElseThrow();
  }

  private List<double[]> outcomes(int period, double[] sample) {
    Support support = model.uncertainty().support(period);
    List<double[]> outcomes = new ArrayList<>();
    AllOutcomes.candidates(support, sample)
        .forEach(each -> outcomes.add(each.stream().mapToDouble(Double::doubleValue).toArray()));
    Random random = new Random(period);
    for (int count = 0; count < 30; count++) {
      double[] outcome = new double[sample.length];
      Arrays.setAll(
          outcome, i -> support.lower()[i] + 2 * support.halfWidth(i) * random.nextDouble());
      support.bringIn(outcome);
      outcomes.add(outcome);
    }
    return outcomes;
  }

  /** Checks every limit under the rules of a sample, and returns the cost of real time. */
  private double apply(int period, int sample, double[] centre, double[] outcome) {
    Program program = model.realTime(period);
    List<String> names = program.decisions().stream().map(Decision::name).toList();
    List<String> coordinates =
        IntStream.range(0, outcome.length).mapToObj(model.uncertainty()::nameOf).toList();
    double[] values = Arrays.copyOf(plan.schedule()[period], program.slots());
    System.arraycopy(outcome, 0, values, plan.schedule()[period].length, outcome.length);
    double[] changes = new double[names.size()];
    for (Row row : rules) {
      if (row.number("sample") == sample + 1 && row.number("period") == period + 1) {
        int decision = names.indexOf(row.text("decision"));
        double unit = program.decisions().get(decision).unit();
        values[program.inputs() + decision] = row.number("value") / unit;
        if (row.has("coordinate")) {
          int i = coordinates.indexOf(row.text("coordinate"));
          double move = outcome[i] - centre[i];
          changes[decision] +=
              Math.abs(move)
                  * model.scales().power()
                  / unit
                  * row.number(move > 0 ? "slope on rise" : "slope on fall");
        }
      }
    }
    double cost = 0;
    for (int index = 0; index < changes.length; index++) {
      Decision decision = program.decisions().get(index);
      values[program.inputs() + index] += changes[index];
      double value = values[program.inputs() + index];
      assertThat(value).isBetween(decision.lower() - SLACK, decision.upperAt(values) + SLACK);
      cost += decision.price() * value;
    }
    program.evaluate(values);
    program
        .constraints()
        .forEach(
            constraint -> {
              double excess = constraint.excess().valueAt(values);
              assertThat(constraint.isBalance() ? Math.abs(excess) : excess)
                  .isLessThan(SLACK * Math.max(1, constraint.limit().bound()));
            });
    return cost
        + program.fixedCosts().stream()
            .mapToDouble(
                terms ->
                    terms.stream().mapToDouble(term -> term.valueAt(values)).max().orElseThrow())
            .sum();
  }

  /** Twelve loads are too many to enumerate. */
  @ParameterizedTest
  @ValueSource(strings = {"dr-rim", "wasserstein", "moment"})
  void whatIsTooLargeToEnumerateIsProvenWithoutRules(String method) {
    CaseResult result =
        RandomStudy.of(root, 3, 12)
            .settings("loadScale: 0.4 / sampleCount: 3 / testSamples: 0 / method: " + method)
            .solve();
    double found = result.metrics().get("totalCost");
    assertThat(result.metrics().get("upperBound")).isBetween(found, 1.0002 * found);
  }

  @Test
  void aCounterpartThatIsTooLargeIsRefusedWithItsSize() {
    LoadedStudy study = RandomStudy.of(root, 1, 400).settings("recourse: affine").load();
    assertThatThrownBy(() -> CaseCheck.validate(study.system(), study.cases().get(0)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Cases.solve(study, "base"))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("solver: highs")
        .hasMessageMatching(
            ".recourse: affine. needs 200 LPs of about \\d+ rows.*attack_weight 0.*recourse: exact.*");
  }
}
