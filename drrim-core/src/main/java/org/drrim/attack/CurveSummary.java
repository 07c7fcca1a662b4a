package org.drrim.attack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.attack.SecuringCurve.Point;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** The meters to secure, in sentences. */
public record CurveSummary(AttackFindings findings, SecuringCurve curve) {
  private static final int LONGEST_LIST = 12;

  /** As a share of a figure. */
  private static final double NOTICEABLE = 1e-3;

  public CurveSummary(AttackFindings findings) {
    this(findings, findings.ranking().curve());
  }

  public List<String> lines() {
    if (curve.withAll().size() < 2) {
      return List.of();
    }
    return Stream.of(
            Optional.of(findings.settings().hasBudget() ? describeSet() : describeOrder()),
            describeFutility(),
            describeMargins())
        .flatMap(Optional::stream)
        .toList();
  }

  private Point first() {
    return curve.points().get(0);
  }

  private Point last() {
    return curve.points().get(curve.points().size() - 1);
  }

  private String value(Point point) {
    return curve.objective().text(curve.value(point));
  }

  private int lastBus(Point point) {
    return findings.busNumber(point.loads().get(point.loads().size() - 1));
  }

  private String buses(List<Integer> loads) {
    List<String> numbers =
        loads.stream().map(findings::busNumber).sorted().map(String::valueOf).toList();
    return (loads.size() == 1 ? "bus " : "buses ") + Prose.list(numbers, LONGEST_LIST);
  }

  private String describeOrder() {
    List<String> steps = new ArrayList<>();
    for (Point point : curve.points().subList(1, curve.points().size())) {
      steps.add(value(point) + " with bus " + lastBus(point) + (point.size() > 1 ? " too" : ""));
    }
    curve.all().ifPresent(all -> steps.add(value(all) + " with all " + all.size()));
    return "Securing load meters takes %s from %s to %s. The meters are chosen one after another, so another set of the same size may save more."
        .formatted(curve.objective().label(), value(first()), Prose.list(steps, LONGEST_LIST));
  }

  private String describeSet() {
    String text =
        "Against an attacker with %s, %s is %s."
            .formatted(
                Prose.count(Collections.max(findings.settings().attackedMeters()), "meter"),
                curve.objective().label(),
                value(first()));
    if (!last().loads().isEmpty()) {
      text +=
          " Securing the load meters at %s takes it to %s. %s"
              .formatted(
                  buses(last().loads()),
                  value(last()),
                  (last().proven()
                          ? "That is proven best among all sets of up to %s."
                          : "That is the best set of up to %s that was found, but it is not proven best.")
                      .formatted(Prose.count(last().size(), "meter")));
    }
    return text
        + curve
            .all()
            .map(all -> " With all " + all.size() + " secured it is " + value(all) + ".")
            .orElse("");
  }

  private Optional<String> describeFutility() {
    if (last().size() == 0 || curve.points().stream().anyMatch(Point::helps)) {
      return Optional.empty();
    }
    String name = curve.objective().label();
    if (curve.needed().isEmpty()) {
      return Optional.of(
          "Securing meters does not lower "
              + name
              + ", even if all are secured."
              + otherObjectives());
    }
    SecuringCurve.Needed needed = curve.needed().get();
    return Optional.of(
        (last().proven()
                    ? "No set of up to %s lowers %s."
                    : "No set of up to %s was found that lowers %s.")
                .formatted(Prose.count(last().size(), "meter"), name)
            + " A set of %s does lower it, and a smaller set %s. Securing %s takes it to %s."
                .formatted(
                    Prose.count(needed.loads().size(), "meter"),
                    needed.fewest() ? "does not" : "might too",
                    buses(needed.loads()),
                    curve.objective().text(needed.value())));
  }

  private String otherObjectives() {
    Harm all = curve.all().orElse(last()).harm();
    List<String> lowered =
        Arrays.stream(Objective.values())
            .filter(other -> other != curve.objective())
            .filter(
                other ->
                    all.by(other)
                        < first().harm().by(other)
                            - NOTICEABLE * Math.abs(first().harm().by(other)))
            .map(Objective::label)
            .toList();
    return lowered.isEmpty()
        ? ""
        : " Choose another objective: securing meters does lower " + Prose.list(lowered) + ".";
  }

  private Optional<String> describeMargins() {
    List<Point> points = curve.points();
    List<String> steps = new ArrayList<>();
    for (int step = 1; step < points.size(); step++) {
      double saving = points.get(step - 1).marginCost() - points.get(step).marginCost();
      if (!Double.isNaN(saving)) {
        steps.add(Prose.format("%.2f at bus %s", saving, lastBus(points.get(step))));
      }
    }
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Prose.format(
                "The margins against hidden overloads cost %.2f. Of that, securing the meters in this order saves %s.",
                first().marginCost(), Prose.list(steps, LONGEST_LIST)));
  }

  Optional<String> warning() {
    if (MeterRanking.exposed(findings.uncertainty()).size() < 2) {
      return Optional.of(
          "No meter is ranked, since an attack needs two loads that can be falsified. See attackLevel, and attack_weight in the bus table.");
    } else if (curve.points().isEmpty()) {
      return Optional.of(
          curve.objective() == Objective.TRUE_MAX_LOADING
              ? "No meter is ranked, since this case has no trueMaxLoading. Give the branches a rateA, or choose another objective."
              : "No meter is ranked, since solving again found no schedule. Raise maxRounds.");
    } else if (findings.settings().hasBudget()) {
      return Optional.empty();
    }
    List<String> idle =
        curve.points().stream()
            .filter(point -> point.size() > 0 && !point.helps())
            .map(point -> "bus " + lastBus(point))
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Securing %s saves less than the solve can measure at its gap of %s."
                .formatted(
                    Prose.list(idle, LONGEST_LIST),
                    Words.number(findings.uncertainty().settings().gap())));
  }
}
