package org.freshet.messages.risk;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A structure whose response decides failure: either a weighted sum or a reservoir.
 *
 * @param weights of the two variables, in the order of {@link RiskModel#variables}
 * @param reservoir a level pool's table, from the level at which each flood finds it
 */
public record StructureDocument(@Nullable List<Double> weights, @Nullable List<Row> reservoir) {
  private static final int MOST_ROWS = 1000;

  /** A level in any unit, with the storage in hm³ and the outflow in m³/s at it. */
  public record Row(double level, double storage, double outflow) {}

  public StructureDocument {
    if ((weights == null) == (reservoir == null)) {
      throw new BadInputException("structure: give either weights or a reservoir");
    }
    if (weights != null && weights.size() != 2) {
      throw new BadInputException("weights: give two numbers, not " + weights.size());
    }
    if (reservoir != null && reservoir.size() > MOST_ROWS) {
      throw new BadInputException(
          "reservoir: give at most " + MOST_ROWS + " rows, not " + reservoir.size());
    }
  }
}
