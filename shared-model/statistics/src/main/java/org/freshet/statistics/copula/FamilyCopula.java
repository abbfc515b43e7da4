package org.freshet.statistics.copula;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.LevelCurve;
import org.freshet.statistics.copula.internals.Probabilities;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.jspecify.annotations.Nullable;

/** A family's form behind the public interface. It owns the edges of the unit square. */
sealed class FamilyCopula implements Copula {
  private final CopulaFamily family;
  private final int rotation;
  private final double[] parameters;
  final Form form;

  FamilyCopula(CopulaFamily family, int rotation, double[] parameters) {
    this.family = family;
    this.rotation = rotation;
    this.parameters = parameters.clone();
    this.form = family.form(rotation, this.parameters);
  }

  @Override
  public CopulaFamily family() {
    return family;
  }

  @Override
  public int rotation() {
    return rotation;
  }

  @Override
  public double[] parameters() {
    return parameters.clone();
  }

  @Override
  public double cdf(double u, double v) {
    return Math.min(quadrants(u, v).neither(), Math.min(u, v));
  }

  @Override
  public double eitherExceeds(double u, double v) {
    return Math.max(quadrants(u, v).cdf().complement(), 1 - Math.min(u, v));
  }

  @Override
  public double bothExceed(double u, double v) {
    return Math.min(quadrants(u, v).both(), 1 - Math.max(u, v));
  }

  private Quadrants quadrants(double u, double v) {
    Probability first = Probability.inside(u);
    Probability second = Probability.inside(v);
    return first.value() != u || second.value() != v || u == 1 || v == 1
        ? Quadrants.withExcess(new Probability(u, 1 - u), new Probability(v, 1 - v), 0)
        : form.quadrants(first, second);
  }

  @Override
  public double givenFirst(double u, double v) {
    return conditional(form, u, v);
  }

  @Override
  public double givenSecond(double u, double v) {
    return conditional(form.transposed(), v, u);
  }

  private static double conditional(Form form, double given, double other) {
    return other == 0 || other == 1
        ? other
        : form.conditional(Probability.inside(given), Probability.inside(other)).value();
  }

  @Override
  public double inverseGivenFirst(double u, double p) {
    return inverse(form, u, p);
  }

  @Override
  public double inverseGivenSecond(double v, double p) {
    return inverse(form.transposed(), v, p);
  }

  private static double inverse(Form form, double given, double p) {
    return p == 0 || p == 1
        ? p
        : form.inverseConditional(Probability.inside(given), Probability.inside(p)).value();
  }

  @Override
  public double isoline(double u, double p) {
    Probability first = Probability.inside(u);
    Probability level = Probability.inside(p);
    if (p >= u) {
      return 1;
    }
    return p == 0 ? 0 : LevelCurve.secondAt(form, first, level).value();
  }

  @Override
  public double[][] sample(int size, UniformRandomProvider random) {
    double[][] pairs = new double[2][size];
    for (int i = 0; i < size; i++) {
      pairs[0][i] = open(random.nextDouble());
      pairs[1][i] = open(inverseGivenFirst(pairs[0][i], open(random.nextDouble())));
    }
    return pairs;
  }

  private static double open(double p) {
    return Math.min(Math.max(p, 0x1p-54), Math.nextDown(1.0));
  }

  @Override
  public double kendallTau() {
    return form.tau();
  }

  @Override
  public double lowerTailDependence() {
    return form.lowerTail();
  }

  @Override
  public double upperTailDependence() {
    return form.upperTail();
  }

  @Override
  public double kendallFunction(double t) {
    return t == 0 || t == 1 ? t : clamp(form.kendallBelow(Probability.inside(t)), t, 1);
  }

  @Override
  public double kendallExceedance(double u, double v) {
    Quadrants parts = quadrants(u, v);
    Probability level = parts.cdf();
    return level.value() < Probability.LEAST || level.complement() == 0
        ? level.complement()
        : clamp(form.kendallAbove(level), bothExceed(u, v), eitherExceeds(u, v));
  }

  @Override
  public double survivalKendallExceedance(double u, double v) {
    Probability level = quadrants(u, v).reflected(true, true).cdf();
    if (level.value() < Probability.LEAST || level.complement() < Probability.LEAST) {
      return level.value();
    }
    double below = form.reflected(true, true).kendallBelow(level);
    return clamp(below, bothExceed(u, v), 1);
  }

  private static double clamp(double value, double least, double greatest) {
    return Math.min(Math.max(value, least), greatest);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FamilyCopula that
        && family == that.family
        && rotation == that.rotation
        && Arrays.equals(parameters, that.parameters);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(family.id(), rotation, Arrays.hashCode(parameters));
  }

  @Override
  public final String toString() {
    return family.id()
        + Arrays.toString(parameters)
        + (rotation == 0 ? "" : " rotated " + rotation);
  }

  static final class WithDensity extends FamilyCopula implements ContinuousCopula {
    WithDensity(CopulaFamily family, int rotation, double[] parameters) {
      super(family, rotation, parameters);
    }

    @Override
    public double logDensity(double u, double v) {
      return form.logDensity(Probability.inside(u), Probability.inside(v));
    }

    @Override
    public double logLikelihood(double[] u, double[] v) {
      if (u.length != v.length) {
        throw new IllegalArgumentException("u and v differ in length");
      }
      return form.logLikelihood(Probabilities.inside(u), Probabilities.inside(v));
    }

    @Override
    public double logLikelihood(PairSample sample) {
      return sample.logLikelihood(form);
    }
  }
}
