package org.drrim.format.equipment;

import org.drrim.math.Complex;

/** A bus of another program. Closed switches fuse several into one bus of the model. */
public final class Busbar {
  final int number;
  final String place;
  final double kv;
  final boolean inService;
  double vMin = Double.NaN;
  double vMax = Double.NaN;

  /** What shunts draw at 1 p.u., in MW and MVAr. */
  Complex shunt = Complex.ZERO;

  /** What transformers' cores and lines' insulation lose at 1 p.u., in MW. */
  double noLoadLoss;

  double x = Double.NaN;
  double y = Double.NaN;

  String profile = "";
  String reactiveProfile = "";
  boolean supplied;
  boolean internal;

  /** Whether it is a reference bus in the island of another. */
  boolean sharesIsland;

  /** The parts of its load that follow the voltage, and its square, in MW and MVAr at 1 p.u. */
  Complex constantCurrent = Complex.ZERO;

  Complex constantImpedance = Complex.ZERO;

  private Busbar parent = this;

  Busbar(int number, String place, double kv, boolean inService) {
    this.number = number;
    this.place = place;
    this.kv = kv;
    this.inService = inService;
  }

  public int number() {
    return number;
  }

  public double kv() {
    return kv;
  }

  public boolean isInService() {
    return inService;
  }

  /** NaN stands for no limit of its own. */
  public void limitVoltage(double min, double max) {
    vMin = Double.isNaN(vMin) || min > vMin ? min : vMin;
    vMax = Double.isNaN(vMax) || max < vMax ? max : vMax;
  }

  /** Gives its place on a map, to the east and to the north. */
  public void locate(double east, double north) {
    x = east;
    y = north;
  }

  /** Adds what a shunt draws at 1 p.u. */
  public void addShunt(double mw, double mvar) {
    shunt = shunt.plus(new Complex(mw, mvar));
  }

  /** Says that some of the load here is of constant current, and some of constant impedance. */
  public void varyLoad(Complex current, Complex impedance) {
    Busbar bus = root();
    bus.constantCurrent = bus.constantCurrent.plus(current);
    bus.constantImpedance = bus.constantImpedance.plus(impedance);
  }

  /** Names the series that its active and its reactive load follow. */
  public void follow(String active, String reactive) {
    profile = active;
    reactiveProfile = reactive;
  }

  /** The node that stands for all those fused with this one. */
  Busbar root() {
    Busbar root = this;
    while (!root.parent.equals(root)) {
      root.parent = root.parent.parent;
      root = root.parent;
    }
    return root;
  }

  void absorb(Busbar other) {
    other.root().parent = root();
  }
}
