package org.freshet.formats.internal.cell;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.freshet.messages.reading.ReadingTime;

/**
 * A time as a file wrote it, packed in a long: the clock's seconds since 1970, and whether that is
 * a plain date, a time in an unnamed zone, or a time with an offset.
 */
public final class Stamp {
  /** What parsers return for text that is no time. */
  public static final long NONE = Long.MIN_VALUE;

  public static final int DAY = 86_400;

  private static final int KIND_BITS = 12;
  private static final int DATE = 0;
  private static final int LOCAL = 1;
  private static final int UTC = 1 << (KIND_BITS - 1);
  private static final long FIRST = LocalDate.of(ReadingTime.FIRST_YEAR, 1, 3).toEpochDay() * DAY;
  private static final long LAST = LocalDate.of(ReadingTime.LAST_YEAR, 12, 29).toEpochDay() * DAY;

  private Stamp() {}

  /** The date, or {@link #NONE} if there is no such day in the years that readings may have. */
  public static long ofDate(int year, int month, int day) {
    boolean exists =
        year >= ReadingTime.FIRST_YEAR
            && year <= ReadingTime.LAST_YEAR
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? inRange(pack(LocalDate.of(year, month, day).toEpochDay() * DAY, DATE)) : NONE;
  }

  /** A time on a clock whose zone is not known. */
  public static long ofLocal(long seconds) {
    return pack(seconds, LOCAL);
  }

  /** A spreadsheet's count of days; a date if it is whole. */
  public static long ofSerial(double serial, boolean from1904) {
    // The 1900 system counts a 29 February 1900 that never was.
    double days = from1904 ? serial - 24_107 : serial - (serial < 60 ? 25_568 : 25_569);
    long seconds = Math.round(days * DAY);
    return pack(seconds, seconds % DAY == 0 ? DATE : LOCAL);
  }

  /** The stamp, or {@link #NONE} if it lies outside the years that readings may have. */
  public static long inRange(long stamp) {
    return seconds(stamp) < FIRST || seconds(stamp) > LAST ? NONE : stamp;
  }

  /** The same clock time at this offset from UTC. A date stays a date. */
  public static long withOffset(long stamp, int offsetSeconds) {
    return isDate(stamp) ? stamp : pack(seconds(stamp), UTC + offsetSeconds / 60);
  }

  /** A later stamp of the same kind, or {@link #NONE} if there is none such. */
  public static long plusSeconds(long stamp, long seconds) {
    boolean possible =
        seconds >= 0 && seconds < LAST - FIRST && !(isDate(stamp) && seconds % DAY != 0);
    return possible ? inRange(pack(seconds(stamp) + seconds, kind(stamp))) : NONE;
  }

  /** The date on which the clock shows this time. */
  public static long date(long stamp) {
    return pack(day(stamp) * DAY, DATE);
  }

  public static boolean isDate(long stamp) {
    return kind(stamp) == DATE;
  }

  public static boolean hasOffset(long stamp) {
    return kind(stamp) > LOCAL;
  }

  /** The clock's seconds since 1970. */
  public static long seconds(long stamp) {
    return stamp >> KIND_BITS;
  }

  /** The clock's days since 1970. */
  public static long day(long stamp) {
    return Math.floorDiv(seconds(stamp), DAY);
  }

  /** Seconds since 1970 in UTC, taking a stamp without an offset to be in UTC. */
  public static long epochSecond(long stamp) {
    return seconds(stamp) - (hasOffset(stamp) ? 60L * (kind(stamp) - UTC) : 0);
  }

  public static LocalDateTime localTime(long stamp) {
    return LocalDateTime.ofEpochSecond(seconds(stamp), 0, ZoneOffset.UTC);
  }

  private static long pack(long seconds, int kind) {
    return (seconds << KIND_BITS) | kind;
  }

  private static int kind(long stamp) {
    return (int) (stamp & ((1 << KIND_BITS) - 1));
  }
}
