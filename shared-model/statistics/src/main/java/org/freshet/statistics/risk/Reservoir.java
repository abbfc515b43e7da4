package org.freshet.statistics.risk;

import org.freshet.statistics.BadInputException;

/**
 * A level pool, routed by the storage-indication (modified Puls) method. It starts each flood at
 * its table's first row. Values between rows are linear, and the last two rows are extended
 * upwards.
 */
public final class Reservoir {
  private static final int STEPS = 240;

  private final double[] level;
  private final double[] storage;
  private final double[] outflow;

  private Reservoir(double[] level, double[] storage, double[] outflow) {
    this.level = level.clone();
    this.storage = storage.clone();
    this.outflow = outflow.clone();
  }

  /** From rising levels in any unit, with the storage in hm³ and the outflow in m³/s at each. */
  public static Reservoir of(double[] level, double[] storage, double[] outflow) {
    if (level.length < 2 || storage.length != level.length || outflow.length != level.length) {
      throw new BadInputException(
          "reservoir: needs two or more rows, each with a level, a storage and an outflow");
    }
    requireRising("storage", storage, true);
    requireRising("level", level, true);
    requireRising("outflow", outflow, false);
    if (outflow[0] < 0) {
      throw new BadInputException("outflow: must not be negative, but row 1 has " + outflow[0]);
    }
    return new Reservoir(level, storage, outflow);
  }

  private static void requireRising(String name, double[] column, boolean strictly) {
    for (int row = 0; row < column.length; row++) {
      double before = row == 0 ? Double.NEGATIVE_INFINITY : column[row - 1];
      boolean rises = column[row] > before || (!strictly && column[row] == before);
      if (!rises || !Double.isFinite(column[row])) {
        throw new BadInputException(
            name
                + (strictly ? ": must rise" : ": must not fall")
                + " from row to row of the reservoir's table, but row "
                + (row + 1)
                + " has "
                + column[row]);
      }
    }
  }

  /** The last row's level, above which the table is extended. */
  public double topLevel() {
    return level[level.length - 1];
  }

  /** The highest level as a response to the peak and the volume of a flood of this shape. */
  public Structure routing(Hydrograph shape) {
    double[] shares = shape.shares(STEPS);
    double sum = 0;
    for (int k = 1; k <= STEPS; k++) {
      sum += (shares[k - 1] + shares[k]) / 2;
    }
    double stepsAtPeak = sum;
    return (peak, volume) ->
        peak > 0 && volume > 0
            ? highestLevel(shares, peak, volume / (peak * stepsAtPeak) / 2)
            : level[0];
  }

  /**
   * Steps N = S + h·O by N' = N + h·(I + I' - 2·O).
   *
   * @param h the hm³ that 1 m³/s delivers in half a step
   */
  private double highestLevel(double[] shares, double peak, double h) {
    double least = indication(0, h);
    double n = least;
    double out = outflow[0];
    double highest = level[0];
    int row = 0;
    for (int k = 1; k <= STEPS; k++) {
      n = Math.max(least, n + h * (peak * (shares[k - 1] + shares[k]) - 2 * out));
      while (row < level.length - 2 && n > indication(row + 1, h)) {
        row++;
      }
      while (row > 0 && n < indication(row, h)) {
        row--;
      }
      double part = (n - indication(row, h)) / (indication(row + 1, h) - indication(row, h));
      out = outflow[row] + part * (outflow[row + 1] - outflow[row]);
      highest = Math.max(highest, level[row] + part * (level[row + 1] - level[row]));
    }
    return highest;
  }

  private double indication(int row, double h) {
    return storage[row] + h * outflow[row];
  }
}
