package org.drrim.solve.plan;

/** Hears how a solve goes. It stops the solve by throwing from any method. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** A round has ended. The best cost is infinite until a schedule is known to be feasible. */
  default void round(int round, double lowerBound, double bestCost) {}

  /** Work other than rounds has begun, such as "replaying 200 test days". */
  default void phase(String description) {}

  /** Called often, and from any worker thread, so that a cancellation takes effect soon. */
  default void checkpoint() {}

  /** Counts linear programs as they are solved. */
  default void solved(long linearPrograms) {}

  /** For a solve within another, whose rounds would only confuse. */
  default Monitor withoutRounds() {
    Monitor outer = this;
    return new Monitor() {
      @Override
      public void checkpoint() {
        outer.checkpoint();
      }

      @Override
      public void solved(long linearPrograms) {
        outer.solved(linearPrograms);
      }
    };
  }
}
