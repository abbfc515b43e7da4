package org.freshet.messages.flood;

import java.util.List;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/**
 * One flood. An agency's annual peak has no volume, duration or hydrograph.
 *
 * @param peak total flow in m³/s
 * @param volume in hm³
 * @param duration in hours
 * @param hydrograph mean total flows in m³/s over equal parts of the duration
 */
public record Flood(
    ReadingTime start,
    ReadingTime peakTime,
    ReadingTime end,
    double peak,
    @Nullable Double volume,
    @Nullable Double duration,
    List<Double> hydrograph) {}
