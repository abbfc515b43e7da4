package org.freshet.messages.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the draws can be trusted, over the candidates that hold 99% of the weight.
 *
 * @param maxRhat the greatest rank-normalised R-hat of any parameter; 1 for a bootstrap, whose
 *     draws are independent
 * @param minEss the least bulk or tail effective sample size of any parameter
 * @param converged whether R-hat is under 1.01 and the effective sample size at least 400
 * @param method the sampler's name, or the kind of bootstrap
 * @param parameters the figures of each parameter of the best candidate
 * @param bootstrap present under the bootstrap
 */
public record Diagnostics(
    double maxRhat,
    double minEss,
    boolean converged,
    String method,
    List<Parameter> parameters,
    @Nullable Resamples bootstrap) {

  /** One parameter's figures. {@code gewekeZ} holds one score for each chain. */
  public record Parameter(
      String name, double rhat, double bulkEss, double tailEss, List<Double> gewekeZ) {}

  /**
   * What became of the resamples.
   *
   * @param failedShare the share that could not be fitted
   * @param rejectedShare the share dropped by the tests of fit; absent if they were not asked for
   */
  public record Resamples(int count, double failedShare, @Nullable Double rejectedShare) {}
}
