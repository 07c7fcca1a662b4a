package org.drrim.solve.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  private final Semaphore begun = new Semaphore(0);
  private final AtomicBoolean ended = new AtomicBoolean();

  private int failOnceTheOtherHasBegun() {
    begun.acquireUninterruptibly();
    throw new OutOfMemoryError("made up");
  }

  /** Runs until the workers are closed, and is then slow to stop. */
  private int linger() {
    begun.release();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException closed) {
      try {
        Thread.sleep(200);
      } catch (InterruptedException again) {
        throw new IllegalStateException(again);
      }
    }
    ended.set(true);
    return 0;
  }

  @Test
  @Timeout(60)
  void noTaskOutlivesAFailure() {
    assertThatThrownBy(
            () -> {
              try (Workers workers = new Workers(2)) {
                workers.map(2, task -> task == 0 ? failOnceTheOtherHasBegun() : linger());
              }
            })
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(ended).isTrue();
  }

  @Test
  void noTaskStartsAfterAFailure() {
    AtomicInteger started = new AtomicInteger();
    try (Workers workers = new Workers(1)) {
      assertThatThrownBy(() -> workers.map(1000, task -> started.incrementAndGet() / (2 - task)))
          .isInstanceOf(ArithmeticException.class);
    }
    assertThat(started).hasValue(3);
  }
}
