package org.freshet.messages.flood;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One measure of every event in a series.
 *
 * @param unit empty where it is not known, as for a table's column
 * @param description what was measured, such as "daily mean flow at the peak"
 * @param threshold the value that every event was chosen for passing, if there is one
 */
public record Variable(
    String name, String unit, String description, @Nullable Double threshold, List<Double> values) {

  /** The values, for the statistics library. */
  public double[] sample() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
