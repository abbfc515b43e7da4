package org.freshet.statistics.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.numeric.Elementary;

/**
 * A mixture of multivariate t distributions. Its tails are heavier than any posterior's, which is
 * what keeps an independence sampler from sticking (Hoogerheide, Opschoor and van Dijk 2012).
 */
final class StudentMixture implements Proposal {
  /** Even, so that a chi-squared variate is a sum of exponential ones. */
  private static final int DEGREES_OF_FREEDOM = 6;

  /** No component falls below this weight, so a minor mode is still visited. */
  private static final double LEAST_WEIGHT = 0.03;

  private static final double NEW_WEIGHT = 0.2;

  /** In a refit the old shape counts as this many draws for each dimension. */
  private static final double INERTIA = 10;

  private final List<Ellipsoid> components;
  private final double[] weights;

  /** Each component's density at its centre, times the volume of the first. */
  private final double[] heights;

  StudentMixture(List<Ellipsoid> components, double[] masses) {
    this.components = List.copyOf(components);
    double least = LEAST_WEIGHT * Arrays.stream(masses).sum();
    double[] floored = Arrays.stream(masses).map(mass -> Math.max(mass, least)).toArray();
    double total = Arrays.stream(floored).sum();
    this.weights = Arrays.stream(floored).map(mass -> mass / total).toArray();
    this.heights = new double[weights.length];
    double unit = components.get(0).logVolume();
    Arrays.setAll(heights, k -> weights[k] * Math.exp(unit - components.get(k).logVolume()));
  }

  int size() {
    return components.size();
  }

  /** The shape of a component chosen by weight. */
  Ellipsoid component(Noise noise) {
    double rest = noise.uniform().nextDouble();
    for (int k = 0; k < weights.length - 1; k++) {
      rest -= weights[k];
      if (rest < 0) {
        return components.get(k);
      }
    }
    return components.get(weights.length - 1);
  }

  /** One shape that spans all the components. */
  Ellipsoid envelope() {
    return Ellipsoid.spanning(components, weights);
  }

  @Override
  public double[] draw(Noise noise) {
    Ellipsoid component = component(noise);
    double length = Math.sqrt(DEGREES_OF_FREEDOM / chiSquared(noise.uniform()));
    return component.step(component.centre(), length, noise.normals(component.dimension()));
  }

  @Override
  public double logDensity(double[] point) {
    double total = Double.MIN_NORMAL;
    for (int k = 0; k < weights.length; k++) {
      total += term(k, components.get(k).squaredDistance(point));
    }
    return Elementary.log(total);
  }

  /** One step of the EM algorithm towards the states (Peel and McLachlan 2000). */
  StudentMixture refitted(List<State> states) {
    int dimension = components.get(0).dimension();
    double[][] pulls = new double[size()][states.size()];
    double[] masses = new double[size()];
    double[] distances = new double[size()];
    double[] terms = new double[size()];
    for (int n = 0; n < states.size(); n++) {
      double total = Double.MIN_NORMAL;
      for (int k = 0; k < size(); k++) {
        distances[k] = components.get(k).squaredDistance(states.get(n).point());
        terms[k] = term(k, distances[k]);
        total += terms[k];
      }
      for (int k = 0; k < size(); k++) {
        double share = terms[k] / total;
        masses[k] += share;
        pulls[k][n] =
            share * (DEGREES_OF_FREEDOM + dimension) / (DEGREES_OF_FREEDOM + distances[k]);
      }
    }
    List<Ellipsoid> refitted = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      refitted.add(components.get(k).refitted(states, pulls[k], INERTIA * dimension));
    }
    return new StudentMixture(refitted, masses);
  }

  /** One more component, on the tenth of the states that this mixture proposes too seldom. */
  StudentMixture extended(List<State> states) {
    double[] surplus =
        states.stream()
            .mapToDouble(state -> logDensity(state.point()) - state.logDensity())
            .toArray();
    List<State> neglected =
        Arrays.stream(Ranks.order(surplus), 0, states.size() / 10).mapToObj(states::get).toList();
    Ellipsoid first = components.get(0);
    List<Ellipsoid> extended = new ArrayList<>(components);
    extended.add(first.refitted(neglected, INERTIA * first.dimension() / 2));
    double[] masses = Arrays.copyOf(weights, size() + 1);
    masses[size()] = NEW_WEIGHT;
    return new StudentMixture(extended, masses);
  }

  /** A component's density, which falls as (1 + distance² / ν)^(-(ν + dimension) / 2). */
  private double term(int k, double squaredDistance) {
    int twicePower = DEGREES_OF_FREEDOM + components.get(k).dimension();
    double base = DEGREES_OF_FREEDOM / (DEGREES_OF_FREEDOM + squaredDistance);
    double term = twicePower % 2 == 0 ? heights[k] : heights[k] * Math.sqrt(base);
    for (int i = 0; i < twicePower / 2; i++) {
      term *= base;
    }
    return term;
  }

  private static double chiSquared(UniformRandomProvider random) {
    double product = 1;
    for (int i = 0; i < DEGREES_OF_FREEDOM / 2; i++) {
      product *= 1 - random.nextDouble();
    }
    return -2 * Elementary.log(product);
  }
}
