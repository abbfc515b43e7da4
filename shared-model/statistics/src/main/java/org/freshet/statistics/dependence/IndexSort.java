package org.freshet.statistics.dependence;

/**
 * A stable sort of indices by their finite values, which the JDK has for boxed ones only. It deals
 * them into as many buckets as there are values, so it seldom has to compare two.
 */
final class IndexSort {
  private static final int FEW = 24;

  private final long[] keys;
  private final int[] order;
  private final int[] spare;

  private IndexSort(double[] values) {
    keys = new long[values.length];
    order = new int[values.length];
    spare = new int[values.length];
    for (int i = 0; i < keys.length; i++) {
      // These bits rise with the value. Adding zero makes one key of -0.0 and 0.0.
      long bits = Double.doubleToRawLongBits(values[i] + 0.0);
      keys[i] = bits ^ (bits >> 63 >>> 1);
      order[i] = i;
    }
  }

  static int[] of(double[] values) {
    IndexSort sort = new IndexSort(values);
    sort.deal(0, values.length);
    sort.insert();
    return sort.order;
  }

  /** Leaves each index among a few neighbours of its place. Each level uses up 4 bits or more. */
  private void deal(int from, int to) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, keys[order[i]]);
      greatest = Math.max(greatest, keys[order[i]]);
    }
    if (to - from <= FEW || least == greatest) {
      return;
    }
    int shift =
        Math.max(
            0, Long.numberOfLeadingZeros(to - from) - Long.numberOfLeadingZeros(greatest - least));
    int[] starts = new int[(int) ((greatest - least) >>> shift) + 2];
    for (int i = from; i < to; i++) {
      starts[(int) ((keys[order[i]] - least) >>> shift)]++;
    }
    starts[0] += from;
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int i = to - 1; i >= from; i--) {
      spare[--starts[(int) ((keys[order[i]] - least) >>> shift)]] = order[i];
    }
    System.arraycopy(spare, from, order, from, to - from);
    for (int bucket = 1; bucket < starts.length; bucket++) {
      if (starts[bucket] - starts[bucket - 1] > FEW) {
        deal(starts[bucket - 1], starts[bucket]);
      }
    }
  }

  private void insert() {
    for (int i = 1; i < order.length; i++) {
      int index = order[i];
      int place = i;
      for (; place > 0 && keys[order[place - 1]] > keys[index]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
  }
}
