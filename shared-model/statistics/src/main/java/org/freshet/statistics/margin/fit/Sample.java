package org.freshet.statistics.margin.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.BadInputException;

/** Finite values that vary, in rising order, with their first L-moments. */
final class Sample {
  private static final int MIN_SIZE = 4;

  /** A spread below this share of the values is rounding noise. */
  private static final double MIN_RELATIVE_RANGE = 1e-10;

  private final double[] sorted;
  private final double mean;
  private final double lScale;
  private final double lSkewness;

  private Sample(double[] values) {
    Arrays.sort(values);
    sorted = values;
    int n = values.length;
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    mean = values[0] + sum / n;
    double second = 0;
    double third = 0;
    for (int i = 0; i < n; i++) {
      double below = i / (n - 1.0);
      second += (2 * below - 1) * (values[i] - mean);
      third += (6 * below * (i - 1) / (n - 2) - 6 * below + 1) * (values[i] - mean);
    }
    lScale = second / n;
    lSkewness = third / second;
  }

  static Sample of(double[] values) {
    if (values.length < MIN_SIZE) {
      throw new BadInputException(
          "a fit needs " + MIN_SIZE + " values or more, but there are " + values.length);
    }
    Sample sample = new Sample(values.clone());
    double range = sample.max() - sample.min();
    if (!Double.isFinite(range * range * values.length)) {
      throw new BadInputException("a value is not a finite number, or is too large to fit");
    }
    if (range <= MIN_RELATIVE_RANGE * Math.abs(sample.mean) || range * range < Double.MIN_NORMAL) {
      throw new BadInputException("all " + values.length + " values are the same");
    }
    return sample;
  }

  /** The sample of a function of each value. */
  Sample map(DoubleUnaryOperator function) {
    double[] mapped = new double[sorted.length];
    Arrays.setAll(mapped, i -> function.applyAsDouble(sorted[i]));
    return new Sample(mapped);
  }

  /** This sample, for a family that has no values at or below zero. */
  Sample positive() {
    if (min() <= 0) {
      throw new BadInputException("it needs values above zero, but the smallest is " + min());
    }
    return this;
  }

  double[] values() {
    return sorted.clone();
  }

  /** The value with {@code index} others before it. */
  double at(int index) {
    return sorted[index];
  }

  int size() {
    return sorted.length;
  }

  double min() {
    return sorted[0];
  }

  double max() {
    return sorted[sorted.length - 1];
  }

  double mean() {
    return mean;
  }

  double meanOf(DoubleUnaryOperator function) {
    double sum = 0;
    for (double value : sorted) {
      sum += function.applyAsDouble(value);
    }
    return sum / sorted.length;
  }

  /** The standard deviation with divisor n, as the likelihood has it. */
  double sd() {
    return Math.sqrt(meanOf(x -> (x - mean) * (x - mean)));
  }

  /** λ₂. */
  double lScale() {
    return lScale;
  }

  /** λ₂ / λ₁, of values that are not negative. */
  double lVariation() {
    return attainable(lScale / mean);
  }

  /** λ₃ / λ₂. */
  double lSkewness() {
    return attainable(lSkewness);
  }

  private static double attainable(double ratio) {
    if (!(Math.abs(ratio) < 1 - 1e-6)) {
      throw new BadInputException(
          "no distribution has its L-moments, as one value holds all of the spread");
    }
    return ratio;
  }
}
