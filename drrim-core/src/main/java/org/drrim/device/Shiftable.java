package org.drrim.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Asset;
import org.drrim.system.Demand;
import org.drrim.system.Horizon;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * Demand that can wait. The schedule lowers it in some periods and raises it in others, and real
 * time keeps those figures.
 *
 * @param downMax in MW, as is {@code upMax}; infinite where there is no limit
 * @param backlogMax in MWh; likewise
 * @param cost of a MWh that is lowered
 */
public record Shiftable(
    String id,
    Port port,
    double share,
    Series downMax,
    Series upMax,
    double backlogMax,
    Series cost,
    Origin origin)
    implements Asset {
  private static final TableKind KIND =
      new TableKind(
          "shiftable",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id at")
              .add(Dimension.SHARE, "share")
              .add(Dimension.MW, "down_max up_max")
              .add(Dimension.MWH, "backlog_max")
              .add(Dimension.PRICE, "cost"));

  public static final DeviceType TYPE =
      DeviceType.of(
          new DeviceTable<>(KIND, Shiftable.class, Shiftable::readAll),
          (load, index, uncertainty) ->
              new Model(
                  load,
                  index,
                  load.port().demand(uncertainty.system()),
                  uncertainty.system().periods()));

  private static final Quantity DEMAND = new Quantity("demand before shifting");
  private static final Quantity LOWERED = new Quantity("demand lowered, less that raised");
  private static final Quantity BACKLOG = new Quantity("backlog");

  /** What a sum of shares such as 0.1 + 0.2 + 0.7 may pass 1 by. */
  private static final double ROUND_OFF = 1e-9;

  /** By how much a terminal's demand is lowered in all, in the terminal's own unit. */
  static Quantity loweredAt(Terminal terminal) {
    return new Quantity("demand lowered at " + terminal);
  }

  private static List<Shiftable> readAll(Reading reading) {
    Map<Port, Double> shares = new HashMap<>();
    return reading.each(KIND, row -> Port.isLeftOut(row, "at"), (row, index) -> read(row, shares));
  }

  private static Shiftable read(Fields row, Map<Port, Double> shares) {
    Port port = Port.read(row, "at");
    double share = row.number("share", Range.SHARE, 1);
    double total = shares.merge(port, share, Double::sum);
    if (port.index() >= 0 && total > 1 + ROUND_OFF) {
      row.error(
          "share",
          "brings the shares at %s to %s; they may add up to at most 1"
              .formatted(Names.oneLine(port.name()), Numbers.rounded(total)));
    }
    return new Shiftable(
        row.id(),
        port,
        share,
        row.varying("down_max", Range.LIMIT, Double.POSITIVE_INFINITY),
        row.varying("up_max", Range.LIMIT, Double.POSITIVE_INFINITY),
        row.number("backlog_max", Range.LIMIT, Double.POSITIVE_INFINITY),
        row.price("cost", Range.NOT_NEGATIVE, Series.ZERO),
        row.origin());
  }

  /** It comes before the demands, whose shedding it limits. */
  private record Model(Shiftable load, int index, Demand demand, int periods) implements Device {
    @Override
    public String id() {
      return load.id();
    }

    private Element element(OperatingLimit.Kind kind) {
      return new Element("shiftable demand " + load.id(), load.origin(), kind);
    }

    @Override
    public void write(Stage stage) {
      Expression lowered = stage.isDayAhead() ? schedule(stage) : stage.scheduled(LOWERED, index);
      Port port = load.port();
      port.supply(stage, "Shifted", stage.report(LOWERED, index, lowered));
      stage.reportMore(loweredAt(port.terminal()), port.index(), port.inOwnUnit(stage, lowered));
    }

    private Expression schedule(Stage stage) {
      int period = stage.period();
      Settings settings = stage.settings();
      double megawatts =
          demand.amount()
              * demand.profile().at(period)
              * settings.loadScale()
              * (demand.gas() ? settings.heatingValue() : 1);
      stage.report(DEMAND, index, Expression.constant(megawatts));
      double room = load.share() * Math.max(0, megawatts);
      if (Double.isFinite(load.backlogMax()) && period < periods - 1) {
        Element tied = element(OperatingLimit.Kind.TIE);
        stage.report(
            BACKLOG,
            index,
            stage
                .decide(tied.atMost("backlog", load.backlogMax(), Unit.MWH, "backlog_max"))
                .from(tied.atLeast("backlog", -load.backlogMax(), Unit.MWH, "backlog_max"))
                .add());
      }
      return move(stage, "demand lowered", room, load.downMax(), "down_max")
          .costing(Decision.Account.FLEXIBILITY, load.cost().at(period))
          .add()
          .minus(move(stage, "demand raised", room, load.upMax(), "up_max").add());
    }

    private Stage.Draft move(Stage stage, String way, double room, Series limit, String column) {
      double most = limit.at(stage.period());
      return stage.decide(
          element(OperatingLimit.Kind.DEVICE)
              .atMost(way, Math.min(room, most), Unit.MW, most < room ? column : "share"));
    }

    /**
     * A backlog with a limit is carried from period to period. Any other needs only the day's sum.
     */
    @Override
    public List<Tie> ties(List<Program> dayAhead, double hours) {
      OperatingLimit balance =
          element(OperatingLimit.Kind.TIE).balanced("balance of the backlog", Unit.MWH);
      List<Tie> ties = new ArrayList<>();
      Map<Integer, Expression> parts = new TreeMap<>();
      for (int period = 0; period < periods; period++) {
        Expression backlog = dayAhead.get(period).reading(BACKLOG, index);
        parts.put(period, dayAhead.get(period).reading(LOWERED, index).times(hours).minus(backlog));
        if (backlog.size() > 0 || period == periods - 1) {
          ties.add(Tie.of(parts, balance));
          parts.clear();
          parts.put(period, backlog);
        }
      }
      return ties;
    }

    @Override
    public void tabulate(DeviceRows rows) {
      double lowered = rows.planned(LOWERED, index);
      rows.add(
          "shiftable",
          "id, at, demand (MW), lowered (MW), raised (MW), backlog (MWh)",
          load.id(),
          load.port().name(),
          rows.planned(DEMAND, index),
          Math.max(0, lowered),
          Math.max(0, -lowered),
          rows.runningSum(List.of(BACKLOG, index), 1, rows.hours() * lowered));
    }

    @Override
    public Optional<String> warning(List<Dispatch> schedule, Horizon horizon) {
      return demand.amount() > 0
          ? Optional.empty()
          : Optional.of(
              "Shiftable demand %s has nothing to shift, since %s has no demand (%s)."
                  .formatted(load.id(), load.port().name(), load.origin().cell("at")));
    }
  }
}
