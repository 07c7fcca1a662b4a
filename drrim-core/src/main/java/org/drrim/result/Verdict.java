package org.drrim.result;

/**
 * One check of a gate, passed or failed.
 *
 * @param study the study that was checked, or the empty string for a check of the gate itself
 * @param subject what was checked, as in "dr-rim: totalCost at most 13000"
 * @param passed whether the check held
 * @param message a sentence that gives the study, the case, the value and the bound
 */
public record Verdict(String study, String subject, boolean passed, String message) {}
