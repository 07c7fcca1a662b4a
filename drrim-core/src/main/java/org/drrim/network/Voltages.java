package org.drrim.network;

import java.util.List;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.Origin;

/** The limits on voltages, with the cell or the setting that gives each. */
public final class Voltages {
  private static final Origin MIN_SETTING = column -> "setting voltageMin";
  private static final Origin MAX_SETTING = column -> "setting voltageMax";

  private Voltages() {}

  public static OperatingLimit least(Settings settings, Bus bus) {
    Origin origin = settings.voltageMin().isPresent() ? MIN_SETTING : bus.origin();
    return Element.network("bus " + bus.number(), origin)
        .atLeast("voltage", settings.vMin(bus), Unit.PER_UNIT, "Vmin");
  }

  public static OperatingLimit most(Settings settings, Bus bus) {
    Origin origin = settings.voltageMax().isPresent() ? MAX_SETTING : bus.origin();
    return Element.network("bus " + bus.number(), origin)
        .atMost("voltage", settings.vMax(bus), Unit.PER_UNIT, "Vmax");
  }

  /** The squared voltage of a reference bus: a decision, or held by a limit that others rest on. */
  static Expression atReference(Stage stage, EnergySystem system, int index) {
    Bus bus = system.buses().get(index);
    if (bus.isDead()) {
      return stage.largestOf(List.of(Expression.constant(1)), null);
    } else if (stage.settings().freesVoltage(bus)) {
      return stage.free(
          Quantity.VOLTAGE_SQUARED,
          index,
          least(stage.settings(), bus),
          most(stage.settings(), bus));
    }
    Generator first =
        system.generators().stream().filter(unit -> unit.bus() == index).findFirst().orElseThrow();
    OperatingLimit held =
        Element.network("reference bus " + bus.number(), first.origin())
            .exactly("voltage", first.vg(), Unit.PER_UNIT, "Vg");
    return stage.largestOf(List.of(Expression.constant(held.modelBound())), held);
  }
}
