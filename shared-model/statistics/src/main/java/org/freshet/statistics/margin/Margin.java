package org.freshet.statistics.margin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** An immutable, continuous distribution of one variable. {@link MarginFamily#of} makes one. */
public interface Margin {
  MarginFamily family();

  /** In the order of {@link MarginFamily#parameterNames()}. */
  double[] parameters();

  /** The parameters by name, in their order. */
  default Map<String, Double> namedParameters() {
    Map<String, Double> named = new LinkedHashMap<>();
    double[] values = parameters();
    for (String name : family().parameterNames()) {
      named.put(name, values[named.size()]);
    }
    return Collections.unmodifiableMap(named);
  }

  /** Negative infinity outside the support. */
  double logDensity(double x);

  double cdf(double x);

  /** P(X > x), accurate where 1 - cdf(x) would cancel. */
  double survival(double x);

  /** The value not exceeded with probability p. At 0 and 1 it is an end of the support. */
  double quantile(double p);

  /** The value exceeded with probability q, accurate where 1 - q would round. */
  double inverseSurvival(double q);

  /**
   * The summed log density of the values, with the cdf of each written to {@code cdfOut}. It shares
   * work between the two. When a value is outside the support the result is negative infinity, and
   * {@code cdfOut} may be only partly written.
   */
  default double evaluate(double[] x, double[] cdfOut) {
    for (int i = 0; i < x.length; i++) {
      cdfOut[i] = cdf(x[i]);
    }
    return logLikelihood(x);
  }

  /** The summed log density of the values. */
  default double logLikelihood(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += logDensity(value);
    }
    return sum;
  }

  /** Independent draws, each the quantile of one uniform number strictly between 0 and 1. */
  default double[] sample(int size, UniformRandomProvider random) {
    double[] draws = new double[size];
    for (int i = 0; i < size; i++) {
      draws[i] = quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52);
    }
    return draws;
  }
}
