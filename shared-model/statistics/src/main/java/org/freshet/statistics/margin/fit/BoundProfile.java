package org.freshet.statistics.margin.fit;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.numeric.Maximiser;
import org.freshet.statistics.numeric.Maximum;
import org.jspecify.annotations.Nullable;

/**
 * The search for the bound of a three-parameter family. With the bound at -1/θ, the values ln(1 + θ
 * z) / θ follow a simpler family whose fit is quick, which leaves a likelihood in θ alone.
 *
 * <p>That likelihood may grow without limit as the bound nears the sample. The estimate is its
 * local maximum (Smith 1985), so the search climbs from θ = 0, where there is no bound, and stops
 * at the first summit. It moves in u = ln((1 + θ max) / (1 + θ min)), which has no unit.
 */
final class BoundProfile {
  private static final double STEP = 0.4;

  /** Here the bound is within a billionth of the sample's range from its end. */
  private static final int MAX_STEPS = 52;

  private final DoubleUnaryOperator logLikelihood;
  private final double min;
  private final double max;

  private BoundProfile(DoubleUnaryOperator logLikelihood, double min, double max) {
    this.logLikelihood = logLikelihood;
    this.min = min;
    this.max = max;
  }

  /** The θ of the summit, for values from min ≤ 0 to max > 0; empty if the likelihood runs away. */
  static Optional<Double> summit(DoubleUnaryOperator logLikelihood, double min, double max) {
    return new BoundProfile(logLikelihood, min, max).search();
  }

  private Optional<Double> search() {
    double centre = valueAt(0);
    Maximum best = null;
    boolean rises = false;
    for (double step : new double[] {STEP, -STEP}) {
      double first = valueAt(step);
      if (first > centre) {
        rises = true;
        Maximum summit = climb(step, first);
        if (summit != null && (best == null || summit.value() > best.value())) {
          best = summit;
        }
      }
    }
    if (!rises) {
      best = refine(0);
    }
    return best == null ? Optional.empty() : Optional.of(theta(best.at(0)));
  }

  private @Nullable Maximum climb(double step, double first) {
    double height = first;
    for (int i = 2; i <= MAX_STEPS; i++) {
      double next = valueAt(i * step);
      if (next < height) {
        return refine((i - 1) * step);
      }
      height = next;
    }
    return null;
  }

  private Maximum refine(double u) {
    return Maximiser.onInterval(this::valueAt, u - STEP, u + STEP);
  }

  private double valueAt(double u) {
    return logLikelihood.applyAsDouble(theta(u));
  }

  private double theta(double u) {
    return Math.expm1(u) / (max - Math.exp(u) * min);
  }
}
