package org.freshet.statistics.joint.bayes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.Figures;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.mcmc.diagnostics.Convergence;

/**
 * Candidates' posteriors, weighted in proportion to their {@link ModelPrior} and to exp(-DIC / 8).
 * The usual exp(-DIC / 2) trusts a short record's ranking too much, and gives intervals that miss.
 */
public final class ModelAverage {
  /** The diagnostics cover the best candidates that together hold this much of the weight. */
  private static final double DIAGNOSED_WEIGHT = 0.99;

  /** A prior is mentioned once the candidates that it decides hold this much of the weight. */
  private static final double NOTABLE_WEIGHT = 0.02;

  private final List<Member> members;
  private final List<String> failures;

  /** One candidate and its share of the weight. */
  public record Member(JointPosterior posterior, double weight) {}

  ModelAverage(List<JointPosterior> posteriors, List<String> failures) {
    List<JointPosterior> ranked =
        posteriors.stream().sorted(Comparator.comparingDouble(JointPosterior::dic)).toList();
    double least = ranked.get(0).dic();
    double total = ranked.stream().mapToDouble(each -> support(each, least)).sum();
    this.members =
        ranked.stream().map(each -> new Member(each, support(each, least) / total)).toList();
    this.failures = List.copyOf(failures);
  }

  /** By DIC, the lowest first. That one need not have the greatest weight. */
  public List<Member> members() {
    return members;
  }

  public JointPosterior best() {
    return members.get(0).posterior();
  }

  /** The diagnostics of every parameter of the candidates that hold 99% of the weight. */
  public Convergence convergence() {
    return new Convergence(
        leaders(DIAGNOSED_WEIGHT).stream()
            .flatMap(member -> member.posterior().convergence().parameters().stream())
            .toList());
  }

  /** {@code count} draws, shared out by weight. A candidate whose share is none is left out. */
  public List<ModelDraws> pooled(int count) {
    List<ModelDraws> pooled = new ArrayList<>();
    double weight = 0;
    int given = 0;
    for (Member member : members) {
      weight += member.weight();
      int share = (int) Math.round(weight * count) - given;
      if (share > 0) {
        pooled.add(member.posterior().draws(share));
        given += share;
      }
    }
    return List.copyOf(pooled);
  }

  /**
   * Chains that have not converged, priors that decide, and candidates that could not be fitted.
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Convergence convergence = convergence();
    if (!convergence.converged()) {
      warnings.add(
          "The sampler has not converged: R-hat reaches "
              + Figures.fixed(convergence.maxRhat(), 3)
              + " (it should be under 1.01) and the effective sample size falls to "
              + Figures.fixed(convergence.minEss(), 0)
              + " (it should be 400 or more). Do not rely on these results: allow more steps,"
              + " or fix simpler families.");
    }
    warnings.addAll(priorWarnings());
    failures.forEach(failure -> warnings.add("The candidate " + failure + "."));
    return List.copyOf(warnings);
  }

  /** The fewest best candidates that hold the given share of the weight. */
  List<Member> leaders(double share) {
    int count = 0;
    for (double held = 0; held < share && count < members.size(); count++) {
      held += members.get(count).weight();
    }
    return members.subList(0, count);
  }

  private static double support(JointPosterior candidate, double leastDic) {
    return ModelPrior.weight(candidate.choice()) * Math.exp((leastDic - candidate.dic()) / 8);
  }

  private List<String> priorWarnings() {
    record Tally(PriorInfluence first, double weight) {}
    Map<List<String>, Tally> tallies = new LinkedHashMap<>();
    for (Member member : leaders(DIAGNOSED_WEIGHT)) {
      for (PriorInfluence influence : member.posterior().priorInfluences()) {
        tallies.merge(
            List.of(influence.parameter(), influence.family()),
            new Tally(influence, member.weight()),
            (known, more) -> new Tally(known.first(), known.weight() + more.weight()));
      }
    }
    return tallies.values().stream()
        .filter(tally -> tally.weight() >= NOTABLE_WEIGHT)
        .map(tally -> tally.first().warning(tally.weight()))
        .toList();
  }
}
