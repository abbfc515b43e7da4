package org.freshet.statistics.copula;

import java.util.HashMap;
import java.util.Map;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.dependence.Ranks;

/**
 * Points of the unit square, prepared for trying many copulas on them: their logarithms and scores
 * are worked out once. A sample may be shared between threads.
 */
public final class PairSample {
  private final double[] first;
  private final double[] second;
  private final Probability[] firstPrepared;
  private final Probability[] secondPrepared;
  private volatile double tau = Double.NaN;

  private PairSample(double[] u, double[] v) {
    first = u.clone();
    second = v.clone();
    // Ranks take the same values in both columns, which can then share their work.
    Map<Double, Probability> known = new HashMap<>();
    firstPrepared = prepare(u, known);
    secondPrepared = prepare(v, known);
  }

  /** The pairs (u[i], v[i]), taken as they are. */
  public static PairSample of(double[] u, double[] v) {
    if (u.length != v.length) {
      throw new BadInputException(
          "pairs need two columns of one length, not " + u.length + " and " + v.length);
    }
    return new PairSample(u, v);
  }

  /** The pseudo-observations, rank / (n + 1), of two variables in any units. */
  public static PairSample ranked(double[] x, double[] y) {
    return of(Ranks.pseudoObservations(x), Ranks.pseudoObservations(y));
  }

  private static Probability[] prepare(double[] values, Map<Double, Probability> known) {
    Probability[] prepared = new Probability[values.length];
    for (int i = 0; i < values.length; i++) {
      prepared[i] = known.computeIfAbsent(values[i], Probability::inside);
    }
    return prepared;
  }

  public int size() {
    return first.length;
  }

  public double[] first() {
    return first.clone();
  }

  public double[] second() {
    return second.clone();
  }

  /** The sample's tau-b. */
  public double kendallTau() {
    if (Double.isNaN(tau)) {
      tau = KendallTau.of(first, second);
    }
    return tau;
  }

  /** C(u, v) at each point. */
  public double[] cdf(Copula copula) {
    Form form = copula.family().form(copula.rotation(), copula.parameters());
    double[] values = new double[size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = form.quadrants(firstPrepared[i], secondPrepared[i]).neither();
    }
    return values;
  }

  double logLikelihood(Form form) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += form.logDensity(firstPrepared[i], secondPrepared[i]);
    }
    return sum;
  }
}
