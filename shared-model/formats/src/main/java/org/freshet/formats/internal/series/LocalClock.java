package org.freshet.formats.internal.series;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.Set;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.statistics.BadInputException;

/** Gives times on a local clock their offsets, across the hour that a clock change repeats. */
final class LocalClock {
  private final Series series;
  private final ZoneId zone;
  private final Set<Long> seen = new HashSet<>();
  private final Set<ZoneOffsetTransition> turnedBack = new HashSet<>();

  private LocalClock(Series series, ZoneId zone) {
    this.series = series;
    this.zone = zone;
  }

  /** Rewrites each stamp without an offset as a time in UTC. */
  static void resolve(Series series, ZoneId zone, Findings findings) {
    new LocalClock(series, zone).resolve(findings);
  }

  private void resolve(Findings findings) {
    int size = series.size();
    int falls = 0;
    for (int i = 1; i < size; i++) {
      falls += series.stamp(i) < series.stamp(i - 1) ? 1 : 0;
    }
    boolean backwards = 2 * falls > size;
    boolean ordered = 4 * Math.min(falls, size - 1 - falls) <= size;
    long previous = Long.MIN_VALUE;
    for (int n = 0; n < size; n++) {
      int i = backwards ? size - 1 - n : n;
      long stamp = series.stamp(i);
      if (!Stamp.isDate(stamp) && !Stamp.hasOffset(stamp)) {
        long utc =
            Stamp.seconds(stamp)
                - offset(stamp, ordered ? previous : Long.MIN_VALUE).getTotalSeconds();
        series.restamp(i, Stamp.withOffset(Stamp.ofLocal(utc), 0));
        previous = stamp;
      }
    }
    if (!seen.isEmpty() && ordered) {
      findings.note("the hour repeated at a clock change was told apart by the order of the rows");
    } else if (!seen.isEmpty()) {
      findings.warn(
          "the rows are in no order, so values in the hour repeated at a clock change may be an hour out");
    }
  }

  private ZoneOffset offset(long stamp, long previous) {
    if (zone instanceof ZoneOffset fixed) {
      return fixed;
    }
    LocalDateTime local = Stamp.localTime(stamp);
    ZoneOffsetTransition change = zone.getRules().getTransition(local);
    if (change == null) {
      return zone.getRules().getOffset(local);
    }
    if (change.isGap()) {
      throw new BadInputException(
          local
              + " did not exist in "
              + zone
              + ", whose clocks went forward; if the logger keeps standard time, use --zone "
              + change.getOffsetBefore());
    }
    if (stamp < previous && Stamp.localTime(previous).isBefore(change.getDateTimeBefore())) {
      turnedBack.add(change);
    }
    boolean again = !seen.add(stamp);
    return again || turnedBack.contains(change)
        ? change.getOffsetAfter()
        : change.getOffsetBefore();
  }
}
