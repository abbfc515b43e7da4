package org.freshet.formats.record;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.freshet.messages.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * One gauge's readings from a file.
 *
 * @param id a valid {@link GaugeId}
 * @param readings in m³/s and in time order; each has a value and a time of its own
 * @param gaps the times that the file lists without a value, as withdrawals
 * @param warnings assumptions and oddities that could change a result
 */
public record GaugeRecord(
    String id,
    List<Reading> readings,
    List<Reading> gaps,
    Decisions decisions,
    List<String> warnings) {
  /**
   * How the file was understood, in words for people.
   *
   * @param column where the values came from
   * @param unit what they were converted from
   * @param step the commonest spacing; null for annual peaks or a single reading
   * @param dropped what was left out, and why
   */
  public record Decisions(
      String format,
      String column,
      String unit,
      String zone,
      @Nullable Duration step,
      List<String> notes,
      List<String> dropped) {
    /** A step in ISO 8601, with whole days as days: P1D, PT15M. */
    public static String stepText(Duration step) {
      return step.equals(Duration.ofDays(step.toDays()))
          ? "P" + step.toDays() + "D"
          : step.toString();
    }
  }

  /** The earliest reading with the greatest discharge. */
  public Reading greatest() {
    return Collections.max(
        readings,
        Comparator.comparingDouble(reading -> Objects.requireNonNull(reading.discharge())));
  }
}
