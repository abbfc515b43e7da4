package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.vine.Wiring.Link;

/**
 * A regular vine copula (Bedford and Cooke 2002; Aas et al. 2009): a copula of many variables whose
 * density is the product of pair copulas, one an edge. A truncated vine leaves out its later trees,
 * which are then independent. Every point is in the order of {@link #variables()}.
 */
public final class Vine {
  /** The most variables that a vine can have. */
  public static final int MAX_VARIABLES = Long.SIZE;

  private static final double MARGIN = 1e-14;

  private final List<String> variables;
  private final List<VineEdge> edges;
  private final Wiring wiring;

  private Vine(List<String> variables, List<VineEdge> edges, Wiring wiring) {
    this.variables = variables;
    this.edges = edges;
    this.wiring = wiring;
  }

  /** The vine of these edges, in any order. Edges that form no vine are refused. */
  public static Vine of(List<String> variables, List<VineEdge> edges) {
    List<String> names = List.copyOf(variables);
    List<VineEdge> sorted = edges.stream().sorted(Comparator.comparingInt(VineEdge::tree)).toList();
    return new Vine(names, sorted, new Wiring(names, sorted));
  }

  public List<String> variables() {
    return variables;
  }

  /** The edges, tree by tree. */
  public List<VineEdge> edges() {
    return edges;
  }

  /** The parameters of all edges, in the order of {@link #edges()}. */
  public double[] parameters() {
    return edges.stream().flatMapToDouble(e -> Arrays.stream(e.copula().parameters())).toArray();
  }

  /** Whether {@link #withParameters} would take these. */
  public boolean allows(double... parameters) {
    int from = 0;
    for (VineEdge edge : edges) {
      int to = from + edge.copula().parameters().length;
      if (to > parameters.length
          || !edge.copula().family().allows(Arrays.copyOfRange(parameters, from, to))) {
        return false;
      }
      from = to;
    }
    return from == parameters.length;
  }

  /** The same structure, families and rotations with other parameters. */
  public Vine withParameters(double... parameters) {
    if (!allows(parameters)) {
      throw new BadInputException(
          "the vine's copulas cannot take the parameters " + Arrays.toString(parameters));
    }
    List<VineEdge> changed = new ArrayList<>();
    int from = 0;
    for (VineEdge edge : edges) {
      ContinuousCopula old = edge.copula();
      int to = from + old.parameters().length;
      double[] own = Arrays.copyOfRange(parameters, from, to);
      changed.add(edge.with(old.family().continuous(old.rotation(), own)));
      from = to;
    }
    return new Vine(variables, List.copyOf(changed), wiring);
  }

  /** The logarithm of the density at a point of the unit cube. */
  public double logDensity(double[] u) {
    return logLikelihood(Arrays.stream(u).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  /** The summed log density of a sample, which is one column a variable. */
  public double logLikelihood(double[][] columns) {
    checkSize(columns.length);
    double[][] slots = Arrays.copyOf(columns, wiring.slots());
    double sum = 0;
    for (Link link : wiring.links()) {
      ContinuousCopula copula = edges.get(link.index()).copula();
      double[] u = slots[link.first().input()];
      double[] v = slots[link.second().input()];
      sum += copula.logLikelihood(u, v);
      if (wiring.isRead(link.first().output())) {
        slots[link.first().output()] = firstGivenSecond(copula, u, v);
      }
      if (wiring.isRead(link.second().output())) {
        slots[link.second().output()] = secondGivenFirst(copula, u, v);
      }
    }
    return sum;
  }

  /**
   * The Rosenblatt transform: each variable's probability given those before it in the order of
   * {@link #sampler()}. Under the vine the results are independent and uniform.
   */
  public double[] rosenblatt(double[] u) {
    checkSize(u.length);
    return sampler().rosenblatt(u);
  }

  /** The point whose {@link #rosenblatt} transform is {@code w}. */
  public double[] inverseRosenblatt(double[] w) {
    checkSize(w.length);
    return sampler().inverseRosenblatt(w);
  }

  /** Draws all variables. */
  public VineSampler sampler() {
    return sampler(List.of());
  }

  /**
   * Draws the other variables given the known ones, which must form a vine of their own within this
   * one. {@link VineSelection#fit(List, double[][], List)} selects a vine in which they do.
   */
  public VineSampler sampler(List<String> known) {
    long set = Wiring.setOf(known, variables);
    return wiring
        .columns(set)
        .map(columns -> new VineSampler(this, columns, Long.bitCount(set), wiring.slots()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "this vine cannot be drawn given "
                        + String.join(", ", known)
                        + ": fit it with these variables named as known"));
  }

  /** Keeps a conditional probability off 0 and 1, where densities are infinite or zero. */
  static double inside(double p) {
    return Math.max(MARGIN, Math.min(1 - MARGIN, p));
  }

  static double[] firstGivenSecond(ContinuousCopula copula, double[] u, double[] v) {
    double[] conditional = new double[u.length];
    Arrays.setAll(conditional, i -> inside(copula.givenSecond(u[i], v[i])));
    return conditional;
  }

  static double[] secondGivenFirst(ContinuousCopula copula, double[] u, double[] v) {
    double[] conditional = new double[u.length];
    Arrays.setAll(conditional, i -> inside(copula.givenFirst(u[i], v[i])));
    return conditional;
  }

  private void checkSize(int size) {
    if (size != variables.size()) {
      throw new BadInputException(
          "the vine has " + variables.size() + " variables, but " + size + " were given");
    }
  }
}
