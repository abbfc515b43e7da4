package org.freshet.hydrology;

/**
 * What the readings say of one step, in m³/s.
 *
 * @param mean NaN unless the readings cover the step
 * @param crest the greatest running mean over one step's length that ends within the step
 * @param highest the greatest reading; NaN if the step has none
 * @param passed the water known to have passed within the step, spread over its whole length
 */
public record StepFlow(double mean, double crest, double highest, double passed) {
  public static final StepFlow MISSING = of(Double.NaN);

  /** A step of which only the mean is known, as with a daily value. */
  public static StepFlow of(double mean) {
    return new StepFlow(mean, mean, mean, mean);
  }

  public boolean hasReading() {
    return !Double.isNaN(highest);
  }

  public boolean hasMean() {
    return !Double.isNaN(mean);
  }
}
