package org.freshet.statistics.risk;

import java.util.Arrays;
import org.freshet.statistics.Interval;

/** The probability that one event is dangerous, under each draw of a model. */
public final class Exceedance {
  private final double eventsPerYear;
  private final double[] probabilities;

  Exceedance(double eventsPerYear, double[] probabilities) {
    this.eventsPerYear = eventsPerYear;
    this.probabilities = probabilities;
  }

  /** The probability for one event. */
  public Interval probability() {
    return Interval.of(probabilities);
  }

  /** In years. A bound is infinite where that share of the draws holds the event impossible. */
  public Interval returnPeriod() {
    return Interval.of(
        Arrays.stream(probabilities).map(p -> Recurrence.returnPeriod(eventsPerYear, p)).toArray());
  }

  /** The chance of at least one dangerous event in a service life. */
  public Interval failureProbability(double serviceYears) {
    return Interval.of(
        Arrays.stream(probabilities)
            .map(p -> Recurrence.failureProbability(eventsPerYear, p, serviceYears))
            .toArray());
  }
}
