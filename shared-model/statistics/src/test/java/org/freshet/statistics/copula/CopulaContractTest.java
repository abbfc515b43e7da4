package org.freshet.statistics.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.numeric.Quadrature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What makes a copula, checked for every family at the corners and inside of its ranges. */
class CopulaContractTest {
  private static final double[] GRID = {
    0, 1e-300, 1e-30, 1e-9, 0.002, 0.11, 0.37, 0.5, 0.8, 0.99, 1 - 1e-9, Math.nextDown(1.0), 1
  };
  private static final double[] INNER = {0.003, 0.21, 0.55, 0.93, 0.9995};

  /** Every corner of the accepted and of the searched box, and two points inside. */
  private static List<Copula> copulas(CopulaFamily family) {
    List<ParameterRange> ranges = family.ranges();
    Set<Copula> copulas = new LinkedHashSet<>(typical(family));
    for (int corner = 0; corner < 1 << ranges.size(); corner++) {
      double[] accepted = new double[ranges.size()];
      double[] searched = new double[ranges.size()];
      for (int i = 0; i < ranges.size(); i++) {
        boolean high = (corner >> i & 1) == 1;
        accepted[i] = high ? ranges.get(i).greatest() : ranges.get(i).least();
        searched[i] = high ? ranges.get(i).upper() : ranges.get(i).lower();
      }
      copulas.add(family.of(accepted));
      copulas.add(family.rotated(90 * (1 + corner % 3), searched));
    }
    return List.copyOf(copulas);
  }

  private static List<Copula> typical(CopulaFamily family) {
    return List.of(
        family.of(inside(family, 0.7, 0.45)), family.rotated(270, inside(family, 0.35, 0.8)));
  }

  private static double[] inside(CopulaFamily family, double firstShare, double otherShare) {
    double[] parameters = new double[family.ranges().size()];
    for (int i = 0; i < parameters.length; i++) {
      ParameterRange range = family.ranges().get(i);
      double low = Math.max(range.lower(), -3);
      parameters[i] = low + (i == 0 ? firstShare : otherShare) * (Math.min(range.upper(), 5) - low);
    }
    return parameters;
  }

  /** Collects every broken promise, so that one run shows the whole of a fault. */
  private static final class Faults {
    private final List<String> found = new ArrayList<>();

    void between(
        double value,
        double least,
        double greatest,
        String what,
        Copula copula,
        double u,
        double v) {
      if (!(value >= least && value <= greatest)) {
        found.add(
            "%n%s of %s at (%s, %s) is %s, not in [%s, %s]"
                .formatted(what, copula, u, v, value, least, greatest));
      }
    }

    void near(
        double value,
        double expected,
        double tolerance,
        String what,
        Copula copula,
        double u,
        double v) {
      between(value, expected - tolerance, expected + tolerance, what, copula, u, v);
    }

