package org.freshet.messages.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.freshet.messages.GaugeId;
import org.freshet.statistics.BadInputException;

/**
 * An ensemble forecast of a gauge's flow.
 *
 * @param times all dates or all moments, in rising order
 * @param members each member's discharge in m³/s, one value for each of the times
 */
public record Forecast(
    int schema, String gauge, Instant issued, List<ReadingTime> times, List<List<Double>> members) {
  /** At up to 20 bytes a value, this stays under Kafka's default of 1 MB a message. */
  private static final int MAX_VALUES = 45_000;

  private static final int MAX_TIMES = 4_000;
  private static final int MAX_MEMBERS = 1_000;
  private static final Duration LONGEST = Duration.ofDays(400);
  private static final Instant EARLIEST_ISSUE = startOf(ReadingTime.FIRST_YEAR);
  private static final Instant END_OF_ISSUES = startOf(ReadingTime.LAST_YEAR + 1);

  public Forecast {
    GaugeId.check(gauge);
    if (issued.isBefore(EARLIEST_ISSUE) || !issued.isBefore(END_OF_ISSUES)) {
      throw new BadInputException(
          "issued: %s is outside the years %s to %s"
              .formatted(issued, ReadingTime.FIRST_YEAR, ReadingTime.LAST_YEAR));
    }
    checkTimes(times);
    if (members.isEmpty()
        || members.size() > MAX_MEMBERS
        || members.size() * times.size() > MAX_VALUES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "members: found %d of %d times each, expected 1 to %d and at most %d values in all",
              members.size(),
              times.size(),
              MAX_MEMBERS,
              MAX_VALUES));
    }
    for (int i = 0; i < members.size(); i++) {
      checkMember("members[" + i + "]", members.get(i), times);
    }
  }

  private static Instant startOf(int year) {
    return LocalDate.of(year, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant();
  }

  private static void checkTimes(List<ReadingTime> times) {
    if (times.isEmpty() || times.size() > MAX_TIMES) {
      throw new BadInputException("times: found " + times.size() + ", expected 1 to " + MAX_TIMES);
    }
    Instant limit = times.get(0).start(ZoneOffset.UTC).plus(LONGEST);
    for (int i = 1; i < times.size(); i++) {
      ReadingTime time = times.get(i);
      ReadingTime before = times.get(i - 1);
      String field = "times[" + i + "]: " + time;
      if (time instanceof ReadingTime.Day != before instanceof ReadingTime.Day) {
        throw new BadInputException(
            field + " follows " + before + "; use dates or times, not both");
      } else if (!time.start(ZoneOffset.UTC).isAfter(before.start(ZoneOffset.UTC))) {
        throw new BadInputException(field + " does not come after " + before);
      } else if (time.start(ZoneOffset.UTC).isAfter(limit)) {
        throw new BadInputException(field + " is more than 400 days after the first");
      }
    }
  }

  private static void checkMember(String field, List<Double> flows, List<ReadingTime> times) {
    if (flows.size() != times.size()) {
      throw new BadInputException(
          field + ": found " + flows.size() + " values for " + times.size() + " times");
    }
    for (double flow : flows) {
      if (Double.isNaN(flow) || Math.abs(flow) > 1e7) {
        throw new BadInputException(field + ": found " + flow + " m³/s, which no river carries");
      }
    }
  }
}
