package org.freshet.statistics.copula.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.ParameterRange;
import org.freshet.statistics.mcmc.Posterior;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.freshet.statistics.mcmc.Target;
import org.freshet.statistics.mcmc.diagnostics.Convergence;

/** A family's posterior under a flat prior on its search ranges. All bounds are 95% ones. */
public record CopulaPosterior(
    List<Range> parameters,
    List<Isoline> isolines,
    double maxRhat,
    double minEss,
    boolean converged) {
  private static final List<Double> LEVELS = List.of(0.1, 0.3, 0.5, 0.7, 0.9, 0.99);
  private static final int POINTS_PER_ISOLINE = 12;
  private static final int ISOLINE_DRAWS = 400;

  /** One parameter's median and bounds. */
  public record Range(String name, double median, double lower, double upper) {}

  /**
   * The band of the curve C(u, v) = probability, which runs from (probability, 1) to its mirror.
   */
  public record Isoline(double probability, List<BandPoint> points) {}

  /** The median and bounds of the curve's v at one u. */
  public record BandPoint(double u, double median, double lower, double upper) {}

  static CopulaPosterior sample(
      Estimator estimator, Copula fitted, RankedPairs pairs, SamplingPlan plan, long seed) {
    List<ParameterRange> ranges = fitted.family().ranges();
    if (ranges.isEmpty()) {
      return new CopulaPosterior(List.of(), isolines(List.of(fitted)), 1, 0, /* converged= */ true);
    }
    Function<double[], Copula> copula =
        values -> fitted.family().rotated(fitted.rotation(), values);
    ToDoubleFunction<double[]> logDensity =
        values ->
            fitted.family().allows(values)
                ? estimator.logLikelihood(copula.apply(values), pairs)
                : Double.NEGATIVE_INFINITY;
    double[] lower = ranges.stream().mapToDouble(ParameterRange::lower).toArray();
    double[] upper = ranges.stream().mapToDouble(ParameterRange::upper).toArray();
    Posterior posterior =
        plan.sample(Target.onBox(lower, upper, fitted.parameters(), logDensity), seed);
    List<Range> parameters = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      double[] bounds = bounds(posterior.column(i));
      parameters.add(new Range(ranges.get(i).name(), bounds[0], bounds[1], bounds[2]));
    }
    Posterior thinned = posterior.thinned(ISOLINE_DRAWS);
    List<Copula> draws =
        IntStream.range(0, thinned.size()).mapToObj(thinned::draw).map(copula).toList();
    Convergence convergence = posterior.convergence();
    return new CopulaPosterior(
        parameters,
        isolines(draws),
        convergence.maxRhat(),
        convergence.minEss(),
        convergence.converged());
  }

  private static List<Isoline> isolines(List<Copula> draws) {
    return LEVELS.stream().map(level -> isoline(level, draws)).toList();
  }

  private static Isoline isoline(double level, List<Copula> draws) {
    List<BandPoint> points = new ArrayList<>();
    for (int i = 1; i <= POINTS_PER_ISOLINE; i++) {
      // The curve is steep where it starts, so the points crowd there.
      double u = level + (1 - level) * Math.pow(i / (POINTS_PER_ISOLINE + 1.0), 2);
      double[] bounds =
          bounds(draws.stream().mapToDouble(draw -> draw.isoline(u, level)).toArray());
      points.add(new BandPoint(u, bounds[0], bounds[1], bounds[2]));
    }
    return new Isoline(level, List.copyOf(points));
  }

  private static double[] bounds(double[] values) {
    return Quantiles.of(values, 0.5, 0.025, 0.975);
  }
}
