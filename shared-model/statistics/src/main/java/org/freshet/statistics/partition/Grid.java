package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.Progress;

/**
 * A response at every combination of the factors' levels. The last factor changes fastest, and NaN
 * marks a combination without a value.
 */
final class Grid {
  private static final int CELLS_A_REPORT = 64;

  private final int[] levels;
  private final int[] strides;
  private final double[] values;

  private Grid(int[] levels, double[] values) {
    this.levels = levels;
    this.values = values;
    strides = new int[levels.length];
    int stride = values.length;
    for (int factor = 0; factor < levels.length; factor++) {
      stride /= levels[factor];
      strides[factor] = stride;
    }
  }

  /** Evaluates the response, which is given each factor's level. */
  static Grid of(int[] levels, ToDoubleFunction<int[]> response, Progress progress) {
    int size = Arrays.stream(levels).reduce(1, Math::multiplyExact);
    Grid grid = new Grid(levels.clone(), new double[size]);
    int[] at = new int[levels.length];
    for (int cell = 0; cell < size; cell++) {
      double value = response.applyAsDouble(at);
      grid.values[cell] = Response.isUsable(value) ? value : Double.NaN;
      grid.advance(at);
      if (cell % CELLS_A_REPORT == 0 || cell == size - 1) {
        progress.report("evaluating the grid", cell + 1, size);
      }
    }
    return grid;
  }

  /** Whether a variance is more than the rounding of values with this mean. */
  static boolean varies(double mean, double variance) {
    return variance > Math.max(1e-26 * mean * mean, 1e-290);
  }

  Grid copy() {
    return new Grid(levels, values.clone());
  }

  int factors() {
    return levels.length;
  }

  int levels(int factor) {
    return levels[factor];
  }

  /** How many cells lie between neighbouring levels of a factor. */
  int stride(int factor) {
    return strides[factor];
  }

  /** A factor's level in a cell. */
  int level(int cell, int factor) {
    return cell / strides[factor] % levels[factor];
  }

  /** The values themselves, not a copy. */
  double[] values() {
    return values;
  }

  /** Steps each factor's level on to the next cell's. */
  void advance(int[] at) {
    for (int factor = at.length - 1; factor >= 0 && ++at[factor] == levels[factor]; factor--) {
      at[factor] = 0;
    }
  }
}
