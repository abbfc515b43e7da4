package org.freshet.statistics.mcmc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.statistics.Seeds;

/** The random numbers of one run, in the forms that its moves need. */
final class Noise {
  private final UniformRandomProvider uniform;
  private final ZigguratSampler.NormalizedGaussian normal;

  Noise(long seed) {
    this.uniform = Seeds.generator(seed);
    this.normal = ZigguratSampler.NormalizedGaussian.of(uniform);
  }

  UniformRandomProvider uniform() {
    return uniform;
  }

  boolean chance(double probability) {
    return uniform.nextDouble() < probability;
  }

  double[] normals(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = normal.sample();
    }
    return values;
  }

  /** A Latin hypercube sample of the target's region, in random order. */
  List<State> latinHypercube(Target target, int count) {
    double[][] units = new double[count][target.dimension()];
    PermutationSampler strata = new PermutationSampler(uniform, count, count);
    for (int j = 0; j < target.dimension(); j++) {
      int[] order = strata.sample();
      for (int i = 0; i < count; i++) {
        units[i][j] = (order[i] + uniform.nextDouble(0.001, 0.999)) / count;
      }
    }
    List<State> states = new ArrayList<>();
    for (double[] unit : units) {
      states.add(new State(target, target.spread(unit)));
    }
    return states;
  }
}
