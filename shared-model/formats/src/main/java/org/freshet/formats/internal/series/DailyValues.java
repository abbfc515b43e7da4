package org.freshet.formats.internal.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Tells daily values from moments, where a table writes them alike: exports stamp a day's mean with
 * 00:00 or 09:00, and some programs write midnight as a bare date.
 */
public final class DailyValues {
  /** So many values a day apart, in a record that also has finer ones, are daily values. */
  private static final int DAILY_RUN = 5;

  private DailyValues() {}

  /** Dates the means of the 24 hours before each stamp: by the day in which most of them fall. */
  public static void endingAtTheirStamps(Series series) {
    series.restamp(stamp -> Stamp.date(Stamp.ofLocal(Stamp.seconds(stamp) - Stamp.DAY / 2)));
    series
        .findings()
        .note(
            "each value is the mean of the 24 hours before its time, and has the date on which most of them fall");
  }

  /** Turns into dates the times that stand for whole days. */
  public static void recognise(Series series, @Nullable ZoneId zone) {
    long[] sorted =
        IntStream.range(0, series.size())
            .mapToLong(series::stamp)
            .filter(stamp -> !Stamp.isDate(stamp))
            .toArray();
    if (sorted.length == 0) {
      return;
    }
    Arrays.sort(sorted);
    if (sorted.length < series.size()) {
      restoreMidnights(series, sorted);
    }
    Set<Long> days = dailyDays(sorted);
    if (!days.isEmpty()) {
      series.restamp(stamp -> days.contains(Stamp.day(stamp)) ? date(stamp, zone) : stamp);
      series
          .findings()
          .note(
              "values a day apart at the same time of day were read as daily means, on "
                  + Figures.count(days.size(), "date"));
    }
  }

  /** A time in UTC that is midnight at the gauge starts that day; any other keeps its own date. */
  private static long date(long stamp, @Nullable ZoneId zone) {
    if (zone != null && Stamp.hasOffset(stamp)) {
      LocalDateTime local =
          LocalDateTime.ofInstant(Instant.ofEpochSecond(Stamp.epochSecond(stamp)), zone);
      if (local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
        return Stamp.date(Stamp.ofLocal(local.toEpochSecond(ZoneOffset.UTC)));
      }
    }
    return Stamp.date(stamp);
  }

  private static void restoreMidnights(Series series, long[] timed) {
    if (Arrays.stream(timed).anyMatch(stamp -> Stamp.hasOffset(stamp) || clock(stamp) == 0)) {
      return;
    }
    series.restamp(
        stamp -> {
          if (!Stamp.isDate(stamp)) {
            return stamp;
          }
          long midnight = Stamp.ofLocal(Stamp.seconds(stamp));
          int next = -Arrays.binarySearch(timed, midnight) - 1;
          boolean timedThatDay = next < timed.length && Stamp.day(timed[next]) == Stamp.day(stamp);
          boolean timedJustBefore = next > 0 && Stamp.day(timed[next - 1]) == Stamp.day(stamp) - 1;
          return timedThatDay || timedJustBefore ? midnight : stamp;
        });
  }

  private static Set<Long> dailyDays(long[] sorted) {
    // The days that have one time only, as that time.
    LongStream.Builder builder = LongStream.builder();
    int first = 0;
    while (first < sorted.length) {
      int last = first;
      while (last + 1 < sorted.length && Stamp.day(sorted[last + 1]) == Stamp.day(sorted[first])) {
        last++;
      }
      if (sorted[last] == sorted[first]) {
        builder.add(sorted[first]);
      }
      first = last + 1;
    }
    long[] lone = builder.build().toArray();
    boolean oneClock = Arrays.stream(sorted).allMatch(stamp -> clock(stamp) == clock(sorted[0]));
    Set<Long> days = new HashSet<>();
    int start = 0;
    for (int i = 1; i <= lone.length; i++) {
      if (i < lone.length && isAboutADay(Stamp.seconds(lone[i]) - Stamp.seconds(lone[i - 1]))) {
        continue;
      }
      if (oneClock && i - start > 1) {
        return Arrays.stream(sorted).mapToObj(Stamp::day).collect(Collectors.toSet());
      }
      if (i - start >= DAILY_RUN) {
        Arrays.stream(lone, start, i).forEach(stamp -> days.add(Stamp.day(stamp)));
      }
      start = i;
    }
    return days;
  }

  /** A day, or a day across a clock change. */
  private static boolean isAboutADay(long seconds) {
    return seconds == Stamp.DAY || Math.abs(seconds - Stamp.DAY) == 3600;
  }

  private static int clock(long stamp) {
    return Math.floorMod(Stamp.seconds(stamp), Stamp.DAY);
  }
}
