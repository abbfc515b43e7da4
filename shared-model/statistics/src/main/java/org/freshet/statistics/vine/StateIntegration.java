package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.vine.StateProbabilities.Level;

/**
 * Integrates a vine over the boxes of all states at once, by Genz's (1992) separation of variables
 * on shifted Sobol points.
 *
 * <p>At each variable a point splits into three, weighted by the exact conditional probabilities of
 * low, medium and high. That makes the integrand smooth, where counting draws would leave it a step
 * function. A branch of little weight is drawn instead of split, which bounds the work for many
 * variables and adds no bias. Independent shifts give the error.
 */
final class StateIntegration {
  private static final int REPLICATES = 16;
  private static final int FIRST_POINTS = 32;
  private static final double STANDARD_ERRORS = 3.5;
  private static final double LEAST_SPLIT_WEIGHT = 0.02;
  private static final int BITS = 52;

  /** The most visits to an edge, each a few evaluations of its copula. */
  private static final long BUDGET = 60_000_000;

  private final VineSampler sampler;
  private final int variables;
  private final long seed;
  private final List<StateTally> replicates = new ArrayList<>();
  private long work;

  StateIntegration(Vine vine, long seed) {
    this.seed = seed;
    sampler = vine.sampler();
    variables = vine.variables().size();
    for (int i = 0; i < REPLICATES; i++) {
      replicates.add(new StateTally(variables));
    }
  }

  StateProbabilities run() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(variables);
    int done = 0;
    for (int points = FIRST_POINTS; ; points *= 2) {
      for (; done < points && work < BUDGET; done++) {
        double[] point = sobol.nextVector();
        for (int i = 0; i < REPLICATES; i++) {
          descend(replicates.get(i), point, 0, 0, Seeds.derive(seed, i), 1);
        }
      }
      StateTally sum = new StateTally(variables);
      replicates.forEach(sum::addAll);
      double error = STANDARD_ERRORS * largestStandardError(sum);
      double givenHigh = STANDARD_ERRORS * largestErrorGivenHigh();
      if (Math.max(error, givenHigh) <= StateProbabilities.TARGET_ERROR || work >= BUDGET) {
        return new StateProbabilities(sum, error);
      }
    }
  }

  /** Each branch has a shift of its own, so that the errors of the branches are independent. */
  private void descend(
      StateTally tally, double[] point, int position, long state, long shift, double weight) {
    if (position == variables) {
      tally.add(state, weight);
      return;
    }
    int variable = sampler.variableAt(position);
    if (weight < LEAST_SPLIT_WEIGHT) {
      int level = StateTally.levelOf(place(position, shifted(point[position], shift)));
      long next = StateTally.with(state, variable, level);
      descend(tally, point, position + 1, next, Seeds.derive(shift, 3), weight);
      return;
    }
    work += sampler.edgesAt(position);
    double low = sampler.conditional(position, Level.LOW_BELOW);
    double high = Math.max(low, sampler.conditional(position, Level.HIGH_ABOVE));
    double[] cuts = {0, low, high, 1};
    for (int level = 0; level < 3; level++) {
      double share = cuts[level + 1] - cuts[level];
      long own = Seeds.derive(shift, level);
      if (position < variables - 1) {
        place(position, cuts[level] + share * shifted(point[position], own));
      }
      long next = StateTally.with(state, variable, level);
      descend(tally, point, position + 1, next, Seeds.derive(own, 3), weight * share);
    }
  }

  private double place(int position, double w) {
    work += 1 + sampler.edgesAt(position);
    return sampler.place(position, w);
  }

  /** A digital shift, which keeps the even spread of Sobol points. */
  private static double shifted(double x, long shift) {
    long digits = (long) Math.scalb(x, BITS) ^ (shift >>> (Long.SIZE - BITS));
    return Math.scalb((double) digits, -BITS);
  }

  /** The chances given a high variable are quotients, and so have a greater error. */
  private double largestErrorGivenHigh() {
    double largest = standardError(tally -> tally.all(2));
    for (int pair = 0; pair < variables * variables; pair++) {
      int i = pair / variables;
      int j = pair % variables;
      if (i < j) {
        largest = Math.max(largest, standardError(tally -> tally.pair(i, 2, j, 2)));
      }
    }
    return largest / (1 - Level.HIGH_ABOVE);
  }

  private double largestStandardError(StateTally sum) {
    double largest = standardError(tally -> tally.all(0) + tally.all(1) + tally.all(2));

    for (long state : sum.states().keySet()) {
      if (sum.state(state) > StateProbabilities.TARGET_ERROR) {
        largest = Math.max(largest, standardError(tally -> tally.state(state)));
      }
    }
    for (int i = 0; i < variables; i++) {
      for (int j = i + 1; j < variables; j++) {
        largest = Math.max(largest, pairError(i, j));
      }
    }
    return largest;
  }

  private double pairError(int i, int j) {
    double largest =
        standardError(t -> t.pair(i, 0, j, 0) + t.pair(i, 1, j, 1) + t.pair(i, 2, j, 2));
    for (int cell = 0; cell < 9; cell++) {
      int first = cell / 3;
      int second = cell % 3;
      largest = Math.max(largest, standardError(tally -> tally.pair(i, first, j, second)));
    }
    return largest;
  }

  private double standardError(ToDoubleFunction<StateTally> probability) {
    double[] estimates = replicates.stream().mapToDouble(probability).toArray();
    return StandardDeviation.of(estimates).getAsDouble() / Math.sqrt(REPLICATES);
  }
}
