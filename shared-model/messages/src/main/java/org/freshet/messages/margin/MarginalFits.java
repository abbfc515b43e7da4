package org.freshet.messages.margin;

import java.util.List;
import org.freshet.messages.Snapshot;
import org.freshet.messages.flood.FloodSeries;

/**
 * The ranked distributions of a series, and the series itself for the next stage.
 *
 * @param rankings one for each of the series' variables, in their order
 * @param warnings those of the series, then those of this stage
 */
public record MarginalFits(
    int schema,
    String gauge,
    String fingerprint,
    FloodSeries series,
    List<VariableRanking> rankings,
    List<String> warnings)
    implements Snapshot {}
