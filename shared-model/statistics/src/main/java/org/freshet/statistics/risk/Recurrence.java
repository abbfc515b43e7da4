package org.freshet.statistics.risk;

import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.numeric.Elementary;

/** Converts between one event's probability p and spans of years, given r events a year. */
public final class Recurrence {
  /** Beyond this many years, 1 - p no longer holds enough of p's digits for a copula. */
  private static final double LONGEST_PERIOD = 1e9;

  private Recurrence() {}

  /** Whether some event has this return period: it must exceed the time between events. */
  public static boolean exists(double eventsPerYear, double returnPeriod) {
    return eventsPerYear * returnPeriod > 1;
  }

  /** p = 1/(r·T). */
  public static double probability(double eventsPerYear, double returnPeriod) {
    if (!(returnPeriod <= LONGEST_PERIOD)) {
      throw new BadInputException(
          "returnPeriod: must be at most a billion years, not " + plain(returnPeriod));
    }
    if (!exists(eventsPerYear, returnPeriod)) {
      throw new BadInputException(
          "returnPeriod: "
              + plain(returnPeriod)
              + " years is too short; a return period must be longer than the time between"
              + " events, which is "
              + plain(1 / eventsPerYear)
              + " years");
    }
    return 1 / (eventsPerYear * returnPeriod);
  }

  /** T = 1/(r·p), which is infinite for an impossible event. */
  public static double returnPeriod(double eventsPerYear, double probability) {
    return 1 / (eventsPerYear * probability);
  }

  /** 1 - (1 - p)^(r·M): the chance of at least one dangerous event in M years. */
  public static double failureProbability(
      double eventsPerYear, double probability, double serviceYears) {
    if (!(serviceYears > 0 && Double.isFinite(serviceYears))) {
      throw new BadInputException(
          "serviceYears: must be a positive number of years, not " + plain(serviceYears));
    }
    return 0.0 - Elementary.expm1(eventsPerYear * serviceYears * Elementary.log1p(-probability));
  }

  /** Each variable's own T-year level: the thresholds of "the T-year design". */
  public static double[] levels(JointModel model, double returnPeriod) {
    double p = probability(model.eventsPerYear(), returnPeriod);
    return model.margins().stream().mapToDouble(margin -> margin.inverseSurvival(p)).toArray();
  }

  private static String plain(double value) {
    return Figures.significant(value, 6);
  }
}
