package org.drrim.program;

/** The places where flows must balance. */
public enum Terminal {
  BUS,
  BUS_REACTIVE,
  GAS_NODE,
  HUB_HEAT,
  /** Behind a hub's meter. What is supplied there counts in the balance of the hub's bus. */
  HUB_POWER,
  /** Of any other carrier. */
  NODE
}
