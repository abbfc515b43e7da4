package org.freshet.statistics.dependence;

import java.util.stream.IntStream;

/** Keeps a plot of a long sample small. */
final class Thinning {
  private Thinning() {}

  /** Every index below {@code size}, or {@code limit} of them evenly spaced from first to last. */
  static IntStream indices(int size, int limit) {
    return size <= limit
        ? IntStream.range(0, size)
        : IntStream.range(0, limit)
            .map(i -> (int) ((long) i * (size - 1) / Math.max(1, limit - 1)));
  }
}
