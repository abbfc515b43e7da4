package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;
import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.copula.internals.Logs.logSumExp;
import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Logs;
import org.freshet.statistics.copula.internals.Probabilities;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** φ = -ln((1 - (1 - δu)^θ) / η), with η = 1 - k and k = (1 - δ)^θ. At δ = 1 it is Joe's copula. */
public final class Bb8 extends Archimedean {
  private final double theta;
  private final double delta;
  private final double logK;
  private final Probability eta;
  private final double logScale;

  public Bb8(double theta, double delta) {
    this.theta = theta;
    this.delta = delta;
    this.logK = theta * log1p(-delta);
    this.eta = Probability.ofLog(logK).flipped();
    this.logScale = eta.log() - Elementary.log(theta * delta);
  }

  /** ln(1 - δu). */
  private double logRest(Probability u) {
    if (delta == 1) {
      return u.logComplement();
    }
    double part = delta * u.value();
    return part < 0.5 ? log1p(-part) : Elementary.log((1 - delta) + delta * u.complement());
  }

  @Override
  double logGenerator(Probability u) {
    double logPower = theta * logRest(u);
    // ln(1 - exp(-φ)), which is ln(((1 - δu)^θ - k) / η)
    double logGap =
        delta == 1
            ? logPower
            : logPower
                - eta.log()
                + logOneMinusExp(-theta * log1p(delta * u.complement() / (1 - delta)));
    if (logGap < Logs.NEGLIGIBLE) {
      return logGap;
    }
    return Elementary.log(
        logGap < -1 ? -logOneMinusExp(logGap) : eta.log() - logOneMinusExp(logPower));
  }

  /** ln(η (1 - exp(-t))). */
  private double logGap(double s, double t) {
    return eta.log() + (s < Logs.NEGLIGIBLE ? s : logOneMinusExp(-t));
  }

  /** ln(1 - η exp(-t)). */
  private double logBase(double s, double t) {
    return t - eta.log() > 0.5 ? logOneMinusExp(eta.log() - t) : logSumExp(logK, logGap(s, t));
  }

  @Override
  Probability inverse(double s) {
    double t = Elementary.exp(s);
    Probability root = Probability.ofLog(logBase(s, t) / theta);
    double share = -expm1(-logOnePlusExp(logGap(s, t) - logK) / theta);
    return new Probability(root.complement() / delta, root.value() * share / delta);
  }

  @Override
  Slope slope(double s) {
    double t = Elementary.exp(s);
    double logBase = logBase(s, t);
    double power = 1 - 1 / theta;
    return new Slope(
        logScale - t - power * logBase, t + power * Elementary.exp(s - t + eta.log() - logBase));
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    return logScale - Elementary.exp(s) + (1 - theta) * logRest(u);
  }

  /**
   * With X = (1 - δu)^θ, Y likewise and D = (X + Y - XY - k) / η, the density is (δ / η) (XY)^(1 -
   * 1/θ) D^(1/θ - 2) (θ - 1 + D).
   */
  @Override
  public double logDensity(Probability u, Probability v) {
    double a = theta * logRest(u);
    double b = theta * logRest(v);
    double logLarger = Math.max(a, b);
    double larger = Elementary.exp(logLarger);
    double beyondK = delta == 1 ? 1 : -expm1(logK - logLarger);
    double scaled = (beyondK - Elementary.exp(-Math.abs(a - b)) * expm1(logLarger)) / eta.value();
    double logD = logLarger + Elementary.log(scaled);
    double last = Elementary.log((theta - 1 + larger * scaled) / theta);
    return (1 - 1 / theta) * (a + b) + (1 / theta - 2) * logD + last - logScale;
  }

  /** The same density for Joe's copula, where k is 0 and η is 1. */
  @Override
  public double logLikelihood(Probabilities u, Probabilities v) {
    if (delta < 1) {
      return super.logLikelihood(u, v);
    }
    double[] first = u.flipped().logs();
    double[] second = v.flipped().logs();
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += (theta - 1) * (first[i] + second[i]);
      double x = Elementary.exp(theta * first[i]);
      first[i] = x + (1 - x) * Elementary.exp(theta * second[i]);
    }
    for (double d : first) {
      if (d < 1e-200) {
        return super.logLikelihood(u, v);
      }
      sum += (1 / theta - 2) * Elementary.log(d) + Elementary.log(theta - 1 + d);
    }
    return sum;
  }

  @Override
  public double upperTail() {
    return delta == 1 ? 2 - Math.pow(2, 1 / theta) : 0;
  }
}
