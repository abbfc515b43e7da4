package org.freshet.statistics.mcmc.diagnostics;

import java.util.List;

/** The diagnostics of every parameter of a run, judged by the marks of Vehtari et al. (2021). */
public record Convergence(List<ChainDiagnostics> parameters) {
  /** R-hat must stay below this. */
  private static final double RHAT_LIMIT = 1.01;

  /** Bulk and tail effective sample sizes must reach this. */
  public static final double ENOUGH_ESS = 400;

  public Convergence {
    parameters = List.copyOf(parameters);
  }

  /** Of each parameter's draws, by chain and then by step. All chains have one length. */
  public static Convergence of(List<double[][]> traces) {
    RankNormaliser normaliser = new RankNormaliser(traces.get(0).length, traces.get(0)[0].length);
    return new Convergence(
        traces.stream().map(trace -> ChainDiagnostics.of(trace, normaliser)).toList());
  }

  public double maxRhat() {
    return parameters.stream().mapToDouble(ChainDiagnostics::rhat).max().orElse(1);
  }

  /** The least bulk or tail effective sample size. */
  public double minEss() {
    return parameters.stream()
        .mapToDouble(each -> Math.min(each.bulkEss(), each.tailEss()))
        .min()
        .orElse(0);
  }

  public boolean converged() {
    return maxRhat() < RHAT_LIMIT && minEss() >= ENOUGH_ESS;
  }
}
