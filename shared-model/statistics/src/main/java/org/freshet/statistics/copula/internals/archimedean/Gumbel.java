package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.numeric.Elementary.expm1;

import org.freshet.statistics.copula.internals.Probabilities;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/**
 * C = exp(-A), with A = (x^θ + y^θ)^(1/θ), x = -ln u and y = -ln v. Nearly every assessment has it
 * among its candidates, so it has closed forms that are quicker than those of any outer power.
 */
public final class Gumbel extends OuterPower {
  private final double theta;
  private final double reciprocal;

  private Gumbel(double theta) {
    super(Independence.FORM, theta);
    this.theta = theta;
    this.reciprocal = 1 / theta;
  }

  public static Archimedean of(double theta) {
    return theta == 1 ? Independence.FORM : new Gumbel(theta);
  }

  /** ln(A / x). */
  private double logGrowth(Probability u, Probability v) {
    return reciprocal * logOnePlusExp(theta * Elementary.log(v.log() / u.log()));
  }

  @Override
  double logRatio(Probability u, Probability v) {
    return u.log() * expm1(logGrowth(u, v));
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double logGrowth = logGrowth(u, v);
    return Probability.ofLog(u.log() * expm1(logGrowth) - (theta - 1) * logGrowth);
  }

  /** The density is C (xy)^(θ - 1) A^(1 - 2θ) (A + θ - 1) / (uv). */
  @Override
  public double logLikelihood(Probabilities u, Probabilities v) {
    double[] x = u.logs();
    double[] y = v.logs();
    double[] work = new double[x.length];
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double larger = -Math.min(x[i], y[i]);
      double smaller = -Math.max(x[i], y[i]);
      x[i] = larger;
      work[i] = Elementary.log(smaller / larger);
      sum += smaller + (theta - 1) * work[i];
    }
    for (int i = 0; i < x.length; i++) {
      work[i] = 1 + Elementary.exp(theta * work[i]);
    }
    for (int i = 0; i < x.length; i++) {
      work[i] = Elementary.log(work[i]);
      sum += (reciprocal - 2) * work[i];
    }
    for (int i = 0; i < x.length; i++) {
      work[i] = Elementary.exp(reciprocal * work[i]);
    }
    for (int i = 0; i < x.length; i++) {
      sum += Elementary.log(work[i] + (theta - 1) / x[i]) - x[i] * (work[i] - 1);
    }
    return sum;
  }
}
