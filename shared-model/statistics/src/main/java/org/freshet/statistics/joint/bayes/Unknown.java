package org.freshet.statistics.joint.bayes;

import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.mcmc.Bounds;

/** What is assumed of one parameter before the data: its range and its prior. */
record Unknown(double lower, double upper, Prior prior) {
  /**
   * The shape of a GEV or GPD. From 1 up the mean is infinite, and below -1 the likelihood is
   * unbounded. The prior has the centre of Martins and Stedinger's (2000) and twice its width.
   */
  static final Unknown TAIL_SHAPE = new Unknown(-1, 1, new NormalPrior(0.1, 0.25));

  static Unknown location(double centre, double spread) {
    return new Unknown(
        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Prior.weakLocation(centre, spread));
  }

  static Unknown size(double median) {
    return new Unknown(0, Double.POSITIVE_INFINITY, Prior.weakSize(median));
  }

  double logPrior(double value) {
    return value >= lower && value <= upper ? prior.logDensity(value) : Double.NEGATIVE_INFINITY;
  }

  Bounds bounds() {
    return new Bounds(lower, upper);
  }

  /** With a user's prior in place of the default. */
  Unknown given(String name, NormalPrior chosen) {
    if (chosen.mean() < lower || chosen.mean() > upper) {
      throw new BadInputException(
          "the prior of "
              + name
              + " has its mean "
              + Figures.significant(chosen.mean(), 6)
              + " outside the parameter's range, "
              + Figures.significant(lower, 3)
              + (upper < Double.POSITIVE_INFINITY
                  ? " to " + Figures.significant(upper, 3)
                  : " or more"));
    }
    return new Unknown(lower, upper, chosen);
  }
}
