package org.freshet.statistics.copula;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The joint distribution C(u, v) of two uniform variables U and V. Copulas are immutable and made
 * by {@link CopulaFamily}. Every method takes any point of the closed unit square and never returns
 * NaN there; an argument outside it is an {@link IllegalArgumentException}.
 */
public interface Copula {
  CopulaFamily family();

  /** 0; 90, which reflects the first variable; 270, the second; or 180, both. */
  int rotation();

  /** The parameters of the unrotated family, in the order of {@link CopulaFamily#ranges()}. */
  double[] parameters();

  /** P(U ≤ u and V ≤ v). */
  double cdf(double u, double v);

  /** P(U > u or V > v), accurate where 1 - C(u, v) would cancel. */
  double eitherExceeds(double u, double v);

  /** S(u, v) = P(U > u and V > v), accurate where 1 - u - v + C(u, v) would cancel. */
  double bothExceed(double u, double v);

  /** P(V ≤ v given U = u), which is dC/du. */
  double givenFirst(double u, double v);

  /** P(U ≤ u given V = v), which is dC/dv. */
  double givenSecond(double u, double v);

  /** The least v with {@code givenFirst(u, v)} ≥ p. */
  double inverseGivenFirst(double u, double p);

  /** The least u with {@code givenSecond(u, v)} ≥ p. */
  double inverseGivenSecond(double v, double p);

  /** The v at which C(u, v) = p; 1 if p is u or more. */
  double isoline(double u, double p);

  /** Random pairs inside the open unit square, as two rows: every u, then every v. */
  double[][] sample(int size, UniformRandomProvider random);

  double kendallTau();

  /** The limit of P(V ≤ t given U ≤ t) as t falls to 0. */
  double lowerTailDependence();

  /** The limit of P(V > t given U > t) as t rises to 1. */
  double upperTailDependence();

  /** K(t) = P[C(U, V) ≤ t]. */
  double kendallFunction(double t);

  /** P[C(U, V) > C(u, v)]. */
  double kendallExceedance(double u, double v);

  /** P[S(U, V) &lt; S(u, v)]. */
  double survivalKendallExceedance(double u, double v);
}
