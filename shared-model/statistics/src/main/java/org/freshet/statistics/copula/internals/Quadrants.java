package org.freshet.statistics.copula.internals;

/**
 * The four probabilities around a point (u, v), named by which of U > u and V > v hold. Each is
 * kept apart because none can be had from the others without cancellation.
 */
public record Quadrants(double neither, double firstOnly, double secondOnly, double both) {

  /** From ln(C(u, v) / u), for u ≤ v. */
  public static Quadrants withLogRatio(Probability u, Probability v, double logRatio) {
    Probability ratio = Probability.ofLog(logRatio);
    double secondOnly = Math.min(u.value() * ratio.complement(), v.complement());
    return new Quadrants(
        u.value() * ratio.value(),
        v.minus(u) + secondOnly,
        secondOnly,
        v.complement() - secondOnly);
  }

  /** From C(u, v) - uv. */
  public static Quadrants withExcess(Probability u, Probability v, double excess) {
    return new Quadrants(
        Math.max(0, u.value() * v.value() + excess),
        Math.max(0, u.complement() * v.value() - excess),
        Math.max(0, u.value() * v.complement() - excess),
        Math.max(0, u.complement() * v.complement() + excess));
  }

  /** C(u, v). */
  public Probability cdf() {
    return new Probability(neither, neither < 0.5 ? 1 - neither : firstOnly + secondOnly + both);
  }

  public Quadrants transposed() {
    return new Quadrants(neither, secondOnly, firstOnly, both);
  }

  /** The same four when the chosen variables are measured from their other end. */
  public Quadrants reflected(boolean first, boolean second) {
    Quadrants q =
        first
            ? new Quadrants(
                /* neither= */ firstOnly,
                /* firstOnly= */ neither,
                /* secondOnly= */ both,
                /* both= */ secondOnly)
            : this;
    return second ? q.transposed().reflected(true, false).transposed() : q;
  }
}
