package org.freshet.statistics.copula.internals;

/** A column of {@link Probability}, for formulas that go through a whole sample step by step. */
public final class Probabilities {
  private final double[] values;
  private final double[] complements;

  private Probabilities(double[] values, double[] complements) {
    this.values = values;
    this.complements = complements;
  }

  /** As {@link Probability#inside} of each. */
  public static Probabilities inside(double[] column) {
    double[] values = new double[column.length];
    double[] complements = new double[column.length];
    for (int i = 0; i < column.length; i++) {
      Probability p = Probability.inside(column[i]);
      values[i] = p.value();
      complements[i] = p.complement();
    }
    return new Probabilities(values, complements);
  }

  public int size() {
    return values.length;
  }

  public Probability get(int index) {
    return new Probability(values[index], complements[index]);
  }

  /** 1 - p of each. */
  public Probabilities flipped() {
    return new Probabilities(/* values= */ complements, /* complements= */ values);
  }

  /** ln p of each, in a new array. */
  public double[] logs() {
    double[] logs = new double[values.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Probability.logOf(values[i], complements[i]);
    }
    return logs;
  }
}
