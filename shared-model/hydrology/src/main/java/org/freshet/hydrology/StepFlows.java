package org.freshet.hydrology;

import java.util.Arrays;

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

  public boolean isEmpty() {
    return values.length == 0;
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

  private int offset(long step) {
    return (int) (FIELDS * (step - first));
  }
}
