package org.freshet.statistics.copula.internals.elliptical;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.util.FastMath;
import org.freshet.statistics.copula.internals.LevelCurve;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/**
 * The arms of {@link LevelCurve} for an elliptical copula, whose every cdf is itself an integral.
 * Instead of solving for each point, the curve is followed from the diagonal by dv/du = -(dC/du) /
 * (dC/dv), which needs no cdf and, in scores, no quantile.
 *
 * <p>The time is asinh x. The state is asinh y and the mass so far, in units of its scale.
 */
final class TracedCurve implements FirstOrderDifferentialEquations {
  private static final double TOLERANCE = 2e-6;
  private static final double FIRST_STEP = 0.05;

  private final Elliptical form;
  private final boolean above;
  private final double scale;

  private TracedCurve(Elliptical form, boolean above, double scale) {
    this.form = form;
    this.above = above;
    this.scale = scale;
  }

  /** P[C(U, V) > t] or P[C(U, V) ≤ t]. */
  static double mass(Elliptical form, Probability t, boolean above) {
    Probability d = LevelCurve.diagonal(form, t);
    double square = above ? form.quadrants(d, d).both() : t.value();
    double rest = LevelCurve.NEGLIGIBLE_SHARE * Math.min(t.value(), t.complement());
    double start = FastMath.asinh(form.score(d));
    double end = FastMath.asinh(form.score(new Probability(1 - rest, rest)));
    // The stronger the dependence, the sharper the curve and the more an error in y costs.
    double tolerance = TOLERANCE * Math.sqrt(form.unexplained);
    DormandPrince54Integrator integrator =
        new DormandPrince54Integrator(0, 2, tolerance, tolerance);
    integrator.setInitialStepSize(FIRST_STEP);
    double[] state = {start, 0};
    integrator.integrate(new TracedCurve(form, above, square), start, state, end, state);
    return square * (1 + 2 * state[1]);
  }

  @Override
  public int getDimension() {
    return 2;
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] rates) {
    double growth = Elementary.exp(time);
    double x = (growth - 1 / growth) / 2;
    double other = Elementary.exp(state[0]);
    double y = (other - 1 / other) / 2;
    Probability givenY = form.conditionalOfScores(y, x);
    double below =
        form.conditionalOfScores(x, y).value() * form.density(x) * (growth + 1 / growth) / 2;
    rates[0] = -below / (givenY.value() * form.density(y) * (other + 1 / other) / 2);
    rates[1] = (above ? below * givenY.complement() / givenY.value() : below) / scale;
  }
}
