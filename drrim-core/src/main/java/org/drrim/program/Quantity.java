package org.drrim.program;

/**
 * The name under which a stage keeps a reading, in the user's units, for the element with a given
 * index in the system's lists. These are read outside the device or network that writes them; a
 * device may make more of its own.
 */
public record Quantity(String name) {
  public static final Quantity GENERATION = new Quantity("generation");
  public static final Quantity GENERATION_REACTIVE = new Quantity("generation reactive");
  public static final Quantity CHARGE = new Quantity("charge");
  public static final Quantity DISCHARGE = new Quantity("discharge");
  public static final Quantity GAS_DEMAND = new Quantity("gas demand");
  public static final Quantity GAS_SHED = new Quantity("gas shed");
  public static final Quantity NODE_SHED = new Quantity("shed at a node");
  public static final Quantity HUB_POWER_SHED = new Quantity("power shed in a hub");
  public static final Quantity HUB_HEAT_SHED = new Quantity("heat shed in a hub");
  public static final Quantity GAS_FLOW = new Quantity("gas flow");

  /** 1 where a two-way pipe runs from its second node to its first, and else 0. */
  public static final Quantity GAS_BACKWARDS = new Quantity("gas backwards");

  public static final Quantity VOLTAGE_SQUARED = new Quantity("voltage squared");

  /** A bus's true demand. */
  public static final Quantity DEMAND = new Quantity("demand");

  /** All that is shed at a bus: in real time, planned and further shedding together. */
  public static final Quantity SHED = new Quantity("shed");

  /** What a bus's devices put into the network, without shunts and line charging. */
  public static final Quantity INJECTION = new Quantity("injection");

  public static final Quantity INJECTION_REACTIVE = new Quantity("injection reactive");

  /** A branch's flow from its first bus to its second. */
  public static final Quantity FLOW = new Quantity("flow");

  public static final Quantity FLOW_REACTIVE = new Quantity("flow reactive");

  /** The angle of a branch's first bus less that of its second, in degrees. */
  public static final Quantity ANGLE = new Quantity("angle");

  /** What flows into a limited branch at its second bus, where losses make that differ. */
  public static final Quantity FAR_FLOW = new Quantity("far flow");

  public static final Quantity FAR_FLOW_REACTIVE = new Quantity("far flow reactive");

  /** Demand at a bus beyond the table's, held at 0: its reduced cost is the nodal price. */
  public static final Quantity EXTRA_DEMAND = new Quantity("extra demand");

  public static final Quantity EXTRA_GAS_DEMAND = new Quantity("extra gas demand");
  public static final Quantity EXTRA_NODE_DEMAND = new Quantity("extra demand at a node");
  public static final Quantity EXTRA_HEAT_DEMAND = new Quantity("extra heat demand");
}
