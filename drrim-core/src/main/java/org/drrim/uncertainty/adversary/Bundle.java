package org.drrim.uncertainty.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.math.Sparse;
import org.drrim.uncertainty.Support;

/**
 * The responses that a proximal bundle method on the mean's multipliers has met, for each group of
 * samples apart. Each stays valid when the schedule or the distance price changes, and is only
 * priced again. The dual of a proximal step mixes them, and is solved by coordinate ascent.
 */
final class Bundle {
  /** More groups need fewer steps, but make each dearer. */
  private static final int USUAL_GROUPS = 200;

  private static final int MOST_GROUPS = 1000;

  /** With more samples than this in each, there are more groups than usual. */
  private static final int LARGE_GROUP = 10;

  /** One group in so many keeps to a single sample, since only such moves can be trimmed. */
  private static final int GROUPS_A_SINGLE = 5;

  private static final int IDLE_STEPS = 5;

  /** A pass makes a trade in each group. With few groups, a step makes more passes. */
  private static final int FEWEST_PASSES = 4;

  private static final int FEWEST_TRADES = 200;

  /** Of all half-units: a coordinate so wide has its half-width as its unit. */
  private static final double USUAL_SHARE = 0.1;

  /** Relative to a value. */
  private static final double ROUND_OFF = 1e-12;

  /** A group's part of a distribution. Its shift counts in the coordinates' units. */
  private static final class Member {
    final Sparse weights;
    final double outcomeCost;
    final double distance;
    final Sparse shift;

    /** That of the group's first sample. */
    final int piece;

    double value;
    double share;
    long lastUsed;

    Member(BallAdversary.Part part, double[] shift, int piece) {
      this.piece = piece;
      weights = part.weights();
      outcomeCost = part.outcomeCost();
      distance = part.distance();
      this.shift = Sparse.of(shift);
    }

    void price(Pieces pieces, double distancePrice) {
      value = weights.sum(outcomeCost - distancePrice * distance, pieces::intercept);
    }
  }

  private final Pieces pieces;
  private final Support support;

  /** The first sample of each group, and the end of the last. Neighbours are quicker to fetch. */
  private final int[] starts;

  private final int singles;
  private final double[] units;
  private final double[] perUnit;
  private final List<List<Member>> groups = new ArrayList<>();
  private double distancePrice;
  private long clock;
  private final double[] scratch;

  Bundle(Pieces pieces, Support support, int samples) {
    this.pieces = pieces;
    this.support = support;
    int count =
        Math.min(samples, Math.max(USUAL_GROUPS, Math.min(MOST_GROUPS, samples / LARGE_GROUP)));
    singles = count == samples ? samples : count / GROUPS_A_SINGLE;
    starts = new int[count + 1];
    Arrays.setAll(
        starts,
        group ->
            group <= singles
                ? group
                : singles + (group - singles) * (samples - singles) / (count - singles));
    units = new double[support.size()];
    perUnit = new double[support.size()];
    // A step then moves λ by the mean's error as a share of the half-width, however small that is.
    // So a load that is split into ten takes no more steps than it did whole.
    double usual = USUAL_SHARE * support.totalHalfWidth();
    Arrays.setAll(units, i -> Math.sqrt(usual * support.halfWidth(i)));
    Arrays.setAll(perUnit, i -> units[i] == 0 ? 0 : 1 / units[i]);
    scratch = new double[support.size()];
    for (int group = 0; group < count; group++) {
      groups.add(new ArrayList<>());
    }
  }

  void reprice(double newDistancePrice) {
    distancePrice = newDistancePrice;
    groups.forEach(group -> group.forEach(member -> member.price(pieces, distancePrice)));
  }

  /** Takes in the present responses, where they are better than a group has. */
  void add(BallAdversary responses, double[] multipliers) {
    double[] prices = scaled(multipliers, units);
    for (int index = 0; index < groups.size(); index++) {
      List<Member> group = groups.get(index);
      double known = bestOf(group, prices);
      double found = responses.partOfMean(starts[index], starts[index + 1]);
      if (found - ROUND_OFF * (1 + Math.abs(found)) > known) {
        Member member = memberFor(responses, index);
        member.price(pieces, distancePrice);
        member.share = group.isEmpty() ? 1 : 0;
        member.lastUsed = clock;
        group.add(member);
      }
    }
  }

