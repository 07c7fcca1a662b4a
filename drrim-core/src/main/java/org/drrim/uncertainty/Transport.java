package org.drrim.uncertainty;

import java.util.Arrays;
import org.drrim.math.BucketSort;

/**
 * The closed-form best response to a linear cost when each MW moved pays a distance price: the
 * outcome of the support with the largest slope·(ξ − start) − ψΔ·‖ξ − start‖₁.
 */
public final class Transport {
  /** Slopes closer than this are equal but for round-off, and are not worth a move. */
  private static final double INDIFFERENCE = 1e-9;

  private final double[] lower;
  private final double[] upper;
  private final double[] slope;
  private final double distancePrice;
  private final int[] renewables;
  private final int[] byRisingSlope;
  private final int loads;

  /** The slopes in that order, less the first. */
  private final double[] rankedSlopes;

  /** Where the last trade cleared: loads from one rank up take, and so many of the lowest give. */
  private int firstTaker;

  private int givers;

  /** The price of load at which the last trade stopped. */
  private double loadPrice;

  /** Whether the load at that margin takes, and how much too much the others take. */
  private boolean marginTakes;

  private double marginExcess;

  /** Where the trades from several starts cleared, so that their moves need no second search. */
  public static final class Clearings {
    private final int[] firstTaker;
    private final int[] givers;
    private final boolean[] marginTakes;
    private final double[] marginExcess;

    public Clearings(int starts) {
      firstTaker = new int[starts];
      givers = new int[starts];
      marginTakes = new boolean[starts];
      marginExcess = new double[starts];
    }
  }

