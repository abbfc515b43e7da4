package org.freshet.statistics.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Local maxima within bounds, without derivatives. The function is never called outside the bounds,
 * and a value that is not finite marks a forbidden point. Searches are deterministic and end within
 * a fixed number of iterations.
 */
public final class Maximiser {
  /** Stands for a forbidden point: finite, so that the optimisers' arithmetic makes no NaN. */
  private static final double FORBIDDEN = -1e100;

  private static final double POINT_TOLERANCE = 1e-8;
  private static final double VALUE_TOLERANCE = 1e-11;
  private static final double GAIN_WORTH_A_RESTART = 1e-7;
  private static final int ITERATIONS_PER_DIMENSION = 300;
  private static final int MAX_RUNS = 5;
  private static final double FIRST_STEP = 0.1;

  private Maximiser() {}

  /** Brent's search of an interval, from its middle. */
  public static Maximum onInterval(DoubleUnaryOperator function, double lower, double upper) {
    return onInterval(function, lower, upper, lower + (upper - lower) / 2);
  }

  /** Brent's search of an interval, from a given point. The result is no worse than that point. */
  public static Maximum onInterval(
      DoubleUnaryOperator function, double lower, double upper, double start) {
    UnivariatePointValuePair best =
        new BrentOptimizer(POINT_TOLERANCE, 1e-3 * POINT_TOLERANCE * (upper - lower))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new UnivariateObjectiveFunction(x -> finite(function.applyAsDouble(x))),
                new SearchInterval(lower, upper, Math.max(lower, Math.min(upper, start))));
    return maximum(new double[] {best.getPoint()}, best.getValue());
  }

  /**
   * Nelder and Mead's search of a finite box, restarted while that gains. The start should be a
   * point where the function is finite. The function must not keep the array that it is given.
   */
  public static Maximum inBox(
      ToDoubleFunction<double[]> function, double[] start, double[] lower, double[] upper) {
    int size = start.length;
    double[] point = new double[size];
    if (size == 0) {
      return maximum(point, finite(function.applyAsDouble(point)));
    }
    if (size == 1) {
      return onInterval(
          x -> function.applyAsDouble(new double[] {x}), lower[0], upper[0], start[0]);
    }
    // Each coordinate is searched as an angle, so that a maximum on a bound is a smooth one.
    double[] angles = new double[size];
    for (int i = 0; i < size; i++) {
      double share = upper[i] > lower[i] ? (start[i] - lower[i]) / (upper[i] - lower[i]) : 0;
      angles[i] = Math.asin(Math.sqrt(Math.max(0, Math.min(1, share))));
    }
    ObjectiveFunction objective =
        new ObjectiveFunction(at -> finite(function.applyAsDouble(place(at, lower, upper, point))));
    PointValuePair best = simplexSearch(objective, angles, FIRST_STEP);
    for (int run = 1; run < MAX_RUNS; run++) {
      double before = best.getValue();
      best = simplexSearch(objective, best.getPoint(), -FIRST_STEP / 10);
      if (best.getValue() - before < GAIN_WORTH_A_RESTART) {
        break;
      }
    }
    return maximum(place(best.getPoint(), lower, upper, point), best.getValue());
  }

  private static PointValuePair simplexSearch(
      ObjectiveFunction objective, double[] start, double step) {
    int iterations = ITERATIONS_PER_DIMENSION * start.length;
    return new SimplexOptimizer(
            new SimpleValueChecker(VALUE_TOLERANCE, VALUE_TOLERANCE, iterations))
        .optimize(
            MaxEval.unlimited(),
            GoalType.MAXIMIZE,
            objective,
            new InitialGuess(start),
            new NelderMeadSimplex(start.length, step));
  }

  private static double[] place(double[] angles, double[] lower, double[] upper, double[] point) {
    for (int i = 0; i < point.length; i++) {
      double sine = Math.sin(angles[i]);
      point[i] = Math.min(upper[i], lower[i] + (upper[i] - lower[i]) * sine * sine);
    }
    return point;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? Math.max(value, FORBIDDEN) : FORBIDDEN;
  }

  private static Maximum maximum(double[] point, double value) {
    return new Maximum(point, value > FORBIDDEN ? value : Double.NEGATIVE_INFINITY);
  }
}
