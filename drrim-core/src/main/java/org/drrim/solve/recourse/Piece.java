package org.drrim.solve.recourse;

/** intercept + outcomeSlope·ξ, which at one schedule is nowhere above a real-time LP's value. */
public record Piece(double[] outcomeSlope, double intercept) {}
