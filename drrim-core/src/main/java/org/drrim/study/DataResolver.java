package org.drrim.study;

import java.nio.file.Path;

/** Finds the data that a study names as {@code mvn:groupId:artifactId:version/path/inside}. */
@FunctionalInterface
public interface DataResolver {
  /**
   * The folder into which an archive of inputs is unpacked.
   *
   * @param coordinates as {@code groupId:artifactId:version}
   * @throws org.drrim.table.InputException if there is no such archive
   */
  Path folder(String coordinates);
}
