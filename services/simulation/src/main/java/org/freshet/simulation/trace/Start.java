package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.messages.Fingerprint;
import org.freshet.simulation.day.DayMargin;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.Figures;

/**
 * The recorded flows from which traces set out.
 *
 * <p>Far in a tail, each calendar day's margins and vine rest on a flood or two, and differ from
 * the next day's by chance. A chain of them would make a flood leap and sink with the calendar. So
 * from a rare start a trace follows {@link Analogues} until its flows are ordinary again, and only
 * then the vines.
 */
public final class Start {
  /** The non-exceedance probabilities between which every gauge's flow must lie. */
  private record Band(double low, double high) {
    boolean holds(double probability) {
      return probability >= low && probability <= high;
    }

    boolean holds(double[] probabilities) {
      return Arrays.stream(probabilities).allMatch(this::holds);
    }
  }

  /** Outside this, analogues scored better than the vines in hindcasts of real rivers. */
  private static final Band MODELLED = new Band(0.001, 0.99);

  private static final Band ORDINARY = new Band(0.01, 0.95);

  /** After this the analogues would be of another season. */
  private static final int MOST_DAYS = 30;

  private final BasinRecord record;
  private final LocalDate date;
  private final double[] flows;
  private final double[] flowsBefore;
  private final double[] probabilities;
  private final Analogues analogues;

  /** The flows of a complete day, with that calendar day's margins. */
  public Start(BasinRecord record, LocalDate date, List<DayMargin> margins) {
    this.record = record;
    this.date = date;
    flows = record.flowsOn(date);
    flowsBefore = record.flowsLeadingTo(date);
    probabilities = probabilities(flows, margins);
    analogues = new Analogues(record, date);
  }

  /** The identity of all that a start depends on, its margins apart. */
  public static String fingerprint(BasinRecord record, LocalDate date) {
    return Fingerprint.of(
        date,
        record.flowsOn(date),
        record.flowsLeadingTo(date),
        new Analogues(record, date).fingerprint());
  }

  public List<String> warnings() {
    return IntStream.range(0, flows.length)
        .filter(gauge -> !MODELLED.holds(probabilities[gauge]))
        .mapToObj(
            gauge ->
                ("the flow of %s m³/s at %s on %s is rare at that time of year, so the first days are"
                        + " an extrapolation from the most similar days on record")
                    .formatted(
                        Figures.significant(flows[gauge], 4), record.gauges().get(gauge), date))
        .toList();
  }

  /**
   * Draws those first days of a trace that the vines cannot, and returns their number.
   *
   * @param trace by gauge and then by day
   * @param state is given each gauge's probability on the last of those days, or else at the start
   * @param margins those of a day of the trace
   */
  int lead(
      double[][] trace,
      double[] state,
      IntFunction<List<DayMargin>> margins,
      UniformRandomProvider random) {
    double[] yesterday = flowsBefore;
    double[] today = flows;
    double[] reached = probabilities;
    int day = 0;
    while (day < Math.min(MOST_DAYS, trace[0].length)
        && !(day == 0 ? MODELLED : ORDINARY).holds(reached)) {
      double[] next = analogues.next(yesterday, today, random);
      yesterday = today;
      today = next;
      reached = probabilities(today, margins.apply(day));
      for (int gauge = 0; gauge < today.length; gauge++) {
        trace[gauge][day] = today[gauge];
      }
      day++;
    }
    for (int gauge = 0; gauge < state.length; gauge++) {
      state[gauge] = Math.max(MODELLED.low, Math.min(MODELLED.high, reached[gauge]));
    }
    return day;
  }

  private static double[] probabilities(double[] flows, List<DayMargin> margins) {
    return IntStream.range(0, flows.length)
        .mapToDouble(gauge -> margins.get(gauge).probability(flows[gauge]))
        .toArray();
  }
}
