package org.drrim.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drrim.study.StudyFolder;

/** Small multi-energy systems with linear costs, whose limits are tight enough to bind. */
public final class RandomStudy {
  private final Random random;
  private final StudyFolder folder;
  private final Units units;
  private String rated = "";

  /** What every price, every power and every amount of gas is multiplied by. */
  record Units(double money, double power, double gas) {
    static final Units PLAIN = new Units(1, 1, 1);

    double of(String table, String column) {
      boolean ofGas = table.startsWith("gas_");
      if (column.matches(".*cost|price|c1")) {
        return money * (ofGas ? power / gas : 1);
      }
      if (ofGas) {
        return column.matches("demand|max|capacity")
            ? gas
            : column.equals("weymouth") ? gas * gas : 1;
      }
      return column.matches(
              "baseMVA|[PQ](d|min|max)|Bs|rateA|capacity|.*_load|.*_max|energy_initial")
          ? power
          : 1;
    }
  }

  private RandomStudy(Path root, long seed, int loads, Units units) {
    this(root, seed, units);
    writePower(loads);
    writeGasAndHeat(loads);
  }

  private RandomStudy(Path root, long seed, Units units) {
    this.units = units;
    random = new Random(seed * 7919);
    folder = new StudyFolder(root).source("tables");
    table("info", "baseMVA / 10");
  }

  /** A feeder with no gas and no heat. */
  static StudyFolder powerAlone(Path root, long seed, int loads) {
    RandomStudy study = new RandomStudy(root, seed, Units.PLAIN);
    study.writePower(loads);
    return study.folder;
  }

  /** Some loads, one renewable, one hub and two stores, over two periods. */
  public static StudyFolder of(Path root, long seed, int loads) {
    return in(Units.PLAIN, root, seed, loads);
  }

  /** The same with hydrogen, a fleet, shiftable demand, carbon, constraints and a second plant. */
  static StudyFolder open(Path root, long seed, int loads) {
    RandomStudy study = new RandomStudy(root, seed, loads, Units.PLAIN);
    Map<String, String> tables = new TreeMap<>();
    tables.put(
        "profile",
        "period,rating,plugged,cop / 1,0.9..1.5,0.1..0.3,0.5..0.7 / 2,0.9..1.5,0..0.2,0.6..0.8");
    tables.put("gen", "id,emissions / grid,0.1..0.5 / dg,0.2..0.8");
    tables.put("branch", "fbus,tbus,rateA / " + study.rated + ",rating");
    tables.put("renewable", "id,bus,capacity,profile,deviation_cost / more,2,0.1..0.4,wind,0..20");
    tables.put(
        "carrier_node", "id,demand,profile,shed_cost,shed_max / h2,0.1..0.3,heat,60..300,0.5..1");
    tables.put(
        "converter",
        "id,from,to,efficiency,to2,efficiency2,max,cost,emissions,reserve_up_cost,regulation_cost"
            + " / electrolyser,bus:3,node:h2,cop,heat:hub,0.1..0.2,0.2..0.5,0..5,,,1..9"
            + " / reformer,gas:b,node:h2,0.7,bus:2,-0.05,0.1..0.3,5..40,0.2..0.4,1..4,1..9"
            + " / fuel_cell,node:h2,hub:hub,0.5,,,0.2,,,,1..9");
    tables.put(
        "storage",
        "id,bus,node,energy_max,energy_initial,energy_final,charge_max,discharge_max,loss,outflow,cost,reserve_up_cost,regulation_cost"
            + " / cars,3,,0.4..0.6,0.3,0..0.15,plugged,plugged,0..0.1,0..0.05,0..9,0..3,2..9"
            + " / cavern,,h2,0.3..0.6,0.2,,0.2,0.2,0..0.2,,,0..3,2..9");
    tables.put(
        "shiftable",
        "id,at,share,down_max,up_max,backlog_max,cost / a,bus:3,0.1..0.5,0.1..0.4,,0.05..0.3,0..9"
            + " / b,node:h2,0.3..0.9,,,,0..9 / c,gas:c,0.1..0.3,,0.1..0.3,,0..1 / d,hub:hub,0.2,,,, / e,heat:hub,0.2,,,,");
    tables.put("carbon_step", "above,price / 0.1..0.4,20..40 / 0.5..1,40..90");
    tables.put(
        "constraint",
        "id,sum,max,per / fuel,gen:dg + gen:dg.up + 2*converter:reformer,0.3..0.9,day"
            + " / wind,renewable:wind - storage:cars,0.2..0.7,");
    tables.forEach((name, rows) -> study.folder.overlay(name, study.draw(rows)));
    return study.folder;
  }

  /** The same in other units. */
  static StudyFolder in(Units units, Path root, long seed, int loads) {
    return new RandomStudy(root, seed, loads, units).folder;
  }

