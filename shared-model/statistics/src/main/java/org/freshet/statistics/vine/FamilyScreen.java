package org.freshet.statistics.vine;

import static org.freshet.statistics.copula.CopulaFamily.BB1;
import static org.freshet.statistics.copula.CopulaFamily.BB6;
import static org.freshet.statistics.copula.CopulaFamily.BB7;
import static org.freshet.statistics.copula.CopulaFamily.BB8;
import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.copula.CopulaFamily.GUMBEL;
import static org.freshet.statistics.copula.CopulaFamily.INDEPENDENCE;
import static org.freshet.statistics.copula.CopulaFamily.JOE;
import static org.freshet.statistics.copula.CopulaFamily.T;

import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;

/**
 * Fits only the families that could win on a large sample.
 *
 * <p>Four cheap fits describe the sample: Frank's copula has no tails, the Gaussian has light ones,
 * and Gumbel's has a heavy one at either end. A family of two parameters costs ten of these, and is
 * fitted only if a cheap relative comes near the best so far. "Near" grows with the root of the
 * log-likelihood, as the noise in a difference of two does.
 */
final class FamilyScreen {
  private static final double PROBING_FREEDOM = 8;

  private final PairSample sample;
  private final double tau;
  private final List<CopulaFit> fits = new ArrayList<>();
  private double best;

  private FamilyScreen(PairSample sample, double tau) {
    this.sample = sample;
    this.tau = tau;
  }

  /** The fits worth comparing, for a sample with this Kendall's tau. */
  static List<CopulaFit> fits(PairSample sample, double tau) {
    FamilyScreen screen = new FamilyScreen(sample, tau);
    screen.run();
    return screen.fits;
  }

  private void run() {
    fit(INDEPENDENCE, 0);
    double gaussian = fit(GAUSSIAN, 0);
    double frank = fit(FRANK, 0);
    int one = tau < 0 ? 90 : 0;
    double oneEnd = fit(GUMBEL, one);
    double otherEnd = fit(GUMBEL, one + 180);
    double gumbel = Math.max(oneEnd, otherEnd);
    int heavy = oneEnd >= otherEnd ? one : one + 180;
    int opposite = (heavy + 180) % 360;
    boolean lopsided = false;
    if (isNear(gumbel, 0.25)) {
      // Joe's and Clayton's copulas are more lopsided than Gumbel's, and BB6 lies between.
      lopsided = fit(JOE, heavy) > gaussian - 1;
      fit(CLAYTON, opposite);
    }
    if (isNear(Math.max(gaussian, probeStudent()), 2)) {
      fit(T, 0);
    }
    if (isNear(Math.max(frank, gumbel), 1)) {
      fit(BB8, heavy);
    }
    if (lopsided && isNear(gumbel, 0.25)) {
      fit(BB6, heavy);
    }
    // BB1 and BB7 both have two unequal tails, and BB7's are the heavier.
    if (isNear(Math.max(gaussian, gumbel), 2)
        && isNear(Math.max(fit(BB1, heavy), fit(BB1, opposite)), 0)) {
      fit(BB7, heavy);
      fit(BB7, opposite);
    }
  }

  /** The log-likelihood of one t copula with the sample's tau. */
  private double probeStudent() {
    double correlation = Math.max(-0.999, Math.min(0.999, Math.sin(Math.PI * tau / 2)));
    return T.continuous(0, correlation, PROBING_FREEDOM).logLikelihood(sample);
  }

  private boolean isNear(double logLikelihood, double widths) {
    return logLikelihood >= best - widths * (1 + Math.sqrt(best));
  }

  private double fit(CopulaFamily family, int rotation) {
    CopulaFit fit = CopulaFit.maximumLikelihood(family, rotation, sample);
    fits.add(fit);
    best = Math.max(best, fit.logLikelihood());
    return fit.logLikelihood();
  }
}
