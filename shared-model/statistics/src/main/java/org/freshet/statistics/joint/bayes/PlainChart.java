package org.freshet.statistics.joint.bayes;

import java.util.List;

/** For a family whose support does not move: each parameter is shifted and scaled, or logged. */
record PlainChart(List<Axis> axes) implements Chart {

  /** One parameter: {@code origin + unit * z}, or {@code origin + unit * exp(z)} if logged. */
  record Axis(Unknown unknown, double origin, double unit, boolean logged) {
    static Axis location(double centre, double spread) {
      return new Axis(Unknown.location(centre, spread), centre, spread, false);
    }

    static Axis size(double guess) {
      return new Axis(Unknown.size(guess), 0, guess, true);
    }

    /** A parameter that stays above one. */
    static Axis aboveOne(double guess) {
      Unknown unknown = new Unknown(1, Double.POSITIVE_INFINITY, Prior.weakSize(guess));
      return new Axis(unknown, 1, Math.max(guess - 1, 0.1), true);
    }
  }

  static PlainChart of(Axis... axes) {
    return new PlainChart(List.of(axes));
  }

  @Override
  public List<Unknown> unknowns() {
    return axes.stream().map(Axis::unknown).toList();
  }

  @Override
  public double[] guess() {
    return new double[axes.size()];
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double logJacobian = 0;
    for (int i = 0; i < parameters.length; i++) {
      Axis axis = axes.get(i);
      double z = coordinates[i];
      parameters[i] = axis.origin() + axis.unit() * (axis.logged() ? Math.exp(z) : z);
      logJacobian += axis.logged() ? z : 0;
    }
    return logJacobian;
  }
}
