package org.freshet.simulation.day;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freshet.messages.Fingerprint;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.record.BasinVines;
import org.freshet.simulation.record.Season;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.vine.Vine;

/** The days of the record that stand for one calendar day: those within its window in any year. */
public final class DaySample {
  private static final int MIN_YEARS = 3;
  private static final int MIN_DAYS = 20;
  private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("d MMMM", Locale.UK);

  private final BasinRecord record;
  private final Season season;
  private final DaySettings settings;
  private final int[] today;
  private final int[] yesterday;

  /** In a year without one, 29 February stands on the 28th, so that its sample is a full one. */
  public DaySample(BasinRecord record, MonthDay day, DaySettings settings) {
    this.record = record;
    season = new Season(day, settings.window());
    this.settings = settings;
    today =
        Arrays.stream(record.days(season::contains))
            .filter(epochDay -> record.isComplete(epochDay - 1))
            .toArray();
    yesterday = Arrays.stream(today).map(epochDay -> epochDay - 1).toArray();
  }

  public MonthDay day() {
    return season.middle();
  }

  /** The number of years that give the sample a day. */
  public int years() {
    return (int)
        Arrays.stream(today)
            .mapToLong(d -> d - season.offset(LocalDate.ofEpochDay(d)))
            .distinct()
            .count();
  }

  /** The identity of all that the day's model depends on. */
  public String fingerprint() {
    List<double[]> values = new ArrayList<>();
    for (int gauge = 0; gauge < record.gauges().size(); gauge++) {
      values.add(record.wetness(gauge, today));
      values.add(record.wetness(gauge, yesterday));
    }
    return Fingerprint.of(record.gauges(), settings, years(), values);
  }

  /**
   * Selects and fits the margins and the vine.
   *
   * @throws BadInputException that names the day, if its flows are too few or allow no model
   */
  public DayModel fit() {
    return new DayModel(record.gauges(), margins(), naming(this::vine));
  }

  /** The margins alone, refused as in {@link #fit()}. */
  public List<DayMargin> margins() {
    checkSize();
    int years = years();
    return naming(
        () ->
            gauges()
                .mapToObj(
                    i -> MarginChoice.of(record.gauges().get(i), record.flows(i, today), years))
                .toList());
  }

  void checkSize() {
    if (years() < MIN_YEARS || today.length < MIN_DAYS) {
      throw new BadInputException(
          ("the records overlap too little to model %s: within %s days of it, %s days in %s years"
                  + " have a flow at every gauge and follow another such day, and it needs %s days"
                  + " in %s years. The gauges are %s")
              .formatted(
                  NAME.format(day()),
                  settings.window(),
                  today.length,
                  years(),
                  MIN_DAYS,
                  MIN_YEARS,
                  record.spans()));
    }
  }

  private <T> T naming(Supplier<T> fit) {
    try {
      return fit.get();
    } catch (BadInputException e) {
      throw new BadInputException("no model of " + NAME.format(day()) + ": " + e.getMessage(), e);
    }
  }

  private Vine vine() {
    List<String> names = new ArrayList<>(record.gauges());
    List<double[]> columns = new ArrayList<>();
    gauges().forEach(gauge -> columns.add(record.wetness(gauge, today)));
    for (int gauge : laggedGauges()) {
      names.add(DayModel.yesterdayAt(record.gauges().get(gauge)));
      columns.add(record.wetness(gauge, yesterday));
    }
    List<String> known = names.subList(record.gauges().size(), names.size());
    return BasinVines.fit(settings.structure(), names, columns, known);
  }

  private List<Integer> laggedGauges() {
    return switch (settings.lags()) {
      case SPATIAL -> List.of();
      case FULL -> gauges().boxed().toList();
      case RDV ->
          List.of(gauges().boxed().max(Comparator.comparingDouble(this::lagTau)).orElseThrow());
    };
  }

  private double lagTau(int gauge) {
    return KendallTau.of(record.wetness(gauge, today), record.wetness(gauge, yesterday));
  }

  private IntStream gauges() {
    return IntStream.range(0, record.gauges().size());
  }
}
