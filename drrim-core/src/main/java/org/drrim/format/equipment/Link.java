package org.drrim.format.equipment;

import java.util.List;
import java.util.Set;
import org.drrim.math.Complex;

/** A branch in per unit: an ideal transformer at its first end, and then a pi section. */
public final class Link {
  final String place;
  final Busbar from;
  final Busbar to;
  Complex series;
  Complex fromShunt = Complex.ZERO;
  Complex toShunt = Complex.ZERO;
  double ratio = 1;

  /** In degrees, the vector group's share included. */
  double shift;

  double vectorGroup;
  double rating;
  boolean inService = true;
  boolean isSwitch;
  boolean fromOpen;
  boolean toOpen;

  Link(String place, Busbar from, Busbar to, Complex series) {
    this.place = place;
    this.from = from;
    this.to = to;
    this.series = series;
  }

  /** Sets the admittances to earth at the two ends. */
  public Link shunts(Complex first, Complex second) {
    fromShunt = first;
    toShunt = second;
    return this;
  }

  /** A current, as the MVA that it carries at 1 p.u. NaN, 0 and infinity are no limit. */
  public Link rated(double mva) {
    rating = Double.isFinite(mva) ? mva : 0;
    return this;
  }

  public Link inService(boolean running) {
    inService = running;
    return this;
  }

  /** Takes it out of service if a switch at either end is open. */
  public void neglectIfOpen() {
    inService &= !fromOpen && !toOpen;
  }

  /** Opens the switch at one end, and tells whether the node is an end. */
  public boolean openAt(Busbar end) {
    fromOpen |= end.equals(from);
    toOpen |= end.equals(to);
    return end.equals(from) || end.equals(to);
  }

  Set<Busbar> ends() {
    return Set.copyOf(List.of(from.root(), to.root()));
  }

  boolean isClosed() {
    return inService && !fromOpen && !toOpen && from.inService && to.inService;
  }

  /** The admittance at the first end, where the second is open. */
  Complex seenFromFirst() {
    return fromShunt.plus(behindSeries(toShunt)).times(1 / (ratio * ratio));
  }

  Complex seenFromSecond() {
    return toShunt.plus(behindSeries(fromShunt));
  }

  private Complex behindSeries(Complex shunt) {
    return shunt.times(new Complex(1, 0).plus(series.times(shunt)).inverse());
  }

  /** The admittance to earth, where both ends are one bus. */
  Complex seenFromBoth() {
    double across =
        Complex.polar(1 / ratio, -StrictMath.toRadians(shift))
            .minus(new Complex(1, 0))
            .squaredSize();
    Complex shunts = fromShunt.times(1 / (ratio * ratio)).plus(toShunt);
    return across == 0 ? shunts : shunts.plus(series.inverse().times(across));
  }
}
