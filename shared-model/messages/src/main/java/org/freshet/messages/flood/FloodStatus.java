package org.freshet.messages.flood;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.freshet.messages.Snapshot;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's state after its newest readings.
 *
 * @param fingerprint that of the newest flood series; empty before the first
 * @param pending whether readings or settings have come that the series does not yet reflect
 * @param arrival the latest message on {@code readings} that this reflects
 * @param since the first step of the continuous record; null while there is none
 * @param newest null while the gauge has no continuous record
 * @param future the latest reading that is passed over for its date in the future; null if none is
 * @param flood null unless one is running
 * @param recent the flows that lead up to the newest reading; null when that is
 */
public record FloodStatus(
    int schema,
    String gauge,
    String fingerprint,
    boolean pending,
    Arrival arrival,
    @Nullable ReadingTime since,
    @Nullable Newest newest,
    @Nullable ReadingTime future,
    @Nullable RunningFlood flood,
    @Nullable RecentFlows recent,
    RiverTraits river)
    implements Snapshot {

  /**
   * The reading with the latest time.
   *
   * @param discharge in m³/s
   * @param staleAt when the gauge counts as silent, unless a newer reading comes
   */
  public record Newest(ReadingTime time, double discharge, Trend trend, Instant staleAt) {}

  /**
   * The mean flows of consecutive steps, up to that of the newest reading.
   *
   * @param flows in m³/s; null where a step has too few readings, as one in progress has
   * @param meanSoFar the last step's mean up to the newest reading; null if no time has passed
   */
  public record RecentFlows(
      ReadingTime first, Duration step, List<@Nullable Double> flows, @Nullable Double meanSoFar) {}
}
