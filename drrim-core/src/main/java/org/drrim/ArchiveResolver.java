package org.drrim;

import java.nio.file.Path;
import org.drrim.result.Coordinates;
import org.drrim.task.InputsArchive;

/** Finds the archives that other study projects have published. */
@FunctionalInterface
public interface ArchiveResolver {
  /** The classifier of a project's archive of inputs. */
  String INPUTS = InputsArchive.INPUTS;

  /** The classifier of a project's archive of results. */
  String RESULTS = InputsArchive.RESULTS;

  /**
   * Finds an archive.
   *
   * @param project the other project
   * @param classifier {@link #INPUTS} or {@link #RESULTS}
   * @return the zip file; or, for inputs that are not packed yet, their source directory
   * @throws StudyException if there is no such archive
   */
  Path resolve(Coordinates project, String classifier);
}