  public Transport(Support support, double[] slope, double distancePrice) {
    this.lower = support.lower();
    this.upper = support.upper();
    this.slope = slope;
    this.distancePrice = distancePrice;
    loads = support.loads();
    int[] found = new int[support.size() - loads];
    int count = 0;
    for (int i = support.loads(); i < support.size(); i++) {
      if (upper[i] > lower[i] && Math.abs(slope[i]) > distancePrice + INDIFFERENCE) {
        found[count++] = i;
      }
    }
    renewables = Arrays.copyOf(found, count);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < support.loads(); i++) {
      if (upper[i] > lower[i]) {
        least = Math.min(least, slope[i]);
        most = Math.max(most, slope[i]);
      }
    }
    byRisingSlope =
        most - least > 2 * distancePrice + INDIFFERENCE ? ranked(least, most) : new int[0];
    rankedSlopes = new double[byRisingSlope.length];
    for (int rank = 0; rank < rankedSlopes.length; rank++) {
      rankedSlopes[rank] = slope[byRisingSlope[rank]] - slope[byRisingSlope[0]];
    }
  }

  /** The loads that could gain by a trade with one at an extreme, by rising slope. */
  private int[] ranked(double least, double most) {
    int[] traders = new int[loads];
    int count = 0;
    for (int i = 0; i < loads; i++) {
      if (upper[i] > lower[i]
          && Math.max(slope[i] - least, most - slope[i]) > 2 * distancePrice + INDIFFERENCE) {
        traders[count++] = i;
      }
    }
    return BucketSort.sorted(traders, count, slope, least, most);
  }

  /** What the best response gains over staying at a start. */
  public double gain(double[] start) {
    double gain = 0;
    for (int i : renewables) {
      gain += (Math.abs(slope[i]) - distancePrice) * Math.abs(target(i) - start[i]);
    }
    return gain + trade(start);
  }

  private double target(int renewable) {
    return slope[renewable] > 0 ? upper[renewable] : lower[renewable];
  }

  /** Keeps where the trade of the last {@link #gain} cleared. */
  public void note(Clearings clearings, int index) {
    clearings.firstTaker[index] = firstTaker;
    clearings.givers[index] = givers;
    clearings.marginTakes[index] = marginTakes;
    clearings.marginExcess[index] = marginExcess;
  }

  /** Replaces a start by the best response. */
  public void move(double[] start) {
    double[] move = new double[start.length];
    trade(start);
    addLastMove(start, move);
    for (int i = 0; i < start.length; i++) {
      start[i] =
          Math.max(
              Math.min(start[i], lower[i]),
              Math.min(Math.max(start[i], upper[i]), start[i] + move[i]));
    }
  }

  /** Adds the way from a noted start to the best response to a sum, and returns its length. */
  public double addMove(double[] start, Clearings clearings, int index, double[] sum) {
    firstTaker = clearings.firstTaker[index];
    givers = clearings.givers[index];
    marginTakes = clearings.marginTakes[index];
    marginExcess = clearings.marginExcess[index];
    return addLastMove(start, sum);
  }

  /**
   * A linear function of the start that is never below the gain, and close to it for most starts:
   * the dual, at the price of load that suits one typical start.
   *
   * @param weights receives its slope
   * @return its value at 0
   */
  public double ceiling(double[] typical, double[] weights) {
    trade(typical);
    double constant = 0;
    for (int i = 0; i < weights.length; i++) {
      double net = i < loads ? slope[i] - loadPrice : slope[i];
      boolean moves =
          upper[i] > lower[i]
              && Math.abs(net) > distancePrice
              && (i >= loads || byRisingSlope.length > 0);
      weights[i] = moves ? Math.copySign(distancePrice, net) - net : 0;
      constant -= weights[i] * (net > 0 ? upper[i] : lower[i]);
    }
    return constant;
  }

  private double addLastMove(double[] start, double[] moves) {
    double distance = 0;
    for (int i : renewables) {
      moves[i] += target(i) - start[i];
      distance += Math.abs(target(i) - start[i]);
    }
    return byRisingSlope.length == 0 ? distance : distance + 2 * addTrades(start, moves);
  }

  /**
   * Moves load from the lowest slopes to the highest while the difference pays both distance
   * prices. That is a market: at a price of load, each load takes all that it has room for, gives
   * all that it can, or stays. The price moves from the last start's, which is seldom far off,
   * until it clears.
   */
  private double trade(double[] start) {
    int count = byRisingSlope.length;
    if (count == 0) {
      return 0;
    }
    double excess = 0;
    double gain = 0;
    for (int rank = firstTaker; rank < count; rank++) {
      double room = room(rank, start);
      excess += room;
      gain += (rankedSlopes[rank] - distancePrice) * room;
    }
    for (int rank = 0; rank < givers; rank++) {
      double stock = stock(rank, start);
      excess -= stock;
      gain -= (rankedSlopes[rank] + distancePrice) * stock;
    }
    while (excess < 0 && firstTaker + givers > 0) {
      boolean takes = givers == 0 || (firstTaker > 0 && pays(firstTaker - 1, givers - 1));
      double amount = takes ? room(--firstTaker, start) : stock(--givers, start);
      excess += amount;
      gain += amount * marginalPrice(takes);
    }
    while (true) {
      boolean takes = givers == count || (firstTaker < count && !pays(firstTaker, givers));
      double amount = takes ? room(firstTaker, start) : stock(givers, start);
      if (amount >= excess || firstTaker + givers == 2 * count - 1) {
        loadPrice = slope[byRisingSlope[0]] + marginalPrice(takes);
        marginTakes = takes;
        marginExcess = excess;
        return gain - excess * marginalPrice(takes);
      }
      excess -= amount;
      gain -= amount * marginalPrice(takes);
      firstTaker += takes ? 1 : 0;
      givers += takes ? 0 : 1;
    }
  }

  private double room(int rank, double[] start) {
    return upper[byRisingSlope[rank]] - start[byRisingSlope[rank]];
  }

  private double stock(int rank, double[] start) {
    return start[byRisingSlope[rank]] - lower[byRisingSlope[rank]];
  }

  private boolean pays(int taker, int giver) {
    return rankedSlopes[taker] - rankedSlopes[giver] > 2 * distancePrice + INDIFFERENCE;
  }

  /** The price at which the first taker stops, or at which one more load gives. */
  private double marginalPrice(boolean takes) {
    return takes ? rankedSlopes[firstTaker] - distancePrice : rankedSlopes[givers] + distancePrice;
  }

  /** The load at the margin makes up for the excess of the others. Returns the load given. */
  private double addTrades(double[] start, double[] moves) {
    double given = marginTakes ? 0 : marginExcess;
    for (int rank = 0; rank < givers; rank++) {
      moves[byRisingSlope[rank]] -= stock(rank, start);
      given += stock(rank, start);
    }
    for (int rank = firstTaker; rank < byRisingSlope.length; rank++) {
      moves[byRisingSlope[rank]] += room(rank, start);
    }
    moves[byRisingSlope[marginTakes ? firstTaker : givers]] -= marginExcess;
    return given;
  }
}
