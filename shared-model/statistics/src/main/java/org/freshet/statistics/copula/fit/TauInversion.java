package org.freshet.statistics.copula.fit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.numeric.Maximiser;
import org.freshet.statistics.numeric.Maximum;

/**
 * Finds the copula with a sample's tau. Tau fixes one parameter; for the t copula that is the
 * correlation, and the likelihood then chooses the degrees of freedom.
 */
final class TauInversion {
  private static final BrentSolver SOLVER = new BrentSolver(1e-10, 1e-10, 1e-12);

  /** A tau by quadrature can be this far from an exact end of its range, such as 0. */
  private static final double SLACK = 1e-8;

  private final SearchSpace space;

  /**
   * Tau at every place tried so far. A bootstrap asks again and again, and the nearest bracket it.
   */
  private final NavigableMap<Double, Double> placeByTau = new TreeMap<>();

  TauInversion(SearchSpace space) {
    this.space = space;
  }

  /** The copula with the sample's tau, or a refusal with the reason that there is none. */
  Copula exact(PairSample sample) {
    double tau = sample.kendallTau();
    if (space.size() > 1 && space.family() != CopulaFamily.T) {
      throw new BadInputException("it has " + space.size() + " parameters, and tau fixes only one");
    }
    if (space.size() > 0) {
      double least = known().firstKey();
      double greatest = known().lastKey();
      if (greatest - least < SLACK) {
        throw new BadInputException("its tau is 0 whatever its parameter");
      }
      if (tau < least - SLACK || tau > greatest + SLACK) {
        throw new BadInputException(
            "its tau runs from "
                + Figures.fixed(least, 3)
                + " to "
                + Figures.fixed(greatest, 3)
                + ", but the sample's is "
                + Figures.fixed(tau, 3));
      }
    }
    return nearest(sample);
  }

  /** The copula whose tau is nearest to the sample's. */
  Copula nearest(PairSample sample) {
    if (space.size() == 0) {
      return space.copula(new double[0]);
    }
    double place = placeOf(sample.kendallTau());
    if (space.size() == 1) {
      return at(place);
    }
    DoubleUnaryOperator likelihood =
        freedom -> space.continuous(new double[] {place, freedom}).logLikelihood(sample);
    Maximum best = Maximiser.onInterval(likelihood, space.lower()[1], space.upper()[1]);
    return space.copula(new double[] {place, best.at(0)});
  }

  private double placeOf(double tau) {
    Map.Entry<Double, Double> below = known().floorEntry(tau + SLACK);
    Map.Entry<Double, Double> above = known().higherEntry(tau + SLACK);
    if (below == null) {
      return known().firstEntry().getValue();
    }
    if (above == null || below.getKey() >= tau - SLACK) {
      return below.getValue();
    }
    double from = Math.min(below.getValue(), above.getValue());
    double to = Math.max(below.getValue(), above.getValue());
    return SOLVER.findRoot(place -> tauAt(place) - tau, from, to);
  }

  private NavigableMap<Double, Double> known() {
    if (placeByTau.isEmpty()) {
      tauAt(space.lower()[0]);
      tauAt(space.upper()[0]);
    }
    return placeByTau;
  }

  private double tauAt(double place) {
    double tau = at(place).kendallTau();
    placeByTau.put(tau, place);
    return tau;
  }

  private Copula at(double place) {
    double[] point = space.lower();
    point[0] = place;
    return space.copula(point);
  }
}
