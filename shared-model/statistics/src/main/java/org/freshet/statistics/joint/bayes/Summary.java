package org.freshet.statistics.joint.bayes;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** The figures of a sample that scale its priors and coordinates. */
record Summary(int size, double mean, double sd, End least, End greatest) {

  /** An extreme of the sample, and how many values equal it. */
  record End(double value, int ties) {}

  static Summary of(double[] values) {
    return new Summary(
        values.length,
        Mean.of(values).getAsDouble(),
        StandardDeviation.of(values).getAsDouble(),
        end(values, Arrays.stream(values).min().orElseThrow()),
        end(values, Arrays.stream(values).max().orElseThrow()));
  }

  private static End end(double[] values, double extreme) {
    return new End(extreme, (int) Arrays.stream(values).filter(x -> x == extreme).count());
  }
}
