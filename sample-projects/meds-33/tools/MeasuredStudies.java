import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns measured wind forecasts into studies that plan on some days and replay the next. In this
 * project's folder, run: java tools/MeasuredStudies.java FILE.csv
 */
public final class MeasuredStudies {
  private static final Path SOURCE = Path.of("src/main/drrim");
  private static final Path FOLDER = SOURCE.resolve("measured");
  private static final List<Integer> TRAINING_DAYS = List.of(10, 30, 100);
  private static final int FIRST_TEST_DAY = 100;
  private static final int TEST_DAYS = 60;
  private static final int HOURS = 24;

  /** The file's plants share the capacity of the project's own, at these buses in turn. */
  private static final double CAPACITY = 1.6;

  private static final List<Integer> BUSES = List.of(17, 32, 22);

  private static final String STUDY =
      """
      formatVersion: 1
      title: Planned on %s days of measured errors, and replayed on %s from %s
      data: [%s, ../renewable.csv, sample.csv]

      sampleCount: %1$s
      attackLevel: 0            # the file records no attacks
      renewableDeviation: 100%%  # output may be anything from 0 to the capacity
      gap: 0.0002

      cases:
        - {name: deterministic, method: deterministic}
        - {name: stochastic, method: stochastic}
        - {name: dr-rim, sweep: {radius: [0.2%%, 0.5%%, 1%%, 2%%, 5%%, 20%%]}}
        - {name: wasserstein, method: wasserstein, sweep: {radius: [0.2%%, 1%%, 5%%]}}
      """;

  /** Each hour holds the plants' errors, as the cells of a sample table. */
  private record Day(String date, Map<Integer, String> hours) {}

  private MeasuredStudies() {}

  public static void main(String[] arguments) throws IOException {
    require(
        arguments.length == 1 && Files.isDirectory(SOURCE),
        "in the project's folder, run: java tools/MeasuredStudies.java FILE.csv");
    Path file = Path.of(arguments[0]);
    require(Files.isRegularFile(file), file + ": there is no such file");
    List<String> lines = Files.readAllLines(file);
    List<String> header = lines.isEmpty() ? List.of() : cells(lines.get(0));
    List<String> plants =
        header.stream()
            .filter(column -> column.endsWith("_forecast"))
            .map(column -> column.replaceFirst("_forecast$", ""))
            .toList();
    require(
        !plants.isEmpty() && plants.stream().allMatch(name -> header.contains(name + "_actual")),
        file + ": the header needs the time, then NAME_forecast and NAME_actual for each plant");
    List<Day> days = wholeDays(file, lines, plants);
    require(
        days.size() >= FIRST_TEST_DAY + TEST_DAYS,
        "%s has %d whole days, and %d are needed"
            .formatted(file, days.size(), FIRST_TEST_DAY + TEST_DAYS));

    clearFolder();
    writePlants(plants.size());
    int studies = 0;
    for (int first = FIRST_TEST_DAY; first + TEST_DAYS <= days.size(); first += TEST_DAYS) {
      for (int training : TRAINING_DAYS) {
        writeStudy(days.subList(first - training, first + TEST_DAYS), training, plants.size());
        studies++;
      }
    }
    System.out.printf("Wrote %d studies from %d whole days to %s%n", studies, days.size(), FOLDER);
    System.out.println("Next: mvn drrim:solve \"-Ddrrim.study=measured-*\"");
  }

  /** A day with a missing hour or an empty cell is left out. */
  private static List<Day> wholeDays(Path file, List<String> lines, List<String> plants) {
    List<String> header = cells(lines.get(0));
    Map<String, Day> days = new TreeMap<>();
    for (int line = 1; line < lines.size(); line++) {
      List<String> row = cells(lines.get(line));
      String place = file + ":" + (line + 1) + ": ";
      if (lines.get(line).isBlank()) {
        continue;
      }
      require(row.size() == header.size(), place + "give " + header.size() + " cells");
      LocalDateTime time = hour(row.get(0), place);
      List<String> errors = new ArrayList<>();
      for (String plant : plants) {
        String forecast = row.get(header.indexOf(plant + "_forecast"));
        String actual = row.get(header.indexOf(plant + "_actual"));
        if (!forecast.isEmpty() && !actual.isEmpty()) {
          errors.add(share(actual, place).subtract(share(forecast, place)).toPlainString());
        }
      }
      Day day =
          days.computeIfAbsent(
              time.toLocalDate().toString(), date -> new Day(date, new TreeMap<>()));
      require(!day.hours().containsKey(time.getHour()), place + "give each hour once");
      if (errors.size() == plants.size()) {
        day.hours().put(time.getHour(), String.join(",", errors));
      }
    }
    return days.values().stream().filter(day -> day.hours().size() == HOURS).toList();
  }

  private static LocalDateTime hour(String cell, String place) {
    try {
      return LocalDateTime.parse(cell.replace(' ', 'T') + (cell.contains(":") ? "" : ":00"));
    } catch (DateTimeParseException e) {
      throw stop(place + "\"" + cell + "\" is no time; write it like 2016-01-31T23");
    }
  }

  private static BigDecimal share(String cell, String place) {
    require(
        cell.matches("-?\\d*\\.?\\d+([eE]-?\\d)?") && Math.abs(Double.parseDouble(cell)) <= 1.5,
        place + "\"" + cell + "\" is no share of the plant's capacity, such as 0.35");
    return new BigDecimal(cell);
  }

  private static void clearFolder() throws IOException {
    if (Files.isDirectory(FOLDER)) {
      try (Stream<Path> old = Files.walk(FOLDER)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    Files.createDirectories(FOLDER);
  }

  private static void writePlants(int count) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,bus,capacity,profile,deviation_cost"));
    for (int plant = 0; plant < count; plant++) {
      int bus = BUSES.get(plant % BUSES.size());
      lines.add("wind%s,%s,%s,wind,15".formatted(plant + 1, bus, CAPACITY / count));
    }
    Files.write(FOLDER.resolve("renewable.csv"), lines);
  }

  /** The first days of a sample table are planned on, and the rest are the test days. */
  private static void writeStudy(List<Day> days, int training, int plants) throws IOException {
    String date = days.get(training).date();
    String name = "measured-" + date + "-after-" + training;
    Path folder = Files.createDirectories(FOLDER.resolve(name));
    StringBuilder samples = new StringBuilder("sample,period");
    for (int plant = 1; plant <= plants; plant++) {
      samples.append(",renewable_wind").append(plant);
    }
    for (int day = 0; day < days.size(); day++) {
      for (int hour = 0; hour < HOURS; hour++) {
        samples.append("\n%s,%s,%s".formatted(day + 1, hour + 1, days.get(day).hours().get(hour)));
      }
    }
    Files.writeString(folder.resolve("sample.csv"), samples.append('\n'));
    Files.writeString(
        folder.resolve(name + ".study.yaml"),
        STUDY.formatted(training, TEST_DAYS, date, String.join(", ", otherTables())));
  }

  private static List<String> otherTables() throws IOException {
    try (Stream<Path> tables = Files.list(SOURCE.resolve("tables"))) {
      return tables
          .map(table -> "../../tables/" + table.getFileName())
          .filter(table -> table.endsWith(".csv") && !table.endsWith("/renewable.csv"))
          .sorted()
          .toList();
    }
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split(",", -1)).map(cell -> cell.replace("\"", "").strip()).toList();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw stop(message);
    }
  }

  private static IllegalStateException stop(String message) {
    System.err.println(message);
    System.exit(1);
    return new IllegalStateException(message);
  }
}
