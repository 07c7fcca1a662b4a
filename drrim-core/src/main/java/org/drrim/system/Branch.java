package org.drrim.system;

/**
 * A branch in service, or under DistFlow the equivalent of several in parallel. An absent limit is
 * infinite.
 *
 * @param from index into the system's buses; the tap is at this end
 * @param to index into the system's buses
 * @param ratings in MVA
 * @param limitsCurrent whether the rating is a current, given as the MVA that it carries at 1 p.u.
 * @param ratio 1 where there is no tap
 * @param shift the phase shift, in radians
 * @param angleMin with {@code angleMax}, bounds the first bus's angle less the second's, in
 *     radians; NaN where the cell holds no number, which only models with angles refuse
 * @param circuit tells parallel branches apart; 0 for one that has none beside it
 */
public record Branch(
    int from,
    int to,
    double r,
    double x,
    double b,
    Series ratings,
    boolean limitsCurrent,
    double ratio,
    double pMax,
    double qMax,
    double shift,
    double angleMin,
    double angleMax,
    int circuit,
    Origin origin) {
  public double rating(int period) {
    return ratings.at(period);
  }

  /** This branch with another rating, which another cell gives. */
  public Branch ratedBy(String column, double mva) {
    Origin cells = asked -> origin.cell(asked.equals("rateA") ? column : asked);
    return new Branch(
        from,
        to,
        r,
        x,
        b,
        Series.constant(mva),
        limitsCurrent,
        ratio,
        pMax,
        qMax,
        shift,
        angleMin,
        angleMax,
        circuit,
        cells.labelled(origin.name(), origin.position()));
  }

  /** As results give it: 1 for a branch on its own. */
  public int circuitNumber() {
    return Math.max(1, circuit);
  }

  /** What is held to the rating at an end that has an apparent flow and a voltage. */
  public double ratedFlow(double apparent, double voltage) {
    return limitsCurrent ? apparent / voltage : apparent;
  }

  /** The bus at the other end. */
  public int beyond(int bus) {
    return from == bus ? to : from;
  }
}
