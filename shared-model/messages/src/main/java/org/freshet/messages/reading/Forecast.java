package org.freshet.messages.reading;

import java.time.Instant;
import java.util.List;

/**
 * An ensemble forecast of a gauge's flow.
 *
 * @param members each member's discharge in m³/s, one value for each of the times
 */
public record Forecast(
    int schema,
    String gauge,
    Instant issued,
    List<ReadingTime> times,
    List<List<Double>> members) {}
