package org.freshet.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Consecutive steps of a gauge. It is filled by {@link #set}, and all else in it is missing. */
public final class StepFlows {
  private static final int FIELDS = 4;

  private final StepGrid grid;
  private final long first;
  private final double[] values;

  /** The steps from the first to the last, both included, with nothing known of any. */
  public StepFlows(StepGrid grid, long first, long last) {
    this.grid = grid;
    this.first = first;
    this.values = new double[Math.toIntExact(FIELDS * (last - first + 1))];
    Arrays.fill(values, Double.NaN);
  }

  public StepGrid grid() {
    return grid;
  }

  public long first() {
    return first;
  }

  public long last() {
    return first + values.length / FIELDS - 1;
  }

  public StepFlow get(long step) {
    int at = offset(step);
    return new StepFlow(values[at], values[at + 1], values[at + 2], values[at + 3]);
  }

  public void set(long step, StepFlow flow) {
    int at = offset(step);
    values[at] = flow.mean();
    values[at + 1] = flow.crest();
    values[at + 2] = flow.highest();
    values[at + 3] = flow.passed();
  }

  /** The means from one step to another, both included, with null where a step has none. */
  public List<@Nullable Double> means(long from, long to) {
    List<@Nullable Double> means = new ArrayList<>();
    for (long step = from; step <= to; step++) {
      double mean = values[offset(step)];
      means.add(Double.isNaN(mean) ? null : mean);
    }
    return means;
  }

  private int offset(long step) {
    return (int) (FIELDS * (step - first));
  }
}
