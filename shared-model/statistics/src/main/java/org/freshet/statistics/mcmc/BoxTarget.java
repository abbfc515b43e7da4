package org.freshet.statistics.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A density of bounded parameters, sampled in their probits. */
final class BoxTarget implements Target {
  private static final Bounds UNIT = new Bounds(0, 1);

  private final List<Bounds> box;
  private final List<double[]> guesses;
  private final ToDoubleFunction<double[]> logDensity;

  BoxTarget(
      double[] lower,
      double[] upper,
      List<double[]> guesses,
      ToDoubleFunction<double[]> logDensity) {
    this.box =
        IntStream.range(0, lower.length).mapToObj(i -> new Bounds(lower[i], upper[i])).toList();
    this.guesses = guesses.stream().map(double[]::clone).toList();
    this.logDensity = logDensity;
  }

  @Override
  public int dimension() {
    return box.size();
  }

  @Override
  public double logDensity(double[] point) {
    double total = logDensity.applyAsDouble(parameters(point));
    for (double coordinate : point) {
      total += Bounds.logSlope(coordinate);
    }
    return total;
  }

  @Override
  public double[] parameters(double[] point) {
    double[] parameters = new double[point.length];
    Arrays.setAll(parameters, i -> box.get(i).value(point[i]));
    return parameters;
  }

  @Override
  public double[] spread(double[] unitPoint) {
    return Arrays.stream(unitPoint).map(UNIT::coordinate).toArray();
  }

  @Override
  public List<double[]> guesses() {
    return guesses.stream().map(this::coordinates).toList();
  }

  @Override
  public boolean needsSearch() {
    return true;
  }

  private double[] coordinates(double[] parameters) {
    double[] point = new double[parameters.length];
    Arrays.setAll(point, i -> box.get(i).coordinate(parameters[i]));
    return point;
  }
}
