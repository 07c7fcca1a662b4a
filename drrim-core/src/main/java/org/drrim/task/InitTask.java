package org.drrim.task;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.disk.Folders;
import org.drrim.init.Lacks;
import org.drrim.init.NetworkChoice;
import org.drrim.init.ProjectFolder;
import org.drrim.init.ProjectTexts;
import org.drrim.init.Ratings;
import org.drrim.init.Scaffold;
import org.drrim.init.SeriesEntries;
import org.drrim.init.StartValue;
import org.drrim.init.WeakLine;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;
import org.drrim.system.EnergySystem;
import org.drrim.table.DataEntry;
import org.drrim.table.InputException;
import org.drrim.text.Decimals;

/**
 * Starts a project around data. It first solves the study in a scratch folder, so that wrong data
 * leave nothing behind, and so that what it makes up fits the system.
 */
public final class InitTask {
  private static final BigDecimal MARGIN = new BigDecimal("0.05");

  private final ProjectFolder folder;
  private final Scaffold scaffold;
  private final Map<StartValue, Double> given;
  private final RunOptions options;
  private final List<String> warnings = new ArrayList<>();
  private final Path scratch = Folders.scratch();

  public InitTask(
      ProjectFolder folder, Scaffold scaffold, Map<StartValue, Double> given, RunOptions options) {
    this.folder = folder;
    this.scaffold = scaffold;
    this.given = given;
    this.options = options;
  }

  public TaskResult run() {
    NetworkChoice network;
    try {
      folder.requireAbsent(List.of(ProjectTexts.POM, scaffold.studyFile()));
      if (!scaffold.entries().isEmpty()) {
        Path copies = stage().resolveSibling("");
        warnings.addAll(SeriesEntries.write(scaffold, copies));
        warnings.addAll(Lacks.fill(scaffold, copies, given));
      }
      network = fitFirstThatSolves();
    } finally {
      Folders.delete(scratch);
    }
    List<String> summary =
        new ArrayList<>(
            folder.write(scaffold.sources(), scaffold.extras(), scaffold.pom(), warnings::add));
    scaffold
        .originals()
        .forEach(
            (entry, original) -> {
              if (!original.equals(folder.path().resolve(ProjectTexts.SOURCES + entry))) {
                summary.add(
                    "The study reads only the copy "
                        + ProjectTexts.SOURCES
                        + entry
                        + "; a change to "
                        + original
                        + " has no effect.");
              }
            });
    summary.add(
        "It has \"network: " + network.model() + "\", since this is " + network.reason() + ".");
    summary.add("Each value that did not come from your data is marked \"made up\".");
    scaffold.assumptions().forEach(line -> summary.add("  " + line));
    summary.add("The report will be target/drrim/" + scaffold.name() + "/report.html");
    return new TaskResult(summary, warnings, List.of());
  }

  /** Where no model takes the data, or gives a plan, the first one's complaints are the user's. */
  private NetworkChoice fitFirstThatSolves() {
    List<InputException> refusals = new ArrayList<>();
    List<String> earlier = List.copyOf(warnings);
    NetworkChoice best = null;
    for (NetworkChoice general : NetworkChoice.forAny()) {
      NetworkChoice choice =
          tried(general, refusals)
              .map(
                  system ->
                      NetworkChoice.forTransmission(system)
                          .filter(dc -> tried(dc, refusals).isPresent())
                          .orElse(general))
              .orElse(null);
      // The DC model has no voltages, so it is no substitute for one that cannot meet their limits.
      if (choice == null || (best != null && choice.model().equals("dc"))) {
        continue;
      }
      if (fit(choice)) {
        return choice;
      }
      best = best == null ? choice : best;
      warnings.retainAll(earlier);
    }
    if (best == null) {
      throw refusals.get(0);
    }
    fit(best);
    return best;
  }

  private Optional<EnergySystem> tried(NetworkChoice choice, List<InputException> refusals) {
    scaffold.setNetwork(choice);
    try {
      return Optional.of(load().loaded().system());
    } catch (InputException refusal) {
      refusals.add(refusal);
      return Optional.empty();
    }
  }

