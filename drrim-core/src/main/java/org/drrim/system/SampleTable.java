package org.drrim.system;

/** Observed days as the table gives them: shares of each load and of each renewable's capacity. */
public final class SampleTable {
  public static final SampleTable EMPTY = new SampleTable(0, 1, new double[0][], new double[0][]);

  private final int count;
  private final int periods;
  private final double[][] byBus;
  private final double[][] byRenewable;

  /**
   * Takes over one column for each bus and each renewable, indexed by sample × periods + period. A
   * column of length 0 is one that the table lacks.
   */
  public SampleTable(int count, int periods, double[][] byBus, double[][] byRenewable) {
    this.count = count;
    this.periods = periods;
    this.byBus = byBus;
    this.byRenewable = byRenewable;
  }

  /** The number of days; 0 without a table. */
  public int count() {
    return count;
  }

  public double loadShare(int sample, int period, int bus) {
    return share(byBus[bus], sample, period);
  }

  public double renewableShare(int sample, int period, int renewable) {
    return share(byRenewable[renewable], sample, period);
  }

  private double share(double[] column, int sample, int period) {
    return column.length == 0 ? 0 : column[sample * periods + period];
  }
}
