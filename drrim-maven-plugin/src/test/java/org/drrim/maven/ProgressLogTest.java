package org.drrim.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  private final List<String> lines = new ArrayList<>();
  private final AtomicLong clock = new AtomicLong();
  private final ProgressLog log = new ProgressLog(lines::add, clock::get);

  @Test
  void aLongStepIsNotSilent() {
    log.studyStarted("winter", List.of("exact", "affine", "robust"));
    log.caseStarted("winter", "affine");
    log.phase("finding the affine rules");

    for (int second = 1; second <= 40; second++) {
      clock.addAndGet(1_000_000_000L);
      log.breakSilence();
    }

    assertThat(lines)
        .containsExactly(
            "winter, case affine (2 of 3): finding the affine rules, 15.0 s",
            "winter, case affine (2 of 3): finding the affine rules, 30.0 s");
  }

  @Test
  void longWorkGetsAtMostALineEveryTwoSeconds() {
    log.caseStarted("winter", "dr-rim");

    for (int round = 1; round <= 7; round++) {
      clock.addAndGet(700_000_000L);
      log.round(round, 190 + round, round < 4 ? Double.POSITIVE_INFINITY : 200);
    }

    assertThat(lines)
        .containsExactly(
            "winter, case dr-rim: round 3, lower bound 193.00, no feasible schedule yet, 2.1 s",
            "winter, case dr-rim: round 6, lower bound 196.00, best cost 200.00, gap 2.000 %, 4.2 s");
  }
}
