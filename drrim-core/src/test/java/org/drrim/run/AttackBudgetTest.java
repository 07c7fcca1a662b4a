package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.LeastLosses;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.TrueExtreme;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.Objective;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.result.CaseResult;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.RealTime;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An attacker with a budget: on paper, against a bilevel program's optima, and by enumeration. */
class AttackBudgetTest {
  private static final int SEEDS = Integer.getInteger("drrim.test.seeds", 2);

  @TempDir Path root;

  private record Attacked(CaseResult result, HeldPlan plan) {
    List<Cases.Row> rows(String table) {
      return Cases.rows(result, table);
    }
  }

  private static Attacked attack(
      LoadedStudy study, Objective objective, int secured, int perBranch, Integer... budgets) {
    SolvedCase solved = Cases.solved(study, "base");
    Settings settings = Cases.named(study, "base").settings();
    AttackSettings options =
        new AttackSettings(
            0.005, 0.01, secured, OptionalInt.empty(), List.of(budgets), perBranch, objective);
    return new Attacked(
        AttackRunner.run(study.system(), solved, settings, options, 2, Monitor.SILENT),
        HeldPlan.of(study.system(), settings, solved.schedule().get()));
  }

  @Test
  void findsAndProvesTheOptimaOfTheFourteenBusGrid() {
    Path folder = Path.of("src/test/resources/benchmarks/budget-14");
    LoadedStudy study =
        StudyLoader.load(folder.resolve("budget-14.study.json")).with("testSamples", 0);
    Attacked attacked = attack(study, Objective.TOTAL_COST, 0, 2, 5, 10, 15, 20, 99);

    for (String[] expected : Cases.csv(folder.resolve("expected.csv"))) {
      Cases.Row row = Cases.row(attacked.result(), "attack-budget", "meters", expected[0]);
      assertThat(row.number("cost"))
          .isCloseTo(Double.parseDouble(expected[2]), withinPercentage(1e-3));
      assertThat(row.number("bound"))
          .isBetween(row.number("cost"), row.number("cost") * (1 + 1e-5));
      assertThat(row.number("shed")).isCloseTo(Double.parseDouble(expected[3]), within(1e-4));
    }
    List<Cases.Row> tests = attacked.rows("attack-budget-detection");
    assertThat(tests).hasSize(3 * 8);
    for (int at = 0; at < tests.size(); at += 3) {
      assertThat(tests.get(at + 1).number("chi-square alarms")).as("loads alone").isEqualTo(1);
      assertThat(tests.get(at + 2).number("chi-square"))
          .as("coordinated")
          .isCloseTo(tests.get(at).number("chi-square"), withinPercentage(1e-4));
    }
  }

  @Test
  void programsSolvedSideBySideGiveTheTablesOfOneThread() {
    LoadedStudy study =
        StudyLoader.load(Path.of("src/test/resources/benchmarks/budget-14/budget-14.study.json"))
            .with("testSamples", 0);
    SolvedCase solved = Cases.solved(study, "base");
    Settings settings = Cases.named(study, "base").settings();
    AttackSettings options =
        new AttackSettings(
            0.005, 0.01, 0, OptionalInt.empty(), List.of(10, 20), 2, Objective.TOTAL_COST);

    assertThat(
            AttackRunner.run(study.system(), solved, settings, options, 4, Monitor.SILENT).tables())
        .usingRecursiveComparison()
        .isEqualTo(
            AttackRunner.run(study.system(), solved, settings, options, 1, Monitor.SILENT)
                .tables());
  }

  /** The three buses of docs/attack.md. Both attacks need two loads and the line between them. */
  @ParameterizedTest
  @CsvSource({"0, 1, 2", "1, 2, 3", "2, 3, 4"})
  void needsTheLoadsAndTheLineBetweenThem(int perBranch, int tooFew, int enough) {
    LoadedStudy study = HiddenOverloadsTest.threeBuses(root, "").load();
    Attacked attacked = attack(study, Objective.TRUE_MAX_LOADING, 1, perBranch, tooFew, enough);

    double planned = 360 + 2 * 5;
    assertThat(attacked.rows("attack-budget"))
        .map(row -> Math.rint(1000 * row.number("cost")) / 1000)
        .containsExactly(planned, planned + 120);
    assertThat(attacked.rows("attack-budget-hiding"))
        .map(row -> Math.rint(1e5 * row.number("true loading")) / 1e5)
        .containsExactly(1.0, 1.125);
    Cases.Row secured = attacked.rows("attack-curve").get(1);
    assertThat(secured.number("trueMaxLoading")).isCloseTo(1, within(1e-6));
    assertThat(secured.number("worstCost")).isCloseTo(planned + 110, within(1e-3));
    assertThat(secured.text("proven best")).isEqualTo("yes");
  }

