package org.freshet.hydrology;

/** Where a flood lies in a hydrograph. Its first and last steps are part of it. */
public record Extent(int start, int peak, int end, Outcome outcome) {

  /** How much of a flood the record shows. */
  public enum Outcome {
    WHOLE,
    /** The record ends before the flood does. */
    RUNNING,
    /** A gap, or the start of the record, hides part of it. */
    CUT
  }

  public int steps() {
    return end - start + 1;
  }

  public boolean contains(int index) {
    return index >= start && index <= end;
  }
}
