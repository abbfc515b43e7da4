package org.freshet.statistics.joint.bayes;

/** The prior of one parameter. It is cut off at the ends of the parameter's range. */
interface Prior {
  /** Uniform in asinh of the parameter: flat near zero and like 1/x far from it. */
  Prior FLAT_THEN_RECIPROCAL = value -> -0.5 * Math.log(1 + value * value);

  /** The log density, less a constant. */
  double logDensity(double value);

  /** Ten times as wide as the sample, which the data always outweigh. */
  static Prior weakLocation(double centre, double spread) {
    return new NormalPrior(centre, 10 * spread);
  }

  /** Within a factor of 150 either way, 95 times in 100. */
  static Prior weakSize(double median) {
    return lognormal(median, 2.5);
  }

  static Prior lognormal(double median, double sdlog) {
    return value -> {
      double log = Math.log(value / median);
      return -0.5 * log * log / (sdlog * sdlog) - log;
    };
  }
}
