package org.freshet.messages.margin;

import java.util.Map;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.jspecify.annotations.Nullable;

/**
 * A family for joint models.
 *
 * @param parameters under which every value has a finite density, so that a chain can start there
 * @param fixedLocation the threshold at which the first parameter is held, or null
 */
public record ShortlistedMargin(
    String family, Map<String, Double> parameters, @Nullable Double fixedLocation) {

  public static ShortlistedMargin of(Margin start, @Nullable Double fixedLocation) {
    return new ShortlistedMargin(start.family().id(), start.namedParameters(), fixedLocation);
  }

  public Margin toMargin() {
    return MarginFamily.named(family).of(parameters);
  }

  /** What refits this family to a resample. */
  public MarginEstimator estimator() {
    return MarginEstimator.overThreshold(MarginFamily.named(family), fixedLocation);
  }
}
