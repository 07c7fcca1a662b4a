import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes the files that the second tutorial downloads. All their figures are generated. */
public final class Downloads {
  private static final ZonedDateTime TOMORROW =
      LocalDate.of(2026, 1, 14).atStartOfDay(ZoneId.of("Europe/Berlin"));
  private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");
  private static final int RECORDED_DAYS = 40;
  private static final double WIND_KW = 1200;

  private final Random random = new Random(1);
  private final List<String> prices = rows("\"MTU (CET/CEST)\",\"Day-ahead Price [EUR/MWh]\"");
  private final List<String> forecasts = rows("Zeit;Last;Wind");
  private final List<String> records = rows("timestamp,park_expected,park_metered");
  private double weather;
  private double error;

  private Downloads() {}

  /** Run it in the project's folder. */
  public static void main(String[] unused) throws IOException {
    Downloads files = new Downloads();
    ZonedDateTime end = TOMORROW.plusDays(1);
    for (ZonedDateTime time = end.minusDays(365); time.isBefore(end); time = time.plusHours(1)) {
      files.addHour(time);
    }
    Path folder = Files.createDirectories(Path.of("src/main/drrim/downloads"));
    Files.write(folder.resolve("Day-ahead Prices.csv"), files.prices);
    Files.write(folder.resolve("Prognose.csv"), files.forecasts);
    Files.write(folder.resolve("wind-park.csv"), files.records);
  }

  private static List<String> rows(String header) {
    return new ArrayList<>(List.of(header));
  }

  private static double peak(int hour, double at, double width) {
    return StrictMath.exp(-(hour - at) * (hour - at) / width);
  }

  private void addHour(ZonedDateTime time) {
    weather = 0.97 * weather + 0.24 * random.nextGaussian();
    error = 0.8 * error + 0.6 * random.nextGaussian();
    double winter = StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 15) / 365);
    double shape = 0.55 + 0.25 * peak(time.getHour(), 8, 8) + 0.4 * peak(time.getHour(), 18, 10);
    double load = shape * (0.85 + 0.15 * winter) * (time.getDayOfWeek().getValue() > 5 ? 0.85 : 1);
    double wind = 1 / (1 + StrictMath.exp(0.6 - 0.4 * winter - weather));
    double price = 170 * load - 40 * wind - 25 + 4 * random.nextGaussian();
    String range = LOCAL.format(time) + " - " + LOCAL.format(time.toLocalDateTime().plusHours(1));
    prices.add(String.format(Locale.ROOT, "\"%s\",\"%.2f\"", range, price));
    forecasts.add(
        String.format(
            Locale.GERMANY, "%s;%.1f;%.1f", LOCAL.format(time), 4600 * load, WIND_KW * wind));
    if (time.isBefore(TOMORROW.minusDays(1))
        && !time.isBefore(TOMORROW.minusDays(RECORDED_DAYS + 1))) {
      double metered = Math.max(0, Math.min(1, wind + 0.07 * error));
      records.add(
          String.format(
              Locale.ROOT,
              "%s,%.0f,%.0f",
              time.withZoneSameInstant(ZoneOffset.UTC),
              WIND_KW * wind,
              WIND_KW * metered));
    }
  }
}