    void assertNone() {
      assertThat(found).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void marginsAreUniformAndProbabilitiesKeepTheFrechetBounds(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      for (double u : GRID) {
        faults.near(c.cdf(u, 1), u, 0, "margin", c, u, 1);
        faults.near(c.cdf(1, u), u, 0, "margin", c, 1, u);
        for (double v : GRID) {
          double cdf = c.cdf(u, v);
          faults.between(cdf, Math.max(0, u + v - 1 - 1e-11), Math.min(u, v), "cdf", c, u, v);
          faults.near(c.eitherExceeds(u, v), 1 - cdf, 1e-14, "either", c, u, v);
          faults.near(c.bothExceed(u, v), 1 - u - v + cdf, 1e-14, "both", c, u, v);
          faults.between(c.bothExceed(u, v), 0, 1, "both", c, u, v);
        }
      }
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(names = {"GAUSSIAN", "GUMBEL", "JOE", "BB7"})
  void aLikelihoodWithItsOwnFormulaAgreesWithTheDensity(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula copula : copulas(family)) {
      ContinuousCopula c = (ContinuousCopula) copula;
      for (double u : GRID) {
        for (double v : GRID) {
          double expected = c.logDensity(u, v) + c.logDensity(0.4, 0.4);
          double sum = c.logLikelihood(new double[] {u, 0.4}, new double[] {v, 0.4});
          faults.near(sum, expected, 1e-10 * (1 + Math.abs(expected)), "likelihood", c, u, v);
        }
      }
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void noRectangleHasNegativeMass(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      for (int i = 1; i < GRID.length; i++) {
        for (int j = 1; j < GRID.length; j++) {
          double upper = c.cdf(GRID[i], GRID[j]);
          double mass =
              upper
                  - c.cdf(GRID[i - 1], GRID[j])
                  - c.cdf(GRID[i], GRID[j - 1])
                  + c.cdf(GRID[i - 1], GRID[j - 1]);
          faults.between(mass, -1e-15 - 1e-9 * upper, 1, "mass", c, GRID[i], GRID[j]);
        }
      }
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void nothingIsUndefinedInTheClosedSquare(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      faults.between(c.kendallTau(), -1, 1, "tau", c, 0, 0);
      faults.between(c.lowerTailDependence(), 0, 1, "lower tail", c, 0, 0);
      faults.between(c.upperTailDependence(), 0, 1, "upper tail", c, 1, 1);
      for (double u : GRID) {
        for (double v : GRID) {
          faults.between(c.givenFirst(u, v), 0, 1, "givenFirst", c, u, v);
          faults.between(c.givenSecond(u, v), 0, 1, "givenSecond", c, u, v);
          faults.between(c.inverseGivenFirst(u, v), 0, 1, "inverseGivenFirst", c, u, v);
          faults.between(c.isoline(u, v), 0, 1, "isoline", c, u, v);
          if (c instanceof ContinuousCopula continuous) {
            faults.between(
                continuous.logDensity(u, v), Double.NEGATIVE_INFINITY, 500, "density", c, u, v);
          }
        }
      }
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void inversesInvert(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      for (double u : INNER) {
        for (double p : INNER) {
          // Bracketed, since a conditional distribution jumps where there is mass on a curve.
          double v = c.inverseGivenFirst(u, p);
          faults.between(
              p,
              c.givenFirst(u, below(v)) - 1e-9,
              c.givenFirst(u, above(v)) + 1e-9,
              "first",
              c,
              u,
              v);
          double w = c.inverseGivenSecond(u, p);
          faults.between(
              p,
              c.givenSecond(below(w), u) - 1e-9,
              c.givenSecond(above(w), u) + 1e-9,
              "second",
              c,
              w,
              u);
          faults.near(c.cdf(u, c.isoline(u, p * u)), p * u, 1e-8 * u, "isoline", c, u, p);
        }
      }
    }
    faults.assertNone();
  }

  private static double below(double v) {
    return Math.max(0, v - 1e-11);
  }

  private static double above(double v) {
    return Math.min(1, v + 1e-11);
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void kendallProbabilitiesLieBetweenBothAndEither(CopulaFamily family) {
    double[][] points = {
      {0, 0},
      {1, 1},
      {0, 1},
      {1, 0.4},
      {1e-30, 0.3},
      {0.6, 0.8},
      {0.999, 0.99},
      {1 - 1e-9, 1 - 1e-12}
    };
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      for (double[] at : points) {
        double both = c.bothExceed(at[0], at[1]);
        double either = c.eitherExceeds(at[0], at[1]);
        faults.between(c.kendallExceedance(at[0], at[1]), both, either, "kendall", c, at[0], at[1]);
        faults.between(
            c.survivalKendallExceedance(at[0], at[1]), both, 1, "survival", c, at[0], at[1]);
      }
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void samplesHaveTheCopulasTau(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : copulas(family)) {
      double[][] pairs = c.sample(1500, Seeds.generator(11));
      // Four standard errors: the variance of tau is at most 2 (1 - τ²) / n.
      double tolerance = 4 * Math.sqrt(2 * (1 - c.kendallTau() * c.kendallTau()) / 1500) + 1e-6;
      faults.near(
          KendallTau.of(pairs[0], pairs[1]), c.kendallTau(), tolerance, "sample tau", c, 0, 0);
    }
    faults.assertNone();
  }

  /** τ = 3 - 4 ∫ K(t) dt ties the Kendall function to tau, which is worked out another way. */
  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void theKendallFunctionIntegratesToTau(CopulaFamily family) {
    Faults faults = new Faults();
    for (Copula c : typical(family)) {
      double area =
          Quadrature.integrate(r -> 3 * r * r * c.kendallFunction(r * r * r), 0, 1, 1e-4, 0);
      faults.near(3 - 4 * area, c.kendallTau(), 2e-4, "tau", c, 0, 0);
      faults.near(
          c.kendallExceedance(0.6, 0.8),
          1 - c.kendallFunction(c.cdf(0.6, 0.8)),
          1e-4,
          "kendall",
          c,
          0.6,
          0.8);
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void tailDependenceIsTheLimitOnTheDiagonal(CopulaFamily family) {
    Faults faults = new Faults();
    for (int rotation = 0; rotation < 360; rotation += 90) {
      Copula c = family.rotated(rotation, inside(family, 0.7, 0.45));
      Copula turned = family.rotated((rotation + 180) % 360, c.parameters());
      // The slowest to converge, Roch-Alegre's lower tail, is within 0.01 of its limit at 1e-90.
      faults.near(
          c.cdf(1e-90, 1e-90) / 1e-90, c.lowerTailDependence(), 0.01, "lower tail", c, 0, 0);
      faults.near(
          turned.lowerTailDependence(), c.upperTailDependence(), 1e-12, "upper tail", c, 1, 1);
    }
    faults.assertNone();
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void rotationsReflectTheFirstBothOrTheSecondVariable(CopulaFamily family) {
    double[] parameters = inside(family, 0.7, 0.45);
    Copula base = family.of(parameters);
    assertThat(family.rotated(90, parameters).cdf(0.3, 0.6))
        .isCloseTo(0.6 - base.cdf(0.7, 0.6), within(1e-10));
    assertThat(family.rotated(180, parameters).cdf(0.3, 0.6))
        .isCloseTo(base.bothExceed(0.7, 0.4), within(1e-10));
    assertThat(family.rotated(270, parameters).cdf(0.3, 0.6))
        .isCloseTo(0.3 - base.cdf(0.3, 0.4), within(1e-10));
  }
}
