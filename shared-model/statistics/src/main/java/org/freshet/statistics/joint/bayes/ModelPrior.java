package org.freshet.statistics.joint.bayes;

import java.util.List;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;

/**
 * The weight of a candidate before DIC has its say. DIC judges the ordinary floods, of which a
 * record mostly consists. A rigid tail, or a copula whose extremes part ways, fits those as well as
 * any, and then understates the rare ones with confidence.
 */
public final class ModelPrior {
  /** The families whose third parameter lets the upper tail be bounded, light or heavy. */
  public static final List<MarginFamily> FREE_TAILS =
      List.of(MarginFamily.GEV, MarginFamily.LOG_PEARSON3);

  /** Chosen by simulation, so that the 90% intervals miss about as often on either side. */
  private static final double ODDS = 2;

  private ModelPrior() {}

  /** Doubled for each margin with a free tail, and for a pair with upper-tail dependence. */
  static double weight(ModelChoice choice) {
    double weight = 1;
    for (MarginEstimator margin : choice.margins()) {
      weight *= FREE_TAILS.contains(margin.family()) ? ODDS : 1;
    }
    boolean joinsExtremes =
        choice.dependence() instanceof Dependence.Pair pair
            && pair.copula().upperTailDependence() > 0;
    return joinsExtremes ? ODDS * weight : weight;
  }
}
