package org.drrim.solve.plan;

import java.util.concurrent.Semaphore;

/** How many threads may work at once, among all the cases that are solved side by side. */
public final class Cores {
  private final int count;
  private final Semaphore free;

  public Cores(int count) {
    this.count = Math.max(1, count);
    free = new Semaphore(this.count, true);
  }

  public int count() {
    return count;
  }

  void take() {
    free.acquireUninterruptibly();
  }

  void giveBack() {
    free.release();
  }
}
