package org.freshet.simulation.record;

import java.time.LocalDate;
import java.time.MonthDay;

/** The dates of any year that lie within so many days of a calendar day. */
public record Season(MonthDay middle, int reach) {
  private static final int HALF_A_YEAR = 183;

  public boolean contains(LocalDate date) {
    return Math.abs(offset(date)) <= reach;
  }

  /** The days from the nearest occurrence of the middle, which may be in another year. */
  public long offset(LocalDate date) {
    long offset = date.toEpochDay() - middle.atYear(date.getYear()).toEpochDay();
    return Math.abs(offset) <= HALF_A_YEAR
        ? offset
        : date.toEpochDay() - middle.atYear(date.getYear() + Long.signum(offset)).toEpochDay();
  }
}
