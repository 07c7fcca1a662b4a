package org.drrim.format.source;

import java.io.IOException;
import java.util.List;
import org.drrim.table.Sheet;

/** One kind of file or folder that gives tables. */
public abstract class SourceFormat {
  private final String name;
  private final String endings;

  /** The endings are a pattern, which decides only where no format knows a file's content. */
  protected SourceFormat(String name, String endings) {
    this.name = name;
    this.endings = endings;
  }

  /** What users call it, as in "a MATPOWER case". */
  public final String name() {
    return name;
  }

  public final String endings() {
    return endings;
  }

  public abstract boolean recognises(Source source) throws IOException;

  /** Reports what spoils one table, and throws an InputException for what spoils them all. */
  public abstract List<Sheet> read(Source source) throws IOException;
}
