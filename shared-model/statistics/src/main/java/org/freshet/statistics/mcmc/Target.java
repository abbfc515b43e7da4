package org.freshet.statistics.mcmc;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A distribution to sample, known up to a constant. Chains move in unbounded coordinates, in which
 * it should be roughly normal with a spread of one or less. A target is used by one thread at a
 * time, so it may keep work space.
 */
public interface Target {

  /** The number of coordinates. */
  int dimension();

  /** The log density of the coordinates, Jacobian included; minus infinity or NaN for none. */
  double logDensity(double[] point);

  /** The parameters that a point stands for: what is reported, and checked for convergence. */
  double[] parameters(double[] point);

  /** Maps the open unit cube onto the region where the mass may lie. */
  double[] spread(double[] unitPoint);

  /** Points thought to lie near a mode. */
  List<double[]> guesses();

  /** Whether the whole region must be searched for modes that the guesses do not lead to. */
  boolean needsSearch();

  /** A log density of parameters that lie within finite bounds. It may have several modes. */
  static Target onBox(double[] lower, double[] upper, ToDoubleFunction<double[]> logDensity) {
    return new BoxTarget(lower, upper, List.of(), logDensity);
  }

  /** The same, with parameters thought to lie near a mode, such as a point estimate. */
  static Target onBox(
      double[] lower, double[] upper, double[] guess, ToDoubleFunction<double[]> logDensity) {
    return new BoxTarget(lower, upper, List.of(guess), logDensity);
  }
}
