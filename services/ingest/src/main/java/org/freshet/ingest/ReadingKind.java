package org.freshet.ingest;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;

/** The series into which a gauge's readings fall. A reading replaces only one of its own kind. */
public enum ReadingKind {
  DAY('d'),
  MOMENT('m'),
  PEAK_DAY('p'),
  PEAK_MOMENT('q');

  private final char code;

  ReadingKind(char code) {
    this.code = code;
  }

  /** What stands for the kind in stored state. */
  public char code() {
    return code;
  }

  public static ReadingKind withCode(int code) {
    return Arrays.stream(values()).filter(kind -> kind.code == code).findFirst().orElseThrow();
  }

  public static ReadingKind of(Reading reading) {
    if (reading.time() instanceof ReadingTime.Day) {
      return reading.annualPeak() ? PEAK_DAY : DAY;
    }
    return reading.annualPeak() ? PEAK_MOMENT : MOMENT;
  }

  /** A reading's place in its series: the epoch day, or the whole second since 1970. */
  public static long tick(Reading reading) {
    return reading.time() instanceof ReadingTime.Day day
        ? day.date().toEpochDay()
        : reading.time().start(ZoneOffset.UTC).getEpochSecond();
  }

  /** A reading's discharge, with NaN for a withdrawal and no negative zero. */
  public static double flow(Reading reading) {
    Double discharge = reading.discharge();
    return discharge == null ? Double.NaN : discharge + 0.0;
  }

  public boolean isDaily() {
    return this == DAY || this == PEAK_DAY;
  }

  public ReadingTime time(long tick) {
    return isDaily()
        ? new ReadingTime.Day(LocalDate.ofEpochDay(tick))
        : new ReadingTime.Moment(Instant.ofEpochSecond(tick));
  }
}
