package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logMix;
import static org.freshet.statistics.numeric.Elementary.expm1;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;

/** φ = -ln((1 - exp(-θu)) / η), with η = 1 - exp(-θ). */
public final class Frank extends Archimedean {
  private final double theta;
  private final double eta;
  private final double logEtaOverTheta;

  private Frank(double theta) {
    this.theta = theta;
    this.eta = -expm1(-theta);
    this.logEtaOverTheta = Elementary.log(eta / theta);
  }

  public static Archimedean of(double theta) {
    return Math.abs(theta) < VANISHING ? Independence.FORM : new Frank(theta);
  }

  @Override
  double logGenerator(Probability u) {
    double rest = -Elementary.exp(-theta * u.value()) * expm1(-theta * u.complement());
    return new Probability(-expm1(-theta * u.value()) / eta, rest / eta).logLog();
  }

  @Override
  Probability inverse(double s) {
    return quantile(Probability.ofLog(-Elementary.exp(s)));
  }

  /** The u with (1 - exp(-θu)) / η = w. */
  private Probability quantile(Probability w) {
    return new Probability(-logMix(w, -theta) / theta, logMix(w.flipped(), theta) / theta);
  }

  @Override
  Slope slope(double s) {
    double t = Elementary.exp(s);
    double logBase = logMix(Probability.ofLog(-t), -theta);
    return new Slope(logEtaOverTheta - t - logBase, Elementary.exp(s - logBase));
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    // By symmetry, work from the nearer corner, whose own probability is the most precise.
    return u.value() + v.value() > 1
        ? super.orderedQuadrants(v.flipped(), u.flipped()).transposed().reflected(true, true)
        : super.orderedQuadrants(u, v);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double below = expm1(-theta * v.value());
    double above = Elementary.exp(theta * u.minus(v)) * expm1(-theta * v.complement());
    return new Probability(below / (below + above), above / (below + above));
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    double above = p.complement() * Elementary.exp(-theta * u.value());
    return quantile(new Probability(p.value() / (p.value() + above), above / (p.value() + above)));
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double tilt = theta * u.minus(v);
    double sum = expm1(-theta * v.value()) + Elementary.exp(tilt) * expm1(-theta * v.complement());
    return logEtaOverTheta + tilt - 2 * Elementary.log(-sum / theta);
  }

  @Override
  public Form reflected(boolean first, boolean second) {
    return first == second ? this : new Frank(-theta);
  }
}
