package org.drrim.device;

import java.util.List;
import java.util.Optional;
import org.drrim.program.Component;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Repair;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.drrim.table.Problems;

/** One piece of equipment: its equations for both stages, and its rows in the results. */
public interface Device extends Component {
  /**
   * Devices of one type are written in the order of these, so the order of rows changes nothing.
   * Only the sole device of its type may go without one.
   */
  default String id() {
    return "";
  }

  /** Reports the faults of its row that depend on a case's settings. */
  default void check(Settings settings, EnergySystem system, Problems problems) {}

  /** Whether an outage takes it out, by its name or by its bus. */
  default boolean isOut(Contingency contingency) {
    return false;
  }

  /** In place of {@link #write}, while it is out. Most devices then give and pay nothing. */
  default void writeWhileOut(Stage stage) {}

  /** Adds its rows for one period. */
  default void tabulate(DeviceRows rows) {}

  /** What real time sets of it. */
  default List<Control> controls() {
    return List.of();
  }

  /** Its limits that tie the day-ahead periods together. */
  default List<Tie> ties(List<Program> dayAhead, double hours) {
    return List.of();
  }

  /** Makes its part of a solved schedule plainer, in place and at no cost. */
  default void tidy(List<Program> dayAhead, double hours, double[][] schedule, Repair repair) {}

  /** What a reader must know of its part of a schedule. */
  default Optional<String> warning(List<Dispatch> schedule, Horizon horizon) {
    return Optional.empty();
  }
}
