package org.freshet.statistics.copula.fit;

import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.ParameterRange;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@link FamilyRanking}.
 *
 * @param logLikelihood the residual likelihood under that method, and otherwise the
 *     pseudo-likelihood
 * @param rmse the root mean square of the copula less the empirical joint probability
 * @param nse the Nash-Sutcliffe efficiency of the same; null if those probabilities are all equal
 */
public record RankedCopula(
    Copula copula,
    double logLikelihood,
    int observations,
    double rmse,
    @Nullable Double nse,
    @Nullable LocalSearch localSearch,
    @Nullable CramerVonMises test,
    @Nullable CopulaPosterior posterior) {

  /** A parameter this near to a bound, relative to the bound's size, sits on it. */
  private static final double ON_BOUND = 1e-4;

  public double aic() {
    return score(Criterion.AIC);
  }

  public double bic() {
    return score(Criterion.BIC);
  }

  double score(Criterion criterion) {
    return criterion.score(logLikelihood, copula, observations);
  }

  public boolean rejected() {
    return test != null && test.rejects();
  }

  /** Parameters that sit on a bound of their search, and a posterior that did not converge. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double[] values = copula.parameters();
    for (int i = 0; i < values.length; i++) {
      ParameterRange range = copula.family().ranges().get(i);
      if (near(values[i], range.lower())) {
        warnings.add(
            range.name() + " is on its lower bound, " + Figures.significant(range.lower(), 6));
      } else if (near(values[i], range.upper())) {
        warnings.add(
            range.name() + " is on its upper bound, " + Figures.significant(range.upper(), 6));
      }
    }
    if (posterior != null && !posterior.converged()) {
      warnings.add("the posterior did not converge, so its ranges are rough");
    }
    return warnings;
  }

  private static boolean near(double value, double bound) {
    return Math.abs(value - bound) <= ON_BOUND * Math.max(Math.abs(bound), 0.1);
  }
}
