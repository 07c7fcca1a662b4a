package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.drrim.math.Epigraph;
import org.drrim.math.Vectors;
import org.drrim.solve.proof.Directions.Plane;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.uncertainty.Support;

/**
 * Planes that lie above real time on a whole support, each as close as a tolerance where it
 * touches. They turn a search of any part of that support into linear programs.
 *
 * @param planes real time costs no more than the highest of them, but for the deviations' costs
 * @param breaches that holds, and real time can be met, wherever none of these is above 0
 * @param isExact false where margins stand in for some directions, so that the planes are loose
 */
public record Cover(List<Top> planes, List<Top> breaches, boolean isExact) {

  /**
   * A linear function of the outcome.
   *
   * @param unshifted its largest value where no load is shifted; a plane's counts the deviations
   * @param errors an outcome with the forecast errors at which it has that value
   */
  public record Top(Piece piece, double unshifted, double[] errors) {}

  /**
   * Adds directions until the planes are exact or the work runs out. Empty if none were completed.
   *
   * @param robust an evaluation against the adversary of {@code robust}
   * @param budget in LPs of a small feeder
   */
  public static Optional<Cover> of(Evaluation robust, double tolerance, long budget) {
    Directions directions = new Directions(robust);
    RealTime restricted = robust.realTime().restricted(directions);
    long work = Projection.inOwnLps(budget, robust);
    Optional<Cover> cover = Optional.empty();
    while (directions.size() <= Projection.MOST_DIRECTIONS) {
      Collector found = new Collector(robust, directions, tolerance, work);
      OuterApproximation search =
          new OuterApproximation(directions, restricted, found, new Random(1));
      try {
        if (!search.run(robust.pieces().intercept(0), OuterApproximation.USUAL_VERTICES)) {
          break;
        }
      } catch (Epigraph.Degenerate roundOff) {
        break;
      }
      work -= search.work();
      Optional<Directions.Cause> cause = found.mainCause();
      cover = Optional.of(new Cover(found.planes, found.breaches, cause.isEmpty()));
      if (cause.isEmpty() || !directions.add(cause.get())) {
        break;
      }
    }
    return cover;
  }

  /** Keeps the planes of one set of directions. */
  private static final class Collector implements OuterApproximation.Listener {
    private final Directions directions;
    private final Deviations deviations;
    private final Support support;
    private final double tolerance;
    private final long mostWork;
    private final Random random = new Random(2);
    private final List<Top> planes = new ArrayList<>();
    private final List<Top> breaches = new ArrayList<>();
    private final Map<Directions.Cause, Double> losses = new TreeMap<>();

    Collector(Evaluation robust, Directions directions, double tolerance, long mostWork) {
      this.directions = directions;
      this.tolerance = tolerance;
      this.mostWork = mostWork;
      deviations = new Deviations(robust);
      support = robust.adversary().range().orElseThrow();
    }

    @Override
    public double lift(Plane plane, Map<Directions.Cause, Double> lost) {
      double lift = tolerance * (1 - random.nextDouble() / 2);
      Piece piece = directions.piece(new Plane(plane.slope(), plane.offset() + lift));
      planes.add(
          new Top(
              piece,
              deviations.payoffs(piece)[0] - mostByShifts(piece),
              deviations.bestResponse(piece, 0)));
      lost.forEach((cause, loss) -> losses.merge(cause, loss > tolerance ? loss : 0, Double::sum));
      return lift;
    }

    @Override
    public boolean goesOnWithout(Plane breach, Map<Directions.Cause, Double> lost) {
      // In money, so that the tolerance on costs is within the round-off that a limit is allowed.
      double price = 2 * tolerance / OuterApproximation.PERTURBATION;
      Plane eased =
          new Plane(
              Vectors.times(price, breach.slope()),
              price * (breach.offset() - OuterApproximation.PERTURBATION));
      Piece piece = directions.piece(eased);
      breaches.add(
          new Top(piece, directions.highest(eased) - mostByShifts(piece), directions.peak(eased)));
      lost.forEach((cause, loss) -> losses.merge(cause, price * loss, Double::sum));
      return true;
    }

    @Override
    public boolean givesUp(long work) {
      return work > mostWork;
    }

    private double mostByShifts(Piece piece) {
      double[] shifts = Arrays.copyOf(support.steepest(piece.outcomeSlope()), support.loads());
      return Vectors.dot(shifts, piece.outcomeSlope());
    }

    Optional<Directions.Cause> mainCause() {
      return losses.entrySet().stream()
          .filter(loss -> loss.getValue() > tolerance)
          .max(Map.Entry.comparingByValue())
          .map(Map.Entry::getKey);
    }
  }
}
