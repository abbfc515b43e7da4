package org.freshet.messages.flood;

import java.util.List;
import org.freshet.messages.reading.ReadingTime;

/**
 * A flood that has not yet receded. Its measures are those so far, and only grow.
 *
 * @param peak the greatest running mean over one step, in m³/s
 * @param volume in hm³
 * @param duration in hours
 * @param highestReading the greatest single reading, in m³/s
 * @param gaps whether readings are missing, so that the flood may be greater than measured
 * @param volumeHeld whether the volume is that of an earlier state of the flood, and over a tenth
 *     above that around its highest peak now
 * @param track how it grew, step by step; the last point is the present
 */
public record RunningFlood(
    ReadingTime start,
    double peak,
    double volume,
    double duration,
    double highestReading,
    boolean gaps,
    boolean volumeHeld,
    List<Point> track) {

  /** The flood's measures as they stood in the step that starts at this time. */
  public record Point(ReadingTime time, double peak, double volume, double duration) {}
}
