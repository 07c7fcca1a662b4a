package org.drrim.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.drrim.device.Device;
import org.drrim.program.Decision;
import org.drrim.program.Interner;
import org.drrim.program.Program;
import org.drrim.program.Scales;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Uncertainty;

/** A look at a case's devices without its networks, in the user's units. */
public record Survey(Settings settings, List<Device> devices, int periods) {
  private static final int MOST_PERIODS_LOOKED_AT = 24;

  public Survey(EnergySystem system, Settings settings) {
    this(settings, Devices.asWritten(new Uncertainty(system, settings)), system.periods());
  }

  /** The devices' day-ahead decisions and supplies. */
  public Program period(int period) {
    return period(period, Scales.NONE);
  }

  Program period(int period, Scales scales) {
    return written(period, scales).finish();
  }

  private Stage written(int period, Scales scales) {
    Stage stage = new Stage(period, settings, scales, Interner.NONE);
    devices.forEach(device -> device.write(stage));
    return stage;
  }

  /** Units in which loads are near 1 and prices near 50. */
  public Scales scales() {
    int count = Math.min(periods, MOST_PERIODS_LOOKED_AT);
    int[] looked = IntStream.range(0, count).map(k -> (int) ((long) k * periods / count)).toArray();
    List<Program> day = Arrays.stream(looked).mapToObj(this::period).toList();
    double power = size(day, terminal -> terminal != Terminal.GAS_NODE);
    boolean converts =
        day.get(0).supplies().stream()
            .anyMatch(
                supply ->
                    supply.terminal() == Terminal.GAS_NODE
                        && day.get(0).ceiling(supply.amount().times(-1))
                            > Math.abs(supply.amount().offset()));
    double gas =
        Math.max(
            size(day, terminal -> terminal == Terminal.GAS_NODE),
            converts ? power / settings.heatingValue() : 0);
    Scales sized = new Scales(nearestPowerOfTwo(power), nearestPowerOfTwo(gas), 1);
    List<Decision> decisions =
        Arrays.stream(looked)
            .mapToObj(period -> written(period, sized))
            .flatMap(stage -> stage.decisions().stream())
            .toList();
    double price =
        medianPrice(
            decisions,
            cost ->
                cost.account() != Decision.Account.RESERVES
                    && cost.account() != Decision.Account.CARBON
                    && cost.account() != Decision.Account.FLEXIBILITY
                    && cost.account() != Decision.Account.SHEDDING);
    return new Scales(
        sized.power(),
        sized.gas(),
        nearestPowerOfTwo(
            (price > 0 ? price : medianPrice(decisions, cost -> true)) / Scales.USUAL_PRICE));
  }

  /** Between one demand and all of them, at their peak: the geometric mean of the two. */
  private static double size(List<Program> day, Predicate<Terminal> counted) {
    double largest = 0;
    for (Program program : day) {
      double[] demands =
          program.supplies().stream()
              .filter(supply -> counted.test(supply.terminal()))
              .mapToDouble(supply -> Math.abs(supply.amount().offset()))
              .filter(demand -> demand > 0)
              .toArray();
      largest =
          Math.max(largest, Arrays.stream(demands).sum() / Math.sqrt(Math.max(1, demands.length)));
    }
    return largest;
  }

  /** Of the prices that are not 0, each at an output of about one unit. */
  private static double medianPrice(List<Decision> decisions, Predicate<Decision.Cost> counted) {
    double[] prices =
        decisions.stream()
            .filter(decision -> decision.role() != Decision.Role.INTEGER)
            .filter(decision -> counted.test(decision.cost()))
            .mapToDouble(
                decision ->
                    Math.abs(
                        decision.slopeAt(
                            Math.max(decision.lower(), Math.min(1, decision.upper().offset())))))
            .filter(price -> price > 0)
            .sorted()
            .toArray();
    return prices.length == 0 ? 0 : prices[prices.length / 2];
  }

  private static double nearestPowerOfTwo(double size) {
    return size > 0 ? Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2))) : 1;
  }
}
