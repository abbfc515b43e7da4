package org.freshet.messages.reading;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.freshet.statistics.BadInputException;

/** When a value holds: over a calendar day in the gauge's zone, or at a moment. */
public sealed interface ReadingTime {
  int FIRST_YEAR = 1600;
  int LAST_YEAR = 2199;

  /** The moment itself, or the start of the day in this zone. */
  Instant start(ZoneId zone);

  /** ISO 8601: a plain date, or a time in UTC. */
  @JsonValue
  String text();

  /** Reads a plain date, or a time with {@code Z} or an offset. */
  @JsonCreator
  static ReadingTime parse(String text) {
    try {
      return text.length() <= "2026-03-01".length()
          ? new Day(UsualTimes.date(text))
          : new Moment(UsualTimes.instant(text));
    } catch (DateTimeException e) {
      throw new BadInputException(
          "'"
              + text
              + "' is neither a date (2026-03-01) nor a time with its offset"
              + " (2026-03-01T06:15:00Z)",
          e);
    }
  }

  private static void check(LocalDate date) {
    if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw new BadInputException(
          date + " is outside the years " + FIRST_YEAR + " to " + LAST_YEAR);
    }
  }

  /** The time of a daily mean. */
  record Day(LocalDate date) implements ReadingTime {
    public Day {
      check(date);
    }

    @Override
    public Instant start(ZoneId zone) {
      return date.atStartOfDay(zone).toInstant();
    }

    @Override
    public String text() {
      return date.toString();
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** The time of an instantaneous value. */
  record Moment(Instant instant) implements ReadingTime {
    public Moment {
      check(LocalDate.ofInstant(instant, ZoneOffset.UTC));
    }

    @Override
    public Instant start(ZoneId zone) {
      return instant;
    }

    @Override
    public String text() {
      return instant.toString();
    }

    @Override
    public String toString() {
      return text();
    }
  }
}
