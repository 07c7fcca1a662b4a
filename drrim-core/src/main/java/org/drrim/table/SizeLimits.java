package org.drrim.table;

/** Sizes past which input is refused before memory is spent. docs/tables.md lists them. */
public final class SizeLimits {
  public static final long STUDY_FILE_BYTES = 1L << 20;
  public static final long CSV_BYTES = 1L << 30;
  public static final long MATPOWER_BYTES = 16L << 20;
  public static final long NETWORK_BYTES = 128L << 20;
  public static final long WORKBOOK_BYTES = 128L << 20;
  public static final long XLS_BYTES = 32L << 20;
  public static final long WORKBOOK_UNPACKED_BYTES = 1L << 30;
  public static final int ROWS = 2_000_000;
  public static final int COLUMNS = 16_384;
  public static final int CELLS = 100_000_000;
  public static final int NESTING = 50;
  public static final int PERIODS = 10_000;
  public static final int SAMPLES = 100_000;
  public static final int DAYS = 4_000;
  public static final int CASES = 2_000;

  private SizeLimits() {}

  /** Refuses a file that is larger than its format's limit. */
  public static void checkSize(String place, long bytes, long limit, String format) {
    if (bytes > limit) {
      throw new InputException(
          place
              + ": its size of "
              + ((bytes + (1 << 20) - 1) >> 20)
              + " MB is above the limit of "
              + (limit >> 20)
              + " MB for "
              + format
              + "; check that it is the right file, or split it");
    }
  }

  public static void checkDepth(String place, int depth) {
    if (depth > NESTING) {
      throw new InputException(
          place + ": is nested deeper than the limit of " + NESTING + " levels");
    }
  }

  /** A table's count of rows or cells. */
  public static void checkCount(String place, long count, int limit, String things) {
    if (count > limit) {
      throw new InputException(
          place + ": the table is above the limit of " + limit + " " + things + "; use fewer rows");
    }
  }
}
