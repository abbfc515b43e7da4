package org.freshet.hydrology;

import java.util.Arrays;

/** Flows in m³/s at rising times, which are epoch days or seconds since 1970. */
public final class Samples {
  public static final Samples NONE = new Builder().build();

  private final long[] times;
  private final double[] flows;

  private Samples(long[] times, double[] flows) {
    this.times = times;
    this.flows = flows;
  }

  public int size() {
    return times.length;
  }

  public boolean isEmpty() {
    return times.length == 0;
  }

  public long time(int index) {
    return times[index];
  }

  public double flow(int index) {
    return flows[index];
  }

  /** The index of the first sample at or after this time; the size if there is none. */
  public int indexFrom(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 1;
  }

  /** The flow at exactly this time, or NaN. */
  public double flowAt(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? flows[found] : Double.NaN;
  }

  /** Collects samples in any order. Of two for one time the later wins, and NaN withdraws. */
  public static final class Builder {
    /** The centuries that a reading may lie in take 35 bits of seconds, which leaves these. */
    private static final int INDEX_BITS = 28;

    private long[] times = new long[16];
    private double[] flows = new double[16];
    private int size;
    private boolean rising = true;

    public void add(long time, double flow) {
      if (size == times.length) {
        times = Arrays.copyOf(times, 2 * size);
        flows = Arrays.copyOf(flows, 2 * size);
      }
      rising &= size == 0 || time >= times[size - 1];
      times[size] = time;
      flows[size++] = flow;
    }

    public Samples build() {
      if (!rising) {
        sort();
      }
      long[] keptTimes = new long[size];
      double[] keptFlows = new double[size];
      int kept = 0;
      for (int i = 0; i < size; i++) {
        boolean replaced = i + 1 < size && times[i + 1] == times[i];
        if (!replaced && !Double.isNaN(flows[i])) {
          keptTimes[kept] = times[i];
          keptFlows[kept++] = flows[i];
        }
      }
      return new Samples(Arrays.copyOf(keptTimes, kept), Arrays.copyOf(keptFlows, kept));
    }

    /** A stable sort with no boxing: each time carries its index in its low bits. */
    private void sort() {
      for (int i = 0; i < size; i++) {
        times[i] = (times[i] << INDEX_BITS) | i;
      }
      Arrays.sort(times, 0, size);
      double[] sorted = new double[flows.length];
      for (int i = 0; i < size; i++) {
        sorted[i] = flows[(int) (times[i] & ((1 << INDEX_BITS) - 1))];
        times[i] >>= INDEX_BITS;
      }
      flows = sorted;
      rising = true;
    }
  }
}