  private Member memberFor(BallAdversary responses, int group) {
    BallAdversary.Part part = responses.part(starts[group], starts[group + 1], scratch);
    double share = 1.0 / responses.samples();
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = share * scratch[i] * perUnit[i];
    }
    Member member = new Member(part, scratch, responses.winner(starts[group]));
    Arrays.fill(scratch, 0);
    return member;
  }

  /** Of the members in use. Also drops those that have long been idle. */
  private double bestOf(List<Member> group, double[] prices) {
    double best = Double.NEGATIVE_INFINITY;
    for (int index = group.size() - 1; index >= 0; index--) {
      Member member = group.get(index);
      if (member.share == 0 && clock - member.lastUsed > IDLE_STEPS) {
        group.remove(index);
      } else if (member.share > 0 || member.lastUsed == clock) {
        double score = member.value - member.shift.dot(prices);
        best = score > best ? score : best;
      }
    }
    return best;
  }

  private static double[] scaled(double[] vector, double[] factors) {
    double[] scaled = new double[vector.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = vector[i] * factors[i];
    }
    return scaled;
  }

  /**
   * Where a proximal step from some multipliers ends. With more steps, the mixture's mean nears the
   * samples'.
   */
  double[] step(double[] multipliers, double stride, int steps) {
    clock++;
    double[] prices = scaled(multipliers, units);
    List<Member[]> contested = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      addShifts(prices, stride);
      int passes = Math.max(FEWEST_PASSES, FEWEST_TRADES / groups.size());
      if (step == 0) {
        openTrade(prices, stride, contested);
        passes--;
      }
      for (; passes > 0; passes--) {
        trade(contested, prices, stride);
      }
    }
    return scaled(prices, perUnit);
  }

  private void addShifts(double[] prices, double stride) {
    for (List<Member> group : groups) {
      for (Member member : group) {
        if (member.share > 0) {
          member.shift.addTo(prices, stride * member.share);
        }
      }
    }
  }

  /** The first pass, and the only one that asks idle members. Lists who is left to trade. */
  private void openTrade(double[] prices, double stride, List<Member[]> contested) {
    for (List<Member> group : groups) {
      Member[] members = group.toArray(new Member[group.size()]);
      if (members.length > 1) {
        trade(members, prices, stride);
        int inUse = 0;
        for (Member member : members) {
          if (member.lastUsed == clock) {
            members[inUse++] = member;
          }
        }
        if (inUse > 1) {
          contested.add(Arrays.copyOf(members, inUse));
        }
      }
    }
  }

  private void trade(List<Member[]> contested, double[] prices, double stride) {
    for (Member[] members : contested) {
      trade(members, prices, stride);
    }
  }

  /** Moves share from the worst of some members to the best. */
  private void trade(Member[] members, double[] prices, double stride) {
    Member best = members[0];
    Member worst = best;
    double most = Double.NEGATIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (Member member : members) {
      member.lastUsed = member.share > 0 ? clock : member.lastUsed;
      double score = member.value - member.shift.dot(prices);
      if (score > most) {
        most = score;
        best = member;
      }
      if (member.share > 0 && score < least) {
        least = score;
        worst = member;
      }
    }
    best.lastUsed = clock;
    if (most > least) {
      double curvature = best.shift.squaredDistance(worst.shift, scratch);
      double moved = Math.min(worst.share, (most - least) / (stride * curvature));
      worst.share -= moved;
      best.share += moved;
      best.shift.addTo(prices, stride * moved);
      worst.shift.addTo(prices, -stride * moved);
    }
  }

  Distribution mixture() {
    double[] weights = new double[pieces.size()];
    double[] shift = new double[scratch.length];
    double outcomeCost = 0;
    double distance = 0;
    for (List<Member> group : groups) {
      for (Member member : group) {
        if (member.share > 0) {
          member.weights.addTo(weights, member.share);
          member.shift.addTo(shift, member.share);
          outcomeCost += member.share * member.outcomeCost;
          distance += member.share * member.distance;
        }
      }
    }
    return new Distribution(weights, outcomeCost, distance, scaled(shift, units));
  }

  /** The mixture, with the moves of single samples trimmed. */
  Distribution trimmedMixture() {
    MoveTrimming trimming = new MoveTrimming(support);
    for (List<Member> group : groups.subList(0, singles)) {
      for (Member member : group) {
        if (member.share > 0) {
          double[] move = new double[units.length];
          member.shift.addTo(move, member.share);
          trimming.add(scaled(move, units), pieces.slope(member.piece));
        }
      }
    }
    return trimming.trim(mixture());
  }
}
