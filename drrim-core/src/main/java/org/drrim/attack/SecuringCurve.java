package org.drrim.attack;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an objective comes to as more load meters are secured. It never rises.
 *
 * @param cost the objective that the column of costs shows
 * @param points from no meter secured upwards
 * @param all with every exposed meter secured, unless the last point has that
 * @param needed where no point is lower than the first: meters that are enough, if any are
 */
public record SecuringCurve(
    Objective objective,
    Objective cost,
    List<Point> points,
    Optional<Point> all,
    Optional<Needed> needed) {

  /**
   * A point of the curve.
   *
   * @param size how many meters may be secured
   * @param loads those that are, by their places among the uncertain coordinates
   * @param lowerBound on the cost; NaN where none is proven
   * @param marginCost the part of the cost that margins against hidden overloads add; else NaN
   * @param helps whether the objective is lower than at the point before, beyond the accuracy
   * @param proven whether no other set of this size leaves less
   */
  public record Point(
      int size,
      List<Integer> loads,
      Harm harm,
      double lowerBound,
      double marginCost,
      boolean helps,
      boolean proven) {}

  /** A set that lowers the objective to a value, and whether no smaller set can lower it. */
  public record Needed(List<Integer> loads, double value, boolean fewest) {}

  public static SecuringCurve none(Objective objective) {
    return new SecuringCurve(objective, objective, List.of(), Optional.empty(), Optional.empty());
  }

  List<Point> withAll() {
    return Stream.concat(points.stream(), all.stream()).toList();
  }

  double value(Point point) {
    return point.harm().by(objective);
  }
}
