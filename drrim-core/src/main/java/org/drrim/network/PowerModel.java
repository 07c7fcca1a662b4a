package org.drrim.network;

import java.util.Optional;
import java.util.function.Supplier;
import org.drrim.program.Component;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Stage;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;

/**
 * The equations of the power network. They follow every device, take what each bus is supplied, and
 * report {@link Quantity#INJECTION}, {@link Quantity#FLOW} and their reactive twins.
 */
public interface PowerModel extends Component {
  /** The model that a case's settings choose, given any period's devices in the solver's units. */
  static PowerModel of(EnergySystem system, Settings settings, Supplier<Program> devices) {
    return switch (settings.network()) {
      case DISTFLOW -> new DistFlow(system, settings);
      case DC -> new DcFlow(system);
      case AC -> new AcModel(system, settings, devices.get());
    };
  }

  /** Comes before the devices. */
  default void prepare(Stage stage) {}

  /** This model with a period's real time linear about a dispatch, where it has such a point. */
  default PowerModel about(Dispatch dispatch) {
    return this;
  }

  /** Empty where the equations are linear as they are. */
  default Optional<Linearised> linearised() {
    return Optional.empty();
  }
}
