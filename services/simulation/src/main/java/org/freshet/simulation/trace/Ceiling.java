package org.freshet.simulation.trace;

import java.util.stream.IntStream;
import org.freshet.simulation.record.BasinRecord;

/**
 * The greatest flow that is reported at each gauge. Daily flows in a stormy season fit tails so
 * heavy that, of a million draws, a few would be floods that no storm could make.
 */
public final class Ceiling {
  /** The ceiling as a multiple of the gauge's greatest daily flow on record. */
  static final int TIMES_THE_RECORD = 2;

  private final double[] flows;

  public Ceiling(BasinRecord record) {
    flows =
        IntStream.range(0, record.gauges().size())
            .mapToDouble(gauge -> TIMES_THE_RECORD * record.greatestFlow(gauge))
            .toArray();
  }

  public double limit(int gauge, double flow) {
    return Math.min(flow, flows[gauge]);
  }
}
