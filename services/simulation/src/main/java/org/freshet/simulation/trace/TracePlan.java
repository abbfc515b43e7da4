package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.BadInputException;

/**
 * Which traces to draw.
 *
 * @param conditional whether they follow the recorded flows of the day before the start; otherwise
 *     each trace draws that day too
 */
public record TracePlan(LocalDate start, int days, int traces, boolean conditional, long seed) {
  private static final int MAX_DAYS = 36_600;
  private static final long MAX_TRACE_DAYS = 100_000_000;

  public TracePlan {
    if (start.getYear() < ReadingTime.FIRST_YEAR || start.getYear() > ReadingTime.LAST_YEAR) {
      throw new BadInputException(
          "the start %s is outside the years %s to %s"
              .formatted(start, ReadingTime.FIRST_YEAR, ReadingTime.LAST_YEAR));
    }
    if (days < 1 || days > MAX_DAYS) {
      throw new BadInputException("a trace has 1 to " + MAX_DAYS + " days, not " + days);
    }
    if (traces < 1 || (long) traces * days > MAX_TRACE_DAYS) {
      throw new BadInputException(
          "there can be 1 to %s traces of %s days, not %s"
              .formatted(MAX_TRACE_DAYS / days, days, traces));
    }
  }

  public List<LocalDate> dates() {
    return start.datesUntil(start.plusDays(days)).toList();
  }

  /** The calendar day of each date. */
  List<MonthDay> calendarDays() {
    return dates().stream().map(MonthDay::from).toList();
  }
}
