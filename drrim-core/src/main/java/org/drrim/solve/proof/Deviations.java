package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * The costs price × |ξ − kink| that the schedule and one coordinate settle. They are separable, so
 * the adversary can answer them exactly, and they add no pieces to a proof.
 */
final class Deviations {
  private record Kink(int coordinate, double price, double at) {
    double cost(double[] outcome) {
      return Math.abs(price * (outcome[coordinate] - at));
    }
  }

  private final Adversary adversary;
  private final List<Kink> kinks = new ArrayList<>();

  Deviations(Evaluation evaluation) {
    adversary = evaluation.adversary();
    Program program = evaluation.realTime().program();
    double[] values = Arrays.copyOf(evaluation.realTime().schedule(), program.slots());
    for (List<Expression> terms : program.fixedCosts()) {
      double[] slope = new double[values.length];
      terms.get(0).addSlopes(1, slope);
      int slot =
          IntStream.range(evaluation.realTime().schedule().length, program.inputs())
              .filter(index -> slope[index] != 0)
              .findFirst()
              .orElseThrow();
      kinks.add(
          new Kink(
              slot - evaluation.realTime().schedule().length,
              slope[slot],
              -terms.get(0).valueAt(values) / slope[slot]));
    }
  }

  /** For each sample, the largest piece + deviations − penalty. */
  double[] payoffs(Piece piece) {
    double[] payoffs = adversary.payoffs(piece.intercept(), piece.outcomeSlope());
    for (int sample = 0; sample < payoffs.length; sample++) {
      for (Kink kink : kinks) {
        payoffs[sample] +=
            Math.max(payoff(piece, kink, 1, sample), payoff(piece, kink, -1, sample))
                - payoff(piece, kink, 0, sample);
      }
    }
    return payoffs;
  }

  /** The mean over the samples of the largest deviations less the distance's price alone. */
  double mostAt(double distancePrice, Support range) {
    double sum = 0;
    for (int coordinate : kinks.stream().mapToInt(Kink::coordinate).distinct().toArray()) {
      for (int sample = 0; sample < adversary.samples(); sample++) {
        double[] start = adversary.sample(sample);
        double most = 0;
        for (double[] end : List.of(start, range.lower(), range.upper())) {
          double way = Math.abs(end[coordinate] - start[coordinate]);
          most = Math.max(most, costIn(coordinate, end) - distancePrice * way);
        }
        sum += most;
      }
    }
    return sum / adversary.samples();
  }

  private double costIn(int coordinate, double[] outcome) {
    return kinks.stream()
        .filter(kink -> kink.coordinate() == coordinate)
        .mapToDouble(kink -> kink.cost(outcome))
        .sum();
  }

  private double payoff(Piece piece, Kink kink, int sign, int sample) {
    return adversary.payoffAlone(
            kink.coordinate(),
            piece.outcomeSlope()[kink.coordinate()] + sign * kink.price(),
            sample)
        - sign * kink.price() * kink.at();
  }

  /**
   * The slopes of the lines through each cost's values at the bounds, which lie above it between.
   */
  double[] chords(Support support) {
    double[] slope = new double[support.size()];
    for (Kink kink : kinks) {
      double width = 2 * support.halfWidth(kink.coordinate());
      slope[kink.coordinate()] +=
          width == 0 ? 0 : (kink.cost(support.upper()) - kink.cost(support.lower())) / width;
    }
    return slope;
  }

  double chordsAtMiddle(Support support) {
    return kinks.stream()
        .mapToDouble(kink -> (kink.cost(support.upper()) + kink.cost(support.lower())) / 2)
        .sum();
  }

  /** The outcome that gives a sample that payoff. */
  double[] bestResponse(Piece piece, int sample) {
    double[] slope = piece.outcomeSlope().clone();
    kinks.forEach(
        kink ->
            slope[kink.coordinate()] +=
                payoff(piece, kink, 1, sample) > payoff(piece, kink, -1, sample)
                    ? kink.price()
                    : -kink.price());
    return adversary.bestResponse(slope, sample);
  }
}
