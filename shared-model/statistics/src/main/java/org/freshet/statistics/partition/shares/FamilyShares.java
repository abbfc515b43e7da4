package org.freshet.statistics.partition.shares;

import java.util.List;
import java.util.Map;

/**
 * Full subsampling of a design whose factors are each part's family, such as {@code peak.family},
 * and its parameters within that family, {@code peak.parameters}. Families count equally.
 *
 * @param families the levels of each family factor
 * @param leftOut the designs whose response is constant or not finite
 */
public record FamilyShares(
    Map<String, Double> shares,
    Map<String, Double> groups,
    Map<String, List<String>> families,
    long designs,
    long leftOut)
    implements Split {}
