package org.freshet.messages.copula;

import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;
import org.freshet.statistics.dependence.ChiPlot;
import org.freshet.statistics.dependence.DependenceSummary;
import org.freshet.statistics.dependence.KPlot;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.jspecify.annotations.Nullable;

/**
 * Copula families fitted to one pair of variables, with the pair's dependence.
 *
 * @param method {@code likelihood}, {@code residual} or {@code tau}
 * @param rankedBy {@code likelihood}, {@code aic} or {@code bic}
 * @param bootstraps the samples behind each p-value; 0 if the fits were not tested
 * @param sampler what drew the posteriors; null if there are none
 * @param fits best first, with the rejected ones last
 * @param unfitted the families that could not be fitted
 */
public record CopulaRanking(
    int schema,
    List<String> variables,
    int pairs,
    String method,
    String rankedBy,
    int bootstraps,
    @Nullable String sampler,
    DependenceSummary dependence,
    List<CopulaEntry> fits,
    List<Unfitted> unfitted,
    KPlot kPlot,
    ChiPlot chiPlot,
    List<String> warnings) {

  /** A family that could not be fitted, and why. */
  public record Unfitted(String family, String reason) {}

  /** The document of a ranking for the two named variables. */
  public static CopulaRanking of(List<String> variables, FamilyRanking ranking) {
    RankingPlan plan = ranking.plan();
    SamplingPlan sampling = plan.posterior();
    return new CopulaRanking(
        Json.SCHEMA,
        List.copyOf(variables),
        ranking.observations(),
        plan.method().id(),
        plan.criterion().id(),
        plan.bootstraps(),
        sampling == null ? null : sampling.sampler().id(),
        ranking.dependence(),
        ranking.fits().stream().map(fit -> CopulaEntry.of(fit, ranking)).toList(),
        ranking.unfitted().stream()
            .map(each -> new Unfitted(each.family().id(), each.reason()))
            .toList(),
        ranking.kPlot(),
        ranking.chiPlot(),
        ranking.warnings());
  }
}
