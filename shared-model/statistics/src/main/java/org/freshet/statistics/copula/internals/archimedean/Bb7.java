package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;
import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Logs;
import org.freshet.statistics.copula.internals.Probabilities;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** Clayton's generator, with parameter δ, of w = 1 - (1 - u)^θ. */
public final class Bb7 extends Archimedean {
  private final double theta;
  private final double logTheta;
  private final double delta;
  private final Archimedean clayton;

  public Bb7(double theta, double delta) {
    this.theta = theta;
    this.logTheta = Elementary.log(theta);
    this.delta = delta;
    this.clayton = Clayton.of(delta);
  }

  @Override
  double logGenerator(Probability u) {
    double logRest = theta * u.logComplement();
    return logRest < Logs.NEGLIGIBLE
        ? logRest
        : clayton.logGenerator(Probability.ofLog(logRest).flipped());
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(logRest(s, clayton.slope(s)) / theta).flipped();
  }

  /** ln(1 - w), since Clayton's -ψ' is w^(1 + δ). It tends to s, where 1 - w would underflow. */
  private double logRest(double s, Slope inner) {
    return s < Logs.NEGLIGIBLE ? s : logOneMinusExp(inner.log() / (1 + delta));
  }

  @Override
  Slope slope(double s) {
    Slope inner = clayton.slope(s);
    double logRest = logRest(s, inner);
    double power = 1 - 1 / theta;
    return new Slope(
        inner.log() - power * logRest - logTheta,
        inner.bend() + power * Elementary.exp(s + inner.log() - logRest));
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    double logW = logOneMinusExp(theta * u.logComplement());
    return (1 + delta) * logW + (1 - theta) * u.logComplement() - logTheta;
  }

  /** w^-δ - 1, which is δ times the generator. */
  private double excess(Probability u) {
    return expm1(-delta * logOneMinusExp(theta * u.logComplement()));
  }

  /** Whether an excess can be used as it is, where the general forms take its logarithm. */
  private boolean isOrdinary(double excess) {
    return delta >= VANISHING && excess > 1e-200 && excess < 1e200;
  }

  @Override
  double logRatio(Probability u, Probability v) {
    double first = excess(u);
    double second = excess(v);
    if (!isOrdinary(first) || second < 1e-3 * first) {
      return super.logRatio(u, v);
    }
    return logOneMinusExp(logOneMinusExp(-log1p(first + second) / delta) / theta) - u.log();
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double first = excess(u);
    double second = excess(v);
    if (!isOrdinary(first) || !isOrdinary(second) || second < 1e-3 * first) {
      return super.conditional(u, v);
    }
    double logRest = logOneMinusExp(-log1p(first + second) / delta);
    return Probability.ofLog(
        (1 - theta) * (logRest / theta - u.logComplement())
            - (1 + 1 / delta) * log1p(second / (1 + first)));
  }

  /**
   * With S = w(u)^-δ + w(v)^-δ - 1 and g = 1 - S^(-1/δ), the density is g^(1/θ - 2) S^(-1/δ - 2) (θ
   * - 1 + (1 + θδ) g) times w^(-1 - δ) (1 - u)^(θ - 1) of each variable.
   */
  @Override
  public double logLikelihood(Probabilities u, Probabilities v) {
    double[] work = new double[u.size()];
    double sum = addExcesses(u, work) + addExcesses(v, work);
    for (int i = 0; i < work.length; i++) {
      if (!isOrdinary(work[i])) {
        return super.logLikelihood(u, v);
      }
      work[i] = log1p(work[i]);
      sum -= (1 / delta + 2) * work[i];
    }
    for (int i = 0; i < work.length; i++) {
      work[i] = -expm1(-work[i] / delta);
    }
    for (double g : work) {
      sum +=
          (1 / theta - 2) * Elementary.log(g) + Elementary.log(theta - 1 + (1 + theta * delta) * g);
    }
    return sum;
  }

  /** Returns the log of the variable's own factors of the density. */
  private double addExcesses(Probabilities u, double[] excesses) {
    double[] work = u.flipped().logs();
    double sum = 0;
    for (int i = 0; i < work.length; i++) {
      sum += (theta - 1) * work[i];
      work[i] = logOneMinusExp(theta * work[i]);
    }
    for (int i = 0; i < work.length; i++) {
      sum -= (1 + delta) * work[i];
      excesses[i] += expm1(-delta * work[i]);
    }
    return sum;
  }

  @Override
  public double lowerTail() {
    return clayton.lowerTail();
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2, 1 / theta);
  }
}
