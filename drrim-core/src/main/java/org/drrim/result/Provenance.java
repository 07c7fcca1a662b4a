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
 * @param revision counts the releases in which equal inputs gave other figures, which may share a
 *     version; the first is 1
 */
public record Provenance(
    String toolVersion,
    Map<String, String> solverVersions,
    String inputDigest,
    Map<String, String> inputs,
    Optional<Coordinates> project,
    int revision) {
  /** The revision of this release. */
  public static final int REVISION = 7;

  /**
   * Describes a result of this release.
   *
   * @param toolVersion the version of DR-RIM
   * @param solverVersions the version of each solver
   * @param inputDigest one digest of all the inputs
   * @param inputs the digest of each input
   * @param project the Maven project, if any
   */
  public Provenance(
      String toolVersion,
      Map<String, String> solverVersions,
      String inputDigest,
      Map<String, String> inputs,
      Optional<Coordinates> project) {
    this(toolVersion, solverVersions, inputDigest, inputs, project, REVISION);
  }
}
