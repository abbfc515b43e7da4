package org.freshet.messages.settings;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.risk.Recurrence;

/** The return periods and service lives that an assessment reports, in years and rising order. */
public record RiskSettings(List<Double> returnPeriods, List<Double> serviceYears) {
  public static final RiskSettings DEFAULTS =
      new RiskSettings(
          List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0), List.of(30.0, 50.0, 100.0));

  public RiskSettings {
    returnPeriods = years("returnPeriods", returnPeriods, 20);
    serviceYears = years("serviceYears", serviceYears, 6);
  }

  /**
   * The return periods that exist at this rate of events. A default one that is too short for rare
   * events is left out.
   *
   * @throws BadInputException if a chosen one is too short
   */
  public List<Double> possiblePeriods(double eventsPerYear) {
    List<Double> possible =
        returnPeriods.stream().filter(years -> Recurrence.exists(eventsPerYear, years)).toList();
    boolean chosen = !returnPeriods.equals(DEFAULTS.returnPeriods());
    if (possible.isEmpty() || (chosen && possible.size() < returnPeriods.size())) {
      throw new BadInputException(
          "returnPeriods: %s is too short; each must exceed the years between events, which are %s"
              .formatted(
                  Figures.significant(returnPeriods.get(0), 6),
                  Figures.significant(1 / eventsPerYear, 3)));
    }
    return possible;
  }

  private static List<Double> years(String field, List<Double> years, int most) {
    if (years.isEmpty() || years.size() > most) {
      throw new BadInputException(field + ": give 1 to " + most + " values, not " + years.size());
    }
    for (double value : years) {
      if (!(value > 0 && value <= 1e9)) {
        throw new BadInputException(
            field
                + ": each must be above 0 and at most a billion years, not "
                + Figures.significant(value, 6));
      }
    }
    return years.stream().distinct().sorted().toList();
  }
}
