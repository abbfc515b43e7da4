package org.freshet.ingest.stream;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.flood.FloodStatus.Newest;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** Finds a gauge's newest reading, which way the river is going, and when silence is suspect. */
final class NewestReading {
  private static final long DAY = 86_400;
  private static final int DAYS_COMPARED = 2;

  /** Finer readings are compared with one this old, so that a ripple is not taken for a turn. */
  private static final long TREND_SECONDS = 3 * 3_600;

  private static final double STEADY = 0.01;
  private static final int MISSED_READINGS = 3;

  /** Agencies send their readings in bursts, hours late. */
  private static final long SHORTEST_SILENCE = 6 * 3_600;

  private final StoredReadings days;
  private final StoredReadings moments;

  NewestReading(StoredReadings days, StoredReadings moments) {
    this.days = days;
    this.moments = moments;
  }

  Optional<Newest> of(Present present, GaugeSettings settings) {
    Span dates = present.days();
    StepGrid grid = StepGrid.of(settings.flood()).days();
    Duration silence = settings.alert().staleAfter();
    if (present.endsWithMoment(grid)) {
      return Optional.of(moment(present.moments().last(), silence));
    }
    return dates.isEmpty() ? Optional.empty() : Optional.of(day(dates.last(), grid, silence));
  }

  private Newest day(long day, StepGrid grid, @Nullable Duration silence) {
    Samples latest = days.between(new Span(day - DAYS_COMPARED, day));
    int last = latest.size() - 1;
    Instant end = Instant.ofEpochSecond(grid.start(day + 1));
    return new Newest(
        ReadingKind.DAY.time(day),
        latest.flow(last),
        trend(latest, last - 1),
        end.plus(silence == null ? Duration.ofDays(MISSED_READINGS - 1) : silence));
  }

  private Newest moment(long second, @Nullable Duration silence) {
    Samples latest = moments.between(new Span(second - DAYS_COMPARED * DAY, second));
    int last = latest.size() - 1;
    long spacing = last == 0 ? 0 : Math.min(second - latest.time(last - 1), DAY);
    Duration usual = Duration.ofSeconds(Math.max(MISSED_READINGS * spacing, SHORTEST_SILENCE));
    int earlier = Math.max(latest.indexFrom(second - TREND_SECONDS + 1) - 1, 0);
    return new Newest(
        ReadingKind.MOMENT.time(second),
        latest.flow(last),
        trend(latest, Math.min(earlier, last - 1)),
        Instant.ofEpochSecond(second).plus(silence == null ? usual : silence));
  }

  private static Trend trend(Samples latest, int earlier) {
    if (earlier < 0) {
      return Trend.UNKNOWN;
    }
    double change = latest.flow(latest.size() - 1) - latest.flow(earlier);
    if (Math.abs(change) <= STEADY * Math.abs(latest.flow(earlier))) {
      return Trend.STEADY;
    }
    return change > 0 ? Trend.RISING : Trend.FALLING;
  }
}
