package org.freshet.messages.risk;

import java.util.List;
import java.util.Map;

/**
 * The events of one return period under a scenario. Each point gives both variables by name.
 *
 * @param points the median isoline, from one end to the other
 * @param lower the inner edge of its 90% band; a point is left out where the band is open
 * @param upper the outer edge, likewise
 * @param central those of the points that lie between the naive ends
 */
public record IsolineDocument(
    String scenario,
    double returnPeriod,
    List<Map<String, Double>> points,
    List<Map<String, Double>> lower,
    List<Map<String, Double>> upper,
    List<Map<String, Double>> central) {}
