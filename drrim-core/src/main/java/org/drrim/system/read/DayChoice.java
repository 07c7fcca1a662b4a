package org.drrim.system.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.system.EnergySystem;
import org.drrim.system.Series;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.time.Timeline;
import org.jspecify.annotations.Nullable;

/** Finds which of the days that a case asks for can be planned, and checks their series. */
final class DayChoice {
  /** A back-test leaves out a day with fewer complete days before it. */
  private static final int FEWEST_EARLIER_DAYS = 8;

  private final SystemBuilder builder;
  private final Framing framing;
  private final DayRequest request;
  private final Problems problems;
  private final Map<String, List<LocalDate>> leftOut = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  DayChoice(SystemBuilder builder, Framing framing, DayRequest request, Problems problems) {
    this.builder = builder;
    this.framing = framing;
    this.request = request;
    this.problems = problems;
  }

  private Optional<Timeline> dated(TableKind kind) {
    return builder
        .shared
        .timeline(builder.tables.get(kind), problems)
        .filter(timeline -> timeline.clock().at(timeline.first()).dated());
  }

  Optional<ProfileDays> choose() {
    Timeline profile = dated(TableKind.PROFILE).orElse(null);
    Timeline history = request.backtest() ? dated(TableKind.HISTORY).orElse(null) : null;
    boolean repeats =
        history != null
            && (profile == null
                || DayWindows.dateAt(profile, profile.first())
                    .isAfter(DayWindows.dateAt(history, history.end(1) - 1)));
    Timeline calendar = repeats ? history : profile;
    if (Stream.of(TableKind.PROFILE, TableKind.HISTORY)
        .anyMatch(kind -> builder.tables.get(kind).isBroken())) {
      return Optional.empty();
    } else if (request.backtest() && history == null) {
      problems.error(
          request.place(),
          "backtest needs a history table with dates, and the data have none; add past forecasts and outcomes, or remove the setting");
      return Optional.empty();
    } else if (calendar == null) {
      problems.error(
          request.place(),
          "days are taken from a profile table that is keyed by time, with dates, and the data have none; give the profile a column time in place of period");
      return Optional.empty();
    }
    Framing.Asked<?> window = framing.start() == null ? framing.periods() : framing.start();
    if (!repeats && window != null) {
      problems.error(
          window.place(),
          "%s %s does not go with days, typicalDays or backtest (at %s), which plan from midnight to midnight; give it only to the cases without them"
              .formatted(
                  framing.start() == null ? "periods" : "start", window.value(), request.place()));
      return Optional.empty();
    } else if (repeats) {
      warnings.add(
          "The profile table has none of the history's days, so every day of the back-test has the series of the profile's one day, except for the forecasts that the history gives.");
    }
    List<LocalDate> asked = asked(calendar);
    DayWindows windows =
        new DayWindows(builder, framing, calendar, repeats, asked, request.place());
    return asked.isEmpty() || !windows.fillADay(problems)
        ? Optional.empty()
        : choose(asked, windows, history);
  }

  /** None after a fault. */
  private List<LocalDate> asked(Timeline calendar) {
    LocalDate first = DayWindows.dateAt(calendar, calendar.first());
    LocalDate last = DayWindows.dateAt(calendar, calendar.end(1) - 1);
    Optional<LocalDate> outside =
        request.dates().stream()
            .filter(date -> date.isBefore(first) || date.isAfter(last))
            .findFirst();
    if (outside.isPresent()) {
      problems.error(
          request.place(),
          "days has %s, but the data run from %s to %s; choose days within that"
              .formatted(outside.get(), first, last));
      return List.of();
    } else if (request.dates().isEmpty()
        && last.toEpochDay() - first.toEpochDay() >= SizeLimits.DAYS) {
      problems.error(
          request.place(),
          "the data run from %s to %s, which is above the limit of %s days; give days a range"
              .formatted(first, last, SizeLimits.DAYS));
      return List.of();
    }
    return request.dates().isEmpty()
        ? first.datesUntil(last.plusDays(1)).toList()
        : request.dates();
  }

