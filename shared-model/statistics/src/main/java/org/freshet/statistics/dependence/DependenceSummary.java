package org.freshet.statistics.dependence;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.freshet.statistics.BadInputException;

/** Kendall's tau-b, Spearman's rho and Pearson's r, each with its test of independence. */
public record DependenceSummary(Association kendall, Association spearman, Association pearson) {
  private static final int FEWEST_PAIRS = 3;

  /** The three measures. A constant variable gives 0 for each. */
  public static DependenceSummary of(double[] x, double[] y) {
    if (x.length < FEWEST_PAIRS) {
      throw new BadInputException(
          "a test of independence needs 3 pairs or more, but there are " + x.length);
    }
    return new DependenceSummary(
        KendallTau.test(x, y), correlation(Ranks.of(x), Ranks.of(y)), correlation(x, y));
  }

  /** Tested by Student's t with n - 2 degrees of freedom. */
  private static Association correlation(double[] x, double[] y) {
    double raw = new PearsonsCorrelation().correlation(scaled(x), scaled(y));
    double r = Double.isNaN(raw) ? 0 : Math.max(-1, Math.min(1, raw));
    return new Association(r, RegularizedBeta.value((1 - r) * (1 + r), (x.length - 2) / 2.0, 0.5));
  }

  /** Scaled by a power of two, so that no square overflows or vanishes. */
  private static double[] scaled(double[] values) {
    int exponent = Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    return Arrays.stream(values).map(value -> Math.scalb(value, -exponent)).toArray();
  }
}
