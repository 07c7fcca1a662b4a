package org.drrim.maven;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.StudyProject;
import org.jspecify.annotations.Nullable;

/**
 * Solves every case, and writes the results and reports. A case that is unchanged comes from the
 * cache. A case that is infeasible or does not reach its gap fails the build once all are written.
 */
@Mojo(name = "solve", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class SolveMojo extends SolvingMojo {
  /**
   * Solves a fixed share of the cases into the cache, and writes no results: <code>2/8</code> is
   * the second of eight shares. A last run without it gathers the shares.
   */
  @Parameter(property = "drrim.shard")
  private @Nullable String shard;

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    if (shard == null) {
      report(studyProject.solve(options()));
    } else {
      Shard share = Shard.parse(shard);
      report(studyProject.solveShard(share.number(), share.count(), options()));
    }
  }

  record Shard(int number, int count) {
    private static final Pattern FORM = Pattern.compile("0*([1-9]\\d{0,5})/0*([1-9]\\d{0,5})");

    static Shard parse(String text) throws MojoFailureException {
      Matcher parts = FORM.matcher(text.strip());
      if (parts.matches()) {
        Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        if (shard.number <= shard.count) {
          return shard;
        }
      }
      throw new MojoFailureException(
          "drrim.shard is \""
              + text
              + "\"; write it like 2/8, for the second of eight shares, counted from 1");
    }
  }
}