  private Optional<ProfileDays> choose(
      List<LocalDate> asked, DayWindows windows, @Nullable Timeline history) {
    int errorsBefore = problems.errorCount();
    List<String> followed = followed(asked, windows);
    List<LocalDate> whole = keep(asked, date -> windows.flaw(date, followed));
    if (!request.dates().isEmpty() && !request.backtest()) {
      leftOut.forEach(
          (flaw, dates) ->
              problems.error(
                  request.place(),
                  "days has %s, with %s; fill that in, list the days around it, or write \"days: all\", which leaves such days out"
                      .formatted(
                          Names.list(dates.stream().map(LocalDate::toString).toList()), flaw)));
    }
    EnergySystem system =
        whole.stream()
            .findFirst()
            .flatMap(first -> builder.build(framing, unused -> windows.of(first, problems)))
            .orElse(null);
    RecordedDays records =
        history == null || system == null ? null : new RecordedDays(builder, history, system);
    List<LocalDate> kept =
        records == null
            ? whole
            : keep(whole, date -> flawOfRecord(records, windows.of(date, new Problems())));
    if (kept.isEmpty() && problems.errorCount() == errorsBefore) {
      problems.error(
          request.place(),
          "no day can be planned: " + counts() + "; add data, or choose other days");
    }
    if (system == null || problems.errorCount() > errorsBefore) {
      return Optional.empty();
    }
    kept.forEach(date -> check(date, windows, records));
    addWarnings(asked, kept, windows);
    if (records != null) {
      warnings.addAll(records.warnings());
    }
    return problems.errorCount() > errorsBefore
        ? Optional.empty()
        : Optional.of(
            new ProfileDays(
                builder,
                builder.profiles(),
                framing,
                windows,
                records,
                kept,
                List.copyOf(warnings)));
  }

  /** The keys of the series that the tables name, which any day with rows tells. */
  private List<String> followed(List<LocalDate> asked, DayWindows windows) {
    Problems unheard = new Problems();
    SystemBuilder trial = builder.apart(unheard);
    return asked.stream()
        .filter(date -> windows.flaw(date, List.of()).isEmpty())
        .limit(1)
        .flatMap(
            date -> {
              trial.build(framing, unused -> windows.of(date, unheard));
              return trial.profiles().followed();
            })
        .distinct()
        .sorted()
        .toList();
  }

  private List<LocalDate> keep(List<LocalDate> dates, Function<LocalDate, String> flawOf) {
    List<LocalDate> kept = new ArrayList<>();
    for (LocalDate date : dates) {
      String flaw = flawOf.apply(date);
      (flaw.isEmpty() ? kept : leftOut.computeIfAbsent(flaw, unused -> new ArrayList<>()))
          .add(date);
    }
    return List.copyOf(kept);
  }

  /** A window without periods has a fault, which the check of the day reports. */
  private static String flawOfRecord(RecordedDays records, Window window) {
    if (window.periods() == 0) {
      return "";
    }
    return !records.isWhole(window)
        ? "no whole record in the history"
        : records.earlierDays(window) < FEWEST_EARLIER_DAYS
            ? "fewer than " + FEWEST_EARLIER_DAYS + " earlier days in the history"
            : "";
  }

  /** An ordinary day's warnings would repeat the first day's. */
  private void check(LocalDate date, DayWindows windows, @Nullable RecordedDays records) {
    Problems own = new Problems();
    Window window = windows.of(date, own);
    if (window.periods() > 0) {
      Map<String, Series> series = builder.profiles().readIn(window, own);
      if (records != null) {
        records.compareUnits(window, series);
      }
    }
    if (own.errorCount() > 0 || windows.isUnusual(date)) {
      problems.adopt(own, "");
    }
  }

  private void addWarnings(List<LocalDate> asked, List<LocalDate> kept, DayWindows windows) {
    int lost = asked.size() - kept.size();
    if (lost > 0) {
      warnings.add(
          "%s of %s days %s left out: %s."
              .formatted(lost, asked.size(), lost == 1 ? "is" : "are", counts()));
    }
    kept.stream()
        .filter(windows::isFiner)
        .findFirst()
        .ifPresent(
            date ->
                warnings.add(
                    "The rows of some days, first on "
                        + date
                        + ", have a shorter time step than those of other days, so they are averaged to the longer step. Set periodHours to say which is meant."));
  }

  private String counts() {
    return leftOut.entrySet().stream()
        .map(
            flaw ->
                "%s with %s (%s%s)"
                    .formatted(
                        flaw.getValue().size(),
                        flaw.getKey(),
                        flaw.getValue().size() == 1 ? "" : "the first is ",
                        flaw.getValue().get(0)))
        .collect(Collectors.joining(", "));
  }
}
