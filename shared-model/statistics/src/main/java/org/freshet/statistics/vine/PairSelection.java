package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.dependence.KendallTau;

/**
 * Chooses the family and rotation of one edge.
 *
 * @param significance the level of the test of independence; 1 for no test
 */
record PairSelection(List<CopulaFamily> families, Criterion criterion, double significance) {

  /** The best copula for pairs with this Kendall's tau. */
  CopulaFit select(double[] u, double[] v, double tau) {
    CopulaFit independent = new CopulaFit(CopulaFamily.INDEPENDENCE.continuous(0), 0, u.length);
    if (significance < 1 && KendallTau.test(u, v).pValue() > significance) {
      return independent;
    }
    PairSample sample = PairSample.of(u, v);
    List<CopulaFit> fits = new ArrayList<>();
    for (CopulaFamily family : families) {
      for (int rotation : family.rotationsFor(tau)) {
        fits.add(CopulaFit.maximumLikelihood(family, rotation, sample));
      }
    }
    return fits.stream()
        .filter(fit -> coversTheSquare(fit.copula()))
        .min(Comparator.comparingDouble(this::score))
        .orElse(independent);
  }

  private double score(CopulaFit fit) {
    return criterion.of(fit.logLikelihood(), fit.copula().parameters().length, fit.observations());
  }

  /** Clayton's copula with a negative parameter rules out a corner, which later data may reach. */
  private static boolean coversTheSquare(ContinuousCopula copula) {
    return copula.family() != CopulaFamily.CLAYTON || copula.parameters()[0] >= 0;
  }
}
