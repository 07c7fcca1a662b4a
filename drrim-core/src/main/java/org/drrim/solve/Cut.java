package org.drrim.solve;

/** θ ≥ slope·x + constant − toll × distance, for a period's second-stage term θ. */
record Cut(double[] slope, double constant, double distance) {}
