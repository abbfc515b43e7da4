package org.freshet.statistics.joint.bayes;

import java.util.List;
import org.freshet.statistics.mcmc.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The GPD's counterpart of {@link AnchoredChart}: the log of the span from the location to the
 * greatest value, and the probit of the shape. Without a threshold, a first coordinate gives the
 * gap between the location and the least value.
 */
final class ParetoChart implements Chart {
  private static final Bounds SHAPE = Unknown.TAIL_SHAPE.bounds();

  private final Summary sample;
  private final @Nullable Double threshold;

  ParetoChart(Summary sample, @Nullable Double threshold) {
    this.sample = sample;
    this.threshold = threshold;
  }

  @Override
  public List<Unknown> unknowns() {
    Unknown scale = Unknown.size(sample.sd());
    double least = sample.least().value();
    return threshold == null
        ? List.of(Unknown.location(least, sample.sd()), scale, Unknown.TAIL_SHAPE)
        : List.of(scale, Unknown.TAIL_SHAPE);
  }

  @Override
  public double[] guess() {
    double span = Math.log(Math.log(sample.size()) + 0.6);
    double shape = SHAPE.coordinate(0.1);
    return threshold == null ? new double[] {0, span, shape} : new double[] {span, shape};
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    if (threshold != null) {
      return placeAbove(threshold, 0, coordinates, parameters);
    }
    // The gap is about exponential. Its coordinate is logarithmic only while it is small.
    double z = coordinates[0];
    double gap = Math.log1p(Math.exp(z));
    parameters[0] = sample.least().value() - gap * sample.sd() / sample.size();
    return z - gap + placeAbove(parameters[0], 1, coordinates, parameters);
  }

  private double placeAbove(double location, int first, double[] coordinates, double[] parameters) {
    double range = sample.greatest().value() - location;
    double span = Math.exp(coordinates[first]);
    double shape = SHAPE.value(coordinates[first + 1]);
    double scale = AnchoredChart.localScale(range, span, shape);
    parameters[first] = scale;
    parameters[first + 1] = shape;
    return Math.log(scale * AnchoredChart.elasticity(span, shape))
        + Bounds.logSlope(coordinates[first + 1]);
  }
}
