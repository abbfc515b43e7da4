package org.freshet.statistics.mcmc;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.freshet.statistics.Quantiles;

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

  private static final double RIDGE = 0.1;

  private final StudentMixture mixture;
  private final Ellipsoid frame;
  private final double[] terms;
  private final double[] coefficients;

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
    double usual = Quantiles.of(draws.stream().mapToDouble(this::logRatio).toArray(), 0.5)[0];
    double[][] products = new double[count][count];
    double[] moments = new double[count];
    for (State state : evaluated) {
      double logRatio = logRatio(state) - usual;
      if (logRatio > 3 * FADE) {
        double weight = 1 / (1 + Math.exp(FADE - logRatio));
        expand(state.point());
        Ellipsoid.addOuterProduct(products, terms, weight);
        for (int i = 0; i < count; i++) {
          moments[i] += weight * logRatio * terms[i];
        }
      }
    }
    this.coefficients = solve(products, moments);
  }

  /**
   * The monomials up to the third degree, the fourth power of the distance from the centre, and the
   * mixture's own log density, by which the fit can cancel its lumps.
   */
  static int termCount(int dimension) {
    return (dimension + 1) * (dimension + 2) * (dimension + 3) / 6 + 2;
  }

  @Override
  public double[] draw(Noise noise) {
    while (true) {
      double[] point = mixture.draw(noise);
      if (noise.chance(Math.exp(tilt(point) - CEILING))) {
        return point;
      }
    }
  }

  @Override
  public double logDensity(double[] point) {
    return mixture.logDensity(point) + tilt(point);
  }

  private double logRatio(State state) {
    return state.logDensity() - mixture.logDensity(state.point());
  }

  private double tilt(double[] point) {
    expand(point);
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += coefficients[i] * terms[i];
    }
    return sum > FLOOR ? Math.min(CEILING, sum) : FLOOR;
  }

  private void expand(double[] point) {
    double[] y = frame.standardised(point);
    double squared = 0;
    for (double value : y) {
      squared += value * value;
    }
    int next = 0;
    terms[next++] = 1;
    terms[next++] = squared * squared / y.length;
    terms[next++] = mixture.logDensity(point) + frame.logVolume();
    for (int i = 0; i < y.length; i++) {
      terms[next++] = y[i];
      for (int j = 0; j <= i; j++) {
        double pair = y[i] * y[j];
        terms[next++] = pair;
        for (int k = 0; k <= j; k++) {
          terms[next++] = pair * y[k];
        }
      }
    }
  }

  /** The normal equations, given by their lower triangle, with a ridge that keeps them solvable. */
  private static double[] solve(double[][] products, double[] moments) {
    for (int i = 0; i < moments.length; i++) {
      products[i][i] += RIDGE + 1e-9 * products[i][i];
      for (int j = 0; j < i; j++) {
        products[j][i] = products[i][j];
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(products), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(moments))
        .toArray();
  }
}
