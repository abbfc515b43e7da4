package org.freshet.statistics.joint.bayes;

import org.freshet.statistics.BadInputException;

/** A normal prior on one parameter, in that parameter's units. */
public record NormalPrior(double mean, double sd) implements Prior {

  public NormalPrior {
    if (!(Double.isFinite(mean) && Double.isFinite(sd) && sd > 0)) {
      throw new BadInputException(
          "a prior needs a finite mean and an sd above 0, but has " + mean + " and " + sd);
    }
  }

  @Override
  public double logDensity(double value) {
    double z = (value - mean) / sd;
    return -0.5 * z * z;
  }
}
