package org.freshet.ingest;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;

/** The series into which a gauge's readings fall. A reading replaces only one of its own kind. */
public enum ReadingKind {
  DAY('d'),
  MOMENT('m'),
  PEAK_DAY('p'),
  PEAK_MOMENT('q'),
  /** The codes of the annual peaks, each set packed into a number. */
  CODES_DAY('r'),
  CODES_MOMENT('s');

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

  /** The series that holds the codes of this one's readings, if they can have any. */
  public Optional<ReadingKind> codes() {
    return switch (this) {
      case PEAK_DAY -> Optional.of(CODES_DAY);
      case PEAK_MOMENT -> Optional.of(CODES_MOMENT);
      default -> Optional.empty();
    };
  }

  /** A reading's codes as a bit each. A revised peak without any thus clears the earlier ones. */
  public static double packedCodes(Reading reading) {
    return reading.codes().stream().mapToInt(ReadingKind::bit).reduce(0, (a, b) -> a | b);
  }

  static List<PeakCode> unpackedCodes(double packed) {
    return Arrays.stream(PeakCode.values())
        .filter(code -> ((int) packed & bit(code)) != 0)
        .toList();
  }

  private static int bit(PeakCode code) {
    return 1 << List.of(PeakCode.values()).indexOf(code);
  }

  public boolean isDaily() {
    return this == DAY || this == PEAK_DAY || this == CODES_DAY;
  }

  public ReadingTime time(long tick) {
    return isDaily()
        ? new ReadingTime.Day(LocalDate.ofEpochDay(tick))
        : new ReadingTime.Moment(Instant.ofEpochSecond(tick));
  }
}
