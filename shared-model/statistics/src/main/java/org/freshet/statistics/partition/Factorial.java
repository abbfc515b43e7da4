package org.freshet.statistics.partition;

import java.util.Optional;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Subsampling;

/** A response evaluated at every combination of levels, which both factorial methods analyse. */
public final class Factorial {
  private final Factors factors;
  private final double[][] values;
  private final Grid grid;
  private final Effects effects;

  /** {@code values} holds each factor's value at its levels. */
  Factorial(Factors factors, double[][] values, Grid grid) {
    this.factors = factors;
    this.values = values;
    this.grid = grid;
    this.effects = new Effects(grid);
  }

  /** The analysis of variance, unless the response is the same wherever it has a value. */
  public Optional<Anova> anova() {
    return Grid.varies(effects.mean(), effects.variance())
        ? Optional.of(AnovaTable.of(factors, values, effects))
        : Optional.empty();
  }

  /**
   * Full subsampling, unless every design is constant or invalid. It is exact up to ten million
   * designs; past that, the seed draws 100,000 of them.
   */
  public Optional<Subsampling> subsampling(long seed) {
    return FullSubsampling.of(factors, grid, effects, seed);
  }
}
