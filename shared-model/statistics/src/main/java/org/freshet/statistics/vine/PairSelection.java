package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.ParameterRange;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.dependence.KendallTau;

/**
 * Chooses the family and rotation of one edge.
 *
 * @param significance the level of the test of independence; 1 for no test
 * @param keepsTau whether the chosen copula is then given the pairs' tau
 */
record PairSelection(
    List<CopulaFamily> families, Criterion criterion, double significance, boolean keepsTau) {
  /** Up to this many pairs, fitting every family takes no time. */
  private static final int SMALL_SAMPLE = 200;

  /** The best copula for pairs with this Kendall's tau. */
  CopulaFit select(double[] u, double[] v, double tau) {
    CopulaFit independent = new CopulaFit(CopulaFamily.INDEPENDENCE.continuous(0), 0, u.length);
    if (significance < 1 && KendallTau.test(u, v).pValue() > significance) {
      return independent;
    }
    PairSample sample = PairSample.of(u, v);
    boolean screens = u.length > SMALL_SAMPLE && families.equals(VineSelection.FAMILIES);
    List<CopulaFit> fits = screens ? FamilyScreen.fits(sample, tau) : everyFit(sample, tau);
    return fits.stream()
        .filter(fit -> coversTheSquare(fit.copula()))
        .min(Comparator.comparingDouble(this::score))
        .map(fit -> keepsTau ? withTau(fit, sample, tau) : fit)
        .orElse(independent);
  }

  private List<CopulaFit> everyFit(PairSample sample, double tau) {
    List<CopulaFit> fits = new ArrayList<>();
    for (CopulaFamily family : families) {
      for (int rotation : family.rotationsFor(tau)) {
        fits.add(CopulaFit.maximumLikelihood(family, rotation, sample));
      }
    }
    return fits;
  }

  /** The likeliest of the copulas that reach tau by a change in one parameter, if any does. */
  private static CopulaFit withTau(CopulaFit fit, PairSample sample, double tau) {
    return IntStream.range(0, fit.copula().parameters().length)
        .mapToObj(index -> reaching(fit.copula(), index, tau))
        .flatMap(Optional::stream)
        .filter(PairSelection::coversTheSquare)
        .map(copula -> new CopulaFit(copula, copula.logLikelihood(sample), sample.size()))
        .max(Comparator.comparingDouble(CopulaFit::logLikelihood))
        .orElse(fit);
  }

  private static Optional<ContinuousCopula> reaching(ContinuousCopula from, int index, double tau) {
    DoubleFunction<ContinuousCopula> moved =
        value -> {
          double[] parameters = from.parameters();
          parameters[index] = value;
          return from.family().continuous(from.rotation(), parameters);
        };
    DoubleUnaryOperator miss = value -> moved.apply(value).kendallTau() - tau;
    ParameterRange range = from.family().ranges().get(index);
    if (!(miss.applyAsDouble(range.lower()) * miss.applyAsDouble(range.upper()) < 0)) {
      return Optional.empty();
    }
    double root = new BrentSolver(1e-6, 1e-9, 1e-5).findRoot(miss, range.lower(), range.upper());
    return Optional.of(moved.apply(root));
  }

  private double score(CopulaFit fit) {
    return criterion.of(fit.logLikelihood(), fit.copula().parameters().length, fit.observations());
  }

  /** Clayton's copula with a negative parameter rules out a corner, which later data may reach. */
  private static boolean coversTheSquare(ContinuousCopula copula) {
    return copula.family() != CopulaFamily.CLAYTON || copula.parameters()[0] >= 0;
  }
}
