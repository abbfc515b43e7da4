package org.freshet.statistics.joint.bayes;

import java.util.List;

/**
 * Unbounded, unit-free coordinates for the parameters of one margin or of the dependence. They are
 * chosen to make the posterior nearly normal, and have no effect on what the posterior is.
 */
interface Chart {
  /** One for each coordinate, in the family's order of parameters. */
  List<Unknown> unknowns();

  /** Coordinates under which the data are possible and not far from likely. */
  double[] guess();

  /** Fills in the parameters of the coordinates, and returns the log Jacobian less a constant. */
  double place(double[] coordinates, double[] parameters);
}
