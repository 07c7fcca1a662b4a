package org.drrim.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  @Test
  void longWorkGetsAtMostALineEveryTwoSeconds() {
    List<String> lines = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    ProgressLog log = new ProgressLog(lines::add, clock::get);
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
