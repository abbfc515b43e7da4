package org.freshet.formats.record;

import java.util.List;
import org.freshet.messages.reading.Forecast;

/**
 * One gauge's forecast from a file.
 *
 * @param decisions how its first member was understood
 */
public record ForecastRecord(
    Forecast forecast, GaugeRecord.Decisions decisions, List<String> warnings) {}
