package org.drrim.result;

import java.util.Map;
import java.util.Optional;

/**
 * What a result was made from, and with.
 *
 * @param toolVersion the version of DR-RIM
 * @param solverVersions the version of each solver that the cases used, by its name in a study file
 * @param inputDigest one digest of all the inputs
 * @param inputs the digest of each input, by its path from the study file; line endings do not
 *     count
 * @param project the Maven project that the study belongs to, if any
 */
public record Provenance(
    String toolVersion,
    Map<String, String> solverVersions,
    String inputDigest,
    Map<String, String> inputs,
    Optional<Coordinates> project) {}
