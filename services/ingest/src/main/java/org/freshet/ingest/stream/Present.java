package org.freshet.ingest.stream;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/**
 * The part of a record that tells a gauge's present state. A reading with a mistyped future date
 * would stay the newest and stop every alert, so a gauge that reports in real time is judged
 * without readings that lie after tomorrow and apart from the rest. An exercise may run at any
 * date.
 *
 * @param days the epoch days from the first daily value to the last
 * @param moments the seconds from the first finer reading to the last
 * @param stray the latest reading that is left out; null if none is
 */
record Present(Span days, Span moments, @Nullable ReadingTime stray) {
  /** A gauge reports in real time if it has a reading within so many days before the clock's. */
  private static final int RECENT_DAYS = 31;

  /** A reading up to so many days after another continues the record. */
  private static final int NEAR_DAYS = 2;

  /**
   * Finds the present of a gauge's readings.
   *
   * @param now the second at which the latest of them reached Kafka, so that a replay agrees
   */
  static Present of(StoredReadings days, StoredReadings moments, StepGrid calendar, long now) {
    Present whole = new Present(days.withFlow(), moments.withFlow(), null);
    long tomorrow = calendar.stepAt(now) + 1;
    long lastSecond = calendar.start(tomorrow + 1) - 1;
    if (whole.days.last() <= tomorrow && whole.moments.last() <= lastSecond) {
      return whole;
    }
    Span near = new Span(tomorrow - 1 - RECENT_DAYS, tomorrow + NEAR_DAYS);
    Samples nearDays = days.between(near);
    Samples nearMoments =
        moments.between(
            new Span(calendar.start(near.first()), calendar.start(near.last() + 1) - 1));
    NavigableSet<Long> dates = new TreeSet<>();
    for (int i = 0; i < nearDays.size(); i++) {
      dates.add(nearDays.time(i));
    }
    for (int i = 0; i < nearMoments.size(); i++) {
      dates.add(calendar.stepAt(nearMoments.time(i)));
    }
    Long before = dates.floor(tomorrow);
    Long after = dates.higher(tomorrow);
    if (before == null || (after != null && after - before <= NEAR_DAYS)) {
      return whole;
    }
    return new Present(
        until(tomorrow, whole.days, nearDays),
        until(lastSecond, whole.moments, nearMoments),
        whole.endsWithMoment(calendar)
            ? ReadingKind.MOMENT.time(whole.moments.last())
            : ReadingKind.DAY.time(whole.days.last()));
  }

  private static Span until(long tick, Span whole, Samples near) {
    if (whole.last() <= tick) {
      return whole;
    }
    int last = near.indexFrom(tick + 1) - 1;
    return last < 0 ? Span.EMPTY : new Span(whole.first(), near.time(last));
  }

  /** A daily value counts from the start of its day, so that the day's finer readings follow it. */
  boolean endsWithMoment(StepGrid calendar) {
    return !moments.isEmpty() && (days.isEmpty() || moments.last() >= calendar.start(days.last()));
  }
}
