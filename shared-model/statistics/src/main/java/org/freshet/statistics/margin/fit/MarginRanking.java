package org.freshet.statistics.margin.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.MarginFamily;
import org.jspecify.annotations.Nullable;

/**
 * Families fitted to one sample.
 *
 * @param fits by rising AIC, but those that fell back on L-moments come after the others, and those
 *     with no finite AIC come last, by RMSE
 * @param refusals the families that cannot fit the sample
 */
public record MarginRanking(List<MarginFit> fits, List<Refusal> refusals) {

  /** A family that cannot fit the sample, and why. */
  public record Refusal(MarginFamily family, String reason) {}

  /**
   * Fits and ranks the families.
   *
   * @param threshold the value that all were chosen for passing, or null
   * @throws BadInputException if no family could fit: the values are too few or all the same
   */
  public static MarginRanking of(
      List<MarginFamily> families, FitMethod method, double[] values, @Nullable Double threshold) {
    Sample sample = Sample.of(values);
    List<MarginFit> fits = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    for (MarginFamily family : families) {
      try {
        fits.add(MarginEstimator.overThreshold(family, threshold).fit(method, sample));
      } catch (BadInputException cannotFit) {
        refusals.add(new Refusal(family, String.valueOf(cannotFit.getMessage())));
      }
    }
    fits.sort(
        Comparator.comparing(MarginFit::fellBack)
            .thenComparingDouble(MarginFit::aic)
            .thenComparingDouble(fit -> fit.goodness().rmse()));
    return new MarginRanking(List.copyOf(fits), List.copyOf(refusals));
  }
}
