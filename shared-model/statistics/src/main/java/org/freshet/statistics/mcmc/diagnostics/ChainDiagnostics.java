package org.freshet.statistics.mcmc.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.Quantiles;

/**
 * How well the chains have explored one quantity (Vehtari et al. 2021). All values are finite.
 *
 * @param rhat the greater of the rank-normalised split R-hats of the draws and the folded draws
 * @param bulkEss the effective sample size of the rank-normalised draws
 * @param tailEss the lesser effective sample size of the 5% and 95% quantiles
 * @param gewekeZ for each chain, the z-score between its first tenth and its last half
 */
public record ChainDiagnostics(double rhat, double bulkEss, double tailEss, List<Double> gewekeZ) {

  public ChainDiagnostics {
    gewekeZ = List.copyOf(gewekeZ);
  }

  /** The diagnostics of chains of equal length. */
  public static ChainDiagnostics of(double[]... chains) {
    return of(chains, new RankNormaliser(chains.length, chains[0].length));
  }

  static ChainDiagnostics of(double[][] chains, RankNormaliser normaliser) {
    int length = chains[0].length;
    double[] all = new double[chains.length * length];
    double[][] halves = new double[2 * chains.length][];
    for (int i = 0; i < chains.length; i++) {
      System.arraycopy(chains[i], 0, all, i * length, length);
      halves[2 * i] = Arrays.copyOfRange(chains[i], 0, length / 2);
      halves[2 * i + 1] = Arrays.copyOfRange(chains[i], length - length / 2, length);
    }
    double[] points = Quantiles.of(all, 0.05, 0.5, 0.95);
    SplitChains bulk = new SplitChains(normaliser.scores(halves));
    SplitChains folded =
        new SplitChains(normaliser.scores(map(halves, x -> Math.abs(x - points[1]))));
    SplitChains low = new SplitChains(map(halves, x -> x <= points[0] ? 1 : 0));
    SplitChains high = new SplitChains(map(halves, x -> x <= points[2] ? 1 : 0));
    return new ChainDiagnostics(
        Math.max(bulk.rhat(), folded.rhat()),
        bulk.ess(),
        Math.min(low.ess(), high.ess()),
        Arrays.stream(chains).map(Geweke::z).toList());
  }

  private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
    double[][] mapped = new double[chains.length][chains[0].length];
    for (int i = 0; i < chains.length; i++) {
      for (int j = 0; j < mapped[i].length; j++) {
        mapped[i][j] = function.applyAsDouble(chains[i][j]);
      }
    }
    return mapped;
  }
}
