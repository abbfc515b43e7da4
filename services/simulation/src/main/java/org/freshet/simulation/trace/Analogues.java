package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.messages.Fingerprint;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.record.Season;

/**
 * Moves flows on by a day as the record moved on from a day like theirs: the nearest-neighbour
 * bootstrap of Lall and Sharma (1996). Days are alike in the logarithms of their flows, and in how
 * those changed since the day before, which tells a rising flood from a falling one.
 */
final class Analogues {
  /** The days on either side of the start's calendar day from which analogues come. */
  private static final int REACH = 45;

  /** Added to flows, as a share of their mean, so that a dry day has a logarithm. */
  private static final double TRICKLE = 0.01;

  private final double[] trickles;
  private final double[][] traits;
  private final double[][] flows;
  private final double[][] nextFlows;

  /** The days of a date's season in other years, so that a hindcast cannot see its own outcome. */
  Analogues(BasinRecord record, LocalDate date) {
    int[] days =
        Arrays.stream(record.days(new Season(MonthDay.from(date), REACH)::contains))
            .filter(day -> Math.abs(day - date.toEpochDay()) > REACH && record.isComplete(day + 1))
            .toArray();
    trickles =
        IntStream.range(0, record.gauges().size())
            .mapToDouble(gauge -> Arrays.stream(record.flows(gauge, days)).average().orElse(0))
            .map(mean -> mean > 0 ? TRICKLE * mean : 1)
            .toArray();
    flows = new double[days.length][];
    nextFlows = new double[days.length][];
    traits = new double[days.length][];
    for (int i = 0; i < days.length; i++) {
      LocalDate day = LocalDate.ofEpochDay(days[i]);
      flows[i] = record.flowsOn(day);
      nextFlows[i] = record.flowsOn(day.plusDays(1));
      traits[i] = traits(record.flowsLeadingTo(day), flows[i]);
    }
  }

  String fingerprint() {
    return Fingerprint.of(traits, flows, nextFlows);
  }

  /**
   * Tomorrow's flows. A fall is taken over as a ratio, as a store drains, and a rise as a
   * difference, as rain adds to whatever flows already. So no flood grows by feeding on itself.
   */
  double[] next(double[] yesterday, double[] today, UniformRandomProvider random) {
    int day = nearest(traits(yesterday, today), rank(random));
    double[] next = new double[today.length];
    for (int gauge = 0; gauge < next.length; gauge++) {
      double from = flows[day][gauge];
      double to = nextFlows[day][gauge];
      next[gauge] = to < from ? today[gauge] * to / from : today[gauge] + to - from;
    }
    return next;
  }

  private double[] traits(double[] yesterday, double[] today) {
    double[] all = new double[2 * today.length];
    for (int gauge = 0; gauge < today.length; gauge++) {
      all[gauge] = Math.log(today[gauge] + trickles[gauge]);
      all[today.length + gauge] = all[gauge] - Math.log(yesterday[gauge] + trickles[gauge]);
    }
    return all;
  }

  /** Of n days, the j-th of the nearest √n is taken with a probability in proportion to 1 / j. */
  private int rank(UniformRandomProvider random) {
    int most = (int) Math.sqrt(traits.length);
    int rank;
    do {
      rank = 1 + random.nextInt(most);
    } while (random.nextInt(rank) != 0);
    return rank;
  }

  /** The day of this rank by its distance from the traits; of equals the earlier comes first. */
  private int nearest(double[] wanted, int rank) {
    int[] days = new int[rank];
    double[] distances = new double[rank];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int day = 0; day < traits.length; day++) {
      double distance = 0;
      for (int i = 0; i < wanted.length && distance < distances[rank - 1]; i++) {
        distance += (traits[day][i] - wanted[i]) * (traits[day][i] - wanted[i]);
      }
      if (distance < distances[rank - 1]) {
        int place = rank - 1;
        for (; place > 0 && distances[place - 1] > distance; place--) {
          distances[place] = distances[place - 1];
          days[place] = days[place - 1];
        }
        distances[place] = distance;
        days[place] = day;
      }
    }
    return days[rank - 1];
  }
}