  /** The same over any number of periods. */
  static StudyFolder over(int periods, Path root, long seed, int loads) {
    RandomStudy study = new RandomStudy(root, seed, loads, Units.PLAIN);
    StringJoiner profile = new StringJoiner(" / ").add("period,load,heat,wind,price");
    for (int period = 1; period <= periods; period++) {
      profile.add(period + ",0.6..1,0.7..1,0.1..0.9," + (period % 17 < 9 ? "-5..45" : "50..80"));
    }
    study.table("profile", profile.toString());
    return study.folder;
  }

  /** Replaces each "low..high" by a draw. */
  private String draw(String rows) {
    return Pattern.compile("(-?[0-9.]*[0-9])\\.\\.([0-9.]*[0-9])")
        .matcher(rows)
        .replaceAll(
            range -> {
              double low = Double.parseDouble(range.group(1));
              double high = Double.parseDouble(range.group(2));
              return String.format(Locale.ROOT, "%.3f", low + random.nextDouble() * (high - low));
            });
  }

  private void table(String name, String rows) {
    List<String[]> lines =
        Arrays.stream(draw(rows).split(" / ")).map(line -> line.split(",", -1)).toList();
    for (String[] cells : lines.subList(1, lines.size())) {
      for (int column = 0; column < cells.length; column++) {
        double factor = units.of(name, lines.get(0)[column]);
        if (factor != 1 && cells[column].matches("-?[0-9.]+")) {
          cells[column] = Double.toString(factor * Double.parseDouble(cells[column]));
        }
      }
    }
    folder.table(
        name,
        lines.stream().map(cells -> String.join(",", cells)).collect(Collectors.joining(" / ")));
  }

  private void writePower(int loads) {
    StringJoiner buses = new StringJoiner(" / ");
    StringJoiner branches = new StringJoiner(" / ");
    buses.add("bus_i,type,Pd,Qd,Bs,Vmin,Vmax,profile,shed_cost").add("1,3,0,0,0,0.9,1.1,,");
    branches.add("fbus,tbus,r,x,b,rateA,ratio");
    for (int bus = 2; bus <= loads + 1; bus++) {
      buses.add(bus + ",1,0.5..1.5,0.1..0.4,0..0.05,0.95..0.97,1.05,load,300..900");
      int parent = Math.max(1, bus - 1 - random.nextInt(2));
      String ends = random.nextInt(4) == 0 ? bus + "," + parent : parent + "," + bus;
      rated = bus == 3 ? ends : rated;
      String rating = bus == 3 ? "0.7..1.5" : "0";
      branches.add(ends + ",0.03..0.12,0.02..0.1,0..0.004," + rating + ",0.995..1.005");
    }
    table("bus", buses.toString());
    table("branch", branches.toString());
    table(
        "gen",
        "id,bus,Pmin,Pmax,Qmin,Qmax,c1,reserve_up_cost,reserve_down_cost,regulation_cost"
            + " / grid,1,-1..0,20,-9,9,price,,,60..120 / dg,"
            + (2 + random.nextInt(loads))
            + ",0..0.1,0.3..0.8,-0.2,0.2,50..110,2..15,1..8,20..140");
    table(
        "renewable",
        "id,bus,capacity,profile,deviation_cost / wind,"
            + (2 + random.nextInt(loads))
            + ",0.4..1.2,wind,0..20");
    table(
        "profile",
        "period,load,heat,wind,price / 1,0.6..0.9,0.7..1,0.1..0.9,-5..45"
            + " / 2,0.9..1.1,0.7..1,0.1..0.9,50..80");
  }

  private void writeGasAndHeat(int loads) {
    table(
        "gas_node",
        "id,pressure_min,pressure_max,demand,shed_cost / a,40,60,0, / b,35,60,1..4,20..40"
            + " / c,40..50,60,2..5,20..40");
    table("gas_pipe", "from,to,weymouth,capacity / a,b,0.15..0.4,16 / b,c,0.03..0.08,");
    table(
        "gas_source",
        "id,node,max,cost,reserve_up_cost,reserve_down_cost,regulation_cost"
            + " / well,a,15,4..9,0.1..0.5,0.1..0.5,1..12");
    table(
        "hub",
        "id,bus,gas_node,power_load,heat_load,heat_profile,chp_max,chp_power_eff,chp_heat_eff,"
            + "heat_pump_max,heat_pump_cop,furnace_max,furnace_eff / hub,"
            + (2 + random.nextInt(loads))
            + ",c,0.1..0.3,0.3..0.6,heat,0.3..0.9,0.33,0.5,0.05..0.15,3,0.8,0.85");
    table(
        "storage",
        "id,hub,carrier,energy_max,energy_initial,charge_max,discharge_max,charge_eff,"
            + "discharge_eff,reserve_up_cost,regulation_cost"
            + " / cell,hub,power,0.3..0.6,0.2,0.1..0.2,0.1..0.2,0.95,0.9,0..3,2..9"
            + " / tank,hub,heat,0.3..0.6,0.2,0.1..0.2,0.1..0.2,0.9,0.95,0..3,2..9");
  }
}
