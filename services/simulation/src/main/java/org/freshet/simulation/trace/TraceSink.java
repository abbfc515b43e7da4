package org.freshet.simulation.trace;

/** Takes traces one at a time, in order. */
@FunctionalInterface
public interface TraceSink {
  /**
   * Takes one trace.
   *
   * @param trace its number, from 1
   * @param flows in m³/s, by gauge and then by day
   */
  void accept(int trace, double[][] flows);
}
