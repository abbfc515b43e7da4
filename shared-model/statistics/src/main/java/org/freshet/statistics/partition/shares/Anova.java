package org.freshet.statistics.partition.shares;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The multilevel factorial analysis of variance of Fan et al.'s factorial Bayesian copula.
 *
 * @param combinations the size of the grid
 * @param invalid the combinations that give no model or no finite response; the main effects of the
 *     others stand in for them
 * @param table main effects, pairs, {@code error} (all higher orders) and {@code total}
 */
public record Anova(
    Map<String, Double> shares,
    Map<String, Double> groups,
    int combinations,
    int invalid,
    List<Term> table,
    List<MainEffect> mainEffects,
    List<Interaction> interactions)
    implements Split {

  /**
   * One line of the table. A pair is named {@code first:second}. F and p are absent where there is
   * no error to compare with.
   */
  public record Term(
      String source,
      double sumOfSquares,
      int degreesOfFreedom,
      @Nullable Double meanSquare,
      @Nullable Double f,
      @Nullable Double p,
      double share) {}

  /** A factor's value at each level, and the mean response there. */
  public record MainEffect(String factor, List<Double> values, List<Double> means) {}

  /** The mean response at each level of the first factor (rows) and of the second (columns). */
  public record Interaction(String first, String second, double share, List<List<Double>> means) {}
}
