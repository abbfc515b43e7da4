package org.freshet.statistics.mcmc;

import java.util.List;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.numeric.DotProduct;
import org.freshet.statistics.numeric.Elementary;

/**
 * A mixture multiplied by exp(t), where t is a cubic fitted by least squares to the log ratio of
 * the target to the mixture. That follows the skews and funnels that an ellipsoid cannot.
 *
 * <p>Drawing from it by rejection takes several tries, but no evaluation of the target. The cubic
 * is clamped, so a poor fit costs a bounded factor and the mixture's heavy tails remain.
 */
final class TiltedProposal implements Proposal {
  private static final double FLOOR = -2;
  private static final double CEILING = 2;

  /** Points with a log ratio below this lie where the target has no mass worth following. */
  private static final double FADE = -2.5;

  private static final int EXTRA_TERMS = 2;

  private final StudentMixture mixture;
  private final Ellipsoid frame;
  private final double[] terms;
  private final double[] coefficients;

  /** Each monomial past the linear ones is an earlier term times a coordinate. */
  private final int[] parents;

  private final int[] factors;

  /**
   * Fits the cubic.
   *
   * @param evaluated points where the target is known, accepted or not
   * @param draws from the target, which show what log ratio is usual
   */
  TiltedProposal(StudentMixture mixture, List<State> evaluated, List<State> draws) {
    this.mixture = mixture;
    this.frame = mixture.envelope();
    int count = termCount(frame.dimension());
    this.terms = new double[count];
    this.parents = new int[count];
    this.factors = new int[count];
    listMonomials(frame.dimension());
    double usual = Quantiles.of(draws.stream().mapToDouble(this::logRatio).toArray(), 0.5)[0];
    NormalEquations equations = new NormalEquations(count);
    for (State state : evaluated) {
      double logMixture = mixture.logDensity(state.point());
      double logRatio = state.logDensity() - logMixture - usual;
      if (logRatio > 3 * FADE) {
        expand(state.point(), logMixture);
        equations.add(terms, logRatio, 1 / (1 + Elementary.exp(FADE - logRatio)));
      }
    }
    this.coefficients = equations.solve();
  }

  /**
   * The monomials up to the third degree, the fourth power of the distance from the centre, and the
   * mixture's own log density, by which the fit can cancel its lumps.
   */
  static int termCount(int dimension) {
    return (dimension + 1) * (dimension + 2) * (dimension + 3) / 6 + EXTRA_TERMS;
  }

  @Override
  public double[] draw(Noise noise) {
    while (true) {
      double[] point = mixture.draw(noise);
      if (noise.chance(Elementary.exp(tilt(point, mixture.logDensity(point)) - CEILING))) {
        return point;
      }
    }
  }

  @Override
  public double logDensity(double[] point) {
    double logMixture = mixture.logDensity(point);
    return logMixture + tilt(point, logMixture);
  }

  private double logRatio(State state) {
    return state.logDensity() - mixture.logDensity(state.point());
  }

  private double tilt(double[] point, double logMixture) {
    expand(point, logMixture);
    double sum = DotProduct.of(coefficients, terms, terms.length);
    return sum > FLOOR ? Math.min(CEILING, sum) : FLOOR;
  }

  /** The coordinates come first, then the constant, the extra terms and the higher monomials. */
  private void expand(double[] point, double logMixture) {
    int dimension = point.length;
    double squared = 0;
    for (int i = 0; i < dimension; i++) {
      terms[i] = frame.standardised(point, i);
      squared += terms[i] * terms[i];
    }
    terms[dimension] = 1;
    terms[dimension + 1] = squared * squared / dimension;
    terms[dimension + 2] = logMixture;
    for (int i = dimension + 1 + EXTRA_TERMS; i < terms.length; i++) {
      terms[i] = terms[parents[i]] * terms[factors[i]];
    }
  }

  private void listMonomials(int dimension) {
    int firstPair = dimension + 1 + EXTRA_TERMS;
    int next = firstPair;
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j <= i; j++) {
        parents[next] = i;
        factors[next++] = j;
      }
    }
    int firstTriple = next;
    for (int pair = firstPair; pair < firstTriple; pair++) {
      for (int k = 0; k <= factors[pair]; k++) {
        parents[next] = pair;
        factors[next++] = k;
      }
    }
  }
}
