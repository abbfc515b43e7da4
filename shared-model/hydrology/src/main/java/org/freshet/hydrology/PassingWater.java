package org.freshet.hydrology;

/**
 * The water that has passed a gauge by any second, from instantaneous readings. A reading stands
 * for the time back to the one before it. Where readings are missing the lower of the flows on both
 * sides is assumed, so that one high reading is never taken for the mean of a whole step.
 */
final class PassingWater {
  private final Samples moments;
  private final int from;
  private final double flowBefore;
  private final long[] held;
  private final double[] totals;

  /**
   * Sums the readings from one index up to another.
   *
   * @param longestHold the most seconds that one reading may stand for
   * @param earlierFlow the flow before the first of the readings, or NaN if it is not known
   */
  PassingWater(Samples moments, int from, int to, long longestHold, double earlierFlow) {
    this.moments = moments;
    this.from = from;
    flowBefore = Math.min(moments.flow(from), Double.isNaN(earlierFlow) ? 0 : earlierFlow);
    held = new long[to - from];
    totals = new double[to - from];
    long usual = longestHold;
    for (int i = 1; i < totals.length; i++) {
      long gap = moments.time(from + i) - moments.time(from + i - 1);
      held[i] = Math.min(gap, usual);
      totals[i] = totals[i - 1] + leadingUpTo(i, gap);
      usual = Math.min(2 * gap, longestHold);
    }
  }

  /** The m³ that passed between two seconds, neither of them after the last reading. */
  double between(long start, long end) {
    return total(end) - total(start);
  }

  private double total(long second) {
    int next = Math.max(moments.indexFrom(second) - from, 0);
    long ahead = moments.time(from + next) - second;
    return next == 0 ? -flowBefore * (double) ahead : totals[next] - leadingUpTo(next, ahead);
  }

  /** The m³ of the last so many seconds before a reading. */
  private double leadingUpTo(int index, long seconds) {
    double flow = moments.flow(from + index);
    double lower = Math.min(flow, moments.flow(from + index - 1));
    long own = Math.min(seconds, held[index]);
    return flow * (double) own + lower * (double) (seconds - own);
  }
}