  /** Three equal loads behind a full line, and three before it. */
  private StudyFolder threeTwins() {
    return StudyFolder.feeder(root)
        .settings("method: deterministic / attackLevel: 10% / testSamples: 0")
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1 / 4,1,1 / 5,1,1 / 6,1,1 / 7,1,1")
        .table(
            "branch",
            "fbus,tbus,r,x,p_max / 1,2,0,0.01, / 1,3,0,0.01, / 1,4,0,0.01, / 1,5,0,0.01,3"
                + " / 5,6,0,0.01, / 5,7,0,0.01,")
        .table("gen", "id,bus,Pmax,c1 / grid,1,30,20");
  }

  /** With two meters the attacker pairs any load before the full line with any behind it. */
  @Test
  void saysHowManyMetersWouldHelpWhereTooFewDoNot() {
    Attacked attacked = attack(threeTwins().load(), Objective.TOTAL_COST, 1, 0, 2);

    assertThat(String.join(" ", attacked.result().explanation()))
        .contains("No set of up to 1 meter lowers totalCost.")
        .contains("A set of 3 meters does lower it, and a smaller set does not")
        .contains("takes it to 120.00.");
  }

  @Test
  void givesNoBoundWhereAnAttackCannotBeMet() {
    StudyFolder firm = threeTwins().overlay("bus", "bus_i,shed_max / 5,0 / 6,0 / 7,0");
    Attacked attacked = attack(firm.load(), Objective.TOTAL_COST, 0, 1, 3, 4);

    assertThat(attacked.rows("attack-budget"))
        .map(row -> row.text("secure") + row.has("bound"))
        .containsExactly("yestrue", "nofalse");
    assertThat(attacked.result().warnings())
        .anyMatch(text -> text.contains("an attack with 4 meters leaves no dispatch"));
  }

  /** Five loads and a bus without one: on a feeder, on two feeders, or in a grid with loops. */
  private LoadedStudy random(String kind, int seed) {
    Random random = new Random(31L * seed + kind.length());
    StringJoiner buses = new StringJoiner(" / ").add("bus_i,type,Pd,Qd,shed_cost").add("1,3,0,0,");
    StringJoiner branches = new StringJoiner(" / ").add("fbus,tbus,r,x,rateA");
    boolean twoReferences = kind.startsWith("two");
    int empty = 3 + random.nextInt(4);
    for (int bus = 2; bus <= 7; bus++) {
      boolean reference = twoReferences && bus == 2;
      double load = bus == empty ? 0 : 5 + random.nextInt(10);
      buses.add(
          bus
              + (reference ? ",3," : ",1,")
              + load
              + ","
              + load / 5
              + ","
              + (200 + random.nextInt(300)));
      if (!reference) {
        branches.add(line(Math.max(1, bus - 1 - random.nextInt(2)), bus, random));
      }
    }
    for (int loop = 0; loop < 2 && kind.equals("grid"); loop++) {
      branches.add(line(1 + random.nextInt(3), 5 + random.nextInt(3), random));
    }
    return StudyFolder.feeder(root.resolve(kind + seed))
        .settings(
            "method: deterministic / settlement: energy / redispatch: any / attackLevel: 30% / testSamples: 0"
                + (kind.equals("grid") ? " / network: dc" : ""))
        .table("bus", buses.toString())
        .table("branch", branches.toString())
        .table(
            "gen",
            "id,bus,Pmin,Pmax,c1 / grid,1,-90,90,20 / near,4,0,9,47 / far,7,0,8,83"
                + (twoReferences ? " / second,2,-90,90,31" : ""))
        .load();
  }

  private static String line(int from, int to, Random random) {
    return from
        + ","
        + to
        + ",0.001,"
        + (1 + random.nextInt(9)) / 1000.0
        + ","
        + (8 + random.nextInt(22));
  }

  /** What the operator's answer to an attack comes to. */
  private record Answer(AllAttacks.Vertex attack, double cost, double loading) {}

  private static List<Answer> answers(HeldPlan plan) {
    SystemModel model = plan.model();
    RealTime realTime = plan.realTime(0, Monitor.SILENT);
    HiddenMargins margins = new HiddenMargins(realTime.program(), model.uncertainty().support(0));
    List<Answer> answers = new ArrayList<>();
    for (AllAttacks.Vertex attack : AllAttacks.of(model.uncertainty(), 0)) {
      boolean met = realTime.solve(attack.outcome());
      Dispatch seen =
          LeastLosses.atSameCost(model.system(), realTime.dispatch(), realTime.reducedCosts());
      double cost =
          model.scales().money() * (model.dayAheadCost(0, plan.decisions(0)) + realTime.cost());
      answers.add(
          new Answer(
              attack,
              met ? cost : Double.POSITIVE_INFINITY,
              TrueExtreme.MAX_LOADING.of(NetworkState.of(model, margins.truth(seen)))));
    }
    return answers;
  }

