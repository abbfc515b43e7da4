package org.freshet.ingest;

import java.util.List;
import org.freshet.hydrology.Extent;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.jspecify.annotations.Nullable;

/**
 * The floods that a sampling picks from a hydrograph.
 *
 * @param threshold in m³/s; null under annual sampling
 * @param horizon the last index at which a flow under the threshold can change the selection
 */
record Selection(
    List<Extent> floods,
    double eventsPerYear,
    @Nullable Double threshold,
    List<SkippedYear> skipped,
    List<String> warnings,
    int horizon) {

  /** The horizon while a flood waits for its end. */
  static final int UNSETTLED = Integer.MAX_VALUE;
}
