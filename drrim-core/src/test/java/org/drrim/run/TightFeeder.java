package org.drrim.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.drrim.study.StudyFolder;

/** Random one-hour feeders whose ratings and voltages bind, and whose loads cannot be shed. */
final class TightFeeder {
  private TightFeeder() {}

  static StudyFolder of(Path root, long seed, int loads, boolean shuffled) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<String> buses = new ArrayList<>(List.of("1,3,0,0,0.9,1.1,0"));
    List<String> branches = new ArrayList<>();
    double vMin = between(random, 0.92, 0.97);
    for (int bus = 2; bus <= loads + 1; bus++) {
      buses.add(
          row(
              bus,
              1,
              between(random, 0.3, 1.3),
              between(random, 0, 0.3),
              vMin,
              1.05,
              random.nextInt(4) == 0 ? 0.3 : 0));
      double rating =
          random.nextInt(3) == 0 ? between(random, 0.8, 0.5 + 0.6 * (loads + 2 - bus)) : 0;
      branches.add(
          row(
              Math.max(1, bus - 1 - random.nextInt(3)),
              bus,
              between(random, 0.02, 0.15),
              between(random, 0.02, 0.15),
              rating));
    }
    List<String> units =
        new ArrayList<>(
            List.of(row("grid", 1, -20, 20, -20, 20, between(random, -15, 60), 80, "", "")));
    for (int unit = 0; unit < 2 + loads / 3; unit++) {
      double most = between(random, 1, 3);
      units.add(
          row(
              "g" + unit,
              2 + random.nextInt(loads),
              0,
              most,
              -0.3 * most,
              0.4 * most,
              between(random, 40, 130),
              between(random, 30, 140),
              between(random, 2, 15),
              between(random, 2, 8)));
    }
    List<String> plants = new ArrayList<>();
    for (int plant = 0; plant < 2; plant++) {
      plants.add(row("w" + plant, 2 + random.nextInt(loads), between(random, 1, 4), "wind"));
    }
    String wind = row(1, between(random, 0.2, 0.7));
    for (List<String> rows :
        shuffled ? List.of(buses, branches, units, plants) : List.<List<String>>of()) {
      Collections.shuffle(rows, random);
    }
    return new StudyFolder(root)
        .source("tables")
        .table("info", "baseMVA / 10")
        .table("bus", "bus_i,type,Pd,Qd,Vmin,Vmax,shed_max / " + String.join(" / ", buses))
        .table("branch", "fbus,tbus,r,x,rateA / " + String.join(" / ", branches))
        .table(
            "gen",
            "id,bus,Pmin,Pmax,Qmin,Qmax,c1,regulation_cost,reserve_up_cost,reserve_down_cost / "
                + String.join(" / ", units))
        .table("renewable", "id,bus,capacity,profile / " + String.join(" / ", plants))
        .table("profile", "period,wind / " + wind)
        .table(
            "sample",
            "sample,period,load_2,load_3,renewable_w0,renewable_w1 / 1,1,0.03,-0.05,0.1,-0.2 / 2,1,-0.04,0.02,-0.15,0 / 3,1,0.01,-0.01,0.05,0.1");
  }

  private static double between(Random random, double low, double high) {
    return Math.rint(1000 * (low + random.nextDouble() * (high - low))) / 1000;
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
  }
}
