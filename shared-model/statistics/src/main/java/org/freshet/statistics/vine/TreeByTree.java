package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.vine.Trees.Join;
import org.freshet.statistics.vine.Trees.Side;

/** Selects and fits a vine's trees in turn, each on the conditional probabilities of the last. */
final class TreeByTree {

  /** The sample of F(variable | the other variables of a node). */
  private static final class Conditional {
    final int variable;
    final double[] values;

    Conditional(int variable, double[] values) {
      this.variable = variable;
      this.values = values;
    }
  }

  /** A variable in the first tree, and an edge of the tree before in any other. */
  private record Node(long variables, List<Conditional> ends) {

    /** The end that the other node lacks. */
    Conditional endApartFrom(Node other) {
      return ends.stream()
          .filter(end -> (other.variables & Wiring.bit(end.variable)) == 0)
          .findFirst()
          .orElseThrow();
    }
  }

  private final PairSelection pairs;
  private final VineStructure structure;
  private final List<String> variables;
  private final long known;
  private final List<VineEdge> edges = new ArrayList<>();
  private double logLikelihood;

  TreeByTree(PairSelection pairs, VineStructure structure, List<String> variables, long known) {
    this.pairs = pairs;
    this.structure = structure;
    this.variables = variables;
    this.known = known;
  }

  VineFit fit(double[][] columns, int trees) {
    List<Node> nodes =
        IntStream.range(0, columns.length)
            .mapToObj(i -> new Node(Wiring.bit(i), List.of(new Conditional(i, columns[i]))))
            .toList();
    for (int tree = 1; tree <= trees && nodes.size() > 1; tree++) {
      double[][] taus = taus(nodes, tree);
      List<Node> next = new ArrayList<>();
      for (Join join : joins(nodes, taus, tree)) {
        double tau = taus[join.from()][join.to()];
        next.add(fitEdge(nodes.get(join.from()), nodes.get(join.to()), tau));
      }
      nodes = next;
    }
    return new VineFit(Vine.of(variables, edges), structure, logLikelihood, columns[0].length);
  }

  /** NaN where two nodes differ in more than one variable, and so may not be joined. */
  private double[][] taus(List<Node> nodes, int tree) {
    double[][] taus = new double[nodes.size()][nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j < i; j++) {
        Node one = nodes.get(i);
        Node other = nodes.get(j);
        boolean near = Long.bitCount(one.variables() & other.variables()) == tree - 1;
        taus[i][j] =
            near ? tau(one.endApartFrom(other), other.endApartFrom(one), tree) : Double.NaN;
        taus[j][i] = taus[i][j];
      }
    }
    return taus;
  }

  private double tau(Conditional one, Conditional other, int tree) {
    double tau = KendallTau.of(one.values, other.values);
    if (tree == 1 && Math.abs(tau) > 1 - 1e-12) {
      throw new BadInputException(
          "%s and %s rank every row alike (tau is %s), so one repeats the other: leave one out"
              .formatted(
                  variables.get(other.variable), variables.get(one.variable), Math.round(tau)));
    }
    return tau;
  }

  private List<Join> joins(List<Node> nodes, double[][] taus, int tree) {
    Side[] sides = new Side[nodes.size()];
    double[][] weights = new double[nodes.size()][];
    for (int i = 0; i < nodes.size(); i++) {
      long set = nodes.get(i).variables();
      sides[i] = (set & ~known) == 0 ? Side.KNOWN : (set & known) == 0 ? Side.UNKNOWN : Side.MIXED;
      weights[i] = Arrays.stream(taus[i]).map(Math::abs).toArray();
    }
    Trees trees = new Trees(weights, sides);
    if (structure == VineStructure.CANONICAL) {
      return trees.star();
    }
    // After a path, only neighbours may be joined, so the heaviest tree is the next path.
    return structure == VineStructure.DRAWABLE && tree == 1 ? trees.path() : trees.heaviest();
  }

  private Node fitEdge(Node one, Node other, double tau) {
    Conditional u = one.endApartFrom(other);
    Conditional v = other.endApartFrom(one);
    long shared = one.variables() & other.variables();
    List<String> given =
        IntStream.range(0, variables.size())
            .filter(i -> (shared & Wiring.bit(i)) != 0)
            .mapToObj(variables::get)
            .toList();
    CopulaFit fit = pairs.select(u.values, v.values, tau);
    ContinuousCopula copula = fit.copula();
    edges.add(new VineEdge(variables.get(u.variable), variables.get(v.variable), given, copula));
    logLikelihood += fit.logLikelihood();
    return new Node(
        one.variables() | other.variables(),
        List.of(
            new Conditional(u.variable, Vine.firstGivenSecond(copula, u.values, v.values)),
            new Conditional(v.variable, Vine.secondGivenFirst(copula, u.values, v.values))));
  }
}
