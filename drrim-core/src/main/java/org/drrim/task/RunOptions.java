package org.drrim.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.drrim.disk.CaseCache;
import org.drrim.result.CaseResult;
import org.drrim.run.SolvedCase;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;

/** How to run a solve. No option changes a result. */
public record RunOptions(
    int threads,
    Optional<Path> cache,
    boolean force,
    Progress listener,
    BooleanSupplier cancelled) {
  /** Hears of studies and cases, and of the rounds and phases of the last case begun. */
  public interface Progress extends Monitor {
    void studyStarted(String study, List<String> caseNames);

    void caseStarted(String study, String caseName);

    void caseFinished(CaseResult result, boolean cached);
  }

  /** The entries for a case's data. A suffix keeps those of one kind apart from the others. */
  Optional<CaseCache> cacheOf(LoadedStudy study, StudyCase studyCase, String suffix) {
    return cache.map(folder -> new CaseCache(folder, study.dataDigest(studyCase) + suffix));
  }

  /** What the cache holds of a case, unless it is to be solved again. */
  Optional<SolvedCase> stored(Optional<CaseCache> entries, StudyCase key) {
    return force ? Optional.empty() : entries.flatMap(known -> known.find(key));
  }
}
