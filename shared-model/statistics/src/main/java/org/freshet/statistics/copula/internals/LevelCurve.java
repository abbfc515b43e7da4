package org.freshet.statistics.copula.internals;

import static org.freshet.statistics.numeric.Elementary.log1p;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The curve C(u, v) = t and the mass on each side of it, for forms with no closed Kendall function.
 *
 * <p>The curve crosses the diagonal at (d, d). Either side of it is the square at that point and
 * two arms, each the integral of a conditional probability along half of the curve. Splitting there
 * also keeps any mass or crease on the diagonal out of the integrals.
 */
public final class LevelCurve {
  private static final double LOGIT_LIMIT = -Elementary.log(Probability.LEAST);
  private static final double QUADRATURE_TOLERANCE = 1e-4;
  private static final double ROOT_TOLERANCE = 1e-3;

  /** An arm is left where it can add no more than this share of the level. */
  public static final double NEGLIGIBLE_SHARE = 2e-6;

  private final Form form;
  private final Form transposed;

  /** ln(v / mass) at the last point found, which changes slowly along an arm. */
  private double lastLogRatio;

  private LevelCurve(Form form) {
    this.form = form;
    this.transposed = form.transposed();
  }

  /** The v with C(u, v) = t, for t below u. */
  public static Probability secondAt(Form form, Probability u, Probability t) {
    return t.value() < u.value() / 2
        ? new LevelCurve(form).solve(u, t.value(), LOGIT_LIMIT, 1e-7)
        : new LevelCurve(form.reflected(false, true))
            .solve(u, u.minus(t), LOGIT_LIMIT, 1e-7)
            .flipped();
  }

  /** P[C(U, V) ≤ t]. */
  static double massBelow(Form form, Probability t) {
    if (t.value() > 0.9) {
      return 1 - massAbove(form, t);
    }
    Probability d = diagonal(form, t);
    return t.value() + bothArms(form, side -> armBelow(side, t, d));
  }

  /** P[C(U, V) > t]. */
  static double massAbove(Form form, Probability t) {
    Probability d = diagonal(form, t);
    double square = form.quadrants(d, d).both();
    return square + bothArms(form, side -> armAbove(side, t, d, square));
  }

  private static double bothArms(Form form, ToDoubleFunction<Form> arm) {
    double first = arm.applyAsDouble(form);
    return first + (form.exchangeable() ? first : arm.applyAsDouble(form.transposed()));
  }

  /** The d with C(d, d) = t. */
  public static Probability diagonal(Form form, Probability t) {
    double target = t.logit();
    double highest = new Probability((1 + t.value()) / 2, t.complement() / 2).logit();
    Form transposed = form.transposed();
    DoubleFunction<Newton.Tangent> miss =
        x -> {
          Probability d = Probability.ofLogit(x);
          Probability c = form.quadrants(d, d).cdf();
          double slope = form.conditional(d, d).value();
          slope += form.exchangeable() ? slope : transposed.conditional(d, d).value();
          double stretch = d.value() * d.complement() / (c.value() * c.complement());
          return new Newton.Tangent(c.logit() - target, slope * stretch);
        };
    return Probability.ofLogit(
        Newton.root(miss, (2 * target + highest) / 3, target, highest, 1e-7));
  }

  /**
   * ∫ P(V ≤ v(u) given u) du from d to 1, over the logit of u. That scale shows the mass within t
   * of u = 1, which counts when the corner (1, 0) has tail dependence.
   */
  private static double armBelow(Form form, Probability t, Probability d) {
    LevelCurve curve = new LevelCurve(form);
    curve.lastLogRatio = d.log() - t.log();
    double highest = d.logit();
    double reach = Math.min(LOGIT_LIMIT, -Elementary.log(NEGLIGIBLE_SHARE * t.value())) - highest;
    DoubleUnaryOperator strip =
        r -> {
          Probability u = Probability.ofLogit(highest + reach * r * r);
          Probability v = curve.solve(u, t.value(), highest, ROOT_TOLERANCE);
          return form.conditional(u, v).value() * u.value() * u.complement() * reach * 2 * r;
        };
    return Quadrature.integrate(
        strip, 0, 1, QUADRATURE_TOLERANCE, QUADRATURE_TOLERANCE * t.value() / 2);
  }

  /**
   * ∫ P(V > v(u) given u) du from t to d. On the curve P(U ≤ u, V > v) = u - t, which fixes 1 - v
   * precisely however near to 1 the level is.
   */
  private static double armAbove(Form form, Probability t, Probability d, double square) {
    double width = d.minus(t);
    if (!(width > 1e-12 * t.complement())) {
      return 0;
    }
    Form upsideDown = form.reflected(false, true);
    LevelCurve curve = new LevelCurve(upsideDown);
    curve.lastLogRatio = Elementary.log(d.complement() / width);
    double highest = -d.logit();
    DoubleUnaryOperator strip =
        r -> {
          double gap = width * (1 - r) * (1 - r);
          Probability u = new Probability(t.value() + gap, t.complement() - gap);
          Probability rest = curve.solve(u, gap, highest, ROOT_TOLERANCE);
          return upsideDown.conditional(u, rest).value() * width * 2 * (1 - r);
        };
    return Quadrature.integrate(
        strip, 0, 1, QUADRATURE_TOLERANCE, QUADRATURE_TOLERANCE * square / 2);
  }

  /** The v with C(u, v) = mass, whose logit is at most {@code highest}. */
  private Probability solve(Probability u, double mass, double highest, double tolerance) {
    double logMass = Elementary.log(mass);
    DoubleFunction<Newton.Tangent> miss =
        x -> {
          Probability v = Probability.ofLogit(x);
          double c = form.quadrants(u, v).neither();
          double slope = transposed.conditional(v, u).value() * v.value() * v.complement() / c;
          return new Newton.Tangent(Elementary.log(c) - logMass, slope);
        };
    double lowest = Math.min(logMass - log1p(-mass), highest);
    double start = Probability.ofLog(logMass + lastLogRatio).logit();
    Probability v = Probability.ofLogit(Newton.root(miss, start, lowest, highest, tolerance));
    lastLogRatio = v.log() - logMass;
    return v;
  }
}
