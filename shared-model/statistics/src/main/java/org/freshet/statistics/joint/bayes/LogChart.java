package org.freshet.statistics.joint.bayes;

import java.util.List;

/** Positive parameters, each as the log of its ratio to a guess. */
record LogChart(List<Double> guesses) implements Chart {

  @Override
  public List<Unknown> unknowns() {
    return guesses.stream().map(Unknown::size).toList();
  }

  @Override
  public double[] guess() {
    return new double[guesses.size()];
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double logJacobian = 0;
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = guesses.get(i) * Math.exp(coordinates[i]);
      logJacobian += coordinates[i];
    }
    return logJacobian;
  }
}
