package org.freshet.hydrology;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.freshet.messages.reading.ReadingTime;

/**
 * A gauge's mean flow in each step, indexed from 0 and ending with the last step that has one. Gaps
 * of up to two steps are interpolated, and longer ones are NaN.
 */
public final class Hydrograph {
  private static final int LONGEST_FILLED_GAP = 2;

  /** How many steps later a reading can still fill a gap. */
  public static final int FILL_REACH = LONGEST_FILLED_GAP + 1;

  private final StepGrid grid;
  private final long first;
  private final double[] flows;
  private final BitSet measured;
  private final int size;

  private Hydrograph(StepGrid grid, long first, double[] flows, BitSet measured, int size) {
    this.grid = grid;
    this.first = first;
    this.flows = flows;
    this.measured = measured;
    this.size = size;
  }

  public static Hydrograph of(StepFlows steps) {
    double[] flows = new double[(int) (steps.last() - steps.first() + 1)];
    BitSet measured = new BitSet(flows.length);
    int previous = -1;
    for (int i = 0; i < flows.length; i++) {
      flows[i] = steps.get(steps.first() + i).mean();
      if (!Double.isNaN(flows[i])) {
        if (previous >= 0 && i - previous <= FILL_REACH) {
          for (int gap = previous + 1; gap < i; gap++) {
            double share = (gap - previous) / (double) (i - previous);
            flows[gap] = flows[previous] + share * (flows[i] - flows[previous]);
          }
        }
        measured.set(i);
        previous = i;
      }
    }
    return new Hydrograph(steps.grid(), steps.first(), flows, measured, previous + 1);
  }

  /** The hydrograph as it was known at this index. */
  public Hydrograph until(int last) {
    int end = measured.previousSetBit(Math.max(Math.min(last, size - 1), -1));
    return new Hydrograph(grid, first, flows, measured, end + 1);
  }

  public StepGrid grid() {
    return grid;
  }

  public int size() {
    return size;
  }

  /** The flow in m³/s; NaN in a gap and beyond either end. */
  public double flow(int index) {
    return index >= 0 && index < size ? flows[index] : Double.NaN;
  }

  /** Whether a flow comes from readings, and not from interpolation. */
  public boolean isMeasured(int index) {
    return index >= 0 && index < size && measured.get(index);
  }

  /** The measured flows between two indexes, both included. */
  public double[] measured(int from, int to) {
    return IntStream.rangeClosed(Math.max(from, 0), Math.min(to, size - 1))
        .filter(measured::get)
        .mapToDouble(i -> flows[i])
        .toArray();
  }

  /** The index of a step of the grid, which may lie beyond either end. */
  public int indexOf(long step) {
    return Math.toIntExact(step - first);
  }

  public long step(int index) {
    return first + index;
  }

  public ReadingTime time(int index) {
    return grid.time(step(index));
  }
}
