package org.drrim.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates stamped tables for meds-33, in local time with its clock changes. */
final class Records {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm", Locale.ROOT);
  private static final int DAYS_A_YEAR = 365;
  private static final int THREE_YEARS = 1095;
  private static final int WIDTH = 200;
  private static final double PERSISTENCE = 0.8;

  private final Path sources;

  Records(Path sources) {
    this.sources = sources;
  }

  /** Writes the folders that a run's data name, since the large ones take a while. */
  void writeFor(Run run) throws IOException {
    if (run.data().contains("half-year")) {
      write("half-year/history.csv", pairs(List.of("wind", "pv")), 180, 60, Records::output);
    }
    if (run.data().contains("whole-year")) {
      writeYear();
    }
    if (run.data().contains("wide-history")) {
      List<String> plants =
          IntStream.range(0, WIDTH / 2).mapToObj(plant -> "plant" + plant).toList();
      write("wide-history/history.csv", pairs(plants), THREE_YEARS, 15, Records::output);
      Files.write(
          sources.resolve("wide-history/renewable.csv"),
          Stream.concat(
                  Stream.of("id,bus,capacity,profile"),
                  plants.stream().map(id -> id + ",17,0.005,wind"))
              .toList());
    }
    if (run.data().contains("wide-profile")) {
      List<String> series =
          new ArrayList<>(List.of("load", "heat", "wind", "pv", "price", "rt_price"));
      IntStream.range(series.size(), WIDTH).forEach(column -> series.add("spare" + column));
      write(
          "wide-profile/profile.csv",
          series,
          THREE_YEARS,
          15,
          (name, noise) -> (name.endsWith("price") ? 100 : 1) * (0.5 + 0.05 * noise));
    }
  }

  /**
   * The day of meds-33, with each series scaled by the season and by a factor drawn for the day.
   */
  private void writeYear() throws IOException {
    List<String> day = Files.readAllLines(sources.resolve("meds-33/tables/profile.csv"));
    List<String> rows = new ArrayList<>(List.of(day.get(0).replace("period", "time")));
    Random random = new Random(1);
    for (int number = 0; number < DAYS_A_YEAR; number++) {
      double season = 0.85 + 0.15 * StrictMath.cos(2 * Math.PI * number / DAYS_A_YEAR);
      double[] factors =
          random.doubles(day.get(0).split(",", -1).length, 0.85 * season, season).toArray();
      for (int hour = 0; hour < 24; hour++) {
        String[] cells = day.get(1 + hour).split(",", -1);
        StringBuilder row =
            new StringBuilder(LocalDate.of(2025, 1, 1).plusDays(number).atTime(hour, 0).toString());
        for (int column = 1; column < cells.length; column++) {
          row.append(',')
              .append(Math.rint(1e4 * factors[column] * Double.parseDouble(cells[column])) / 1e4);
        }
        rows.add(row.toString());
      }
    }
    Files.write(sources.resolve("whole-year/profile.csv"), rows);
  }

  private static List<String> pairs(List<String> names) {
    return names.stream().flatMap(name -> Stream.of(name + "_forecast", name + "_actual")).toList();
  }

  /** Its errors have the spread of drawn samples. */
  private static double output(String column, double noise) {
    return column.endsWith("_actual") ? 0.5 + 0.08 * noise : 0.5001;
  }

  /** Each column's noise is an AR(1) series of unit normals. */
  private void write(
      String name,
      List<String> columns,
      int days,
      int minutes,
      BiFunction<String, Double, Double> cell)
      throws IOException {
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    Random random = new Random(1);
    double[] noise = new double[columns.size()];
    ZonedDateTime first = LocalDate.of(2022, 1, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time," + String.join(",", columns) + "\n");
      for (ZonedDateTime time = first;
          time.isBefore(first.plusDays(days));
          time = time.plusMinutes(minutes)) {
        StringBuilder row = new StringBuilder(STAMP.format(time));
        for (int column = 0; column < noise.length; column++) {
          noise[column] =
              PERSISTENCE * noise[column]
                  + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
          row.append(',')
              .append(Math.rint(1e4 * cell.apply(columns.get(column), noise[column])) / 1e4);
        }
        out.append(row).append('\n');
      }
    }
  }
}
