package org.drrim.outage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.powerflow.DcNetwork;
import org.drrim.settings.Network;
import org.drrim.settings.OutagePolicy;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Circuit;
import org.drrim.system.EnergySystem;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.text.Prose;

/**
 * Checks a case's outages against its settings.
 *
 * @param place where the case chooses its generated outages
 */
public record OutageFaults(
    EnergySystem system, Settings settings, String place, Problems problems) {
  /** Outages are counted one at a time, which is wrong by about the square of their sum. */
  private static final double LIKELY = 0.1;

  public void check(OutageList outages) {
    OutagePolicy policy = settings.operation().outages();
    if (!outages.splitting().isEmpty()) {
      problems.warn(
          place,
          "%s left out, since the loss of the branch splits the network: %s. Set outageProbability to price them%s."
              .formatted(
                  Prose.count(outages.splitting().size(), "outage")
                      + (outages.splitting().size() == 1 ? " is" : " are"),
                  Names.list(outages.splitting().stream().map(Outage::id).toList()),
                  policy.closeTies() || !hasTies()
                      ? ""
                      : ", or \"closeTies: true\" to let an open branch restore the supply"));
    }
    if (outages.counted().isEmpty() && outages.splitting().isEmpty()) {
      if (policy.branches()
          || policy.generators()
          || policy.closeTies()
          || policy.probability() > 0) {
        problems.warn(
            place,
            "a case has settings for outages, but no outage; set \"outages: branches\", or add an outage table");
      }
      return;
    }
    double sum = outages.counted().stream().mapToDouble(Outage::probability).sum();
    if (sum > LIKELY * (1 + 1e-9)) {
      problems.warn(
          place,
          "the probabilities of the outages add up to %s. Each is the chance that the outage is there in any one period, and two at once are not counted; a cable that is out for 9 hours a year has 0.001"
              .formatted(Numbers.rounded(sum)));
    }
    Set<String> closed =
        outages.counted().stream()
            .flatMap(outage -> outage.closes().stream())
            .collect(Collectors.toSet());
    boolean choosesTies =
        outages.counted().stream().anyMatch(Outage::choosesTie) || policy.closeTies();
    for (Circuit circuit : system.all(Circuit.class)) {
      if (circuit.faults().isEmpty()) {
        continue;
      }
      if (circuit.closed() || closed.contains(circuit.name())) {
        problems.error(new InputException(circuit.faults()));
      } else if (choosesTies) {
        problems.warn(place, circuit.name() + " is not tried as a tie: " + circuit.faults().get(0));
      }
    }
    outages.counted().forEach(this::check);
  }

  private boolean hasTies() {
    return system.all(Circuit.class).stream().anyMatch(circuit -> !circuit.closed());
  }

  private void check(Outage outage) {
    int errorsBefore = problems.errorCount();
    for (int closed = 0; closed < outage.closes().size(); closed++) {
      checkTie(
          outage,
          outage.closes().get(closed),
          new Remains(system, outage.closing(outage.closes().subList(0, closed))));
    }
    Remains remains = new Remains(system, outage);
    if (!outage.isPriced() && settings.guardsOutages() && !remains.deadLoads().isEmpty()) {
      checkDeadLoads(outage, remains);
    }
    if (settings.network() == Network.DC
        && problems.errorCount() == errorsBefore
        && system.all(Circuit.class).stream().anyMatch(circuit -> circuit.branch().x() < 0)
        && !new DcNetwork(remains.system()).isDetermined()) {
      problems.error(
          outage.origin().cell("out"),
          "the DC flows are not determined in %s, since reactances cancel around a loop; check the branches with a negative x"
              .formatted(outage.describe()));
    }
  }

  private void checkTie(Outage outage, String name, Remains before) {
    Branch tie =
        system.all(Circuit.class).stream()
            .filter(circuit -> circuit.name().equals(name))
            .findFirst()
            .orElseThrow()
            .branch();
    boolean joined = before.areJoined(tie.from(), tie.to());
    if (settings.network() == Network.DC && tie.x() == 0) {
      problems.error(
          tie.origin().cell("x"),
          "0 leaves the flow on %s undefined under \"network: dc\", and %s closes it; give it a small reactance, such as 0.0001"
              .formatted(name, outage.describe()));
    } else if (settings.network() == Network.DISTFLOW
        && (joined
            ? !before.hasCorridor(tie)
            : before.isSupplied(tie.from()) && before.isSupplied(tie.to()))) {
      problems.error(
          outage.origin().cell("closes"),
          "closing %s in %s %s, which the model distflow cannot describe; write auto, name another tie, add a branch that is opened to the column out, or set \"network: ac\""
              .formatted(
                  name,
                  outage.describe(),
                  joined ? "makes a loop" : "joins two reference buses that are both supplied"));
    }
  }

  private void checkDeadLoads(Outage outage, Remains remains) {
    List<String> ties =
        remains.ties(settings.network()).stream()
            .filter(
                tie ->
                    new Remains(
                            system,
                            outage.closing(
                                Stream.concat(outage.closes().stream(), Stream.of(tie)).toList()))
                        .deadLoads()
                        .isEmpty())
            .toList();
    if (ties.isEmpty() || !outage.choosesTie()) {
      problems.errorInColumn(
          outage.origin().cell("out"),
          "%s leaves the load at bus %s dead, so no plan survives it; give it a probability, in the outage table or by outageProbability, %s, or set \"outageSecurity: report\""
              .formatted(
                  outage.describe(),
                  Names.list(remains.deadLoads().stream().map(String::valueOf).toList()),
                  ties.isEmpty()
                      ? "add a tie (a branch with status 0) and name it in the column closes"
                      : "let it close a tie in the column closes ("
                          + String.join(" or ", ties)
                          + ")"));
    }
  }
}
