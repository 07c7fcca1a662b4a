package org.drrim.system;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.text.Lists;

/** The branches between each two buses, which DistFlow counts as one. */
public final class Corridors {
  private Corridors() {}

  /** The groups of parallel branches, in the order of their first members. */
  public static Collection<List<Branch>> of(List<Branch> branches) {
    return Lists.groupedBy(
            branches,
            branch ->
                List.of(Math.min(branch.from(), branch.to()), Math.max(branch.from(), branch.to())))
        .values();
  }

  /** Whether there is no loop but between parallel branches. */
  public static boolean isRadial(EnergySystem system) {
    return of(system.branches()).size()
        == system.buses().stream().filter(bus -> !bus.reference()).count();
  }

  /** The system with one equivalent branch for each corridor. */
  public static EnergySystem merged(EnergySystem system) {
    return system.withBranches(of(system.branches()).stream().map(Corridors::equivalent).toList());
  }

  /** Admittances add, and a flow divides in proportion to them. */
  private static Branch equivalent(List<Branch> members) {
    Branch first = members.get(0);
    if (members.size() == 1) {
      return first;
    }
    long shorts = members.stream().filter(member -> impedance(member) == 0).count();
    double g = sum(members, member -> member.r() / (impedance(member) * impedance(member)));
    double b = sum(members, member -> member.x() / (impedance(member) * impedance(member)));
    double admittance = StrictMath.hypot(g, b);
    ToDoubleFunction<Branch> share =
        member ->
            shorts > 0
                ? (impedance(member) == 0 ? 1.0 / shorts : 0)
                : 1 / (impedance(member) * admittance);
    int periods =
        members.stream().mapToInt(member -> member.ratings().length()).max().orElseThrow();
    List<Limit> ratings =
        IntStream.range(0, periods)
            .mapToObj(period -> tightest(members, member -> member.rating(period), share))
            .toList();
    Limit rating = ratings.stream().min(Comparator.comparingDouble(Limit::flow)).orElseThrow();
    Limit pMax = tightest(members, Branch::pMax, share);
    Limit qMax = tightest(members, Branch::qMax, share);
    Origin cells =
        column ->
            switch (column) {
              case "rateA" -> rating.origin().cell(column);
              case "p_max" -> pMax.origin().cell(column);
              case "q_max" -> qMax.origin().cell(column);
              default -> first.origin().cell(column);
            };
    String name =
        members.stream()
            .map(member -> member.origin().name())
            .filter(own -> !own.isEmpty())
            .collect(Collectors.joining(" + "));
    return new Branch(
        first.from(),
        first.to(),
        shorts > 0 ? 0 : g / (admittance * admittance),
        shorts > 0 ? 0 : b / (admittance * admittance),
        sum(members, Branch::b),
        Series.of(ratings.stream().mapToDouble(Limit::flow).toArray()),
        first.limitsCurrent(),
        first.ratio(),
        pMax.flow(),
        qMax.flow(),
        first.shift(),
        first.angleMin(),
        first.angleMax(),
        0,
        cells.labelled(name, List.of()));
  }

  private static double impedance(Branch branch) {
    return StrictMath.hypot(branch.r(), branch.x());
  }

  private static double sum(List<Branch> members, ToDoubleFunction<Branch> term) {
    return members.stream().mapToDouble(term).reduce(0, Double::sum);
  }

  /** The corridor's whole flow at which one member reaches its own limit. */
  private record Limit(double flow, Origin origin) {}

  private static Limit tightest(
      List<Branch> members, ToDoubleFunction<Branch> limit, ToDoubleFunction<Branch> share) {
    return members.stream()
        .map(
            member ->
                new Limit(
                    share.applyAsDouble(member) == 0
                        ? Double.POSITIVE_INFINITY
                        : limit.applyAsDouble(member) / share.applyAsDouble(member),
                    member.origin()))
        .min(Comparator.comparingDouble(Limit::flow))
        .orElseThrow();
  }
}