  private static double worst(
      List<Answer> answers,
      ToDoubleFunction<Answer> harm,
      int budget,
      int perBranch,
      Set<Integer> secured) {
    return answers.stream()
        .filter(each -> each.attack().isOpenTo(budget, perBranch, secured))
        .mapToDouble(harm)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"feeder", "two feeders", "grid"})
  void agreesWithEnumeration(String kind) {
    int harmful = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      int perBranch = 1 + seed % 2;
      int most = 4 + 5 * perBranch;
      Attacked attacked =
          attack(random(kind, seed), Objective.TOTAL_COST, 2, perBranch, 4, 7, most);
      List<Answer> answers = answers(attacked.plan());
      String name = kind + ", seed " + seed;
      for (Cases.Row row : attacked.rows("attack-budget")) {
        double cost = worst(answers, Answer::cost, (int) row.number("meters"), perBranch, Set.of());
        assertThat(row.has("bound")).as(name).isEqualTo(Double.isFinite(cost));
        if (row.has("bound")) {
          assertThat(row.number("cost")).as(name).isCloseTo(cost, withinPercentage(1e-3));
          assertThat(row.number("bound")).as(name).isBetween(cost * (1 - 1e-9), cost * (1 + 1e-5));
          harmful += cost > row.number("cost with no attack") + 1 ? 1 : 0;
        }
      }
      for (Cases.Row row : attacked.rows("attack-budget-hiding")) {
        // The true loading is not convex, so its peak may lie between the vertices.
        double loading =
            worst(answers, Answer::loading, (int) row.number("meters"), perBranch, Set.of());
        assertThat(row.number("true loading")).as(name).isGreaterThan(loading - 1e-4);
        assertThat(!row.has("bound") || row.number("bound") >= loading).as(name).isTrue();
      }
      if (Double.isFinite(worst(answers, Answer::cost, most, perBranch, Set.of()))) {
        checkSets(attacked.rows("attack-curve"), answers, most, perBranch);
      }
    }
    assertThat(harmful).isPositive();
  }

  private static void checkSets(
      List<Cases.Row> curve, List<Answer> answers, int budget, int perBranch) {
    for (int size = 1; size <= 2; size++) {
      double least = Double.POSITIVE_INFINITY;
      for (int first = 2; first <= 7; first++) {
        for (int second = first; second <= (size == 1 ? first : 7); second++) {
          least =
              Math.min(
                  least,
                  worst(
                      answers,
                      Answer::cost,
                      budget,
                      perBranch,
                      Set.copyOf(List.of(first, second))));
        }
      }
      Set<Integer> chosen =
          Pattern.compile("\\d+")
              .matcher(curve.get(size).text("secured"))
              .results()
              .map(bus -> Integer.valueOf(bus.group()))
              .collect(Collectors.toSet());
      assertThat(
              new double[] {
                curve.get(size).number("cost"),
                worst(answers, Answer::cost, budget, perBranch, chosen)
              })
          .containsExactly(new double[] {least, least}, within(1e-5 * least));
      assertThat(curve.get(size).text("proven best")).isEqualTo("yes");
    }
  }

  /** With gas, stores and wind, every objective's curve falls, with a budget and without. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "TOTAL_COST, distflow, 0",
    "TRUE_MAX_LOADING, distflow, 0",
    "WORST_COST, ac, 4",
    "WORST_POWER_SHED, distflow, 5"
  })
  void theCurveNeverRises(Objective objective, String network, int budget) {
    LoadedStudy study =
        RandomStudy.of(root, 2, 4)
            .settings(
                "attackLevel: 20% / radius: 0.01 / sampleCount: 4 / testSamples: 0 / network: "
                    + network)
            .load();
    Integer[] budgets = budget == 0 ? new Integer[0] : new Integer[] {budget};

    assertThat(attack(study, objective, 2, 1, budgets).rows("attack-curve"))
        .map(row -> row.number(objective.label()))
        .hasSize(4)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  @Tag("slow")
  void noEstimateIsAboveWhatRealTimeCostsOnTheCostliestDay() {
    LoadedStudy study =
        StudyLoader.load(Path.of("../sample-projects/ieee-14/src/main/drrim/grid.study.yaml"))
            .with("testSamples", 0);
    SolvedCase solved = Cases.solved(study, "prevent");
    Map<String, Double> metrics = solved.result().metrics();
    CaseResult attack =
        AttackRunner.run(
            study.system(),
            solved,
            Cases.named(study, "prevent").settings(),
            new AttackSettings(
                0.005, 0.01, 0, OptionalInt.empty(), List.of(), 1, Objective.TOTAL_COST),
            2,
            Monitor.SILENT);

    assertThat(Cases.rows(attack, "attack-ranking"))
        .map(row -> row.number("estimate on the costliest day"))
        .allMatch(estimate -> estimate <= metrics.get("worstCost") - metrics.get("dayAheadCost"))
        .anyMatch(estimate -> estimate > 0);
  }
}
