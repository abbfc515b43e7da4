package org.freshet.statistics.risk;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.vine.Trivariate;

/**
 * One event's probability under one model. It starts from each margin's survival function, and
 * holds each joint probability within the bounds that those set, so that a tail too thin for 1 - q
 * to show is still counted.
 */
final class EventProbability {
  private EventProbability() {}

  static double of(Scenario scenario, JointModel model, double[] event) {
    int count = model.variables().size();
    if (event.length != count) {
      throw new BadInputException(
          "the event needs a value for each of "
              + String.join(", ", model.variables())
              + ", but has "
              + event.length);
    }
    if (scenario.isMarginal() && scenario.variable() < count) {
      return model.margins().get(scenario.variable()).survival(event[scenario.variable()]);
    }
    double[] q = new double[count];
    for (int i = 0; i < count; i++) {
      q[i] = model.margins().get(i).survival(event[i]);
    }
    if (model.dependence() instanceof Dependence.Pair pair) {
      return ofPair(scenario, pair.copula(), q[0], q[1]);
    }
    if (model.dependence() instanceof Dependence.Tree tree) {
      return ofThree(scenario, Trivariate.of(tree.vine()), q);
    }
    throw unavailable(scenario, count);
  }

  private static double ofThree(Scenario scenario, Trivariate vine, double[] q) {
    double[] u = {1 - q[0], 1 - q[1], 1 - q[2]};
    DoubleSummaryStatistics tails = Arrays.stream(q).summaryStatistics();
    return switch (scenario) {
      case OR -> within(vine.anyExceeds(u), tails.getMax(), tails.getSum());
      case AND -> within(vine.allExceed(u), 0, tails.getMin());
      case KENDALL -> within(vine.kendallExceedance(u), 0, tails.getSum());
      default -> throw unavailable(scenario, 3);
    };
  }

  /** The probability where the two variables alone are exceeded with probabilities a and b. */
  static double ofPair(Scenario scenario, Copula copula, double a, double b) {
    double u = 1 - a;
    double v = 1 - b;
    return switch (scenario) {
      case FIRST -> a;
      case SECOND -> b;
      case THIRD -> throw unavailable(scenario, 2);
      case OR -> within(copula.eitherExceeds(u, v), Math.max(a, b), a + b);
      case AND -> within(copula.bothExceed(u, v), 0, Math.min(a, b));
      case KENDALL -> within(copula.kendallExceedance(u, v), 0, a + b);
      case SURVIVAL_KENDALL ->
          a == 0 || b == 0 ? 0 : within(copula.survivalKendallExceedance(u, v), 0, a + b);
      case FIRST_GIVEN_SECOND -> v == 1 ? 0 : within(copula.bothExceed(u, v) / (1 - v), 0, 1);
      case SECOND_GIVEN_FIRST -> u == 1 ? 0 : within(copula.bothExceed(u, v) / (1 - u), 0, 1);
    };
  }

  private static double within(double p, double least, double most) {
    return Math.min(Math.max(p, least), Math.min(most, 1));
  }

  private static BadInputException unavailable(Scenario scenario, int variables) {
    return new BadInputException(
        "scenario: a model of " + variables + " variable(s) has no scenario " + scenario);
  }
}
