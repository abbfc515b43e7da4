package org.freshet.hydrology;

import java.util.Arrays;

/**
 * Turns readings into steps. A step depends only on the readings from {@link #STEPS_BEFORE} before
 * it to {@link #STEPS_AFTER} after it, so any part of a record can be averaged again by itself,
 * with the same result to the last bit.
 */
public final class StepAveraging {
  public static final int STEPS_BEFORE = 2;
  public static final int STEPS_AFTER = 1;

  /** How much longer than the readings' usual spacing a hole may be. */
  private static final double JITTER = 1.5;

  private final StepGrid grid;
  private final Samples days;
  private final Samples moments;

  /**
   * Averages daily values and instantaneous readings.
   *
   * @param days by epoch day; they win over a day's finer readings, and shorter steps ignore them
   * @param moments by the second
   */
  public StepAveraging(StepGrid grid, Samples days, Samples moments) {
    this.grid = grid;
    this.days = grid.isDaily() ? days : Samples.NONE;
    this.moments = moments;
  }

  /** The first step that has a reading; above {@link #last()} if none has. */
  public long first() {
    return Math.min(
        days.isEmpty() ? Long.MAX_VALUE : days.time(0),
        moments.isEmpty() ? Long.MAX_VALUE : grid.stepAt(moments.time(0)));
  }

  /** The last step that has a reading. */
  public long last() {
    return Math.max(
        days.isEmpty() ? Long.MIN_VALUE : days.time(days.size() - 1),
        moments.isEmpty() ? Long.MIN_VALUE : grid.stepAt(moments.time(moments.size() - 1)));
  }

  /** The steps from the first to the last, both included. */
  public StepFlows between(long first, long last) {
    StepFlows flows = new StepFlows(grid, first, last);
    for (long step = first; step <= last; step++) {
      double daily = days.flowAt(step);
      if (!Double.isNaN(daily)) {
        flows.set(step, StepFlow.of(daily));
      } else if (!moments.isEmpty()) {
        flows.set(step, fromMoments(step));
      }
    }
    return flows;
  }

  private StepFlow fromMoments(long step) {
    long start = grid.start(step);
    long end = grid.start(step + 1);
    int from = moments.indexFrom(start);
    int to = moments.indexFrom(end);
    if (from == to) {
      return StepFlow.MISSING;
    }
    int earliest = moments.indexFrom(grid.start(step - STEPS_BEFORE));
    int latest = moments.indexFrom(grid.start(step + 1 + STEPS_AFTER));
    PassingWater water =
        new PassingWater(moments, earliest, to, grid.seconds(), days.flowAt(step - 1));
    double highest = Double.NEGATIVE_INFINITY;
    double crest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      highest = Math.max(highest, moments.flow(i));
      crest = Math.max(crest, water.between(moments.time(i) - grid.seconds(), moments.time(i)));
    }
    crest /= grid.seconds();
    boolean covered =
        latest - earliest > 1
            && (latest > to || reaches(end, to))
            && !hasHole(from, to, end - start, earliest, latest);
    if (!covered) {
      double passed = water.between(start, moments.time(to - 1)) / grid.seconds();
      return new StepFlow(Double.NaN, crest, highest, passed);
    }
    double mean = mean(from, to, end - start);
    return new StepFlow(mean, Math.max(crest, mean), highest, mean);
  }

  /** Whether the next reading is not due before the step's end. */
  private boolean reaches(long end, int to) {
    long last = moments.time(to - 1);
    return last + (last - moments.time(to - 2)) >= end;
  }

  /** Whether over half of the step is one hole, and the gauge is usually read more often. */
  private boolean hasHole(int from, int to, long length, int earliest, int latest) {
    long hole = 0;
    for (int i = from; i < to; i++) {
      hole = Math.max(hole, gapAfter(i, from, to, length));
    }
    if (2 * hole <= length) {
      return false;
    }
    long[] gaps = new long[latest - earliest - 1];
    Arrays.setAll(gaps, i -> moments.time(earliest + i + 1) - moments.time(earliest + i));
    Arrays.sort(gaps);
    return hole > JITTER * gaps[(gaps.length - 1) / 2];
  }

  /**
   * Each reading weighs half of the gaps on both sides of it, so evenly spaced readings give their
   * plain mean, and a logger that speeds up in a flood does not bias it.
   */
  private double mean(int from, int to, long length) {
    double level = moments.flow(from);
    double sum = 0;
    long before = gapAfter(to - 1, from, to, length);
    for (int i = from; i < to; i++) {
      long after = gapAfter(i, from, to, length);
      sum += (moments.flow(i) - level) * (double) (before + after);
      before = after;
    }
    return level + sum / (2.0 * length);
  }

  /** The seconds to the step's next reading; after its last, round to its first. */
  private long gapAfter(int index, int from, int to, long length) {
    long next = index + 1 < to ? moments.time(index + 1) : moments.time(from) + length;
    return next - moments.time(index);
  }
}
