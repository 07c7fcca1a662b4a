package org.drrim.system.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Circuit;
import org.drrim.system.Corridors;
import org.drrim.system.EnergySystem;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * Checks the shape of the power network: what every model needs, and what DistFlow needs besides.
 */
public final class PowerTopology {
  private static final String OTHER_MODELS =
      "set \"network: ac\" for a feeder, or \"network: dc\" for a transmission grid";

  /** A branch out of service, with the place of its status. */
  record Opened(Circuit circuit, String place) {}

  /** An open branch that leaves a part with no reference bus. */
  record Cut(Opened branch, String message) {}

  private final List<Bus> buses;
  private final List<Branch> branches;
  private final Problems problems;
  private final Trees trees;

  /** Parallel branches close no loop. */
  private final List<Branch> closing;

  PowerTopology(List<Bus> buses, List<Branch> branches, Problems problems) {
    this.buses = buses;
    this.branches = branches;
    this.problems = problems;
    trees = new Trees(buses.size());
    closing =
        Corridors.of(branches).stream()
            .map(members -> members.get(0))
            .filter(branch -> !trees.join(branch.from(), branch.to()))
            .toList();
  }

  /** The buses of each island that has a loop. */
  List<List<Integer>> meshedIslands() {
    Set<Integer> meshed =
        closing.stream().map(branch -> trees.leaderOf(branch.from())).collect(Collectors.toSet());
    return trees.all().stream()
        .filter(island -> meshed.contains(trees.leaderOf(island.get(0))))
        .toList();
  }

  /** Each island needs one reference bus, beside any that are meant to share it. */
  void checkReferences(Set<Integer> sharing, List<Opened> opened) {
    List<List<Integer>> meshed = meshedIslands();
    for (List<Integer> island : trees.all()) {
      String kind = meshed.contains(island) ? "island" : "tree";
      List<Integer> references = island.stream().filter(bus -> buses.get(bus).reference()).toList();
      List<Integer> plain =
          island.stream()
              .filter(bus -> !buses.get(bus).reference() && !buses.get(bus).regulated())
              .toList();
      Optional<Cut> cut = cutOf(island, opened);
      if (cut.isPresent()) {
        problems.error(cut.get().branch().place(), cut.get().message());
      } else if (references.isEmpty()) {
        problems.error(
            buses.get(island.get(0)).origin().cell("bus_i"),
            (island.size() == 1 ? "bus " : "the " + kind + " of buses ")
                + Names.list(numbers(island))
                + " has no reference bus; connect it by a branch in service, set type to 3 at its"
                + " supply, or set type to 4 to leave it out");
      } else if (references.size() > 1
          && sharing.isEmpty()
          && plain.size() == 1
          && hasTextbookCodes(plain.get(0), references)) {
        problems.error(
            buses.get(plain.get(0)).origin().cell("type"),
            ("bus %s alone has type 1, and buses %s have type 3. These are not MATPOWER's codes, in which 1 is a load bus"
                    + " and 3 is the reference bus; write slack at the supply, and PQ or PV at the other buses")
                .formatted(buses.get(plain.get(0)).number(), Names.list(numbers(references))));
      } else if (references.stream().filter(bus -> !sharing.contains(bus)).count() > 1) {
        problems.error(
            buses.get(references.get(1)).origin().cell("type"),
            "one "
                + kind
                + " has the reference buses "
                + Names.list(numbers(references))
                + "; keep type 3 at one of them, or set the status of a branch to 0 on the path "
                + String.join(", ", numbers(trees.path(references.get(0), references.get(1)))));
      }
    }
  }

  /** The first part that an open branch cuts off. */
  Optional<Cut> firstCut(List<Opened> opened) {
    return trees.all().stream().flatMap(island -> cutOf(island, opened).stream()).findFirst();
  }

  private Optional<Cut> cutOf(List<Integer> island, List<Opened> opened) {
    if (island.stream().anyMatch(bus -> buses.get(bus).reference())) {
      return Optional.empty();
    }
    return opened.stream()
        .filter(
            each ->
                island.contains(each.circuit().branch().from())
                    != island.contains(each.circuit().branch().to()))
        .findFirst()
        .map(
            each ->
                new Cut(
                    each,
                    "branch %s is open, which cuts off bus %s, so that part has no reference bus; close a tie to it, or set type to 4 in a bus table to leave it out with its load. To study the loss of this branch, keep it in service, and add a table outage with the columns id,out,closes,probability and the row lost,%s,auto,0.001"
                        .formatted(
                            each.circuit().name().substring("branch:".length()),
                            Names.list(numbers(island)),
                            each.circuit().name())));
  }

  /** Many textbooks write 1 for the slack bus and 3 for a load bus. */
  private boolean hasTextbookCodes(int only, List<Integer> references) {
    return references.size() > 2
        || (buses.get(only).pd() == 0
            && references.stream().anyMatch(bus -> buses.get(bus).pd() > 0));
  }

  /** Reports a loop, a second reference bus, and parallel branches that are no one branch. */
  public static void checkRadial(EnergySystem system, Problems problems) {
    PowerTopology topology = new PowerTopology(system.buses(), system.branches(), problems);
    if (topology.closing.isEmpty()) {
      Corridors.of(topology.branches).forEach(topology::checkParallel);
      topology.trees.all().forEach(topology::checkOneSupply);
    } else {
      topology.reportLoop();
    }
  }

  private void checkOneSupply(List<Integer> tree) {
    List<Integer> references = tree.stream().filter(bus -> buses.get(bus).reference()).toList();
    if (references.size() > 1) {
      problems.error(
          buses.get(references.get(1)).origin().cell("type"),
          "one feeder is supplied from the buses "
              + Names.list(numbers(references))
              + ", and the model distflow needs one supply; "
              + OTHER_MODELS);
    }
  }

  private void reportLoop() {
    Branch first = closing.get(0);
    List<String> cuts =
        closing.stream()
            .map(branch -> String.join("-", numbers(List.of(branch.from(), branch.to()))))
            .toList();
    problems.error(
        first.origin().cell("tbus"),
        "the network is meshed, and the model distflow needs a radial one: branch "
            + cuts.get(0)
            + " closes a loop through buses "
            + String.join(", ", numbers(trees.path(first.from(), first.to())))
            + "; "
            + OTHER_MODELS
            + ", or set the status of one branch of the loop to 0"
            + (cuts.size() == 1
                ? ""
                : ". There are " + cuts.size() + " loops, closed by " + Names.list(cuts)));
  }

  private void checkParallel(List<Branch> members) {
    Branch first = members.get(0);
    for (Branch branch : members.subList(1, members.size())) {
      boolean reversed = branch.from() != first.from();
      if (branch.ratio() != first.ratio() || (reversed && branch.ratio() != 1)) {
        reportCircling(branch, first, "ratio", branch.ratio(), "ratio, at the same end");
      }
      if ((reversed ? -branch.shift() : branch.shift()) != first.shift()) {
        reportCircling(branch, first, "angle", Math.toDegrees(branch.shift()), "angle");
      }
    }
  }

  private void reportCircling(
      Branch branch, Branch first, String column, double value, String what) {
    problems.error(
        branch.origin().cell(column),
        Numbers.rounded(value)
            + " differs from the parallel branch's at "
            + first.origin().cell(column)
            + ", so power would circle between them; give both one "
            + what
            + ", or set one's status to 0. To keep them apart, "
            + OTHER_MODELS);
  }

  private List<String> numbers(List<Integer> positions) {
    return positions.stream().map(bus -> Integer.toString(buses.get(bus).number())).toList();
  }
}
