package org.freshet.hydrology;

/**
 * The two-parameter baseflow filter of Eckhardt (2005), with a the recession constant of one step
 * and B the greatest baseflow index:
 *
 * <pre>b[t] = ((1 - B) a b[t-1] + (1 - a) B Q[t]) / (1 - a B), and at most Q[t]</pre>
 *
 * <p>It starts a fixed time before each flood, so a volume depends on the flows near it alone.
 */
final class EckhardtFilter {
  /** Eckhardt's value for perennial streams with porous aquifers. */
  private static final double MAX_INDEX = 0.8;

  private static final int WARM_UP_HOURS = 90 * 24;

  private final double recession;
  private final int warmUp;

  EckhardtFilter(StepGrid grid, double dailyRecession) {
    recession = StrictMath.pow(dailyRecession, grid.hours() / 24);
    warmUp = grid.stepsIn(WARM_UP_HOURS);
  }

  int warmUp() {
    return warmUp;
  }

  /** The baseflow of each step between two indexes, both included. */
  double[] baseflow(Hydrograph flows, int start, int end) {
    int from = start;
    while (from > start - warmUp && !Double.isNaN(flows.flow(from - 1))) {
      from--;
    }
    double[] baseflow = new double[end - start + 1];
    double base = MAX_INDEX * Math.max(flows.flow(from), 0);
    for (int i = from; i <= end; i++) {
      double flow = Math.max(flows.flow(i), 0);
      double filtered = (1 - MAX_INDEX) * recession * base + (1 - recession) * MAX_INDEX * flow;
      base = Math.min(filtered / (1 - recession * MAX_INDEX), flow);
      if (i >= start) {
        baseflow[i - start] = base;
      }
    }
    return baseflow;
  }
}
