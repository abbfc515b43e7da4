package org.freshet.statistics.vine;

import static org.freshet.statistics.vine.Vine.inside;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The probabilities of the "or", "and" and Kendall scenarios (Salvadori et al. 2016) under a vine
 * of three variables. A point is the three non-exceedance probabilities, in the vine's order.
 *
 * <p>Both edges of the first tree meet in one variable, the centre W. Given W the other two, A and
 * B, follow the second tree's copula, so each probability is an integral along W.
 */
public final class Trivariate {
  private static final ContinuousCopula INDEPENDENCE = CopulaFamily.INDEPENDENCE.continuous(0);

  /** The logit of the probabilities nearest to 0 and 1 that are integrated over. */
  private static final double REACH = 32;

  private static final double TOLERANCE = 1e-5;

  private final int a;
  private final int b;
  private final int centre;
  private final Step first;
  private final Step second;
  private final ContinuousCopula top;

  private Trivariate(Vine vine) {
    List<String> names = vine.variables();
    List<VineEdge> edges =
        vine.edges().isEmpty()
            ? List.of(independent(names, 0), independent(names, 1))
            : vine.edges();
    VineEdge one = edges.get(0);
    VineEdge two = edges.get(1);
    boolean firstIsShared = one.first().equals(two.first()) || one.first().equals(two.second());
    String shared = firstIsShared ? one.first() : one.second();
    boolean swapped = edges.size() > 2 && edges.get(2).first().equals(outer(two, shared));
    VineEdge toA = swapped ? two : one;
    VineEdge toB = swapped ? one : two;
    centre = names.indexOf(shared);
    a = names.indexOf(outer(toA, shared));
    b = names.indexOf(outer(toB, shared));
    first = new Step(toA.copula(), toA.second().equals(shared));
    second = new Step(toB.copula(), toB.second().equals(shared));
    top = edges.size() > 2 ? edges.get(2).copula() : INDEPENDENCE;
  }

  public static Trivariate of(Vine vine) {
    if (vine.variables().size() != 3) {
      throw new BadInputException(
          "joint return periods need a vine of 3 variables, not " + vine.variables().size());
    }
    return new Trivariate(vine);
  }

  /** "Or": the probability that at least one variable exceeds its value, 1 - C(u). */
  public double anyExceeds(double... u) {
    double lowest = Math.min(u[a], Math.min(u[b], u[centre]));
    double sum = (1 - u[a]) + (1 - u[b]) + (1 - u[centre]);
    if (lowest <= 0 || sum <= 0) {
      return lowest <= 0 ? 1 : 0;
    }
    double others =
        along(
            u,
            -REACH,
            logit(u[centre]),
            1 - lowest,
            s -> top.eitherExceeds(givenA(u, s), givenB(u, s)));
    return Math.max(1 - lowest, Math.min(1 - u[centre] + others, Math.min(1, sum)));
  }

  /** "And": the probability that all three exceed their values. */
  public double allExceed(double... u) {
    double highest = Math.max(u[a], Math.max(u[b], u[centre]));
    if (highest >= 1) {
      return 0;
    }
    double all =
        along(u, logit(u[centre]), REACH, 0, s -> top.bothExceed(givenA(u, s), givenB(u, s)));
    return Math.min(all, 1 - highest);
  }

  /**
   * "Kendall": P[C(U) > C(u)], to about 1%. It costs some thirty times as much as the other two
   * together.
   */
  public double kendallExceedance(double... u) {
    double any = anyExceeds(u);
    return Math.max(allExceed(u), kendallExceedanceAt(any));
  }

  /**
   * The Kendall probability of every point whose "or" probability is {@code any}. Its logarithm is
   * smooth in that of {@code any}, so a few values serve to interpolate many.
   */
  public double kendallExceedanceAt(double any) {
    if (any <= 0 || any >= 1) {
      return any <= 0 ? 0 : 1;
    }
    return Math.min(any, new KendallLayer(first, second, top, any).probabilityAbove());
  }

  private double givenA(double[] u, double s) {
    return u[a] >= 1 ? 1 : first.own(u[a], s);
  }

  private double givenB(double[] u, double s) {
    return u[b] >= 1 ? 1 : second.own(u[b], s);
  }

  /**
   * Integrates over the centre between two logits. Under strong dependence the integrand steps
   * where the centre passes the value of A or B, or its reflection, so panels end there. {@code
   * least} is a lower bound on the probability that is sought.
   */
  private double along(
      double[] u, double from, double to, double least, DoubleUnaryOperator integrand) {
    double[] ends =
        Arrays.stream(
                new double[] {from, to, 0, logit(u[a]), -logit(u[a]), logit(u[b]), -logit(u[b])})
            .filter(y -> y >= from && y <= to)
            .sorted()
            .distinct()
            .toArray();
    DoubleUnaryOperator perLogit =
        y -> {
          double s = 1 / (1 + Math.exp(-y));
          return integrand.applyAsDouble(s) * s / (1 + Math.exp(y));
        };
    double sum = 0;
    for (int i = 1; i < ends.length; i++) {
      double negligible = TOLERANCE * Math.max(least, sum);
      sum += Quadrature.integrate(perLogit, ends[i - 1], ends[i], TOLERANCE, negligible);
    }
    return sum;
  }

  private static double logit(double p) {
    return Math.max(-REACH, Math.min(REACH, Math.log(inside(p) / (1 - inside(p)))));
  }

  private static String outer(VineEdge edge, String shared) {
    return edge.first().equals(shared) ? edge.second() : edge.first();
  }

  private static VineEdge independent(List<String> names, int index) {
    return new VineEdge(names.get(index), names.get(2), List.of(), INDEPENDENCE);
  }
}
