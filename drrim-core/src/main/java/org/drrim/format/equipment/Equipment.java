package org.drrim.format.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.math.Complex;
import org.drrim.text.Lists;
import org.jspecify.annotations.Nullable;

/** The elements of a network, as a reader finds them. Powers are in MW and MVAr. */
public final class Equipment {
  /** A demand, with the profile that it follows in its own format, or an empty text. */
  public record Load(Busbar node, Complex power, String profile) {}

  /** A plant that gives what the weather allows, with its output in a power flow. */
  public record Plant(
      String id, String place, Busbar node, double capacity, String profile, Complex output) {}

  /**
   * A battery, with its output in a power flow. Its other values go by the storage table's names.
   */
  public record Battery(
      String id, String place, Busbar node, Complex output, Map<String, Double> columns) {}

  private static final double SWITCH_OHMS = 1e-3;

  final double baseMva;
  final List<Busbar> nodes = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  final List<PowerUnit> units = new ArrayList<>();
  final List<Load> loads = new ArrayList<>();
  final List<Plant> plants = new ArrayList<>();
  final List<Battery> batteries = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private int lastNumber;

  public Equipment(double baseMva) {
    this.baseMva = baseMva;
  }

  public Busbar node(int number, String place, double kv, boolean inService) {
    Busbar node = new Busbar(number, place, kv, inService);
    nodes.add(node);
    lastNumber = Math.max(lastNumber, number);
    return node;
  }

  /** Gives the name by which users know the element at a place. */
  public void name(String place, String name) {
    names.put(place, name);
  }

  /** A part of an element, whose place ends as in ", its hv winding", is named after the whole. */
  String nameAt(String place) {
    int part = place.lastIndexOf(", its ");
    String whole = part < 0 ? "" : names.getOrDefault(place.substring(0, part), "");
    return names.getOrDefault(place, whole.isEmpty() ? "" : whole + place.substring(part));
  }

  /** A point within an element. It is numbered after the real buses, and has no voltage limits. */
  public Busbar innerNode(String place, double kv, boolean inService) {
    Busbar node = node(lastNumber + 1, place, kv, inService);
    node.limitVoltage(0, 2);
    node.internal = true;
    return node;
  }

  /** Joins two nodes by a closed switch. They keep the lower of their numbers. */
  public void fuse(Busbar one, Busbar other) {
    if (one.inService && other.inService) {
      boolean lower = one.root().number < other.root().number;
      (lower ? one : other).absorb(lower ? other : one);
    }
  }

  /**
   * An open switch between two nodes, which an outage may close. It then has all but no impedance.
   */
  public void openSwitch(String place, Busbar one, Busbar other, double mva) {
    if (one.kv == other.kv) {
      line(place, one, other, new Complex(SWITCH_OHMS, SWITCH_OHMS), Complex.ZERO)
              .rated(mva)
              .inService(false)
              .isSwitch =
          true;
    }
  }

  /** A branch whose impedance is in p.u. on some MVA. */
  public Link impedance(String place, Busbar from, Busbar to, Complex perUnit, double mva) {
    return add(new Link(place, from, to, perUnit.times(baseMva / mva)));
  }

  /** A line by its whole impedance in ohms and its whole admittance in siemens. */
  public Link line(String place, Busbar from, Busbar to, Complex ohms, Complex siemens) {
    Complex half = siemens.times(from.kv * from.kv / baseMva / 2);
    return impedance(place, from, to, ohms, from.kv * from.kv).shunts(half, half);
  }

  /** See {@link Transformer#link} for the shares. */
  public Link transformer(
      String place, Busbar from, Busbar to, Transformer data, @Nullable Complex firstShare) {
    return add(data.link(place, from, to, baseMva, firstShare));
  }

  /** One arm of three windings. That of the high voltage leads to the star point. */
  public Link winding(
      String place,
      String side,
      Busbar end,
      Busbar star,
      Transformer arm,
      @Nullable Complex firstShare) {
    boolean high = side.equalsIgnoreCase("hv");
    return transformer(
        place + ", its " + side + " winding",
        high ? end : star,
        high ? star : end,
        arm,
        firstShare);
  }

  private Link add(Link link) {
    links.add(link);
    return link;
  }

  public PowerUnit unit(String id, String place, Busbar node, Complex output) {
    PowerUnit unit = new PowerUnit(id, place, node, output);
    units.add(unit);
    return unit;
  }

  public void load(Busbar node, Complex power, String profile) {
    loads.add(new Load(node, power, profile));
  }

  public void add(Plant plant) {
    if (plant.output().re() < 0) {
      load(plant.node(), plant.output().times(-1), "");
    } else {
      plants.add(plant);
      addReactivePart(plant.id(), plant.place(), plant.node(), plant.output());
    }
  }

  public void add(Battery battery) {
    batteries.add(battery);
    addReactivePart(battery.id(), battery.place(), battery.node(), battery.output());
  }

  /** The model's renewables and stores have no reactive power, so a fixed generator gives it. */
  private void addReactivePart(String id, String place, Busbar node, Complex output) {
    if (output.im() != 0) {
      unit(id + "_q", place, node, new Complex(0, output.im()));
    }
  }

  /** The voltage source behind an impedance that extends a ward equivalent. */
  public void wardSource(String id, String place, Busbar node, Complex ohms, double voltage) {
    Busbar inner = innerNode(place, node.kv, node.inService);
    line(place, node, inner, ohms, Complex.ZERO);
    unit(id, place, inner, Complex.ZERO).holding(voltage);
  }

  /** One end of a DC line, whose transfer stays as it is given. */
  public PowerUnit converter(String id, String place, Busbar node, double mw, double voltage) {
    return unit(id, place, node, new Complex(mw, 0)).holding(voltage);
  }

  /** The loads at each bus of the model. */
  public Map<Busbar, List<Load>> loadsByBus() {
    return Lists.groupedBy(loads, load -> load.node().root());
  }
}
