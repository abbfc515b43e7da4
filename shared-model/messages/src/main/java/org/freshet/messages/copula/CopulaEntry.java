package org.freshet.messages.copula;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.ParameterRange;
import org.freshet.statistics.copula.fit.CopulaPosterior;
import org.freshet.statistics.copula.fit.CramerVonMises;
import org.freshet.statistics.copula.fit.Criterion;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.LocalSearch;
import org.freshet.statistics.copula.fit.RankedCopula;
import org.jspecify.annotations.Nullable;

/**
 * One fitted copula in a {@link CopulaRanking}.
 *
 * @param tau the copula's own Kendall's tau
 * @param logLikelihood the residual likelihood under that method, and otherwise the
 *     pseudo-likelihood
 * @param nse null if every pair has the same empirical joint probability
 * @param cramerVonMises the statistic of the test of fit; null, like {@code pValue}, with no test
 * @param ranks null for a copula that its test rejects
 * @param localSearch null unless the method is {@code residual}
 */
public record CopulaEntry(
    String family,
    int rotation,
    List<String> parameterNames,
    List<Double> parameters,
    double tau,
    double lowerTailDependence,
    double upperTailDependence,
    double logLikelihood,
    double aic,
    double bic,
    double rmse,
    @Nullable Double nse,
    @Nullable Double cramerVonMises,
    @Nullable Double pValue,
    boolean rejected,
    @Nullable Places ranks,
    @Nullable LocalResult localSearch,
    @Nullable CopulaPosterior posterior,
    List<String> warnings) {

  /** The copula's place, from 1, by each criterion. */
  public record Places(int likelihood, int aic, int bic) {}

  /** The best of the local searches, and how many of them ended at the global result. */
  public record LocalResult(List<Double> parameters, double rmse, int starts, int reachedGlobal) {}

  static CopulaEntry of(RankedCopula fit, FamilyRanking ranking) {
    Copula copula = fit.copula();
    CramerVonMises test = fit.test();
    LocalSearch local = fit.localSearch();
    return new CopulaEntry(
        copula.family().id(),
        copula.rotation(),
        copula.family().ranges().stream().map(ParameterRange::name).toList(),
        parametersOf(copula),
        copula.kendallTau(),
        copula.lowerTailDependence(),
        copula.upperTailDependence(),
        fit.logLikelihood(),
        fit.aic(),
        fit.bic(),
        fit.rmse(),
        fit.nse(),
        test == null ? null : test.statistic(),
        test == null ? null : test.pValue(),
        fit.rejected(),
        fit.rejected()
            ? null
            : new Places(
                ranking.rank(fit, Criterion.LIKELIHOOD),
                ranking.rank(fit, Criterion.AIC),
                ranking.rank(fit, Criterion.BIC)),
        local == null
            ? null
            : new LocalResult(
                parametersOf(local.copula()), local.rmse(), local.starts(), local.reachedGlobal()),
        fit.posterior(),
        fit.warnings());
  }

  private static List<Double> parametersOf(Copula copula) {
    return Arrays.stream(copula.parameters()).boxed().toList();
  }
}
