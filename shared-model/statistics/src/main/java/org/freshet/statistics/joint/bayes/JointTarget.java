package org.freshet.statistics.joint.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.mcmc.Target;

/** The posterior of one candidate: margins and dependence in a single likelihood. */
final class JointTarget implements Target {
  /** How far from the guess, in each coordinate, a search of the whole region looks. */
  private static final double SEARCH_RADIUS = 0.5;

  private final Events events;
  private final ModelChoice choice;
  private final List<String> names;

  /** One for each margin, and then one for the dependence. */
  private final List<Chart> charts = new ArrayList<>();

  private final List<Unknown> unknowns = new ArrayList<>();
  private final double[] guess;
  private final double[][] columns;

  // Work space: each chart's coordinates and parameters, and each value's probability.
  private final double[][] coordinates;
  private final double[][] parameters;
  private final double[][] uniforms;

  JointTarget(Events events, ModelChoice choice, Map<String, NormalPrior> priors) {
    this.events = events;
    this.choice = choice;
    this.names = choice.freeParameters(events.variables());
    this.columns = new double[choice.margins().size()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = events.column(i);
      charts.add(MarginCharts.of(choice.margins().get(i), columns[i]));
    }
    charts.add(new DependenceChart(choice.dependence()));
    for (Chart chart : charts) {
      for (Unknown unknown : chart.unknowns()) {
        String name = names.get(unknowns.size());
        NormalPrior chosen = priors.get(name);
        unknowns.add(chosen == null ? unknown : unknown.given(name, chosen));
      }
    }
    this.coordinates = charts.stream().map(Chart::guess).toArray(double[][]::new);
    this.parameters = charts.stream().map(Chart::guess).toArray(double[][]::new);
    this.guess = joined(coordinates);
    this.uniforms = new double[columns.length][events.size()];
  }

  List<String> names() {
    return names;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int dimension() {
    return guess.length;
  }

  @Override
  public double logDensity(double[] point) {
    double logPrior = logPrior(point);
    return Double.isFinite(logPrior) ? logPrior + logLikelihood() : Double.NEGATIVE_INFINITY;
  }

  /** The log prior density of the coordinates. It leaves their parameters in the work space. */
  double logPrior(double[] point) {
    double total = 0;
    int from = 0;
    for (int i = 0; i < coordinates.length; i++) {
      System.arraycopy(point, from, coordinates[i], 0, coordinates[i].length);
      total += charts.get(i).place(coordinates[i], parameters[i]);
      for (double value : parameters[i]) {
        total += unknowns.get(from++).logPrior(value);
      }
    }
    return total;
  }

  @Override
  public double[] parameters(double[] point) {
    logPrior(point);
    return joined(parameters);
  }

  JointModel model(double[] point) {
    logPrior(point);
    List<Margin> margins = new ArrayList<>();
    for (MarginEstimator margin : choice.margins()) {
      margins.add(margin.family().of(withFixed(margin, parameters[margins.size()])));
    }
    Dependence dependence = choice.dependence().withParameters(parameters[columns.length]);
    return JointModel.of(events.perYear(), events.variables(), margins, dependence);
  }

  @Override
  public double[] spread(double[] unitPoint) {
    double[] point = new double[guess.length];
    Arrays.setAll(point, i -> guess[i] + SEARCH_RADIUS * (2 * unitPoint[i] - 1));
    return point;
  }

  @Override
  public List<double[]> guesses() {
    return List.of(guess.clone());
  }

  @Override
  public boolean needsSearch() {
    return false;
  }

  private double logLikelihood() {
    double total = 0;
    for (int i = 0; i < columns.length; i++) {
      MarginEstimator margin = choice.margins().get(i);
      double[] values = withFixed(margin, parameters[i]);
      if (!margin.family().allows(values)) {
        return Double.NEGATIVE_INFINITY;
      }
      total += margin.family().of(values).evaluate(columns[i], uniforms[i]);
    }
    double[] values = parameters[columns.length];
    if (!Double.isFinite(total) || !choice.dependence().allows(values)) {
      return Double.NEGATIVE_INFINITY;
    }
    return total + choice.dependence().withParameters(values).logLikelihood(uniforms);
  }

  private static double[] withFixed(MarginEstimator margin, double[] free) {
    Double location = margin.fixedLocation();
    return location == null ? free : new double[] {location, free[0], free[1]};
  }

  private double[] joined(double[][] parts) {
    double[] whole = new double[names.size()];
    int from = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, whole, from, part.length);
      from += part.length;
    }
    return whole;
  }
}
