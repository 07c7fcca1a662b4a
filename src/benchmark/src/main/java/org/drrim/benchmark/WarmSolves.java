package org.drrim.benchmark;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.drrim.SolveOptions;
import org.drrim.Study;

/** Times a study in a JVM that has solved it before, as it has for the later cases of a sweep. */
final class WarmSolves {
  private final Study study;

  WarmSolves(Path studyFile) {
    study = Study.load(studyFile);
    seconds(2);
  }

  double medianSeconds(int threads, int repeats) {
    return IntStream.range(0, repeats)
        .mapToDouble(repeat -> seconds(threads))
        .sorted()
        .toArray()[repeats / 2];
  }

  private double seconds(int threads) {
    long start = System.nanoTime();
    study.solve(SolveOptions.defaults().threads(threads));
    return (System.nanoTime() - start) / 1e9;
  }
}
