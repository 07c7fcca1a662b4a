package org.drrim.table;

/** A fault in a case file. The evaluator adds the place. */
final class MatlabFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  MatlabFault(String reason) {
    this(reason, 0);
  }

  MatlabFault(String reason, int line) {
    super(reason, null, false, false);
    this.line = line;
  }

  /** 0 where the fault is at the token being read. */
  int line() {
    return line;
  }
}
