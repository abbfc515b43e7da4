package org.freshet.statistics.joint;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.freshet.statistics.vine.VineSampler;

/** How the variables of a {@link JointModel} depend on each other. */
public sealed interface Dependence {

  /** The number of variables that it joins. */
  int dimension();

  /** The copula's family, {@code none}, or a vine's such as {@code vine(gumbel, joe, frank)}. */
  String label();

  /** The copulas that it is made of, in the order of their parameters. */
  List<Copula> copulas();

  double[] parameters();

  /** {@code copula.1}, {@code copula.2} and so on. */
  default List<String> parameterNames() {
    return IntStream.rangeClosed(1, parameters().length).mapToObj(i -> "copula." + i).toList();
  }

  /**
   * The summed log density of a sample on the unit cube, which is one column a variable.
   *
   * @throws BadInputException if the copula has no density
   */
  double logLikelihood(double[][] uniforms);

  /** Random points inside the unit cube, as one column a variable. */
  double[][] sample(int size, UniformRandomProvider random);

  /** Whether {@link #withParameters} would accept these. */
  boolean allows(double... parameters);

  /** The same families and rotations with other parameters. */
  Dependence withParameters(double... parameters);

  /** A single variable, such as a record of annual peaks. */
  record None() implements Dependence {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public String label() {
      return "none";
    }

    @Override
    public List<Copula> copulas() {
      return List.of();
    }

    @Override
    public double logLikelihood(double[][] uniforms) {
      return 0;
    }

    @Override
    public double[][] sample(int size, UniformRandomProvider random) {
      return new double[][] {random.doubles(size, Double.MIN_NORMAL, 1).toArray()};
    }

    @Override
    public double[] parameters() {
      return new double[0];
    }

    @Override
    public boolean allows(double... parameters) {
      return parameters.length == 0;
    }

    @Override
    public None withParameters(double... parameters) {
      return this;
    }
  }

  /** Two variables and their copula. */
  record Pair(Copula copula) implements Dependence {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public String label() {
      return copula.family().id();
    }

    @Override
    public List<Copula> copulas() {
      return List.of(copula);
    }

    @Override
    public double logLikelihood(double[][] uniforms) {
      if (copula instanceof ContinuousCopula continuous) {
        return continuous.logLikelihood(uniforms[0], uniforms[1]);
      }
      throw new BadInputException(label() + " has no density, so it has no likelihood");
    }

    @Override
    public double[][] sample(int size, UniformRandomProvider random) {
      return copula.sample(size, random);
    }

    @Override
    public double[] parameters() {
      return copula.parameters();
    }

    @Override
    public boolean allows(double... parameters) {
      return copula.family().allows(parameters);
    }

    @Override
    public Pair withParameters(double... parameters) {
      return new Pair(copula.family().rotated(copula.rotation(), parameters));
    }
  }

  /** Three variables and their vine. */
  record Tree(Vine vine) implements Dependence {
    @Override
    public int dimension() {
      return vine.variables().size();
    }

    @Override
    public String label() {
      return copulas().stream()
          .map(
              copula ->
                  copula.family().id()
                      + (copula.rotation() == 0 ? "" : " " + copula.rotation() + "°"))
          .collect(Collectors.joining(", ", "vine(", ")"));
    }

    @Override
    public List<Copula> copulas() {
      return vine.edges().stream().<Copula>map(VineEdge::copula).toList();
    }

    @Override
    public double logLikelihood(double[][] uniforms) {
      return vine.logLikelihood(uniforms);
    }

    @Override
    public double[][] sample(int size, UniformRandomProvider random) {
      VineSampler sampler = vine.sampler();
      double[][] columns = new double[dimension()][size];
      double[] point = new double[dimension()];
      for (int row = 0; row < size; row++) {
        sampler.draw(random, point);
        for (int i = 0; i < point.length; i++) {
          columns[i][row] = point[i];
        }
      }
      return columns;
    }

    @Override
    public double[] parameters() {
      return vine.parameters();
    }

    @Override
    public boolean allows(double... parameters) {
      return vine.allows(parameters);
    }

    @Override
    public Tree withParameters(double... parameters) {
      return new Tree(vine.withParameters(parameters));
    }
  }
}
