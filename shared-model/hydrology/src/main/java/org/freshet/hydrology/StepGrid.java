package org.freshet.hydrology;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.FloodSettings;

/**
 * Numbers the steps of time over which flow is averaged. A daily step is a calendar date in the
 * gauge's zone, numbered by its epoch day. Shorter steps are counted from 1970 in UTC.
 */
public record StepGrid(Duration length, ZoneId zone) {
  private static final Duration DAY = Duration.ofDays(1);

  public static StepGrid of(FloodSettings settings) {
    return new StepGrid(settings.step(), settings.zone());
  }

  /** The days of the same zone. */
  public StepGrid days() {
    return new StepGrid(DAY, zone);
  }

  public boolean isDaily() {
    return length.equals(DAY);
  }

  /** The nominal length of a step: a day counts for 86,400 seconds when the clocks change too. */
  public long seconds() {
    return length.toSeconds();
  }

  public double hours() {
    return seconds() / 3600.0;
  }

  /** The number of steps that it takes to cover so many hours. */
  public int stepsIn(double hours) {
    return (int) Math.ceil(hours / hours());
  }

  /** The step that holds this second since 1970. */
  public long stepAt(long second) {
    return isDaily()
        ? LocalDate.ofInstant(Instant.ofEpochSecond(second), zone).toEpochDay()
        : Math.floorDiv(second, seconds());
  }

  /** The step that holds a moment, or the first step of a day. */
  public long stepAt(ReadingTime time) {
    return stepAt(time.start(zone).getEpochSecond());
  }

  /** The second since 1970 at which a step starts. */
  public long start(long step) {
    return isDaily()
        ? LocalDate.ofEpochDay(step).atStartOfDay(zone).toEpochSecond()
        : step * seconds();
  }

  /** A step as users see it: its date, or the moment at which it starts. */
  public ReadingTime time(long step) {
    return isDaily()
        ? new ReadingTime.Day(LocalDate.ofEpochDay(step))
        : new ReadingTime.Moment(Instant.ofEpochSecond(start(step)));
  }

  /** What a flow of one step is called, such as "daily mean" or "15-minute mean". */
  public String meanName() {
    if (isDaily()) {
      return "daily mean";
    } else if (seconds() % 3600 == 0) {
      return seconds() == 3600 ? "hourly mean" : length.toHours() + "-hour mean";
    }
    return seconds() % 60 == 0 ? length.toMinutes() + "-minute mean" : seconds() + "-second mean";
  }
}
