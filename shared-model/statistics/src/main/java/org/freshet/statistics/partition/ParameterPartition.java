package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.partition.shares.Shapley;

/**
 * Splits a response's variance among one model's parameters. The factors are the parameters that
 * vary from draw to draw and that the response depends on.
 */
public final class ParameterPartition {
  private final ModelDraws model;
  private final Response response;
  private final Factors factors;

  private ParameterPartition(ModelDraws model, Response response, Factors factors) {
    this.model = model;
    this.response = response;
    this.factors = factors;
  }

  /** The partition, which has no factors if none of the response's parameters varies. */
  public static ParameterPartition of(ModelDraws model, Response response) {
    if (!model.hasDraws()) {
      throw new BadInputException(
          "draws: the model has none, so it holds no uncertainty to split; give an assessment, or"
              + " a model file with posterior or bootstrap draws");
    }
    List<String> names = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    for (Part part : Part.of(model.estimate(), response)) {
      for (String parameter : part.parameters(model.estimate())) {
        double[] column = model.column(parameter);
        if (Arrays.stream(column).anyMatch(value -> value != column[0])) {
          names.add(parameter);
          groups.add(part.name());
        }
      }
    }
    return new ParameterPartition(model, response, new Factors(List.copyOf(names), groups));
  }

  public List<String> factors() {
    return factors.names();
  }

  public Effort effort() {
    return Effort.of(model.estimate(), response.scenario());
  }

  /** The size of the grid at these levels. */
  public double combinations(Levels levels) {
    return Math.pow(levels.count(), factors.count());
  }

  /** Refuses a grid past the limit, which so many responses of one request share equally. */
  public void checkGrid(Levels levels, int responses) {
    if (combinations(levels) * responses > effort().largestGrid()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "levels: %d levels of %d factors make a grid of %,.0f combinations%s, but the limit"
                  + " for this model and scenario is %,d; give fewer, or use the method shapley",
              levels.count(),
              factors.count(),
              combinations(levels),
              responses > 1 ? " for each of " + responses + " responses" : "",
              effort().largestGrid()));
    }
  }

  /** The fewest draws with a finite response from which Shapley effects are estimated. */
  public int leastDraws() {
    return SubsetRegression.leastRows(factors.count());
  }

  /** The Shapley effects, unless the draws are too few or the response does not vary. */
  public Optional<Shapley> shapley() {
    ModelDraws draws = model.thinned(effort().shapleyDraws());
    double[] values =
        IntStream.range(0, draws.size()).mapToDouble(i -> response.at(draws.draw(i))).toArray();
    double[][] columns = factors.names().stream().map(draws::column).toArray(double[][]::new);
    return ShapleyEffects.of(factors, columns, values);
  }

  /** Evaluates the response at every combination of the levels. There must be a factor. */
  public Factorial factorial(Levels levels, Progress progress) {
    checkGrid(levels, 1);
    JointModel base = model.draw(0);
    int[] positions = factors.names().stream().mapToInt(base.parameterNames()::indexOf).toArray();
    double[][] values =
        factors.names().stream()
            .map(name -> Quantiles.of(model.column(name), levels.toArray()))
            .toArray(double[][]::new);
    int[] counts = new int[factors.count()];
    Arrays.fill(counts, levels.count());
    double[] parameters = base.parameters();
    Grid grid =
        Grid.of(
            counts,
            at -> {
              for (int factor = 0; factor < at.length; factor++) {
                parameters[positions[factor]] = values[factor][at[factor]];
              }
              return base.allows(parameters)
                  ? response.at(base.withParameters(parameters))
                  : Double.NaN;
            },
            progress);
    return new Factorial(factors, values, grid);
  }
}
