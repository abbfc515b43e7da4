package org.freshet.statistics.partition;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;

/**
 * A risk figure as a function of the model.
 *
 * @param scenario for a return level, the scenario of its variable alone
 * @param serviceYears counts for a failure probability only
 * @param thresholds the design's level of each variable, fixed while the model varies
 */
public record Response(
    Quantity quantity,
    Scenario scenario,
    double returnPeriod,
    double serviceYears,
    List<Double> thresholds) {
  /** Larger values are as good as unbounded, and their sums of squares could overflow. */
  private static final double LARGEST = 1e100;

  public Response {
    if (quantity == Quantity.RETURN_LEVEL && !scenario.isMarginal()) {
      throw new BadInputException(
          "scenario: a return level belongs to one variable, so give that variable's name");
    }
    thresholds = List.copyOf(thresholds);
  }

  /** Whether a value can take part in a variance. */
  static boolean isUsable(double value) {
    return Math.abs(value) <= LARGEST;
  }

  /** The figure under one model. A return period is infinite beyond a bounded tail. */
  double at(JointModel model) {
    return fromBasis(basis(model), model.eventsPerYear());
  }

  /** What the figure is a monotone function of: the return level, or one event's probability. */
  double basis(JointModel model) {
    if (quantity == Quantity.RETURN_LEVEL) {
      double p = Recurrence.probability(model.eventsPerYear(), returnPeriod);
      return model.margins().get(variable()).inverseSurvival(p);
    }
    double[] event = new double[thresholds.size()];
    for (int i = 0; i < event.length; i++) {
      event[i] = thresholds.get(i);
    }
    return scenario.probability(model, event);
  }

  double fromBasis(double basis, double eventsPerYear) {
    if (quantity == Quantity.RETURN_LEVEL) {
      return basis;
    }
    double p = Math.min(basis, 1);
    if (quantity == Quantity.FAILURE_PROBABILITY) {
      return Recurrence.failureProbability(eventsPerYear, p, serviceYears);
    }
    double years = Recurrence.returnPeriod(eventsPerYear, p);
    return quantity == Quantity.RETURN_PERIOD ? years : Math.log10(years);
  }

  /** The position of a marginal scenario's variable. */
  int variable() {
    return List.of(Scenario.FIRST, Scenario.SECOND, Scenario.THIRD).indexOf(scenario);
  }
}
