package org.drrim.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.outage.OutageList;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.TieChoice;
import org.drrim.system.EnergySystem;
import org.drrim.text.Prose;

/**
 * Every outage of a case, tried on the plan that is written.
 *
 * @param ranked the worst first
 * @param worst more of the first few
 */
public record OutageFindings(List<OutageTrial> ranked, List<Detail> worst) {
  private static final int WORST_SHOWN = 10;

  /**
   * An outage in its worst period.
   *
   * @param system what the outage leaves, to whose branches and buses the state refers
   * @param attack none under {@code analysis: plan}
   */
  public record Detail(
      OutageTrial trial,
      EnergySystem system,
      NetworkState network,
      Optional<CoordinatedAttack> attack) {}

  public static OutageFindings of(Findings findings, Workers workers, Monitor monitor) {
    SystemModel model = findings.model();
    OutageList list = OutageList.of(model.system(), model.settings());
    // With ties to close, a planner wants to see the branches that no tie backs up.
    List<Outage> listed =
        Stream.concat(list.counted().stream(), list.splitting().stream().filter(Outage::choosesTie))
            .toList();
    if (listed.isEmpty()) {
      return new OutageFindings(List.of(), List.of());
    }
    monitor.phase("trying " + Prose.count(listed.size(), "outage") + " on the plan");
    List<Outage> outages = TieChoice.of(model, listed, workers, monitor);
    List<Dispatch> schedule = findings.schedule();
    List<OutageTrial> ranked =
        workers
            .map(
                outages.size(),
                index ->
                    OutageTrial.of(
                        model,
                        outages.get(index),
                        index < list.counted().size(),
                        schedule,
                        monitor))
            .stream()
            .sorted(OutageTrial.RANK)
            .toList();
    return new OutageFindings(
        ranked,
        workers.map(
            Math.min(WORST_SHOWN, ranked.size()),
            rank -> {
              OutageTrial trial = ranked.get(rank);
              SystemModel during = model.during(trial.outage(), Contingency.Shedding.IN_FULL);
              OutageState state =
                  OutageState.of(during, schedule.get(trial.worst().index()), monitor);
              return new Detail(
                  trial,
                  during.system(),
                  state.network(),
                  findings.isFull()
                      ? Optional.of(CoordinatedAttack.during(state))
                      : Optional.empty());
            }));
  }

  public List<OutageTrial> counted() {
    return ranked.stream().filter(OutageTrial::counted).toList();
  }
}
