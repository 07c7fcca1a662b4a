package org.drrim.device;

import java.util.List;
import org.drrim.program.Contingency;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Renewable;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;

/**
 * A renewable plant: scheduled up to its forecast, and used up to what turns out to be there (20).
 *
 * @param part its share of the coordinate's error
 */
public record RenewableModel(Renewable plant, int index, int coordinate, double part)
    implements Device {
  private static final Quantity AVAILABLE = new Quantity("renewable power available");
  public static final Quantity OUTPUT = new Quantity("renewable output");

  private static final TableKind KIND =
      new TableKind(
          "renewable",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id")
              .add(Dimension.PLAIN, "bus")
              .add(Dimension.MW, "capacity Pg")
              .add(Dimension.TEXT, "profile")
              .add(Dimension.PRICE, "deviation_cost")
              .add(Dimension.LABEL, "name"));

  public static final DeviceTable<Renewable> TABLE =
      DeviceTable.byRow(KIND, Renewable.class, RenewableModel::read);

  public static final DeviceType TYPE =
      DeviceType.of(
          TABLE,
          (plant, index, uncertainty) ->
              new RenewableModel(
                  plant, index, uncertainty.ofRenewable(index), uncertainty.partOf(index)));

  private static Renewable read(Fields row, int index) {
    int bus = row.bus();
    double capacity = row.required("capacity", Range.NOT_NEGATIVE);
    Series forecast = row.forecast(capacity);
    boolean shares = row.has("profile") && !row.profiles().isPower(forecast);
    return new Renewable(
        row.id(),
        bus,
        capacity,
        forecast,
        shares ? forecast.name() : "",
        row.price("deviation_cost", Range.NOT_NEGATIVE, Series.ZERO),
        row.number("Pg", Range.ANY, 0),
        row.origin());
  }

  @Override
  public String id() {
    return plant.id();
  }

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.takesOut("renewable", plant.id()) || contingency.isDead(plant.bus());
  }

  /** Its deviation costs what it would at the forecast. */
  @Override
  public void writeWhileOut(Stage stage) {
    double forecast = plant.capacity() * plant.profile().at(stage.period());
    stage.payFor(
        stage.scheduled(OUTPUT, index).times(-1).plus(forecast),
        plant.deviationCost().at(stage.period()));
  }

  @Override
  public void write(Stage stage) {
    Element element = Element.device("renewable " + plant.id(), plant.origin());
    double forecast = plant.capacity() * plant.profile().at(stage.period());
    Expression available =
        stage.report(AVAILABLE, index, stage.outcome(coordinate).times(part).plus(forecast));
    OperatingLimit most =
        element.atMost(
            stage.isDayAhead() ? "output" : "output less forecast error",
            forecast,
            Unit.MW,
            "capacity");
    // No capacity gives power at night.
    Expression output =
        stage.decide(element, "output", Unit.MW).upTo(available, forecast == 0 ? null : most).add();
    if (!stage.isDayAhead()) {
      stage.payForSize(
          available.minus(stage.scheduled(OUTPUT, index)),
          plant.deviationCost().at(stage.period()));
    }
    stage.supply(Terminal.BUS, plant.bus(), "Renewables", stage.report(OUTPUT, index, output));
  }

  @Override
  public List<Control> controls() {
    return List.of(new Control("renewable:" + plant.id(), "output", OUTPUT, index, Unit.MW));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    double forecast = rows.planned(AVAILABLE, index);
    rows.power(
        new DeviceRows.Name("renewable", plant.id()),
        plant.bus(),
        rows.planned(OUTPUT, index),
        0,
        forecast);
    rows.add(
        "worst-renewables",
        "id, forecast (MW), error (MW), used (MW)",
        plant.id(),
        forecast,
        rows.worst(AVAILABLE, index) - forecast,
        rows.worst(OUTPUT, index));
  }
}
