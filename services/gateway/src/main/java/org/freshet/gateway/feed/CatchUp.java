package org.freshet.gateway.feed;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** How far back a feed asks for instantaneous values. Daily values are always loaded whole. */
final class CatchUp {
  private static final Duration AT_FIRST = Duration.ofDays(7);
  private static final Duration AT_MOST = Duration.ofDays(365);

  private CatchUp() {}

  /** A week before the last time that is known to be covered, but within the last year. */
  static Instant from(Instant covered, Instant now) {
    return withinReach((covered.isBefore(now) ? covered : now).minus(AT_FIRST), now);
  }

  static Instant withinReach(Instant wanted, Instant now) {
    Instant earliest = now.minus(AT_MOST);
    return (wanted.isBefore(earliest) ? earliest : wanted).truncatedTo(ChronoUnit.SECONDS);
  }
}