  /** Makes up the ratings, the gate and the what-if, and tells whether there is a plan. */
  private boolean fit(NetworkChoice network) {
    scaffold.setNetwork(network);
    SelectedStudy study = load();
    EnergySystem system = study.loaded().system();
    boolean own = !scaffold.entries().isEmpty();
    if (own) {
      scaffold.addOverlay(study.loaded().tables());
    }
    warnings.addAll(study.warnings());
    boolean rated = own && Ratings.propose(scaffold, system, StartValue.HEADROOM.in(given));
    StudyResult result = solveWithinReach(rated);
    firstFailure(result)
        .ifPresentOrElse(
            failure ->
                warnings.add(
                    "mvn verify will fail until this is corrected: " + study.describeEnd(failure)),
            () ->
                setGate(
                    result
                        .findCase("dr-rim")
                        .orElseThrow()
                        .metric(Metric.TOTAL_COST)
                        .orElseThrow()));
    if (own && firstFailure(result).isEmpty()) {
      WeakLine.propose(scaffold, system, result.findCase("deterministic").orElseThrow());
    }
    return firstFailure(result).isEmpty();
  }

  /** Widens voltage limits that keep load from being served, or else takes back the ratings. */
  private StudyResult solveWithinReach(boolean rated) {
    SelectedStudy study = load().with("testSamples", 0);
    StudyResult result = study.solve(options);
    if (servesAll(result)) {
      return result;
    }
    StudyResult widened = study.with("voltageMin", 0.8).with("voltageMax", 1.2).solve(options);
    Optional<CaseResult> failure = firstFailure(result);
    if (servesAll(widened) || (!rated && failure.isPresent() && firstFailure(widened).isEmpty())) {
      warnings.add(
          "the study file widens the voltage limits to 0.8 and 1.2, since with your own limits "
              + failure.map(study::describeEnd).orElse("load is shed"));
      scaffold.addSetting(
          "voltageMin: 0.8", "the data's own voltage limits leave no plan that serves the load");
      scaffold.addSetting("voltageMax: 1.2", "likewise");
      return widened;
    } else if (rated) {
      scaffold.withdraw(Ratings.FILE);
      warnings.add(
          "no ratings are proposed, since the load would not be served in full; give your own in overlay/branch.csv");
      return solveWithinReach(false);
    }
    warnings.addAll(result.cases().get(0).warnings());
    return result;
  }

  private static boolean servesAll(StudyResult result) {
    return firstFailure(result).isEmpty()
        && result.cases().stream()
            .allMatch(each -> each.metric(Metric.PLANNED_POWER_SHED).orElse(0) == 0);
  }

  private void setGate(double totalCost) {
    BigDecimal cost = Decimals.of(totalCost).setScale(2, RoundingMode.HALF_EVEN);
    BigDecimal margin = cost.abs().multiply(MARGIN).max(BigDecimal.ONE);
    scaffold.setMaximum(
        Decimals.plain(cost.add(margin).round(new MathContext(3, RoundingMode.CEILING))),
        "a little above the first cost, " + Decimals.plain(cost));
  }

  /** Writes the sources as they now stand, and returns the study file. */
  private Path stage() {
    Folders.delete(scratch.resolve(ProjectTexts.SOURCES));
    new ProjectFolder(scratch).overwrite(scaffold.sources());
    return scratch.resolve(scaffold.studyFile());
  }

  private SelectedStudy load() {
    Path file = stage();
    try {
      return Refusals.guard(() -> SelectedStudy.load(file));
    } catch (InputException e) {
      // The user has never seen the study file, so its lines would mean nothing.
      String place = "^" + Pattern.quote(file.getFileName().toString()) + "(:\\d+)?";
      String source = Matcher.quoteReplacement(String.join(", ", scaffold.entries()));
      List<String> problems =
          new ArrayList<>(
              e.problems().stream().map(problem -> problem.replaceFirst(place, source)).toList());
      if (problems.stream().anyMatch(problem -> !DataEntry.offeredIn(problem).isEmpty())) {
        problems.add("To give init such an entry, run it again with -Ddrrim.entries='{file: ...}'");
      }
      throw new InputException(problems);
    }
  }

  private static Optional<CaseResult> firstFailure(StudyResult result) {
    return result.cases().stream().filter(each -> each.status() != Status.OPTIMAL).findFirst();
  }
}
