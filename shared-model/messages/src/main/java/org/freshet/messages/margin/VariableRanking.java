package org.freshet.messages.margin;

import java.util.List;

/**
 * Every family's fit to one variable.
 *
 * @param fits the best first
 * @param unfitted the families that cannot fit these values
 * @param shortlist the families that joint models are made of, the best first
 * @param observed the values in rising order, thinned in a long record: one axis of a Q-Q plot
 * @param plottingPositions the empirical probability of each of those: one axis of a P-P plot
 */
public record VariableRanking(
    String variable,
    List<RankedMargin> fits,
    List<Unfitted> unfitted,
    List<ShortlistedMargin> shortlist,
    List<Double> observed,
    List<Double> plottingPositions) {

  /** A family that cannot fit the values, and why. */
  public record Unfitted(String family, String reason) {}
}
