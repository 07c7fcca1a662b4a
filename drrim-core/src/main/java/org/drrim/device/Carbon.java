package org.drrim.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.settings.CarbonPolicy;
import org.drrim.system.Asset;
import org.drrim.system.EnergySystem;
import org.drrim.system.Origin;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.Problems;
import org.drrim.table.TableKind;
import org.drrim.text.Numbers;

/**
 * The price, the steps and the cap on the schedule's emissions. The tonnes beyond each step are a
 * decision of the last period. The table of emissions also needs the test days, so the case's
 * tables have it.
 *
 * @param steps in rising order
 */
public record Carbon(EnergySystem system, CarbonPolicy policy, List<Step> steps) implements Device {
  /** The price of each tonne of the day beyond some tonnes. */
  public record Step(double above, double price, Origin origin) implements Asset {}

  private static final TableKind KIND =
      new TableKind(
          "carbon_step",
          List.of("above"),
          new Columns().add(Dimension.TONNES, "above").add(Dimension.CARBON_PRICE, "price"));

  public static final DeviceType TYPE =
      new DeviceType(
          Optional.of(new DeviceTable<>(KIND, Step.class, Carbon::readSteps)),
          uncertainty ->
              List.of(
                  new Carbon(
                      uncertainty.system(),
                      uncertainty.settings().carbon(),
                      uncertainty.system().all(Step.class))));

  private static final Quantity TONNES = new Quantity("tonnes of a period");
  private static final Quantity BEYOND = new Quantity("tonnes beyond a step");
  private static final Element EMISSIONS =
      Element.device("carbon", column -> "the setting " + column);

  private static List<Step> readSteps(Reading reading) {
    List<Step> steps =
        new ArrayList<>(
            reading.each(
                KIND,
                (row, index) ->
                    new Step(
                        row.required("above", Range.NOT_NEGATIVE),
                        row.required("price", Range.NOT_NEGATIVE),
                        row.origin())));
    steps.sort(Comparator.comparingDouble(Step::above));
    for (int next = 1; next < steps.size(); next++) {
      Step below = steps.get(next - 1);
      checkRise(below.price(), below.origin().cell("price"), steps.get(next), reading.problems());
    }
    return steps;
  }

  /** Reports a case whose carbonPrice, given at some place, is above the first step's. */
  public static void checkPrice(
      EnergySystem system, double price, String place, Problems problems) {
    system.all(Step.class).stream()
        .limit(1)
        .forEach(first -> checkRise(price, "carbonPrice at " + place, first, problems));
  }

  private static void checkRise(double below, String place, Step step, Problems problems) {
    if (step.price() < below) {
      problems.error(
          step.origin().cell("price"),
          "%s is less than the price of the tonnes below, which is %s (%s); prices may not fall, so give the whole price of a tonne, and not a surcharge"
              .formatted(Numbers.format(step.price()), Numbers.format(below), place));
    }
  }

  private boolean isIdle() {
    return steps.isEmpty() && policy.equals(CarbonPolicy.NONE);
  }

  @Override
  public void write(Stage stage) {
    if (!stage.isDayAhead() || isIdle()) {
      return;
    }
    double hours = stage.settings().periodHours();
    Expression emitted = stage.reported(Emissions.PLAIN, 0).times(hours);
    for (int unit = 0; unit < system.generators().size(); unit++) {
      Expression signed = stage.reported(Emissions.OF_IMPORT, unit).times(hours);
      if (signed.size() > 0) {
        String name = "emissions of " + system.generators().get(unit).id();
        Expression counted = tonnes(stage, name, 0, Math.max(0, stage.ceiling(signed)), 0);
        stage.require(counted.minus(signed), EMISSIONS.atLeast(name, 0, Unit.TONNES, ""));
        emitted = emitted.plus(counted);
      }
    }
    Expression total =
        tonnes(
            stage,
            "emissions",
            -stage.ceiling(emitted.times(-1)) - stage.unitOf(Unit.TONNES),
            stage.ceiling(emitted),
            policy.price());
    stage.constrain(
        stage.report(TONNES, 0, total).minus(emitted),
        EMISSIONS.balanced("sum of the emissions", Unit.TONNES));
    for (int step = 0; step < steps.size() && stage.period() == system.periods() - 1; step++) {
      double surcharge =
          steps.get(step).price() - (step == 0 ? policy.price() : steps.get(step - 1).price());
      stage.report(
          BEYOND,
          step,
          tonnes(
              stage, "tonnes beyond step " + (step + 1), 0, Double.POSITIVE_INFINITY, surcharge));
    }
  }

  /** The range is widened, so that it never takes a price that belongs to a unit's limit. */
  private static Expression tonnes(
      Stage stage, String name, double least, double most, double price) {
    double room = stage.unitOf(Unit.TONNES);
    return stage
        .decide(EMISSIONS, name, Unit.TONNES)
        .from(least)
        .upTo(Expression.constant(most + room), null)
        .costing(Decision.Account.CARBON, price / stage.settings().periodHours())
        .add();
  }

  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    Map<Integer, Expression> day = new TreeMap<>();
    int last = dayAhead.size() - 1;
    for (int period = 0; period <= last; period++) {
      day.put(period, dayAhead.get(period).reading(TONNES, 0));
    }
    List<Tie> ties = new ArrayList<>();
    if (Double.isFinite(policy.cap())) {
      ties.add(
          Tie.of(
              day,
              EMISSIONS
                  .atMost("the day's emissions", policy.cap(), Unit.TONNES, "carbonCap")
                  .as(OperatingLimit.Kind.TIE)));
    }
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      Map<Integer, Expression> within = new TreeMap<>(day);
      within.merge(last, dayAhead.get(last).reading(BEYOND, index), Expression::minus);
      ties.add(
          Tie.of(
              within,
              new Element("carbon step " + (index + 1), step.origin(), OperatingLimit.Kind.TIE)
                  .atMost("emissions at the lower prices", step.above(), Unit.TONNES, "above")));
    }
    return ties;
  }
}
