package org.freshet.messages.flood;

import org.jspecify.annotations.Nullable;

/**
 * What a gauge's closed water years say of how its river behaves.
 *
 * @param halfLife the hours in which a typical annual flood falls halfway back to the median flow
 * @param recession the share of its baseflow that the river keeps from one dry day to the next
 * @param trigger the flow in m³/s at which a flood starts to run; null until one is known
 */
public record RiverTraits(double halfLife, double recession, @Nullable Double trigger) {
  /** What is assumed of a river until its first water year closes. */
  public static final RiverTraits UNKNOWN = new RiverTraits(48, 0.98, null);

  public RiverTraits withTrigger(@Nullable Double flow) {
    return new RiverTraits(halfLife, recession, flow);
  }
}
