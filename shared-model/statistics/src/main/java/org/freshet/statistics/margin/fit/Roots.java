package org.freshet.statistics.margin.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freshet.statistics.BadInputException;

/** Solves for the shape that has a sample's L-moment ratio. */
final class Roots {
  private static final BrentSolver SOLVER = new BrentSolver(1e-13, 1e-13, 0);

  private Roots() {}

  /** Where, between the bounds, a monotone ratio equals the target. */
  static double match(DoubleUnaryOperator ratio, double target, double lower, double upper) {
    DoubleUnaryOperator miss = x -> ratio.applyAsDouble(x) - target;
    if (!(miss.applyAsDouble(lower) * miss.applyAsDouble(upper) <= 0)) {
      throw new BadInputException("no member of the family has the sample's L-moments");
    }
    return SOLVER.findRoot(miss, lower, upper);
  }
}
