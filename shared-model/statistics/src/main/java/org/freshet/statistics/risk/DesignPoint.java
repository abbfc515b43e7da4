package org.freshet.statistics.risk;

import org.freshet.statistics.Interval;

/**
 * A point of an isoline. The estimates lie on the median isoline, and the bounds on the edges of
 * its 90% band. A bound is infinite where the band is open.
 */
public record DesignPoint(Interval first, Interval second) {

  /** Whether the point itself exists, whatever its bounds. */
  boolean isFinite() {
    return Double.isFinite(first.estimate()) && Double.isFinite(second.estimate());
  }
}
