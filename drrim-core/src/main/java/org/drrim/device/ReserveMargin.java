package org.drrim.device;

import java.util.List;
import java.util.Optional;
import org.drrim.program.Contingency;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;

/** The setting reserveMargin. It follows the generators and the stores. */
public record ReserveMargin(List<Bus> buses) implements Device {
  public static final DeviceType TYPE =
      new DeviceType(
          Optional.empty(),
          uncertainty -> List.of(new ReserveMargin(uncertainty.system().buses())));

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.isOutage();
  }

  @Override
  public void write(Stage stage) {
    Settings settings = stage.settings();
    double share = settings.operation().reserveMargin();
    if (share == 0 || !stage.isDayAhead()) {
      return;
    }
    double load =
        buses.stream()
            .mapToDouble(bus -> settings.load(bus, stage.period()))
            .filter(demand -> demand > 0)
            .sorted()
            .sum();
    Expression up = Expression.ZERO;
    Expression down = Expression.ZERO;
    for (Supply.Held held : stage.held()) {
      if (held.terminal() == Terminal.BUS) {
        up = up.plus(held.up());
        down = down.plus(held.down());
      }
    }
    Element all = Element.device("generators and power stores", column -> "setting " + column);
    stage.require(up, all.atLeast("up reserve", share * load, Unit.MW, "reserveMargin"));
    stage.require(down, all.atLeast("down reserve", share * load, Unit.MW, "reserveMargin"));
  }
}
