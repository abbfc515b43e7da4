package org.freshet.statistics.vine;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;

/** Vines whose properties are known from elsewhere. */
final class Vines {
  private Vines() {}

  /** An edge from a label such as {@code a,c|b}. */
  static VineEdge edge(String label, String family, int rotation, double... parameters) {
    List<String> names = List.of(label.split("[,|]", -1));
    return new VineEdge(
        names.get(0),
        names.get(1),
        names.subList(2, names.size()),
        CopulaFamily.named(family).continuous(rotation, parameters));
  }

  /** Table 1 of Yu et al.: four gauges of Shifeng Creek in August. */
  static Vine shifeng() {
    return Vine.of(
        List.of("LSM", "LX", "QS", "SD"),
        List.of(
            edge("LSM,QS", "bb7", 0, 2.2, 1.1),
            edge("LX,QS", "t", 0, 0.86, 6.51),
            edge("QS,SD", "t", 0, 0.92, 2.69),
            edge("LSM,SD|QS", "frank", 0, -1.3),
            edge("LX,SD|QS", "bb1", 180, 0.13, 1.1),
            edge("LSM,LX|SD,QS", "bb7", 180, 1.07, 0.21)));
  }

  /** Clayton's copula of three variables, or its reflection, is this vine (Takahasi 1965). */
  static Vine clayton(double theta, int rotation) {
    return Vine.of(
        List.of("a", "b", "c"),
        List.of(
            edge("a,b", "clayton", rotation, theta),
            edge("b,c", "clayton", rotation, theta),
            edge("c,a|b", "clayton", rotation, theta / (1 + theta))));
  }

  /** A vine in which the order of each pair matters. */
  static Vine lopsided() {
    return Vine.of(
        List.of("a", "b", "c"),
        List.of(
            edge("b,a", "gumbel", 0, 3),
            edge("b,c", "clayton", 90, 1.5),
            edge("c,a|b", "joe", 270, 1.8)));
  }

  /** Independent draws, one column a variable. */
  static double[][] sample(Vine vine, int size, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    VineSampler sampler = vine.sampler();
    double[] u = new double[vine.variables().size()];
    double[][] columns = new double[u.length][size];
    for (int row = 0; row < size; row++) {
      sampler.draw(random, u);
      for (int i = 0; i < u.length; i++) {
        columns[i][row] = u[i];
      }
    }
    return columns;
  }
}
