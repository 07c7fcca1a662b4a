package org.drrim.device;

import java.util.List;
import org.drrim.program.Program;
import org.drrim.program.Tie;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.table.Problems;

/** A device that is a dispatchable unit, joined to its terminals. */
public interface UnitDevice extends Device {
  UnitModel model();

  @Override
  default String id() {
    return model().id();
  }

  @Override
  default List<Tie> ties(List<Program> dayAhead, double hours) {
    return model().ties(dayAhead, hours);
  }

  @Override
  default List<Control> controls() {
    UnitKind kind = model().kind();
    return List.of(
        new Control(
            kind.table() + ":" + model().id(),
            kind.outputWord(),
            kind.output(),
            model().index(),
            kind.unit()));
  }

  @Override
  default void check(Settings settings, EnergySystem system, Problems problems) {
    model().check(system, problems);
  }
}
