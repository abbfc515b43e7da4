package org.freshet.statistics.partition;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Analyses the two-level designs that lie within a grid.
 *
 * <p>Choosing two levels of the first factor folds the grid into a smaller one, whose cells each
 * hold a mean, a variance and that factor's effect. The next factor folds it again, until one cell
 * is left. Designs that begin with the same choices share those folds, so a design costs a few
 * operations a factor instead of a pass over its corners. Variances merge as in Chan, Golub and
 * LeVeque (1979), without cancellation.
 */
final class TwoLevelDesigns {
  private static final int MEAN = 0;
  private static final int VARIANCE = 1;
  private static final int EFFECTS = 2;

  private final int[] levels;
  private final ShareTally tally;

  /** After j folds, each cell is {@code EFFECTS + j} numbers; before the first, just its value. */
  private final double[][] folds;

  private final double[] shares;

  private TwoLevelDesigns(int[] levels, double[] values) {
    this.levels = levels;
    tally = new ShareTally(levels.length + 1);
    shares = new double[levels.length + 1];
    folds = new double[levels.length + 1][];
    folds[0] = values;
    int cells = values.length;
    for (int j = 1; j <= levels.length; j++) {
      cells /= levels[j - 1];
      folds[j] = new double[cells * (EFFECTS + j)];
    }
  }

  static long count(Grid grid) {
    long designs = 1;
    for (int factor = 0; factor < grid.factors(); factor++) {
      designs *= grid.levels(factor) * (grid.levels(factor) - 1L) / 2;
    }
    return designs;
  }

  /** Every design. */
  static ShareTally all(Grid grid) {
    int[] levels = new int[grid.factors()];
    Arrays.setAll(levels, grid::levels);
    TwoLevelDesigns designs = new TwoLevelDesigns(levels, grid.values());
    designs.choose(0);
    return designs.tally;
  }

  /** So many designs, drawn at random with replacement. */
  static ShareTally sample(Grid grid, int count, UniformRandomProvider random) {
    int[] two = new int[grid.factors()];
    Arrays.fill(two, 2);
    int[] cells = new int[1 << two.length];
    double[] corners = new double[cells.length];
    TwoLevelDesigns designs = new TwoLevelDesigns(two, corners);
    for (int design = 0; design < count; design++) {
      drawCorners(grid, random, cells);
      for (int corner = 0; corner < cells.length; corner++) {
        corners[corner] = grid.values()[cells[corner]];
      }
      designs.choose(0);
    }
    return designs.tally;
  }

  private static void drawCorners(Grid grid, UniformRandomProvider random, int[] cells) {
    cells[0] = 0;
    int known = 1;
    for (int factor = grid.factors() - 1; factor >= 0; factor--) {
      int levels = grid.levels(factor);
      int a = random.nextInt(levels);
      int b = (a + 1 + random.nextInt(levels - 1)) % levels;
      for (int corner = 0; corner < known; corner++) {
        cells[known + corner] = cells[corner] + b * grid.stride(factor);
        cells[corner] += a * grid.stride(factor);
      }
      known *= 2;
    }
  }

  private void choose(int factor) {
    if (factor == levels.length) {
      finish(folds[factor]);
      return;
    }
    int block = folds[factor].length / levels[factor];
    for (int a = 0; a < levels[factor]; a++) {
      for (int b = a + 1; b < levels[factor]; b++) {
        if (factor == 0) {
          foldValues(a * block, b * block);
        } else {
          fold(factor, a * block, b * block);
        }
        choose(factor + 1);
      }
    }
  }

  private void foldValues(int first, int second) {
    double[] from = folds[0];
    double[] to = folds[1];
    for (int out = 0, cell = 0; out < to.length; out += EFFECTS + 1, cell++) {
      double effect = (from[second + cell] - from[first + cell]) / 2;
      to[out + MEAN] = (from[first + cell] + from[second + cell]) / 2;
      to[out + VARIANCE] = effect * effect;
      to[out + EFFECTS] = effect;
    }
  }

  private void fold(int factor, int first, int second) {
    double[] from = folds[factor];
    double[] to = folds[factor + 1];
    int width = EFFECTS + factor;
    for (int out = 0, in = 0; out < to.length; out += width + 1, in += width) {
      for (int i = 0; i < width; i++) {
        to[out + i] = (from[first + in + i] + from[second + in + i]) / 2;
      }
      double effect = (from[second + in + MEAN] - from[first + in + MEAN]) / 2;
      to[out + VARIANCE] += effect * effect;
      to[out + width] = effect;
    }
  }

  private void finish(double[] design) {
    if (Double.isNaN(design[MEAN])) {
      tally.addInvalid();
    } else if (!Grid.varies(design[MEAN], design[VARIANCE])) {
      tally.addConstant();
    } else {
      double rest = 1;
      for (int factor = 0; factor < levels.length; factor++) {
        shares[factor] = design[EFFECTS + factor] * design[EFFECTS + factor] / design[VARIANCE];
        rest -= shares[factor];
      }
      shares[levels.length] = Math.max(0, rest);
      tally.add(shares);
    }
  }
}
