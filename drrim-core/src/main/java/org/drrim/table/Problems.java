package org.drrim.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers errors and warnings, so that a user sees them all in one run. */
public final class Problems {
  private static final int MOST_SHOWN = 50;
  private static final int MOST_SHOWN_OF_A_COLUMN = 8;

  private final Messages errors = new Messages();
  private final Messages warnings = new Messages();

  public void error(String place, String message) {
    errors.add(place, place + ": " + message);
  }

  public void error(Cell cell, String message) {
    errors.add(cell.columnPlace(), cell.place() + ": " + message);
  }

  /** An error whose message goes on from the cell's value. */
  public void refuse(Cell cell, String complaint) {
    error(cell, cell.shown() + " " + complaint);
  }

  /** For a place that is a cell's or a setting's: the rows of one column count as one group. */
  public void errorInColumn(String place, String message) {
    errors.add(place.replaceFirst(", (row|line) \\d+(?=, column )", ""), place + ": " + message);
  }

  /** Adds the problems of a step that could not go on. */
  public void error(InputException failure) {
    failure.problems().forEach(problem -> errors.add(problem, problem));
  }

  public void warn(String place, String message) {
    warnings.add(place, place + ": " + message);
  }

  public void warn(Cell cell, String message) {
    warnings.add(cell.columnPlace(), cell.place() + ": " + message);
  }

  /** Goes on from the warnings so far, and leaves these as they are. */
  public Problems fork() {
    Problems fork = new Problems();
    fork.warnings.shown.addAll(warnings.shown);
    fork.warnings.shownOfGroup.putAll(warnings.shownOfGroup);
    fork.warnings.hidden = warnings.hidden;
    return fork;
  }

  /** Takes over another's messages. Those that are new here get a remark at their end. */
  public void adopt(Problems other, String remark) {
    errors.adopt(other.errors, remark);
    warnings.adopt(other.warnings, remark);
  }

  /** Rises with every error, even a repeated one, so that a caller can tell if a step had any. */
  public int errorCount() {
    return errors.added;
  }

  /** Ends a step that has had errors since some count. They are not reported a second time. */
  public void stopIfMoreThan(int count) {
    if (errors.added > count) {
      throw new InputException(List.of());
    }
  }

  public List<String> warnings() {
    return warnings.capped("warnings");
  }

  public List<String> errors() {
    return errors.capped("problems");
  }

  public void throwIfAny() {
    if (errors.added > 0) {
      throw new InputException(errors());
    }
  }

  /** Capped by column as well as in all, so that one bad column cannot hide the other faults. */
  private static final class Messages {
    private final Set<String> shown = new LinkedHashSet<>();
    private final Map<String, Integer> shownOfGroup = new HashMap<>();
    private int added;
    private int hidden;

    void add(String group, String message) {
      added++;
      if (shown.contains(message)) {
        return;
      }
      if (shown.size() < MOST_SHOWN
          && shownOfGroup.merge(group, 1, Integer::sum) <= MOST_SHOWN_OF_A_COLUMN) {
        shown.add(message);
      } else {
        hidden++;
      }
    }

    void adopt(Messages other, String remark) {
      other.shown.forEach(
          message -> add(message, shown.contains(message) ? message : message + remark));
      hidden += other.hidden;
    }

    List<String> capped(String noun) {
      List<String> lines = new ArrayList<>(shown);
      if (hidden > 0) {
        lines.add(noun + " not shown: " + hidden + " more; correct those above, then run again");
      }
      return List.copyOf(lines);
    }
  }
}
