package org.freshet.statistics.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;

/** Risk with its uncertainty, over equally weighted draws of one or more candidate models. */
public final class PooledRisk {
  /** Thinning spreads the draws evenly over the size of this rare an event. */
  private static final double RANKING_PROBABILITY = 0.01;

  /** A vine's Kendall function takes milliseconds. It rises with the 'or' probability. */
  private static final int VINE_KENDALL_DRAWS = 61;

  private final List<JointModel> draws;

  private PooledRisk(List<JointModel> draws) {
    this.draws = List.copyOf(draws);
  }

  /** Pools candidates of the same variables, whose sizes are in proportion to their weights. */
  public static PooledRisk of(List<ModelDraws> candidates) {
    if (candidates.isEmpty()) {
      throw new BadInputException("pooled: needs at least one model");
    }
    JointModel first = candidates.get(0).estimate();
    List<JointModel> draws = new ArrayList<>();
    for (ModelDraws candidate : candidates) {
      JointModel estimate = candidate.estimate();
      if (!estimate.variables().equals(first.variables())
          || estimate.eventsPerYear() != first.eventsPerYear()) {
        throw new BadInputException(
            "pooled: every model needs the same variables and eventsPerYear");
      }
      for (int i = 0; i < candidate.size(); i++) {
        draws.add(candidate.draw(i));
      }
    }
    return new PooledRisk(draws);
  }

  public List<String> variables() {
    return draws.get(0).variables();
  }

  public double eventsPerYear() {
    return draws.get(0).eventsPerYear();
  }

  public List<JointModel> draws() {
    return draws;
  }

  /**
   * At most this many draws, for work that is too costly on all. They are taken at even steps in
   * the order of their upper tails, which keeps medians and bounds far closer than a random choice.
   */
  public PooledRisk thinned(int size) {
    if (size >= draws.size()) {
      return this;
    }
    double[] tail = new double[draws.size()];
    for (int variable = 0; variable < variables().size(); variable++) {
      double[] levels = levels(variable, RANKING_PROBABILITY);
      Interval spread = Interval.of(levels);
      double width = spread.upper() - spread.lower();
      for (int i = 0; width > 0 && i < tail.length; i++) {
        tail[i] += levels[i] / width;
      }
    }
    return thinned(size, tail);
  }

  /** At most this many draws, at even steps in the order of a quantity whose spread matters. */
  PooledRisk thinned(int size, ToDoubleFunction<JointModel> quantity) {
    return size >= draws.size() ? this : thinned(size, each(quantity));
  }

  private PooledRisk thinned(int size, double[] keys) {
    List<Integer> order =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> keys[i]))
            .toList();
    return new PooledRisk(
        IntStream.range(0, size)
            .mapToObj(
                k -> draws.get(order.get((int) Math.round(share(k, size) * (keys.length - 1)))))
            .toList());
  }

  /** The share of the draws below the k-th of so many, as a type 7 quantile counts it. */
  private static double share(int k, int size) {
    return size == 1 ? 0.5 : (double) k / (size - 1);
  }

  /** The level of one variable that is exceeded once in so many years on average. */
  public Interval returnLevel(int variable, double returnPeriod) {
    return Interval.of(levels(variable, Recurrence.probability(eventsPerYear(), returnPeriod)));
  }

  /** How likely an event as dangerous as this one is. Its values are in the variables' order. */
  public Exceedance exceedance(Scenario scenario, double... event) {
    for (int i = 0; i < Math.min(event.length, variables().size()); i++) {
      if (!Double.isFinite(event[i])) {
        throw new BadInputException(variables().get(i) + ": must be a number, not " + event[i]);
      }
    }
    PooledRisk pool =
        scenario == Scenario.KENDALL && variables().size() == 3
            ? thinned(VINE_KENDALL_DRAWS, model -> Scenario.OR.probability(model, event))
            : this;
    return pool.exceedance(model -> scenario.probability(model, event));
  }

  /** How likely any danger is, given its probability for one event under a model. */
  public Exceedance exceedance(ToDoubleFunction<JointModel> probability) {
    return new Exceedance(eventsPerYear(), each(probability));
  }

  /** A quantity under each draw. */
  public double[] each(ToDoubleFunction<JointModel> quantity) {
    return draws.stream().mapToDouble(quantity).toArray();
  }

  private double[] levels(int variable, double probability) {
    return each(model -> model.margins().get(variable).inverseSurvival(probability));
  }
}
